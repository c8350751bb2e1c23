// Bounds on anything that is predicted from Weibull coupons through a risk B = g(shape)·(load/scale)^shape: a part, a
// quench or a bundle. g follows the shape through its uncertainty.
import { lazy } from "../cache";
import { type Caution, caution } from "../caution";
import { EXTREME_VALUE } from "../distributions/families";
import { NoEstimateError } from "../errors";
import { solveIncreasing } from "../numeric/roots";
import { profileBounds, type ProfileKind } from "./bounds/profile";
import { calibrationCautions, optimismCautions } from "./cautions";
import { conditionalWeibull, type RiskBounds } from "./conditional";
import { expandLikelihood, toCoefficients } from "./likelihood";
import { lineSurface, maximizeLikelihood } from "./maximum-likelihood";
import { observe } from "./observations";
import { countSpecimens, hasIntervals, type Sample, stopsAtFailures } from "./sample";
import { followShape, type LogFactor } from "./shape-factor";
import { extremeOf, type Quantity, STEEPNESS } from "./surface";

export const RISK_BOUNDS = ["AUTO", "EXACT", "CALIBRATED", "LR"] as const;

export type RiskBoundsName = (typeof RISK_BOUNDS)[number];

/** What the coupons say of any such risk. */
export interface CouponUncertainty {
  /** The kind of bounds in use, with AUTO resolved. */
  bounds: Exclude<RiskBoundsName, "AUTO">;
  /** `logG` is called at a few dozen shapes at most, to follow it within `tolerance`, and never again. */
  risk(logG: LogFactor, tolerance: number): RiskBounds;
  cautions(): Caution[];
}

const APPROXIMATE = caution(
  "approximate-bounds",
  "minor",
  "EXACT bounds are exact only where tests stop at a failure; with these run-outs they are an approximation.",
);

/** AUTO is EXACT wherever that is exact, CALIBRATED with other run-outs, and LR with intervals. */
export function couponUncertainty(sample: Sample, chosen: RiskBoundsName = "AUTO"): CouponUncertainty {
  const { failures } = countSpecimens(sample);
  const automatic = () => (hasIntervals(sample) ? "LR" : stopsAtFailures(sample) ? "EXACT" : "CALIBRATED");
  const bounds = chosen === "AUTO" ? automatic() : chosen;
  const conditional = lazy(() => conditionalWeibull(sample));
  return {
    bounds,
    risk(logG, tolerance) {
      if (failures < 2) throw new NoEstimateError("Bounds on a prediction need 2 or more failures in data.");
      const { logRisk, logLoad } =
        bounds === "EXACT" ? conditional().risk(logG, tolerance) : profileRisk(sample, bounds, logG, tolerance);
      return {
        logRisk: (load, level) => logRisk(load, resolvable(level)),
        logLoad: (risk, level) => logLoad(risk, resolvable(level)),
      };
    },
    cautions: () => [
      ...(bounds === "EXACT" && !stopsAtFailures(sample) ? [APPROXIMATE] : []),
      ...optimismCautions(bounds, failures),
      ...(failures > 1 ? calibrationCautions(bounds, failures, 2) : []),
    ],
  };
}

function resolvable(level: number): number {
  if (Math.min(level, 1 - level) >= 5e-10) return level;
  throw new NoEstimateError("confidence is too near 1 to set bounds. Lower it.");
}

/** g is followed over the shapes whose log-likelihood is within this of the peak. */
const REACH = 30;

function profileRisk(sample: Sample, kind: ProfileKind, logG: LogFactor, tolerance: number): RiskBounds {
  const observations = observe(sample, true);
  const { origin, unit } = observations;
  const surface = lineSurface(EXTREME_VALUE, observations);
  const fitted = toCoefficients(maximizeLikelihood(EXTREME_VALUE, observations));
  const top = expandLikelihood(EXTREME_VALUE, observations, fitted);
  const profile = profileBounds(surface, top, kind);
  const greatest = extremeOf(surface, top, top.loglik - REACH, STEEPNESS, 1);
  // The log-likelihood falls faster below the peak than above it.
  const least = Math.max(0, 2 * fitted[0] - greatest);
  const { rate, tangent } = followShape(logG, least / unit, fitted[0] / unit, greatest / unit, tolerance);

  /** With ln g replaced by a tangent, the risk is like a coupon's. The right tangent touches where its bound lies. */
  function bound(level: number, quantityFor: (offset: number, slope: number) => Quantity): number {
    let value = NaN;
    function drift(logSteepness: number): number {
      const steepness = Math.exp(logSteepness);
      const { rest, slope, bend } = tangent(steepness / unit);
      const quantity = quantityFor(rest - (slope * steepness) / unit, slope / unit);
      const found = profile({ ...quantity, bend: bend / unit ** 2 }, level);
      value = found.value;
      return logSteepness - Math.log(found.steepness);
    }
    const start = Math.log(fitted[0]);
    drift(solveIncreasing(drift, start - drift(start), 0.05, 1e-5));
    return value;
  }
  return {
    logRisk: (logLoad, level) =>
      bound(level, (offset, slope) => ({
        weights: [(logLoad + rate - origin) / unit + slope, 1, 0],
        constant: offset,
      })),
    logLoad(logRisk, level) {
      const y = bound(level, (offset, slope) => ({
        weights: [-slope, -1, 0],
        constant: logRisk - offset,
        overSteepness: true,
      }));
      return origin + unit * y - rate;
    },
  };
}
