// The errors of a fitted line, in units of its spread, have one distribution whatever the true line is. So each
// simulated fit of the standard distribution tells of one true line that could have given the real fit.
import { boundedCache } from "../../cache";
import { caution } from "../../caution";
import { DISTRIBUTIONS, type Placement } from "../../distributions/table";
import { NoEstimateError } from "../../errors";
import { sampleQuantile } from "../../numeric/order-statistics";
import { findDesign } from "../design";
import type { FitOptions } from "../options";
import { hasIntervals, type Sample, stopsAtFailures } from "../sample";
import { type Experiment, experimentKey, planExperiment, REPLICATES, simulate } from "../simulation";
import { alongAxis, type Bounder } from "./bounder";

const MAX_FAILURES = 1000;

const APPROXIMATE = caution(
  "approximate-bounds",
  "minor",
  "With these run-outs the simulated bounds are an approximation.",
);

const simulations = boundedCache<Float64Array[]>(24);

export function pivotalBounds(sample: Sample, options: FitOptions, { location, spread }: Placement): Bounder {
  const { logarithmic, hasThreshold } = DISTRIBUTIONS[options.distribution];
  if (hasThreshold || hasIntervals(sample)) {
    throw new NoEstimateError("There are no PIVOTAL bounds with a threshold or with intervals. Use bounds LR.");
  }
  const design = findDesign(sample, MAX_FAILURES);
  const experiment = planExperiment(sample, options, spread, design);
  const errors = simulations(experimentKey(experiment), () => simulateErrors(experiment));
  const [shifts, logRatios] = errors.map((list) => shrink(list, design.fraction));
  const ratios = logRatios.map(Math.exp);
  const draws = new Float64Array(REPLICATES);

  function quantile(level: number, draw: (shift: number, ratio: number) => number): number {
    if (Math.min(level, 1 - level) * REPLICATES < 4.99) {
      throw new NoEstimateError("Simulated bounds reach a confidence of 0.999 at most. Lower it, or use bounds LR.");
    }
    for (let i = 0; i < REPLICATES; i++) draws[i] = draw(shifts[i], ratios[i]);
    return sampleQuantile(draws, level);
  }
  return {
    ...alongAxis(logarithmic, {
      spread: (level) => spread * quantile(level, (_, ratio) => 1 / ratio),
      xAt: (z, level) => location + spread * quantile(level, (shift, ratio) => (z - shift) / ratio),
      zAt: (x, level) => quantile(level, (shift, ratio) => shift + (ratio * (x - location)) / spread),
    }),
    standardError: (part) => spread * deviation(part === "spread" ? logRatios : shifts),
    cautions: () => (stopsAtFailures(sample) ? [] : [APPROXIMATE]),
  };
}

/** The fitted location and ln(spread) of each replicate, where the truth is 0 for both. */
function simulateErrors(experiment: Experiment): Float64Array[] {
  const [shifts, logRatios] = [new Float64Array(REPLICATES), new Float64Array(REPLICATES)];
  const next = simulate(experiment);
  for (let i = 0; i < REPLICATES; i++) {
    const { observations, line } = next();
    shifts[i] = observations.origin + observations.unit * line.location;
    logRatios[i] = Math.log(observations.unit * line.spread);
  }
  return [shifts, logRatios];
}

/** From a smaller test to the real one: bias falls as 1/n, and scatter as 1/√n. */
function shrink(errors: Float64Array, fraction: number): Float64Array {
  if (fraction === 1) return errors;
  const bias = mean(errors);
  return errors.map((error) => bias * fraction + (error - bias) * Math.sqrt(fraction));
}

const mean = (values: Float64Array) => values.reduce((sum, value) => sum + value) / values.length;

const deviation = (values: Float64Array) => Math.sqrt(mean(values.map((value) => value * value)) - mean(values) ** 2);
