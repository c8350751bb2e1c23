// The incomplete beta function, and the t and F distributions that follow from it. Small tails keep their digits.
import { solveIncreasing } from "./roots";
import { logGamma, normalQuantile } from "./special";

export const logBeta = (a: number, b: number): number => logGamma(a) + logGamma(b) - logGamma(a + b);

/** P(X ≤ x) for X ~ Beta(a, b), by the continued fraction of DLMF 8.17.22, on the side where it converges fast. */
export function betaCdf(x: number, a: number, b: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  const front = Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta(a, b));
  return x < (a + 1) / (a + b + 2) ? front / (a * fraction(x, a, b)) : 1 - front / (b * fraction(1 - x, b, a));
}

/** 1 + d₁/(1 + d₂/(1 + …)), by Lentz's method. */
function fraction(x: number, a: number, b: number): number {
  let [value, above, below] = [1, 1, 0];
  for (let i = 1; i < 20_000; i++) {
    const m = i >> 1;
    const d = (x * (i % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + i - 1) * (a + i));
    above = 1 + d / above || 1e-300;
    below = 1 / (1 + d * below || 1e-300);
    value *= above * below;
    if (i % 2 && Math.abs(above * below - 1) < 1e-15) break;
  }
  return value;
}

/** For a and b of at least 1: an asymptotic series, polished by Newton's method unless both are large. */
export function betaMedian(a: number, b: number): number {
  if (a >= b) return a === b ? 0.5 : 1 - betaMedian(b, a);
  const p = a / (a + b);
  let x = (a - 1 / 3 + (8 / 405) * ((1 - p) / a - p / b + (0.5 - p) / (a + b))) / (a + b - 2 / 3);
  for (let i = 0, step = x; a < 150 && i < 8 && Math.abs(step) > 1e-8 * x; i++) {
    const density = Math.exp((a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x) - logBeta(a, b));
    x -= step = (betaCdf(x, a, b) - 0.5) / density;
  }
  return x;
}

/** P(F > f). */
export const fSurvival = (f: number, between: number, within: number): number =>
  betaCdf(within / (within + between * f), within / 2, between / 2);

/** P(|T| > t) for Student's t. */
export const tTwoSided = (t: number, degrees: number): number => fSurvival(t * t, 1, degrees);

/** The t whose two tails together hold `alpha`. */
export function tCritical(alpha: number, degrees: number): number {
  const miss = (logT: number) => Math.log(alpha / tTwoSided(Math.exp(logT), degrees));
  return Math.exp(solveIncreasing(miss, Math.log(-normalQuantile(alpha / 2)), 0.2, 1e-12));
}
