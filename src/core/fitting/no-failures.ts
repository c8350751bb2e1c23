// A test in which nothing broke. With a known shape m, the chance that all survive is exp(−Σ (x/scale)^m). The least
// scale that leaves this chance at 1 − level is a lower bound. There is no estimate, and no bound on the other side.
import { caution } from "../caution";
import { createModel } from "../distributions/model";
import { NoEstimateError } from "../errors";
import { extent } from "../numeric/grids";
import { knownShapeCaution } from "./cautions";
import type { Fit } from "./fit";
import { type FitOptions, levelOf, type Side } from "./options";
import { countSpecimens, type Sample } from "./sample";

/** What a fit and a test without failures can both be asked. */
export type Inference = Pick<Fit, "bounds" | "parameter" | "percentile" | "probability" | "cautions">;

const ONE_SIDED =
  "No specimen failed, so there is no estimate: only a lower bound on the scale and on percentiles, and an upper bound on a probability.";

/** Undefined unless every specimen ran out and a Weibull shape is known. */
export function boundsWithoutFailures(sample: Sample, options: FitOptions): Inference | undefined {
  const { distribution, shape, confidence } = options;
  if (!shape || distribution !== "WEIBULL" || countSpecimens(sample).failures > 0) return undefined;
  const values = Array.from(sample.values);
  const [, longest] = extent(values);
  const exposure = values.reduce((sum, value, i) => sum + (sample.counts?.[i] ?? 1) * (value / longest) ** shape, 0);
  const location = Math.log(longest) + Math.log(exposure / -Math.log(levelOf("lower", confidence))) / shape;
  const weakest = createModel(distribution, { location, spread: 1 / shape, threshold: 0 });

  function only(known: Side, side: Side | undefined, bound: number): number {
    if (side === known) return bound;
    throw new NoEstimateError(ONE_SIDED);
  }
  return {
    bounds: "EXACT",
    parameter(name, side = "estimate") {
      if (name !== "shape") return only("lower", side, weakest.parameters[name]);
      if (side === "estimate") return shape;
      throw new NoEstimateError("A known shape has no bounds or standard error.");
    },
    percentile: (probability, side) => only("lower", side, weakest.quantile(probability)),
    probability: (value, side) => only("upper", side, weakest.cdf(value)),
    cautions: () => [caution("no-failures", "minor", ONE_SIDED), knownShapeCaution(shape)],
  };
}
