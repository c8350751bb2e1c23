// Numbers that know what they are, so that each is rounded in one way wherever it is printed.
import { formatChance, formatNumber, formatPercent, type Rounding, roundTo } from "../core/format";
import type { Value } from "../input/cell";

/**
 * - `probability`: a chance of failure. Its safe side is the upper one, and it reads "1 in 310,000".
 * - `lower-limit`: what may be relied on, such as an allowable load or a life. Its safe side is the lower one.
 * - `upper-limit`: what must be provided, such as a proof load or a thickness. Its safe side is the upper one.
 */
export type FigureKind = "probability" | "lower-limit" | "upper-limit";

/** An estimate with its confidence bounds, all unrounded. */
export interface Figure {
  label: string;
  /** Where `label` is true of the bound alone, as "Allowable load" is: what the estimate and both bounds are of. */
  quantity?: string;
  value: number | string;
  lower?: number;
  upper?: number;
  unit?: string;
  kind?: FigureKind;
  /** The numbers are fractions, shown in percent. A chance of failure has the kind `probability` instead. */
  percent?: boolean;
}

export type Part = "value" | "lower" | "upper";

/** The significant figures of every printed result. */
export const DIGITS = 4;

export const safeSide = ({ kind }: Pick<Figure, "kind">): "lower" | "upper" =>
  kind === "probability" || kind === "upper-limit" ? "upper" : "lower";

/** The bound on a figure's safe side, if it has a kind and that bound. */
export const safeBound = (figure: Figure): number | undefined => figure.kind && figure[safeSide(figure)];

/** For a row that shows the estimate, which must not pass for an allowable. */
export const quantityOf = ({ label, quantity }: Figure): string => quantity ?? label;

export const hasBounds = ({ lower, upper }: Figure): boolean => lower !== undefined || upper !== undefined;

/** The part of a figure that a decision rests on: its safe bound, or else its estimate. */
export const statedPart = (figure: Figure): Part => (safeBound(figure) === undefined ? "value" : safeSide(figure));

/** Bounds are rounded outward. So is an estimate that stands in for a missing bound. */
export function roundingOf(figure: Figure, part: Part): Rounding {
  const side = part === "value" && figure.kind && safeBound(figure) === undefined ? safeSide(figure) : part;
  return side === "value" ? "nearest" : side === "lower" ? "down" : "up";
}

/** Whole numbers, such as counts and element numbers, keep every digit. */
const isCount = (value: number) => Number.isInteger(value) && Math.abs(value) < 1e9;

/** A result with the digits that are printed. */
export const printed = (value: number, rounding: Rounding): number =>
  isCount(value) ? value : roundTo(value, DIGITS, rounding);

/** One number of a figure, without its unit. Undefined where the figure has no such bound. */
export function showPart(figure: Figure, part: Part): string | undefined {
  const value = figure[part];
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) return value === Infinity ? "no limit" : "none";
  const rounding = roundingOf(figure, part);
  if (figure.kind === "probability") return formatChance(value, rounding);
  return figure.percent ? formatPercent(value, 3, rounding) : formatNumber(printed(value, rounding), 9);
}

/** "917.3 N" or "1 in 490": the stated part of a figure, for a sentence. */
export function showStated(figure: Figure): string {
  const part = statedPart(figure);
  const text = showPart(figure, part) ?? "";
  return figure.unit && Number.isFinite(figure[part]) ? `${text} ${figure.unit}` : text;
}

/** What a table's column holds. `probability` is an estimate, and `probability-limit` its upper bound. */
export type ColumnKind = FigureKind | "probability-limit";

export interface Table {
  title: string;
  header: string[];
  rows: Value[][];
  /** By column. A column of no kind is rounded to the nearest. Probabilities are fractions. */
  kinds?: (ColumnKind | undefined)[];
}

const columnRounding = (kind: ColumnKind | undefined): Rounding =>
  kind === undefined || kind === "probability" ? "nearest" : kind === "lower-limit" ? "down" : "up";

export const isChance = (kind: ColumnKind | undefined): boolean =>
  kind === "probability" || kind === "probability-limit";

/** A table's entry as text. */
export function showEntry(value: Value, kind?: ColumnKind): string {
  if (typeof value !== "number") return String(value);
  if (!Number.isFinite(value)) return value === Infinity ? "no limit" : "none";
  const rounding = columnRounding(kind);
  return isChance(kind) ? formatChance(value, rounding) : formatNumber(printed(value, rounding), 9);
}
