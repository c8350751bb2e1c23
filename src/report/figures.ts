import { withUnit } from "../charts/chart";
import { type Figure, hasBounds, type Part, quantityOf, showPart, statedPart } from "../finding/figure";
import type { Finding } from "../finding/finding";
import { asShown } from "../sheets/number-format";
import { type SheetCell, STYLES } from "../sheets/sheet";
import { columnsFor, gap, type Row, rowOf, textCell } from "./page";

export const rightAligned = (cell: SheetCell): SheetCell => ({ ...cell, align: "right" });

/** One number of a figure, rounded as in the pane. The one to rely on is bold. */
export function partCell(figure: Figure, part: Part, span: number): SheetCell {
  const text = showPart(figure, part) ?? "";
  const cell = rightAligned(textCell(text, part === statedPart(figure) ? "keyEntry" : "entry", span, 4));
  return typeof figure[part] === "number" ? { ...cell, ...asShown(text) } : cell;
}

/** The key numbers: a label with its unit, the estimate, and its bounds. */
export function figureRows({ figures, boundsLabel = "Bounds" }: Finding): Row[] {
  if (!figures.length) return [];
  const header = figures.some(hasBounds)
    ? [textCell("Estimate", "heading", 2), textCell(`${boundsLabel}: lower, upper`, "heading", 4, 2)]
    : [textCell("", "heading", 6)];
  return [
    gap(),
    rowOf([textCell("Key numbers", "heading", 4), ...header.map(rightAligned)]),
    ...figures.map(figureRow),
  ];
}

function figureRow(figure: Figure): Row {
  const { unit, value } = figure;
  const name = textCell(withUnit(quantityOf(figure), unit), "entry", 4, 3);
  if (typeof value === "string" && !hasBounds(figure) && columnsFor(value, STYLES.keyEntry) > 2)
    return rowOf([name, textCell(value, "keyEntry", 6, 4)]);
  return rowOf([name, ...(["value", "lower", "upper"] as const).map((part) => partCell(figure, part, 2))]);
}
