// Lawless's conditional method. Given the configuration of the sample, the shape m has a density proportional to
// m^(r−2)·Π x^m/(Σ x^m)^r, and given m, Σ (x/scale)^m is Gamma(r, 1). Any bound is then one integral over m.
import { EXTREME_VALUE } from "../distributions/families";
import { NoEstimateError } from "../errors";
import { interpolant } from "../numeric/chebyshev";
import { gammaCdf } from "../numeric/special";
import { forSums, maximizeLikelihood } from "./maximum-likelihood";
import { createMixture, findSupport, type Pivot } from "./mixture";
import { observe } from "./observations";
import { countSpecimens, hasIntervals, type Sample, stopsAtFailures } from "./sample";
import { followShape, type LogFactor } from "./shape-factor";

/** Bounds for a risk B = Gamma(r, 1)·g(m)·load^m/Σ x^m. The true value lies below each with confidence `level`. */
export interface RiskBounds {
  logRisk(logLoad: number, level: number): number;
  logLoad(logRisk: number, level: number): number;
}

export interface ConditionalWeibull {
  /** By maximum likelihood. */
  shape: number;
  scale: number;
  /** False where tests were stopped other than at a failure, which makes the bounds approximate. */
  exact: boolean;
  shapeBound(level: number): number;
  /** E[m̂/m] among samples of this configuration. */
  shapeBias(): number;
  /**
   * `logG` is called at a few dozen shapes at most, to follow it within `tolerance`, and never again. Without it, the
   * load is a coupon's stress.
   */
  risk(logG?: LogFactor, tolerance?: number): RiskBounds;
}

export function conditionalWeibull(sample: Sample): ConditionalWeibull {
  const observations = observe(sample, true);
  const { y, counts, origin, unit } = observations;
  const { failures } = countSpecimens(sample);
  if (hasIntervals(sample) || failures < 2) {
    throw new NoEstimateError("Exact bounds need 2 or more failures at known values in data, and no intervals.");
  }
  const line = maximizeLikelihood(EXTREME_VALUE, observations);
  const peak = 1 / line.spread;

  // All is measured from the mean of the failures, which makes Π x^m = 1.
  let center = 0;
  for (let i = 0; i < y.length; i++) if (!sample.censored?.[i]) center += ((counts ? counts[i] : 1) * y[i]) / failures;
  const { y: points, counts: weights } = forSums(observations, line.spread);
  const sumDirectly = (b: number) => {
    let sum = 0;
    for (let i = 0; i < points.length; i++) sum += (weights ? weights[i] : 1) * Math.exp(b * (points[i] - 1));
    return Math.log(sum) + b * (1 - center);
  };
  const densityFrom = (logSum: (b: number) => number) => (b: number) =>
    (failures - 2) * Math.log(b / peak) - failures * logSum(b);
  const [least, greatest] = findSupport(densityFrom(sumDirectly), peak, failures);
  const logSum = interpolant(sumDirectly, least, greatest, 1e-10);
  const mixture = createMixture(densityFrom(logSum.at), peak, logSum.edges, logGammaPivot(failures));
  const logCenter = origin + unit * center;

  return {
    shape: peak / unit,
    scale: Math.exp(origin + unit * line.location),
    exact: stopsAtFailures(sample),
    shapeBound: (level) => mixture.steepness(level) / unit,
    shapeBias: () => mixture.mean((b) => peak / b),
    risk(logG, tolerance = 1e-5) {
      const { rate, rest } = logG
        ? followShape(logG, least / unit, peak / unit, greatest / unit, tolerance)
        : { rate: 0, rest: () => 0 };
      const offset = (b: number) => rest(b / unit) - logSum.at(b);
      return {
        logRisk: (logLoad, level) => mixture.zBound((logLoad + rate - logCenter) / unit, offset, level),
        logLoad: (logRisk, level) => logCenter - rate + unit * mixture.yBound(logRisk, offset, level),
      };
    },
  };
}

/** The logarithm of a Gamma(r, 1) variable. */
export function logGammaPivot(r: number): Pivot {
  const reach = 8 / Math.sqrt(r) + 32 / r;
  return {
    cdf: (t) => gammaCdf(Math.exp(t), r),
    least: Math.log(r) - reach,
    greatest: Math.log(r) + Math.log1p(reach),
    center: Math.log(r),
    width: 1 / Math.sqrt(r),
  };
}
