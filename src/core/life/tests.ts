// Tests of slow crack growth: coupons of one geometry, broken at several rates of stress or under stresses held.
import { InputError, NoEstimateError } from "../errors";

/** A coupon is ramped to fracture at a `rate`, or held at its stress for a `time`, or broken with no crack growth. */
export type Loading = { kind: "rate"; rate: number } | { kind: "time"; time: number } | { kind: "inert" };

export type GrowthTest = Loading & {
  /** The peak stress at fracture, or the one that was held. */
  stress: number;
  runOut: boolean;
  /** How many coupons share the row. */
  count: number;
};

/** An exponent above this is no crack growth at all. */
export const MAX_EXPONENT = 1000;

export const countOf = (tests: readonly GrowthTest[]): number => tests.reduce((sum, { count }) => sum + count, 0);

export const failuresOf = (tests: readonly GrowthTest[]): GrowthTest[] => tests.filter(({ runOut }) => !runOut);

/** ln of the time at its peak stress that grows a crack as much as the test did. */
export function logTestTime(test: GrowthTest, exponent: number): number {
  if (test.kind === "rate") return Math.log(test.stress) - Math.log(test.rate) - Math.log(exponent + 1);
  return test.kind === "time" ? Math.log(test.time) : -Infinity;
}

/** What was set in a test: its rate, or the stress that was held. */
export const settingOf = (test: GrowthTest): number =>
  test.kind === "rate" ? test.rate : test.kind === "time" ? test.stress : 0;

/** The tests by kind and setting. A machine reports the rate that it reached, so settings within 10% count as one. */
export function conditionsOf(tests: readonly GrowthTest[]): GrowthTest[][] {
  const sorted = [...tests].sort((a, b) => a.kind.localeCompare(b.kind, "en") || settingOf(a) - settingOf(b));
  const conditions: GrowthTest[][] = [];
  for (const test of sorted) {
    const last = conditions[conditions.length - 1];
    const reach = test.kind === "rate" ? 1.1 : 1.001;
    if (last?.[0].kind === test.kind && settingOf(test) <= reach * settingOf(last[0])) last.push(test);
    else conditions.push([test]);
  }
  return conditions;
}

/** Throws unless the tests can show crack growth, and its exponent where that is not known. */
export function requireGrowthTests(tests: readonly GrowthTest[], exponent: number | undefined): void {
  const growing = tests.filter(({ kind }) => kind !== "inert");
  if (growing.some((test) => Math.abs(Math.log(test.stress)) > 230 || !(Math.abs(logTestTime(test, 2)) < 230))) {
    throw new InputError("tests holds a stress or a duration beyond 1E-100 to 1E+100. Check its units.");
  }
  if (!failuresOf(growing).length) {
    throw new NoEstimateError(
      "tests has no coupon that broke at a rate or under a held stress, so it shows no crack growth. Add such tests.",
    );
  }
  const [first] = growing;
  if (exponent === undefined && growing.every((t) => t.kind === first.kind && settingOf(t) === settingOf(first))) {
    const setting = first.kind === "rate" ? "rate" : "held stress";
    throw new NoEstimateError(
      `tests has a single ${setting}, which does not give the exponent. Test at another ${setting}, or give a known exponent.`,
    );
  }
}

export const noGrowth = (): NoEstimateError =>
  new NoEstimateError(
    "The tests show no crack growth: strength does not rise with rate, or fall with time, enough for an exponent below 1,000. " +
      "Test at rates or stresses further apart, or give a known exponent.",
  );

export const tooMuchGrowth = (): NoEstimateError =>
  new NoEstimateError(
    "The tests give no exponent above 2, as crack growth would: strength rises too steeply with rate, or life does not fall " +
      "steeply with stress. Check the columns and their units, test at rates further apart, or give a known exponent.",
  );
