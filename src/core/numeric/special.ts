// Special functions. Other files take them from here, where each is tested over the range in which it is called.
// jstat serves central probabilities only: it loses the tails.
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import erfcx from "@stdlib/math-base-special-erfcx";
import { jStat } from "jstat";
import { incompleteGamma } from "./incomplete-gamma";

export { default as besselJ0 } from "@stdlib/math-base-special-besselj0";
export { default as besselJ1 } from "@stdlib/math-base-special-besselj1";
export { default as logGamma } from "@stdlib/math-base-special-gammaln";
export { erfc, erfcx };

export const normalCdf = (z: number): number => erfc(-z / Math.SQRT2) / 2;

export const normalQuantile = (probability: number): number => -Math.SQRT2 * erfcinv(2 * probability);

/** ln(1 − Φ(z)), finite however far out z lies. */
export function normalLogSurvival(z: number): number {
  return z > 0 ? Math.log(erfcx(z / Math.SQRT2) / 2) - (z * z) / 2 : Math.log1p(-normalCdf(z));
}

/** P(X ≤ x) for X ~ Gamma(shape, 1). */
export const gammaCdf = (x: number, shape: number): number => incompleteGamma(x, shape, false);

export const chiSquareSurvival = (x: number, degrees: number): number => incompleteGamma(x / 2, degrees / 2, true);

/** Where both parameters are large, jstat's continued fraction stops short and the asymptotic series takes over. */
export function betaMedian(a: number, b: number): number {
  if (Math.min(a, b) < 150) return a <= b ? jStat.ibetainv(0.5, a, b) : 1 - jStat.ibetainv(0.5, b, a);
  const p = a / (a + b);
  return (a - 1 / 3 + (8 / 405) * ((1 - p) / a - p / b + (0.5 - p) / (a + b))) / (a + b - 2 / 3);
}
