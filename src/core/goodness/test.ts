import { lazy } from "../cache";
import { type Caution, caution } from "../caution";
import type { Model } from "../distributions/model";
import { DISTRIBUTIONS } from "../distributions/table";
import { NoEstimateError } from "../errors";
import { findDesign } from "../fitting/design";
import type { Fit } from "../fitting/fit";
import { type FitOptions, withDefaults } from "../fitting/options";
import { sortedOrder } from "../fitting/ranks";
import { countSpecimens, hasIntervals, isComplete, type Sample, stopsAtFailures, subsample } from "../fitting/sample";
import { planExperiment, REPLICATES } from "../fitting/simulation";
import { sampleQuantile } from "../numeric/order-statistics";
import { type DistanceName, DISTANCES, staircase } from "./distances";
import { kolmogorovCritical, kolmogorovSurvival } from "./kolmogorov";
import { nullDistribution } from "./null-distribution";

export const SIGNIFICANCE = 0.05;

export interface GoodnessTest {
  statistic: number;
  pValue(): number;
  /** The statistic above which the test rejects at 5%. */
  critical(): number;
  /** Far quicker than `pValue`, unless that is near 5%. */
  accepted(): boolean;
  cautions(): Caution[];
}

/** The p-value allows for the fit: every simulated sample is fitted by the same method before it is measured. */
export const testFit = (fit: Fit, name: DistanceName): GoodnessTest =>
  runTest(name, fit.sample, fit.model, fit.options);

/** For a model that did not come from this sample. */
export const testModel = (sample: Sample, model: Model, name: DistanceName): GoodnessTest =>
  runTest(name, sample, model);

/** Beyond these, a smaller test of the same make-up is simulated and the distances are scaled. */
export const mostSimulatedFailures = (fitsThreshold: boolean): number => (fitsThreshold ? 120 : 400);

const GIVEN = caution(
  "given-parameters",
  "minor",
  "The parameters were given, so the p-value holds only if they did not come from this data.",
);
const WEAK = caution(
  "weak-test",
  "minor",
  "With so few failures the test seldom rejects, so acceptance is weak evidence.",
);
const APPROXIMATE = caution("approximate-test", "minor", "With these run-outs the p-value is an approximation.");
/** Measured by test/simulations/run.js. */
const LIBERAL = caution(
  "liberal-test",
  "minor",
  "With nearly all specimens running out, at many different values, the p-value is an approximation: the test rejects 7 to 8% of true distributions, not 5%.",
);
const TIED = caution("liberal-test", "minor", "Many failures tie. If they were rounded, the test rejects too readily.");

function runTest(name: DistanceName, sample: Sample, model: Model, fitted?: FitOptions): GoodnessTest {
  const { distribution } = model;
  const { family, hasThreshold } = DISTRIBUTIONS[distribution];
  const { n, failures } = countSpecimens(sample);
  if (hasIntervals(sample)) {
    throw new NoEstimateError(
      "The test needs the value of each failure, but data holds intervals. Compare aicc instead.",
    );
  }
  if (!failures) throw new NoEstimateError("data holds only run-outs. The test needs a failure.");

  const maxFailures = mostSimulatedFailures(hasThreshold && fitted !== undefined);
  const sorted = subsample(sample, sortedOrder(sample));
  const levels = staircase(sorted, Math.max(1, failures / maxFailures));
  const statistic = DISTANCES[name].measure(
    family,
    Float64Array.from(sorted.values, model.straighten),
    model,
    levels,
    n,
  );

  const exact = !fitted && name === "KS" && isComplete(sample);
  const simulated = lazy(() => {
    const needed = fitted ? DISTRIBUTIONS[distribution].parameters.length + (fitted.shape ? 0 : 1) : 1;
    if (failures < needed) {
      throw new NoEstimateError(
        `A test of a ${distribution} fit needs at least ${needed} failures in data. Add failures.`,
      );
    }
    const design = findDesign(sample, maxFailures);
    const experiment = fitted
      ? planExperiment(sample, fitted, model.spread, design)
      : { design, options: withDefaults({ distribution }), spread: 1, factor: 1, refit: false };
    const distances = nullDistribution(experiment, name);
    const { fraction } = design;
    return (count: number) =>
      fraction < 1 ? distances(count).map((d) => DISTANCES[name].enlarge(d, fraction, n)) : distances(count);
  });
  const pValue = lazy(() =>
    exact ? kolmogorovSurvival(statistic, n) : shareAtLeast(simulated()(REPLICATES), statistic),
  );
  const cautions = () => [
    ...(fitted ? [] : [GIVEN]),
    ...(failures < 20 ? [WEAK] : []),
    ...(stopsAtFailures(sample) ? [] : [mostlyScatteredRunOuts(sorted) ? LIBERAL : APPROXIMATE]),
    ...(heavilyTied(sorted, failures) ? [TIED] : []),
  ];

  return {
    statistic,
    pValue,
    critical: () =>
      exact ? kolmogorovCritical(SIGNIFICANCE, n) : sampleQuantile(simulated()(REPLICATES).slice(), 1 - SIGNIFICANCE),
    accepted: () => (exact ? pValue() > SIGNIFICANCE : acceptedBy(simulated(), statistic)),
    cautions,
  };
}

/**
 * Whether the p-value is above 5%. It stops simulating once the count so far lies 4.5 standard errors from 5%, where
 * the rest would change the answer less than once in 100,000 times.
 */
function acceptedBy(simulated: (count: number) => Float64Array, statistic: number): boolean {
  for (let count = 125; count < REPLICATES; count *= 2) {
    const share = shareAtLeast(simulated(count), statistic);
    const variance = (Math.max(SIGNIFICANCE, (share + SIGNIFICANCE) / 2) * (1 - SIGNIFICANCE)) / count;
    if (Math.abs(share - SIGNIFICANCE) > 4.5 * Math.sqrt(variance)) return share > SIGNIFICANCE;
  }
  return shareAtLeast(simulated(REPLICATES), statistic) > SIGNIFICANCE;
}

/** The real sample counts as one more replicate, so the result is never 0. */
function shareAtLeast(distances: Float64Array, statistic: number): number {
  let count = 1;
  for (let i = 0; i < distances.length; i++) if (distances[i] >= statistic - 1e-12) count++;
  return count / (distances.length + 1);
}

function mostlyScatteredRunOuts(sample: Sample): boolean {
  const { n, failures } = countSpecimens(sample);
  return failures < n / 5 && new Set(Array.from(sample.values).filter((_, i) => sample.censored?.[i])).size > 10;
}

/** Whether one tie makes a step of about half the critical distance. */
function heavilyTied({ values, censored, counts }: Sample, failures: number): boolean {
  let run = 0;
  for (let i = 0; i < values.length; i++) {
    if (!censored?.[i]) run = (values[i] === values[i - 1] ? run : 0) + (counts?.[i] ?? 1);
    if (run > 2 && run > 0.5 * Math.sqrt(failures)) return true;
  }
  return false;
}
