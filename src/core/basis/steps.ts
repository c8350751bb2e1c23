// One check on the way to a method, with its figure and its outcome.
import { attempt, NoEstimateError } from "../errors";
import { formatList, formatNumber } from "../format";
import type { Condition, PoolChecks } from "./condition";
import type { CvKind } from "./modified-cv";

/** What each check says when it passes and when it fails, and the name of its figure. */
export const CHECKS = {
  BATCHES: ["the batches agree", "the batches differ", "ADK"],
  NORMAL: ["the normal distribution fits", "the normal distribution does not fit", "OSL"],
  WEIBULL: ["the Weibull distribution fits", "the Weibull distribution does not fit", "OSL"],
  LOGNORMAL: ["the lognormal distribution fits", "the lognormal distribution does not fit", "OSL"],
  "POOL-NORMAL": ["together they are normal", "together they are not normal", "OSL"],
  "EQUAL-SD": ["their standard deviations agree", "their standard deviations differ", "p"],
  "EQUAL-CV": ["their CVs agree", "their CVs differ", "p"],
} as const;

export type Check = keyof typeof CHECKS;

const POOL_CHECKS = ["POOL-NORMAL", "EQUAL-SD", "EQUAL-CV"] as const;

type PoolCheck = (typeof POOL_CHECKS)[number];

export const isPoolCheck = (check: string): check is PoolCheck => POOL_CHECKS.some((name) => name === check);

/** The engineer's judgment: a failed check is taken as passed, or `ALONE` keeps a condition out of the pool. */
export interface Override {
  check: Check | "ALONE";
  /** Left out, it holds for every condition. */
  condition?: string;
}

export const isOverridden = (overrides: readonly Override[], check: Override["check"], name?: string): boolean =>
  overrides.some((one) => one.check === check && (one.condition === undefined || one.condition === name));

export interface Step {
  check: Check;
  /** Undefined where the test cannot be made. */
  figure?: number;
  /** ADK passes up to this limit, and the other figures above it. */
  limit: number;
  passed: boolean;
  overridden: boolean;
  /** Whether it was made on data widened to the modified CV. */
  widened: boolean;
  /** For a check of a pool, the names of its conditions. */
  pool?: string[];
}

export const holds = ({ passed, overridden }: Step): boolean => passed || overridden;

const SIGNIFICANCE = 0.05;

function significant(check: Check, test: () => number): Pick<Step, "check" | "figure" | "limit" | "passed"> {
  const result = attempt(test);
  const figure = result instanceof NoEstimateError ? undefined : result;
  return { check, figure, limit: SIGNIFICANCE, passed: figure !== undefined && figure > SIGNIFICANCE };
}

/** Batches that cannot be compared are taken to agree. */
function compareBatches(condition: Condition, cv: CvKind): ReturnType<typeof significant> {
  const test = attempt(condition.scatter[cv].batchTest);
  if (test instanceof NoEstimateError) return { check: "BATCHES", limit: 0, passed: true };
  return { check: "BATCHES", figure: test.statistic, limit: test.critical, passed: test.statistic <= test.critical };
}

export function conditionStep(
  check: Exclude<Check, PoolCheck>,
  condition: Condition,
  cv: CvKind,
  overrides: readonly Override[],
): Step {
  const { scatter, weibullOsl, lognormalOsl, name } = condition;
  const tests = { NORMAL: scatter[cv].normalOsl, WEIBULL: weibullOsl, LOGNORMAL: lognormalOsl };
  const outcome = check === "BATCHES" ? compareBatches(condition, cv) : significant(check, tests[check]);
  return {
    ...outcome,
    overridden: !outcome.passed && isOverridden(overrides, check, name),
    widened: cv === "MODIFIED",
  };
}

export function poolStep(
  check: PoolCheck,
  members: readonly Condition[],
  { normalOsl, equalSd, equalCv }: PoolChecks,
  cv: CvKind,
  overrides: readonly Override[],
): Step {
  const tests = { "POOL-NORMAL": normalOsl, "EQUAL-SD": () => equalSd().pValue, "EQUAL-CV": () => equalCv().pValue };
  const outcome = significant(check, tests[check]);
  const overridden = !outcome.passed && isOverridden(overrides, check);
  return { ...outcome, overridden, widened: cv === "MODIFIED", pool: members.map(({ name }) => name) };
}

/** "the batches differ (ADK 3.02 > 2.07)". A figure gets the digits that tell it from its limit. */
export function describeStep({ check, figure, limit, passed, overridden, widened }: Step): string {
  const [yes, no, name] = CHECKS[check];
  const overruled = overridden ? ", which was overridden" : "";
  if (figure === undefined) {
    return check === "BATCHES" ? "there are no batches to compare" : `it cannot be tested whether ${yes}${overruled}`;
  }
  let digits = 3;
  while (digits < 8 && formatNumber(figure, digits) === formatNumber(limit, digits)) digits++;
  const comparison = `${formatNumber(figure, digits)} ${figure > limit ? ">" : "≤"} ${formatNumber(limit, digits)}`;
  return `${passed ? yes : no} (${name} ${comparison}${widened ? ", modified CV" : ""})${overruled}`;
}

/** The pool that a step is the first to check, as "CTD and RTD"; otherwise undefined. */
export const poolOpenedBy = ({ check, pool }: Step): string | undefined =>
  check === "POOL-NORMAL" && pool ? formatList(pool, "and") : undefined;
