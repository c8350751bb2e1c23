import { DISTRIBUTIONS } from "../../distributions/table";
import { attempt, NoEstimateError } from "../../errors";
import { type Estimate, toPlacement } from "../estimate";
import { type BoundsName, type FitOptions, METHODS } from "../options";
import { hasIntervals, hasRunOuts, type Sample } from "../sample";
import type { Bounder } from "./bounder";
import { exactBounds } from "./exact";
import { likelihoodBounds } from "./likelihood";
import { pivotalBounds } from "./pivotal";
import { thresholdRatioBounds, thresholdWaldBounds } from "./threshold";

export type BoundsKind = Exclude<BoundsName, "AUTO">;

export function resolveBounds(sample: Sample, { bounds, distribution, method }: FitOptions): BoundsKind {
  if (bounds !== "AUTO") return bounds;
  if (DISTRIBUTIONS[distribution].hasThreshold) return "LR";
  if (METHODS[method].regression) return "PIVOTAL";
  if (hasIntervals(sample)) return "LR";
  return hasRunOuts(sample) ? "CALIBRATED" : "EXACT";
}

/** `own` is the estimate by the chosen method, and `likeliest` the one by maximum likelihood. */
export function createBounder(
  kind: BoundsKind,
  sample: Sample,
  options: FitOptions,
  own: Estimate,
  likeliest: () => Estimate,
): Bounder {
  if (kind === "EXACT") return exactBounds(sample, options);
  if (kind === "PIVOTAL") return pivotalBounds(sample, options, toPlacement(own));
  if (kind === "CALIBRATED" && DISTRIBUTIONS[options.distribution].hasThreshold) {
    throw new NoEstimateError("There are no CALIBRATED bounds for a distribution with a threshold. Use bounds LR.");
  }
  const best = attempt(likeliest);
  if (best instanceof NoEstimateError) {
    throw new NoEstimateError(
      `There are no ${kind} bounds, because maximum likelihood finds no fit to set them around.`,
    );
  }
  if (!best.search) return likelihoodBounds(best, options, kind);
  const { family } = DISTRIBUTIONS[options.distribution];
  return (kind === "LR" ? thresholdRatioBounds : thresholdWaldBounds)(family, best.search);
}
