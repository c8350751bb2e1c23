// How well a fit follows its probability plot: overall, and in the lower tail.
import type { Model } from "../distributions/model";
import { DISTRIBUTIONS } from "../distributions/table";
import { NoEstimateError } from "../errors";
import { findDesign } from "../fitting/design";
import type { Fit } from "../fitting/fit";
import { plottedValues, RANKS, type Ranking } from "../fitting/ranks";
import { hasIntervals, type Sample } from "../fitting/sample";
import { planExperiment, REPLICATES } from "../fitting/simulation";
import { sampleQuantile } from "../numeric/order-statistics";
import { kolmogorovLimit } from "./kolmogorov";
import { nullDistribution } from "./null-distribution";
import { mostSimulatedFailures, SIGNIFICANCE } from "./test";

/** Kang's K-S figure in percent, from the largest gap to the plotting positions. Lower is better. */
export function modifiedDistance(sample: Sample, model: Model, { indexes, probabilities }: Ranking): number {
  const values = plottedValues(sample);
  const gap = probabilities.reduce((most, p, i) => Math.max(most, Math.abs(p - model.cdf(values[indexes[i]]))), 0);
  const root = Math.sqrt(indexes.length);
  return 100 * kolmogorovLimit((root + 0.12 + 0.11 / root) * gap);
}

/** The plotted less the fitted probability at the weakest (1) or next weakest (2) failure. Negative is the safe side. */
export function tailError(fit: Fit, place: number): number {
  if (fit.failures < place) throw new NoEstimateError(`tail_${place} needs ${place} failures.`);
  const value = plottedValues(fit.sample)[fit.ranking().indexes[place - 1]];
  return RANKS.BENARD.position(place, fit.n) - fit.model.cdf(value);
}

const MAX_FAILURES = 5000;

/**
 * The correlation that 5% of true samples fall below. It has no simple law in n, so the full size is simulated.
 * `withTest` says that the K-S p-value will be wanted too, so that one simulation can serve both.
 */
export function criticalCorrelation({ sample, options, model, failures }: Fit, withTest = false): number {
  const { hasThreshold, parameters } = DISTRIBUTIONS[options.distribution];
  if (failures <= parameters.length || failures > MAX_FAILURES || hasIntervals(sample)) {
    throw new NoEstimateError(
      `r_critical is simulated for ${parameters.length + 1} to 5,000 failures at known values.`,
    );
  }
  const shared = withTest && failures <= mostSimulatedFailures(hasThreshold);
  // Without a threshold r does not depend on the line, so the quickest method will do.
  const plan = hasThreshold || shared ? options : { ...options, method: "RRX" as const, shape: undefined };
  const experiment = planExperiment(sample, plan, model.spread, findDesign(sample, MAX_FAILURES));
  const affordable = Math.round((hasThreshold ? 5e5 : 5e6) / failures);
  const correlations = nullDistribution(experiment, "r", shared ? ["KS"] : []);
  return sampleQuantile(correlations(Math.min(REPLICATES, Math.max(500, affordable))).slice(), SIGNIFICANCE);
}
