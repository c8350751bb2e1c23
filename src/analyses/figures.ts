import { attempt, NoEstimateError } from "../core/errors";
import type { Side } from "../core/fitting/options";
import type { Figure, FigureKind } from "../finding/figure";

/** The probability of failure at a stress equal to the scale. */
export const AT_SCALE = -Math.expm1(-1);

/** The result, or undefined where it does not exist. */
export function orMissing<T>(compute: () => T): T | undefined {
  const result = attempt(compute);
  return result instanceof NoEstimateError || (typeof result === "number" && !Number.isFinite(result))
    ? undefined
    : result;
}

/** A table's cell: the result, or blank where it does not exist. */
export const orBlank = <T>(compute: () => T): T | "" => orMissing(compute) ?? "";

export const bounded = (label: string, at: (side: Side) => number, unit?: string, kind?: FigureKind): Figure => ({
  label,
  value: orMissing(() => at("estimate")) ?? "none",
  lower: orMissing(() => at("lower")),
  upper: orMissing(() => at("upper")),
  unit,
  kind,
});
