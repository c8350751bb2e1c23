// What the pane inserts beside a user's data: a finding's formulas, its chart, or one of its tables.
import { type Chart, hasFeeds } from "../charts/chart";
import { nativeChart } from "../charts/native/chart";
import { formatConfidence } from "../core/format";
import { answerOf, cautionsOf } from "../finding/answer";
import { DIGITS, type Figure, roundingOf, safeBound, safeSide, showStated, type Table } from "../finding/figure";
import type { Finding } from "../finding/finding";
import { markedHeading } from "../input/result-mark";
import {
  type Calculation,
  layOut,
  type Line,
  notes,
  type Origin,
  resolverOf,
  withFormats,
} from "../sheets/calculation";
import type { NativeChart } from "../sheets/native-chart";
import { CHANCE, liveChance, liveRounded } from "../sheets/number-format";
import type { Block } from "../sheets/sheet";
import { describeCaution, titleOf } from "./sections";
import { resultEntry } from "./tables";

type Result = Extract<Line, { formula: string }>;

const isHeadline = (line: Line): line is Result => "headline" in line && line.headline !== undefined;

/** A finding's formulas under its headline figure, its distribution and its cautions. */
export function insertedFormulas(finding: Finding): Calculation {
  const lines = finding.formulas.map((line, i): Line =>
    isHeadline(line) ? { ...line, key: line.key ?? `headline${i}` } : line,
  );
  const marked = (["bound", "estimate"] as const).flatMap((part) =>
    lines.filter((line): line is Result => isHeadline(line) && line.headline === part),
  );
  const { verdict, wording } = answerOf(finding);
  const cautions = cautionsOf(finding).flatMap((caution) => notes(describeCaution(caution)));
  return withFormats([
    { heading: markedHeading(titleOf(finding)) },
    ...(verdict === "outside-model" ? notes(`${wording}.`) : []),
    ...(marked.length ? marked.map((line) => leadingLine(line, finding.decision?.headline)) : fixedAnswer(finding)),
    ...(finding.distribution ? notes(`Model: ${finding.distribution}.`) : []),
    ...(cautions.length ? [{ heading: "Cautions, as they stood when this was inserted" }, ...cautions] : []),
    ...(lines.length && !("heading" in lines[0]) ? [{ heading: "Calculation" }] : []),
    ...lines,
  ]);
}

/** A result from further down, rounded as the pane rounds it. */
function leadingLine({ key, label, unit, format, headline }: Result, figure: Figure = { label, value: NaN }): Line {
  const cell = `{${key}}`;
  const rounding = roundingOf(figure, headline === "bound" ? safeSide(figure) : "value");
  if (figure.kind === "probability" || format === CHANCE) return { label, ...liveChance(cell, rounding) };
  const asItIs = figure.percent || typeof figure.value === "string" || Number.isInteger(figure.value);
  return { label, unit, ...(asItIs ? { formula: `=${cell}`, format } : liveRounded(cell, DIGITS, rounding)) };
}

/** For formulas that cannot give the headline, as when the stresses are in a file. */
function fixedAnswer({ decision, conclusion }: Finding): Calculation {
  const fixed = { note: "That was the answer when this was inserted. It does not follow the cells." };
  if (!decision) return [...notes(conclusion), fixed];
  const { headline, confidence } = decision;
  const sure = confidence && safeBound(headline) !== undefined ? `, with ${formatConfidence(confidence)}` : "";
  return [...notes(`${headline.label}: ${showStated(headline)}${sure}.`), fixed];
}

export const formulasBlock = (finding: Finding, origin: Origin): Block => layOut(insertedFormulas(finding), origin);

/** A table as values, rounded as in the pane. */
export function tableBlock(table: Table, origin: Origin): Block {
  const { cells, columnWidths } = layOut(
    [{ heading: markedHeading(table.title) }, { table: [table.header, ...table.rows] }],
    origin,
  );
  const body = table.rows.map((row) =>
    row.map((value, j) => ({
      ...resultEntry(value, table, j),
      ...(typeof value === "number" && ({ align: "right" } as const)),
    })),
  );
  return { cells: [...cells.slice(0, 2), ...body], columnWidths };
}

const CHART_SIZE = { width: 400, height: 300 };
/** Rows of the usual 15 points that the chart lies over. */
const CHART_ROWS = 21;
const UNSEEN = "Some points are missing from this chart. Insert it again.";

export const isLive = ({ formulas }: Finding, chart: Chart): boolean => formulas.length > 0 && hasFeeds(chart);

/**
 * A chart under its heading, with the formulas that feed it below it and its cells to the right. `chartRow` counts from
 * the block's top.
 */
export function chartBlock(
  finding: Finding,
  source: Chart,
  origin: Origin,
): { block: Block; chart: NativeChart; chartRow: number } {
  const live = isLive(finding, source);
  const chartRow = 2;
  const below = { ...origin, row: origin.row + chartRow + CHART_ROWS };
  const calculation = live ? insertedFormulas(finding) : [];
  const formulas = layOut(calculation, below);
  const widths = [...(formulas.columnWidths ?? [])];
  // A character is 5.25 points wide.
  while (widths.reduce((sum, width) => sum + width, 0) * 5.25 < CHART_SIZE.width) widths.push(12);
  widths.push(3);

  const { cells, chart, unseen } = nativeChart(source, {
    ...CHART_SIZE,
    origin: { ...origin, column: origin.column + widths.length },
    formulas: live ? { of: "layers", resolve: resolverOf([calculation, below]) } : undefined,
  });
  const left: Block["cells"] = [
    [{ value: markedHeading(`${titleOf(finding)} (${source.title})`), style: "heading" }],
    [
      unseen
        ? { formula: `=IF(${unseen}>0,"${UNSEEN}","")`, style: "result" }
        : { value: live ? "" : "Fixed values.", style: "note" },
    ],
    ...Array.from({ length: CHART_ROWS }, () => []),
    ...formulas.cells,
  ];
  const rows = Array.from({ length: Math.max(left.length, cells.length) }, (_, i) => [
    ...widths.map((_, j) => left[i]?.[j] ?? null),
    ...(cells[i] ?? []),
  ]);
  return { block: { cells: rows, columnWidths: [...widths, ...(cells[0] ?? []).map(() => 16)] }, chart, chartRow };
}
