import { InputError } from "../core/errors";
import { formatList } from "../core/format";
import type { WaveformName } from "../core/life/waveforms";
import { checkNamed } from "./calculate";
import { outputsOf, type Prediction, predictionOf, recordOf } from "./results";
import type { CriterionInput, FieldInput, SpecimenInput, Weibull } from "./structures";

/** One coupon: broken at a stress `rate`, or held at its stress for a `time`. */
export interface GrowthTest {
  stress: number;
  rate?: number | "inert";
  time?: number;
  /** True for a run-out. */
  censored?: boolean;
}

export interface GrowthInput {
  tests: readonly GrowthTest[];
  confidence?: number;
  /** Holds the crack-growth exponent N at a known value. */
  exponent?: number;
}

export interface CrackGrowthFit {
  method: string;
  exponent: number;
  exponentLower: number | undefined;
  exponentUpper: number | undefined;
  shape: number | undefined;
  rateStrength: number | undefined;
  timeStrength: number | undefined;
  scale: number | undefined;
  constant: number | undefined;
  unitScale: number | undefined;
  unitConstant: number | undefined;
  n: number;
  failures: number;
  loglik: number | undefined;
  note: string;
}

export interface LifeInput extends GrowthInput, SpecimenInput, FieldInput {
  /** Default CONSTANT. */
  waveform?: WaveformName;
  /** The least load over the greatest. Default 0. */
  ratio?: number;
}

const COLUMNS = ["stress", "rate", "time", "censored"] as const;

/** The arguments, with `tests` as the headed table that a sheet would hold. */
function withTable(input: GrowthInput): object {
  checkNamed(input);
  const { tests } = input;
  if (!Array.isArray(tests)) throw new InputError("tests must be a list such as [{ stress: 310, rate: 0.1 }].");
  tests.forEach((test, i) => {
    const stray = Object.keys(test ?? {}).find((key) => !COLUMNS.some((column) => column === key));
    if (stray === undefined && test?.stress !== undefined) return;
    const fault = stray === undefined ? "has no stress" : `has the key ${stray}`;
    throw new InputError(`tests[${i}] ${fault}. A test takes ${formatList([...COLUMNS], "and")}.`);
  });
  const used = COLUMNS.filter((column) => tests.some((test) => test[column] !== undefined));
  return { ...input, tests: [used, ...tests.map((test) => used.map((column) => test[column] ?? null))] };
}

/** LIFE.FIT: the parameters of slow crack growth. Those of a unit size need the specimen. */
export const fitCrackGrowth = (
  input: GrowthInput & Partial<SpecimenInput> & CriterionInput & { method?: "MLE" | "REGRESSION" },
): CrackGrowthFit => recordOf("LIFE.FIT", withTable(input));

/** LIFE.PF: the probability that a part fails within `time`. */
export const lifeFailureProbability = (input: LifeInput & { time: number; load?: number }): Prediction =>
  predictionOf("LIFE.PF", withTable(input));

/** LIFE.LOAD: the factor on a part's stresses at which it fails within `time` with a given probability. */
export const lifeAllowableLoad = (input: LifeInput & { time: number; probability: number }): Prediction =>
  predictionOf("LIFE.LOAD", withTable(input));

/** LIFE.TIME: the time by which the fraction `probability` of parts has failed. */
export const lifeTime = (input: LifeInput & { probability: number; load?: number }): Prediction =>
  predictionOf("LIFE.TIME", withTable(input));

export interface ProofInput extends FieldInput, Weibull {
  exponent: number;
  constant: number;
  /** In service. */
  time: number;
  /** The factor on the service load in the test. Without it there is no test. */
  proof?: number;
  hold?: number;
  unload?: number;
}

export interface ProofOutcome {
  /** That a survivor of the test fails within `time`. */
  probability: number;
  /** The share that the test breaks. */
  lost: number | undefined;
  assuredLife: number | undefined;
  proofNeeded: number | undefined;
  note: string;
}

/** LIFE.PROOF: what a proof test assures, from known parameters of a unit size. */
export const proofTest = (input: ProofInput): ProofOutcome =>
  outputsOf("LIFE.PROOF", input, ["probability", "lost", "assured_life", "proof_needed", "note"]);
