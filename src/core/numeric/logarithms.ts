/** ln(e^a + e^b), for terms too large or too small to hold. Either may be −∞. */
export function logAdd(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(a - b))) : larger;
}

/** ln(e^a − e^b), or −∞ where that is not above 0. */
export const logSubtract = (a: number, b: number): number => (a > b ? a + Math.log(-Math.expm1(b - a)) : -Infinity);
