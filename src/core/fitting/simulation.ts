// Repeats a test on the standard distribution and fits each replicate as the real sample was fitted.
import { lazy } from "../cache";
import { GAUSSIAN } from "../distributions/families";
import { DISTRIBUTIONS } from "../distributions/table";
import { NoEstimateError } from "../errors";
import type { Design } from "./design";
import { placeAboveThreshold, placeExtreme, placeNormal, riskSampler } from "./draws";
import { createEstimator } from "./estimate";
import { aboveThreshold, type Line, type Observations } from "./observations";
import type { FitOptions } from "./options";
import { fitCensoredGaussian, thresholdRefitter } from "./quick-fits";
import { rankFailures } from "./ranks";
import { type Paper, toPaper } from "./regression";
import { hasRunOuts, type Sample } from "./sample";
import { climbThreshold, FARTHEST, NEAREST } from "./threshold";
import { unbiasingFactor } from "./unbiased";

/** Enough for a standard error of at most 0.005 in any probability. */
export const REPLICATES = 10_000;

export interface Experiment {
  design: Design;
  options: FitOptions;
  /** The true spread, which matters only with a threshold. */
  spread: number;
  /** The unbiasing factor of the real sample. */
  factor: number;
  /** False where the parameters were given rather than fitted. */
  refit: boolean;
}

/** Repeats the fit of a real sample. A smaller design has a bias as much larger. */
export function planExperiment(sample: Sample, options: FitOptions, spread: number, design: Design): Experiment {
  const factor = options.method === "UNBIASED" ? unbiasingFactor(sample, options) ** (1 / design.fraction) : 1;
  // The outcome changes slowly with the spread, so samples of similar spread share one simulation.
  const rung = Math.max(0.25, Math.round(10 * Math.log1p(5 * spread)));
  return { design, options, spread: Math.expm1(rung / 10) / 5, factor, refit: true };
}

/** The same for experiments that have the same outcome, as those of the normal and the lognormal do. */
export function experimentKey({ design, options, spread, factor, refit }: Experiment): string {
  const { distribution, method, ranks, shape } = options;
  const { family, hasThreshold } = DISTRIBUTIONS[distribution];
  const truth = hasThreshold && spread;
  return [family === GAUSSIAN, method, ranks, shape !== undefined, truth, factor, refit, design.key].join();
}

/** A simulated sample and its fit. Of its observations only y is kept true, and the next replicate overwrites it. */
export interface Replicate {
  observations: Observations;
  line: Line;
}

/** The plotting positions that every replicate of an experiment has. */
export const paperOf = ({ design, options }: Experiment): Paper =>
  toPaper(DISTRIBUTIONS[options.distribution].family, rankFailures(design.steps, options.ranks));

/** Gives a function that makes the next replicate. The sequence depends on the experiment alone. */
export function simulate(experiment: Experiment): () => Replicate {
  const { design, options, spread, refit } = experiment;
  const { family, hasThreshold } = DISTRIBUTIONS[options.distribution];
  const { censored, counts } = design.steps;
  const drawRisks = riskSampler(design);
  const first = censored.indexOf(0);
  const y = new Float64Array(counts.length);
  const upper = hasRunOuts(design.steps) ? new Float64Array(y.length) : undefined;
  const drawn: Observations = { y, upper, counts: upper && Float64Array.from(counts), origin: 0, unit: 1 };
  const place = refit && hasThreshold ? placeAboveThreshold(spread) : family === GAUSSIAN ? placeNormal : placeExtreme;
  const fitDrawn = refitter(experiment, drawn);
  let [done, tries] = [0, 0];

  return () => {
    // As for the real sample, only replicates whose threshold has an estimate count.
    while (tries++ <= 20 * (done + 100)) {
      drawRisks(y);
      place(y);
      if (!refit) return { observations: drawn, line: { location: 0, spread: 1 } };

      const last = y[y.length - 1];
      const origin = (drawn.origin = options.shape ? last : y[first]);
      const unit = (drawn.unit = options.shape ? 1 : last - origin);
      for (let i = 0; i < y.length; i++) y[i] = (y[i] - origin) / unit;
      if (upper) for (let i = 0; i < y.length; i++) upper[i] = censored[i] ? Infinity : y[i];
      const replicate = fitDrawn();
      if (!replicate) continue;
      done++;
      return replicate;
    }
    throw new NoEstimateError("Too few samples like this one have a threshold to simulate from. Use WEIBULL.");
  };
}

/** Fits whatever `drawn` holds, starting from the truth where that saves steps. Undefined where there is no fit. */
function refitter(experiment: Experiment, drawn: Observations): () => Replicate | undefined {
  const { options, spread, factor } = experiment;
  const { family, hasThreshold } = DISTRIBUTIONS[options.distribution];
  const { fitLine, profile } = createEstimator(
    options,
    lazy(() => paperOf(experiment)),
    factor,
  );
  if (!hasThreshold) {
    const quick = family === GAUSSIAN && drawn.upper && options.method === "MLE";
    const truth = () => ({ location: -drawn.origin / drawn.unit, spread: 1 / drawn.unit });
    return () => ({
      observations: drawn,
      line: (quick && fitCensoredGaussian(drawn, truth(), 1e-4)) || fitLine(drawn),
    });
  }

  const trueGap = () => (1 + drawn.origin) / drawn.unit;
  if (options.method === "MLE") {
    const observations = { ...drawn, y: new Float64Array(drawn.y.length) };
    const climb = thresholdRefitter(drawn, observations);
    return () => {
      const line = climb(Math.max(trueGap(), 1e-6), 1 / spread);
      return line && { observations, line };
    };
  }
  return () => {
    const logGap = climbThreshold(profile(drawn), Math.min(Math.max(Math.log(trueGap()), NEAREST / 2), FARTHEST / 2));
    if (Number.isNaN(logGap)) return undefined;
    const observations = aboveThreshold(drawn, Math.exp(logGap));
    return { observations, line: fitLine(observations) };
  };
}
