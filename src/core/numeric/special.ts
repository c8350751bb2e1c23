// Special functions. Other files take them from here, where each is tested over the range in which it is called.
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import { incompleteGamma } from "./incomplete-gamma";

export { default as besselJ0 } from "@stdlib/math-base-special-besselj0";
export { default as besselJ1 } from "@stdlib/math-base-special-besselj1";
export { default as logGamma } from "@stdlib/math-base-special-gammaln";
export { erfc };

/** e^(x²)·erfc(x). Before erfc underflows, its asymptotic series (DLMF 7.12.1) has all its digits. */
export function erfcx(x: number): number {
  if (x < 25) return Math.exp(x * x) * erfc(x);
  let series = 1;
  for (let k = 6; k > 0; k--) series = 1 - ((k - 0.5) * series) / (x * x);
  return series / (x * Math.sqrt(Math.PI));
}

export const normalCdf = (z: number): number => erfc(-z / Math.SQRT2) / 2;

export const normalQuantile = (probability: number): number => -Math.SQRT2 * erfcinv(2 * probability);

/** ln(1 − Φ(z)), finite however far out z lies. */
export function normalLogSurvival(z: number): number {
  return z > 0 ? Math.log(erfcx(z / Math.SQRT2) / 2) - (z * z) / 2 : Math.log1p(-normalCdf(z));
}

/** P(X ≤ x) for X ~ Gamma(shape, 1). */
export const gammaCdf = (x: number, shape: number): number => incompleteGamma(x, shape, false);

export const chiSquareSurvival = (x: number, degrees: number): number => incompleteGamma(x / 2, degrees / 2, true);
