// Reads the arguments that the fitting functions share, and names a fit's results.
import { boundedCache, lazy } from "../core/cache";
import { type Caution, textsOf } from "../core/caution";
import { DISTRIBUTION_NAMES, type DistributionName, DISTRIBUTIONS } from "../core/distributions/table";
import { attempt, NoEstimateError } from "../core/errors";
import { resolveBounds } from "../core/fitting/bounds/choose";
import { type Fit, fitDistribution } from "../core/fitting/fit";
import { boundsWithoutFailures, type Inference } from "../core/fitting/no-failures";
import { BOUNDS, type FitOptions, METHODS, type Side } from "../core/fitting/options";
import { RANKS } from "../core/fitting/ranks";
import { countSpecimens } from "../core/fitting/sample";
import { criticalCorrelation, tailError } from "../core/goodness/criteria";
import { broadcastOutputs, type Ranges } from "../output/broadcast";
import type { Argument, Result } from "../input/cell";
import type { Data } from "../input/specimens/data";
import type { Reading } from "../input/specimens/plain";
import { type Domain, readConfidence, readOptionalNumber } from "../input/numbers";
import { readOption } from "../input/options";
import { nameValueTable, type Outputs, pickOutputs } from "../output/results";

const KNOWN_SHAPE: Domain = {
  accepts: (x) => x >= 0.01 && x <= 1e5,
  expected: "a Weibull shape from 0.01 to 100,000, or blank to estimate it",
};

export const readDistribution = (argument: Argument, fallback?: DistributionName): DistributionName =>
  readOption("distribution", argument, DISTRIBUTIONS, fallback);

export function readFitOptions(
  distribution: DistributionName,
  given: Partial<Record<"method" | "ranks" | "confidence" | "bounds" | "shape", Argument>>,
): FitOptions {
  return {
    distribution,
    method: readOption("method", given.method, METHODS, "MLE"),
    ranks: readOption("ranks", given.ranks, RANKS, "MEDIAN"),
    confidence: readConfidence(given.confidence),
    bounds: readOption("bounds", given.bounds, BOUNDS, "AUTO"),
    shape: readOptionalNumber("shape", given.shape, KNOWN_SHAPE),
  };
}

/** What the reader of the cells assumed, then the result's cautions, each once, or the reason why there is no result. */
export function noteOf(data: Pick<Data, "warnings">, cautions: () => readonly Caution[]): string {
  const found = attempt(cautions);
  return [...data.warnings, ...(found instanceof NoEstimateError ? [found.message] : new Set(textsOf(found)))].join(
    " ",
  );
}

/** The counts and the note, which exist even where the estimate does not. */
export const sampleOutputs = (data: Data, cautions: () => readonly Caution[]): Outputs => ({
  n: () => countSpecimens(data.sample).n,
  failures: () => countSpecimens(data.sample).failures,
  skipped: () => data.skipped,
  note: () => noteOf(data, cautions),
});

/** The outputs `estimate`, `lower` and `upper` of a function that broadcasts. */
export const sideOutputs = <Input>(compute: (input: Input, side: Side) => number): Outputs<Input> => ({
  estimate: (input) => compute(input, "estimate"),
  lower: (input) => compute(input, "lower"),
  upper: (input) => compute(input, "upper"),
});

/** The named outputs, or else the table; where the estimate does not exist, one error stands for the table. */
export function tableOrOutputs(output: Argument, names: string[], outputs: Outputs, estimate: () => unknown): Result {
  return pickOutputs(output, outputs, () => {
    estimate();
    return nameValueTable(names, outputs);
  });
}

export interface FitRequest extends Reading {
  options: FitOptions;
  fit(): Fit;
  /** The fit, or the bounds that remain where nothing failed. */
  inference(): Inference;
}

export const requestFit = ({ sample, data }: Reading, options: FitOptions): FitRequest => {
  const fit = lazy(() => fitDistribution(sample, options));
  return { sample, data, options, fit, inference: lazy(() => boundsWithoutFailures(sample, options) ?? fit()) };
};

const outputTables = boundedCache<Outputs<FitRequest>>(DISTRIBUTION_NAMES.length);

/** Built once for each distribution: naming thirty outputs takes longer than fitting thirty specimens. */
export const fitOutputs = (distribution: DistributionName): Outputs<FitRequest> =>
  outputTables(distribution, () => {
    const outputs: Outputs<FitRequest> = {};
    for (const { name } of DISTRIBUTIONS[distribution].parameters) {
      outputs[name] = ({ inference }) => inference().parameter(name);
      outputs[`${name}_lower`] = ({ inference }) => inference().parameter(name, "lower");
      outputs[`${name}_upper`] = ({ inference }) => inference().parameter(name, "upper");
      outputs[`${name}_se`] = ({ fit }) => fit().standardError(name);
    }
    for (const name of ["mean", "sd", "cv", "skewness"] as const)
      outputs[name] ??= ({ fit }) => fit().model.moments()[name];
    return { ...outputs, ...COMMON_OUTPUTS };
  });

const COMMON_OUTPUTS: Outputs<FitRequest> = {
  median: ({ fit }) => fit().percentile(0.5),
  distribution: ({ options }) => options.distribution,
  method: ({ options }) => options.method,
  confidence: ({ options }) => options.confidence,
  bounds: ({ inference }) => inference().bounds,
  n: ({ sample }) => countSpecimens(sample).n,
  failures: ({ sample }) => countSpecimens(sample).failures,
  skipped: ({ data }) => data().skipped,
  loglik: ({ fit }) => fit().loglik(),
  aicc: ({ fit }) => fit().aicc(),
  r: ({ fit }) => fit().r(),
  r_critical: ({ fit }) => criticalCorrelation(fit()),
  tail_1: ({ fit }) => tailError(fit(), 1),
  tail_2: ({ fit }) => tailError(fit(), 2),
  note: ({ data, inference }) => noteOf(data(), () => inference().cautions()),
};

export const outputsFor = (request: FitRequest, names: readonly string[]): Outputs =>
  Object.fromEntries(names.map((name) => [name, () => fitOutputs(request.options.distribution)[name](request)]));

/** The answer of WEIBULL.FIT and DIST.FIT. */
export function fitResult(reading: Reading, options: FitOptions, output: Argument): Result {
  const request = requestFit(reading, options);
  return pickOutputs(
    output,
    fitOutputs(options.distribution),
    () => {
      request.inference();
      const parameters = DISTRIBUTIONS[options.distribution].parameters.map(({ name }) => name);
      const names = [
        ...["distribution", "method", ...parameters],
        ...parameters.flatMap((name) => [`${name}_lower`, `${name}_upper`]),
        ...["confidence", "bounds", "n", "failures", "skipped", "loglik", "r", "note"],
      ];
      return nameValueTable(names, outputsFor(request, names));
    },
    request,
  );
}

/** Microseconds for each row: a likelihood-ratio bound passes over the sample several times, and the others more. */
const BOUND_COSTS = { LR: 0.25, CALIBRATED: 1.5, THRESHOLD: 3 };

export function boundsCost({ sample }: Pick<Data, "sample">, kind: keyof typeof BOUND_COSTS = "LR") {
  const cost = sample.values.length * BOUND_COSTS[kind];
  return (_: unknown, output: string) => (output === "lower" || output === "upper" ? cost : 0);
}

/** The answer of a function that reads one fit at many points. */
export function curveResult<Name extends string>(
  reading: Reading,
  options: FitOptions,
  ranges: Ranges<Name>,
  output: Argument,
  compute: (fit: Inference, input: Record<Name, number>, side: Side) => number,
): Result {
  const { inference: fit } = requestFit(reading, options);
  const outputs: Outputs<Record<Name, number>> = {
    ...sideOutputs((input, side) => compute(fit(), input, side)),
    bounds: () => fit().bounds,
    note: lazy(() => noteOf(reading.data(), () => fit().cautions())),
  };
  const { hasThreshold } = DISTRIBUTIONS[options.distribution];
  const kind = resolveBounds(reading.sample, options);
  const cost =
    kind === "LR" || kind === "CALIBRATED" ? boundsCost(reading, hasThreshold ? "THRESHOLD" : kind) : undefined;
  return broadcastOutputs(ranges, output, outputs, cost);
}
