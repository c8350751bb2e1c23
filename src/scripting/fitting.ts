import type { Value } from "../input/cell";
import type { DistributionName } from "../core/distributions/table";
import type { BoundsName, MethodName } from "../core/fitting/options";
import type { RanksName } from "../core/fitting/ranks";
import { NoEstimateError } from "../core/errors";
import { type Estimate, numberIfAny, type Prediction, predictionOf, tableOf } from "./results";

export interface SampleInput {
  /** Strengths or lives. As in a sheet, a 0 is left out. */
  data: ArrayLike<number>;
  /** True beside each run-out. */
  censored?: readonly boolean[];
  method?: MethodName;
  ranks?: RanksName;
}

export interface FitInput extends SampleInput {
  /** Two-sided. Default 0.9, which makes each end a one-sided 95% bound. */
  confidence?: number;
  bounds?: BoundsName;
}

export interface DistributionInput extends FitInput {
  distribution: DistributionName;
}

export interface Fit<Parameter extends string = string> {
  distribution: string;
  method: string;
  parameters: Record<Parameter, Estimate>;
  confidence: number;
  /** The kind of bounds that was used. */
  bounds: string;
  n: number;
  failures: number;
  skipped: number;
  logLikelihood: number | undefined;
  /** Warnings in words, or "". */
  note: string;
}

export interface GoodnessOfFit {
  statistic: number;
  pValue: number | undefined;
  /** The statistic above which the test rejects at 5%. */
  critical: number | undefined;
  verdict: "accept" | "reject" | undefined;
  note: string;
}

function toFit(table: Record<string, Value>): Fit {
  const names = Object.keys(table).filter((name) => `${name}_lower` in table);
  if (names.some((name) => table[name] === "")) throw new NoEstimateError(`${table.note} Ask calculate for the bound.`);
  const parameter = (name: string): Estimate => ({
    estimate: Number(table[name]),
    lower: numberIfAny(table[`${name}_lower`]),
    upper: numberIfAny(table[`${name}_upper`]),
  });
  return {
    distribution: String(table.distribution),
    method: String(table.method),
    parameters: Object.fromEntries(names.map((name) => [name, parameter(name)])),
    confidence: Number(table.confidence),
    bounds: String(table.bounds),
    n: Number(table.n),
    failures: Number(table.failures),
    skipped: Number(table.skipped),
    logLikelihood: numberIfAny(table.loglik),
    note: String(table.note),
  };
}

function toGoodness(table: Record<string, Value>): GoodnessOfFit {
  return {
    statistic: Number(table.statistic),
    pValue: numberIfAny(table.p_value),
    critical: numberIfAny(table.critical),
    verdict: (["accept", "reject"] as const).find((verdict) => verdict === table.verdict),
    note: String(table.note),
  };
}

/** WEIBULL.FIT: a two-parameter Weibull fit. `shape` holds the shape at a known value. */
export const fitWeibull = (input: FitInput & { shape?: number }): Fit<"shape" | "scale"> =>
  toFit(tableOf("WEIBULL.FIT", input));

/** DIST.FIT: a fit of the named distribution. */
export const fitDistribution = (input: DistributionInput): Fit => toFit(tableOf("DIST.FIT", input));

/** DIST.PERCENTILE: the strength or life by which the fraction `probability` has failed. */
export const fittedPercentile = (input: DistributionInput & { probability: number }): Prediction =>
  predictionOf("DIST.PERCENTILE", input);

/** DIST.PROBABILITY: the fraction that has failed by the strength or life `value`. */
export const fittedProbability = (input: DistributionInput & { value: number }): Prediction =>
  predictionOf("DIST.PROBABILITY", input);

export interface GoodnessInput extends SampleInput {
  /** Default WEIBULL. */
  distribution?: DistributionName;
  /** Known parameters. Without them, the test allows for their having been fitted to the data. */
  parameters?: readonly number[];
}

/** GOF.KS: the Kolmogorov-Smirnov test. */
export const kolmogorovSmirnov = (input: GoodnessInput): GoodnessOfFit => toGoodness(tableOf("GOF.KS", input));

/** GOF.AD: the Anderson-Darling test. */
export const andersonDarling = (input: GoodnessInput): GoodnessOfFit => toGoodness(tableOf("GOF.AD", input));
