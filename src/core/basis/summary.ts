import { NoEstimateError } from "../errors";
import { extent } from "../numeric/grids";

export type Values = readonly number[];

export interface Summary {
  n: number;
  mean: number;
  /** With the divisor n − 1; 0 for one value, and for values that differ only by rounding. */
  sd: number;
}

export const sum = (values: Values): number => values.reduce((total, value) => total + value, 0);

export function summarize(values: Values): Summary {
  const n = values.length;
  const mean = sum(values) / n;
  const sd = Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (n - 1));
  return { n, mean, sd: sd > 1e-12 * Math.abs(mean) ? sd : 0 };
}

export const ascending = (values: Values): Float64Array => Float64Array.from(values).sort();

export function median(values: Values): number {
  const sorted = ascending(values);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The sums of squares of a one-way analysis of variance. */
export function sumsOfSquares(groups: readonly Values[]): { between: number; within: number } {
  const parts = groups.map(summarize);
  const grand = sum(parts.map(({ n, mean }) => n * mean)) / sum(parts.map(({ n }) => n));
  return {
    between: sum(parts.map(({ n, mean }) => n * (mean - grand) ** 2)),
    within: sum(parts.map(({ n, sd }) => (n - 1) * sd * sd)),
  };
}

/** Refuses values whose squares would overflow or vanish. */
export function checkRange(name: string, values: Values): void {
  const [least, greatest] = extent(values);
  if (least < 1e-100 || greatest > 1e100) {
    throw new NoEstimateError(`${name} is beyond the range of numbers. Check its sizes and units.`);
  }
}
