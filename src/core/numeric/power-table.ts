/**
 * x^power for x from 0 to 1, within 1e-8, from the cubic Taylor series about the nearest of evenly spaced points. It is
 * several times as quick as a logarithm and an exponential. Below a power of 3 the series fails near 0.
 */
export function tabulatePower(power: number): Float64Array {
  const cells = Math.max(1024, Math.ceil(32 * power));
  // One cell more at the top takes an x that rounding put above 1.
  const terms = new Float64Array(4 * (cells + 1));
  for (let k = 0; k <= cells; k++) {
    let term = ((k + 0.5) / cells) ** power;
    for (let j = 0; j < 4; j++) {
      terms[4 * k + j] = term;
      term *= (power - j) / ((j + 1) * (k + 0.5));
    }
  }
  return terms;
}

export function lookUpPower(terms: Float64Array, x: number): number {
  const place = x * ((terms.length >> 2) - 1);
  const k = place | 0;
  const d = place - k - 0.5;
  return terms[4 * k] + d * (terms[4 * k + 1] + d * (terms[4 * k + 2] + d * terms[4 * k + 3]));
}
