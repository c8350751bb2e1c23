// Bounds from the profile likelihood of any quantity of a fitted line: plain (LR), or with the small-sample error of
// the signed root removed (CALIBRATED).
import { solveIncreasing } from "../../numeric/roots";
import { normalQuantile } from "../../numeric/special";
import { type Coefficients, expandLikelihood, type Expansion } from "../likelihood";
import { dot, extremePoint, type Quantity, type Surface, valueOf } from "../surface";
import { rootCorrection } from "./modified-root";

export type ProfileKind = "LR" | "CALIBRATED";

export interface ProfileBound {
  /** The true value lies below it with confidence `level`. */
  value: number;
  /** Of the best fit that has this value. */
  steepness: number;
}

/** The correction is 0/0 at the fit itself, so between signed roots of this size it is interpolated. */
const NEAR_FIT = 0.05;

/** `top` is the maximum of the likelihood. A bound that does not exist throws `NoEstimateError`. */
export function profileBounds(
  given: Surface,
  givenTop: Expansion,
  kind: ProfileKind,
): (quantity: Quantity, level: number) => ProfileBound {
  const { surface, top, convert } = aboutResiduals(given, givenTop.at);
  const correction = kind === "CALIBRATED" ? rootCorrection(surface, top) : undefined;

  return (asked, level) => {
    const quantity = convert(asked);
    // Each search starts where the last one for this bound ended, so no bound depends on those asked before it.
    let last = top;
    const pointAt = (root: number) =>
      extremePoint(surface, last, top.loglik - root ** 2 / 2, quantity, Math.sign(root));

    let root = normalQuantile(level);
    if (correction) {
      const shiftAt = (at: number): number => {
        if (Math.abs(at) < NEAR_FIT) {
          const [below, above] = [shiftAt(-NEAR_FIT), shiftAt(NEAR_FIT)];
          return (below + above + ((above - below) * at) / NEAR_FIT) / 2;
        }
        last = expandLikelihood(surface.family, surface.observations, pointAt(at));
        return correction(quantity, last, at);
      };
      const deviate = root;
      const first = shiftAt(deviate);
      const excess = (at: number) => (at === deviate ? first : at + shiftAt(at) - deviate);
      root = solveIncreasing(excess, deviate, 1.25 * Math.abs(first) + 1e-6, 1e-7);
    }
    const at = pointAt(root);
    return { value: valueOf(quantity, at), steepness: at[0] * givenTop.at[0] };
  };
}

/**
 * The same surface over the standardized residuals of the fit. Where the scatter is tiny beside the trend, as on an S-N
 * curve of shape 5,000, y and the covariate are nearly collinear, and sums over them lose the digits that a bound needs.
 */
function aboutResiduals({ family, observations, free }: Surface, [steepness, height, effect]: Coefficients) {
  const { y, upper, covariate } = observations;
  const fitted: Coefficients = [steepness, height, free.includes(2) ? effect : 0];
  const residuals = (values: Float64Array) =>
    values.map((value, i) => steepness * value + height + (covariate ? fitted[2] * covariate[i] : 0));
  const surface = {
    family,
    free,
    observations: { ...observations, y: residuals(y), upper: upper && residuals(upper) },
  };
  return {
    surface,
    top: expandLikelihood(family, surface.observations, [1, 0, effect - fitted[2]]),
    convert({ weights, constant = 0, overSteepness, bend = 0 }: Quantity): Quantity {
      const divisor = overSteepness ? steepness : 1;
      return {
        weights: [dot(weights, fitted) / divisor, weights[1] / divisor, weights[2] / divisor],
        constant: constant / divisor,
        overSteepness,
        bend: bend * steepness ** 2,
      };
    },
  };
}
