// The seven ways to compute a basis value.
import { NoEstimateError } from "../errors";
import type { Condition } from "./condition";
import { type Basis, basisRank, hansonKoopmans, normalFactor, SHARES } from "./factors";
import { type CvKind, sdUnder } from "./modified-cv";
import { ascending, sum, summarize, sumsOfSquares } from "./summary";

/** A condition, with what its method needs. */
export interface Subject {
  condition: Condition;
  /** The scatter that the formula uses. */
  cv: CvKind;
  /** The conditions that share their scatter, this one among them. Empty unless the method pools. */
  pool: readonly Condition[];
}

const FORMULAS = {
  NORMAL: (basis, { condition, cv }) => condition.mean - normalFactor(basis, condition.n) * sdUnder(cv, condition),
  LOGNORMAL(basis, { condition }) {
    const { n, mean, sd } = summarize(condition.values.map(Math.log));
    return Math.exp(mean - normalFactor(basis, n) * sd);
  },
  WEIBULL: (basis, { condition }) => condition.weibullFit().percentile(SHARES[basis], "lower"),
  NONPARAMETRIC: nonparametric,
  ANOVA: anova,
  "POOLED-SD": (basis, subject) => subject.condition.mean - pooledMargin(basis, subject, () => 1),
  "POOLED-CV": (basis, subject) => subject.condition.mean * (1 - pooledMargin(basis, subject, ({ mean }) => mean)),
} satisfies Record<string, (basis: Basis, subject: Subject) => number>;

export type Method = keyof typeof FORMULAS;

export const METHODS = Object.keys(FORMULAS) as Method[];

export const isPooled = (method: string): boolean => method === "POOLED-SD" || method === "POOLED-CV";

export const takesModifiedCv = (method: Method): boolean => method === "NORMAL" || isPooled(method);

export function basisValue(basis: Basis, method: Method, subject: Subject): number {
  const value = FORMULAS[method](basis, subject);
  if (value > 0) return value;
  const cause =
    method === "ANOVA"
      ? "the batches are too few for how much they differ. Test more batches"
      : "the scatter is too wide";
  throw new NoEstimateError(
    `The ${basis}-basis value is not above zero: ${cause}${method === "ANOVA" ? "" : " for so few specimens"}.`,
  );
}

/** k times the pooled scatter, each condition's being measured in its own `unit`. */
function pooledMargin(basis: Basis, { condition, cv, pool }: Subject, unit: (member: Condition) => number): number {
  const degrees = sum(pool.map(({ n }) => n - 1));
  const squares = sum(pool.map((member) => (member.n - 1) * (sdUnder(cv, member) / unit(member)) ** 2));
  return normalFactor(basis, condition.n, degrees) * Math.sqrt(squares / degrees);
}

/** The one-way random-effects limit of Vangel (1992). */
function anova(basis: Basis, { condition: { n, mean, batches } }: Subject): number {
  const k = batches.length;
  const squares = sumsOfSquares(batches);
  const [between, within] = [squares.between / (k - 1), k < n ? squares.within / (n - k) : Infinity];
  const size = (n - sum(batches.map((batch) => batch.length ** 2)) / n) / (k - 1);
  const variance = k < n ? between + (size - 1) * within : between;
  const [ofAll, ofBatches, root] = [normalFactor(basis, n), normalFactor(basis, k), Math.sqrt(size)];
  const factor =
    between <= within
      ? ofAll
      : (ofAll - ofBatches / root + (ofBatches - ofAll) * Math.sqrt(between / variance)) / (1 - 1 / root);
  return mean - factor * Math.sqrt(variance / size);
}

function nonparametric(basis: Basis, { condition: { n, values } }: Subject): number {
  const sorted = ascending(values);
  const ranked = basisRank(basis, n);
  if (ranked) return sorted[ranked - 1];
  const { rank, power } = hansonKoopmans(basis, n);
  const ratio = sorted[0] / sorted[rank - 1];
  if (ratio < 1 - 1e-12) return sorted[rank - 1] * ratio ** power;
  throw new NoEstimateError(
    `The lowest ${rank} values are equal, so there is no nonparametric ${basis}-basis value. Record more digits.`,
  );
}
