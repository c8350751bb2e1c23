import type { REQUESTS } from "../core/basis/flow";
import { InputError } from "../core/errors";
import type { HYPOTHESES } from "../core/groups/observed";
import { checkNamed } from "./calculate";
import { recordOf, rowsFor, toRecord } from "./results";

type Labels = readonly (string | number)[];
type Scatter = "MEASURED" | "MODIFIED";

export interface BasisInput {
  data: ArrayLike<number>;
  /** A label beside each value. */
  batches?: Labels;
  conditions?: Labels;
  /** With `conditions`: the one to answer for. The others still take part in pooling. */
  condition?: string | number;
  method?: (typeof REQUESTS)[number];
  cv?: Scatter;
}

export interface BasisValues {
  bBasis: number | undefined;
  aBasis: number | undefined;
  method: string | undefined;
  n: number;
  batches: number;
  mean: number;
  sd: number | undefined;
  cv: number | undefined;
  outliers: number | undefined;
  /** The checks that chose the method. */
  reason: string | undefined;
  note: string;
}

/** BASIS.VALUE: the B- and A-basis values of one condition. */
export function basisValues(input: BasisInput): BasisValues {
  checkNamed(input);
  if (input.conditions && !input.condition) {
    throw new InputError('condition is missing. Name one of conditions, or use calculate("BASIS.VALUE") for all.');
  }
  return recordOf("BASIS.VALUE", input);
}

export interface LotInput {
  /** The qualification data. */
  data: ArrayLike<number>;
  /** The new lot, or else `count`, for the limits before testing. */
  sample?: ArrayLike<number>;
  count?: number;
  test?: "STRENGTH" | "MODULUS";
  alpha?: number;
  cv?: Scatter;
}

export interface LotVerdict {
  verdict: "pass" | "fail" | undefined;
  meanLower: number;
  meanUpper: number | undefined;
  minimumLower: number | undefined;
  sampleMean: number | undefined;
  sampleMinimum: number | undefined;
  count: number;
  note: string;
}

/** BASIS.ACCEPT: whether a new lot matches the qualification data. */
export const acceptLot = (input: LotInput): LotVerdict => recordOf("BASIS.ACCEPT", input);

export interface GroupsInput {
  data: ArrayLike<number>;
  /** A label beside each value. */
  groups: Labels;
  /** True beside each run-out. */
  censored?: readonly boolean[];
  distribution?: "WEIBULL" | "LOGNORMAL" | "NORMAL";
}

export interface GroupComparison {
  distribution: string;
  groups: number;
  n: number;
  failures: number;
  pSame: number | undefined;
  pCommonShape: number | undefined;
  pCommonScale: number | undefined;
  verdict: "different" | "not shown" | undefined;
  note: string;
}

export interface PairComparison {
  first: string | number;
  second: string | number;
  /** Of the fitted medians, second over first. */
  ratio: number | undefined;
  statistic: number | undefined;
  pValue: number | undefined;
  pAdjusted: number | undefined;
  different: "yes" | "no" | undefined;
}

/** GROUPS.TEST: whether the groups differ. */
export const compareGroups = (input: GroupsInput): GroupComparison => recordOf("GROUPS.TEST", input);

/** GROUPS.PAIRS: which of them do. */
export function comparePairs(
  input: GroupsInput & { test?: (typeof HYPOTHESES)[number]; alpha?: number },
): PairComparison[] {
  const [header, ...rows] = rowsFor("GROUPS.PAIRS", input);
  return rows.map((row) => toRecord(header, row));
}
