import { withUnit } from "../charts/chart";
import { formatPercent } from "../core/format";
import { type SheetCell, STYLES } from "../sheets/sheet";
import type { Figure, Finding } from "../finding/finding";
import { numberFormat, percentFormat } from "../sheets/number-format";
import { columnsFor, gap, heading, type Row, rowOf, textCell } from "./page";

/** A longer list without bounds is set in two halves. */
const SHORT = 6;

const right = (cell: SheetCell): SheetCell => ({ ...cell, align: "right" });
const blank = (span: number) => textCell("", "entry", span);
const fits = ({ value, percent }: Figure, span: number) =>
  columnsFor(typeof value === "string" ? value : percent ? formatPercent(value) : "", STYLES.keyEntry) <= span;

/** The key numbers: a label with its unit, the value, and its bounds. */
export function figureRows({ figures, boundsLabel = "Bounds" }: Finding): Row[] {
  if (!figures.length) return [];
  if (figures.every(({ lower, upper }) => lower === undefined && upper === undefined)) {
    const halves = figures.length > SHORT && figures.every((figure) => fits(figure, 1));
    return [...heading("Key numbers"), ...(halves ? inHalves(figures) : figures.map(figureRow))];
  }
  const header: SheetCell[] = [
    { value: "Key numbers", style: "heading", span: 4 },
    right({ value: "Estimate", style: "heading", span: 2 }),
    right(textCell(`${boundsLabel} (lower, upper)`, "heading", 4, 1)),
  ];
  return [gap(), rowOf(header), ...figures.map(figureRow)];
}

function figureRow(figure: Figure): Row {
  const { value, lower, upper } = figure;
  if (typeof value === "string" && !fits(figure, 2))
    return rowOf([labelCell(figure, 4), textCell(String(value), "keyEntry", 6, 4)]);
  const bounds = [lower, upper].map((bound) => (bound === undefined ? blank(2) : valueCell(figure, bound, "entry", 2)));
  return rowOf([labelCell(figure, 4), valueCell(figure, value, "keyEntry", 2), ...bounds]);
}

function inHalves(figures: Figure[]): Row[] {
  const half = Math.ceil(figures.length / 2);
  const pair = (figure: Figure | undefined, span: number) =>
    figure ? [labelCell(figure, span), valueCell(figure, figure.value, "keyEntry", 1)] : [];
  return figures.slice(0, half).map((figure, i) => rowOf([...pair(figure, 3), null, ...pair(figures[half + i], 4)]));
}

const labelCell = ({ label, unit }: Figure, span: number) => textCell(withUnit(label, unit), "entry", span, 3);

function valueCell({ percent }: Figure, value: number | string, style: "entry" | "keyEntry", span: number): SheetCell {
  if (typeof value === "string") return right(textCell(value, style, span));
  if (!Number.isFinite(value)) return right(textCell("none", style, span));
  return right({ value, style, span, format: percent ? percentFormat(value, span > 1) : numberFormat([value]) });
}
