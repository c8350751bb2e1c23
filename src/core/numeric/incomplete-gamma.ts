// The regularized incomplete gamma functions, by their series and their continued fraction (DLMF 8.7.1 and 8.9.2).
import logGamma from "@stdlib/math-base-special-gammaln";

/**
 * x^a e^(−x) / Γ(a). For a large shape its three logarithms nearly cancel, so it is taken apart by Stirling's series
 * (Loader, "Fast and accurate computation of binomial probabilities", 2000).
 */
function leadingFactor(x: number, a: number): number {
  if (a < 20) return Math.exp(a * Math.log(x) - x - logGamma(a));
  const square = 1 / (a * a);
  const stirling = (1 / 12 - (1 / 360 - (1 / 1260 - square / 1680) * square) * square) / a;
  const excess = (x - a) / a;
  const logRatio = excess > -0.5 ? Math.log1p(excess) : Math.log(x / a);
  return Math.sqrt(a / (2 * Math.PI)) * Math.exp(a * (logRatio - excess) - stirling);
}

function lowerSeries(x: number, a: number): number {
  let [term, sum] = [1 / a, 1 / a];
  for (let k = 1; term > 1e-17 * sum; k++) {
    term *= x / (a + k);
    sum += term;
  }
  return sum;
}

/** By Lentz's method. No denominator comes near 0 where x is above a + 1. */
function upperFraction(x: number, a: number): number {
  let b = x + 1 - a;
  let [c, d] = [Infinity, 1 / b];
  let value = d;
  for (let k = 1, change = 0; Math.abs(change - 1) > 1e-15; k++) {
    const numerator = k * (a - k);
    b += 2;
    d = 1 / (b + numerator * d);
    c = b + numerator / c;
    change = c * d;
    value *= change;
  }
  return value;
}

/** P(a, x), or with `upper` Q(a, x) = 1 − P(a, x). Each keeps its digits far into its own tail. */
export function incompleteGamma(x: number, a: number, upper: boolean): number {
  if (x <= 0 || x === Infinity) return Number(upper === x <= 0);
  const factor = leadingFactor(x, a);
  const isLow = x < a + 1;
  const tail = factor === 0 ? 0 : factor * (isLow ? lowerSeries(x, a) : upperFraction(x, a));
  return isLow === upper ? 1 - tail : tail;
}
