// Judges a new lot against the qualification data.
import { type Caution, caution } from "../caution";
import { tCritical, tTwoSided } from "../numeric/beta";
import { lotFactors, type LotFactors } from "./lot-factors";
import { type CvKind, sdUnder } from "./modified-cv";
import type { Summary } from "./summary";

export const LOT_TESTS = ["STRENGTH", "MODULUS"] as const;

export type LotTest = (typeof LOT_TESTS)[number];

/** The most specimens of a lot for which the factors of `STRENGTH` are computed. */
export const MAX_LOT = 1000;

export interface StrengthLimits {
  factors: LotFactors;
  mean: number;
  minimum: number;
  /** A value on a limit passes. */
  passes(lot: { mean: number; minimum: number }): boolean;
}

/** The limits that the mean and the lowest of `count` strengths must reach. */
export function strengthLimits(
  qualification: Pick<Summary, "mean" | "sd">,
  count: number,
  alpha: number,
  cv: CvKind,
): StrengthLimits {
  const factors = lotFactors(count, alpha);
  const [mean, minimum] = [factors.mean, factors.minimum].map(
    (k) => qualification.mean - k * sdUnder(cv, qualification),
  );
  return { factors, mean, minimum, passes: (lot) => lot.mean >= mean && lot.minimum >= minimum };
}

export const KNOWN_QUALIFICATION: Caution = caution(
  "qualification-taken-as-exact",
  "minor",
  "The test of a lot takes the qualification's mean and scatter as exact, so good lots fail more often than stated: with 18 " +
    "qualification specimens and alpha 0.05, about 9% of lots of 5 and 11% of lots of 8.",
);

export interface ModulusTest {
  /** The limits of the lot's mean. */
  lower: number;
  upper: number;
  t: number;
  pValue: number;
  passed: boolean;
}

/** The two-sided t test with pooled variance. The modified CV widens only the qualification. */
export function testModulus(qualification: Summary, lot: Summary, alpha: number, cv: CvKind): ModulusTest {
  const degrees = qualification.n + lot.n - 2;
  const squares = (qualification.n - 1) * sdUnder(cv, qualification) ** 2 + (lot.n - 1) * lot.sd ** 2;
  const error = Math.sqrt((squares / degrees) * (1 / qualification.n + 1 / lot.n));
  const margin = tCritical(alpha, degrees) * error;
  const [lower, upper] = [qualification.mean - margin, qualification.mean + margin];
  const t = (lot.mean - qualification.mean) / error;
  return { lower, upper, t, pValue: tTwoSided(t, degrees), passed: lot.mean >= lower && lot.mean <= upper };
}
