// The part of a report that stays alive: inputs to change, and results in Excel's own formulas.
import { roundingOf } from "../finding/figure";
import type { Finding } from "../finding/finding";
import { type Calculation, layOut, type Line, resolverOf } from "../sheets/calculation";
import { CHANCE, liveChance } from "../sheets/number-format";
import type { SheetCell } from "../sheets/sheet";
import type { Layout } from "./layout";
import { COLUMNS, type Row, rowOf, textCell } from "./page";

const INTRODUCTION = "Change a shaded cell, and the results follow.";
const VALUE_SPAN = 2;

const isChance = (line: Line): line is Extract<Line, { formula: string }> =>
  "formula" in line && (line.format === CHANCE || line.key === "chance");

/**
 * The block's rows, in the page's columns from `left` on, to be added next. Its tables go beside the printed page. So
 * does each chance as a fraction, while the page words it as "1 in 310,000".
 */
export function whatIfRows(
  { whatIf, figures }: Finding,
  layout: Layout,
  left: number,
): { rows: Row[]; resolve(formula: string): string } {
  const width = COLUMNS - left;
  const labelSpan = width - VALUE_SPAN;
  const indented = (cells: (SheetCell | null)[]) => rowOf([...Array<null>(left).fill(null), ...cells]);
  const opening = [
    indented([textCell("What if?", "heading", width)]),
    indented([textCell(INTRODUCTION, "caption", width)]),
  ];

  // At its starting values the block must agree with the key numbers.
  const chance = figures.find(({ kind }) => kind === "probability");
  const rounding = chance ? roundingOf(chance, "value") : "nearest";
  const [shown, working]: Calculation[] = [[], []];
  whatIf.forEach((line, i) => {
    if ("table" in line) working.push(line);
    else if (isChance(line)) {
      const key = line.key ?? `chanceOfLine${i}`;
      working.push({ ...line, key, format: CHANCE });
      shown.push({ label: line.label, ...liveChance(`{${key}}`, rounding) });
    } else shown.push(line);
  });
  const origin = { row: layout.rows.length + opening.length, column: left + labelSpan - 1 };
  const { margin } = layout;
  const resolve = resolverOf([shown, origin], [working, margin]);
  layout.addToMargin(layOut(working, margin, resolve));

  const rows = layOut(shown, origin, resolve).cells.map(([first, value, unit]) => {
    const text = String(first?.value ?? "");
    if (!value?.style || value.style === "heading")
      return indented([textCell(text, value ? "columnHeader" : "caption", width)]);
    const label = unit ? `${text} (${unit.value})` : text;
    const style = value.style === "input" ? "inputEntry" : "keyEntry";
    return indented([textCell(label, "entry", labelSpan, 4), { ...value, style, span: VALUE_SPAN }]);
  });
  return { rows: [...opening, ...rows], resolve };
}
