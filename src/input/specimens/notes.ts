// Says what the reader left out and what it assumed.
import { type Caution, caution } from "../../core/caution";
import { testLimitCautions } from "../../core/fitting/cautions";
import type { Sample } from "../../core/fitting/sample";
import { capitalize, formatList, formatNumber } from "../../core/format";
import { describeCell } from "../cell";
import { holdsNumber, isMissing } from "./cells";
import { titleOf } from "./column";
import type { Doubt, Source } from "./doubt";
import { withRole } from "./observations";
import type { Layout } from "./roles";
import { markOf } from "./words";

/** A cell of the values that was left out. Rows and columns count from 0. */
export interface Skipped {
  row: number;
  column: number;
  reason: string;
}

export const BLANK = "blank or 0";

const MAX_RUNS = 6;

/** "row 4", or "rows 4, 9 and 12 to 15". `numbers` rise. */
export function describeRows(numbers: number[], noun = "row"): string {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const last = runs[runs.length - 1];
    if (last && number <= last[1] + 1) last[1] = number;
    else runs.push([number, number]);
  }
  const shown = runs
    .slice(0, MAX_RUNS)
    .flatMap(([from, to]) => (to > from + 1 ? [`${from} to ${to}`] : [...new Set([from, to])].map(String)));
  const more = runs.slice(MAX_RUNS).reduce((sum, [from, to]) => sum + to - from + 1, 0);
  const isOne = runs.length === 1 && runs[0][0] === runs[0][1];
  return `${noun}${isOne ? "" : "s"} ${formatList(more ? [...shown, `${formatNumber(more, 9)} more`] : shown, "and")}`;
}

/** The rows for each reason. */
export function byReason(skipped: Skipped[]): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  for (const { row, reason } of skipped) {
    if (!rows.has(reason)) rows.set(reason, []);
    rows.get(reason)?.push(row);
  }
  return rows;
}

const MAX_REASONS = 12;

export function skippedCautions(skipped: Skipped[], noun: string): Caution[] {
  const parts = [...byReason(skipped)].map(
    ([reason, rows]) =>
      `${describeRows(
        rows.map((row) => row + 1),
        noun,
      )} (${reason})`,
  );
  if (parts.length > MAX_REASONS) parts.splice(MAX_REASONS, Infinity, "and more, which DATA.READ lists");
  return parts.length ? [caution("left-out", "minor", `Left out: ${parts.join("; ")}.`)] : [];
}

export function doubtCautions(doubts: Doubt[], sample: Sample): Caution[] {
  return doubts.flatMap(({ kind, text }) => {
    if (kind !== "ties") return caution(`doubtful-${kind}`, "serious", capitalize(text));
    // A fit points out ties at a round number by itself.
    return testLimitCautions(sample).length
      ? []
      : caution("unmarked-run-outs", "serious", `${text} If they ran out, mark them so.`);
  });
}

/** To drop the survivors makes the material look weaker, and its scatter smaller. */
export function lostRunOutCautions({ rows, place }: Source, layout: Layout, skipped: Skipped[]): Caution[] {
  const statuses = withRole(layout, "status");
  const lost = skipped.find(
    ({ row, column }) =>
      isMissing(rows[row][column]) && statuses.some(({ index }) => markOf(rows[row][index]) === "runOut"),
  );
  if (!lost) return [];
  const text = `${capitalize(place(lost.row))} is a run-out without a value, and is left out, which biases the result. Enter the value that it reached.`;
  return [caution("run-out-without-value", "serious", text)];
}

export function layoutCautions(source: Source, layout: Layout, unusedStatus: string[]): Caution[] {
  const cautions: Caution[] = [];
  const values = withRole(layout, "value");
  const above = source.rows.slice(0, layout.firstRow);
  if (values.length === 1) {
    for (const cell of above.map((row) => row[values[0].index])) {
      if (typeof cell === "string" && /^\s*\d/.test(cell) && !holdsNumber(cell)) {
        cautions.push(caution("taken-as-header", "serious", `${describeCell(cell)} was taken as a header.`));
      }
    }
  }
  if (above.slice(0, layout.namesRow).some((row) => row.some(holdsNumber))) {
    const text = `${capitalize(source.place(layout.namesRow))} was taken as the header, and the numbers above it were not used.`;
    cautions.push(caution("above-header", "minor", text));
  }
  if (layout.aside.length) {
    const text = `The statistics from column ${layout.aside[0] + 1} on were not used.`;
    cautions.push(caution("unused-column", "minor", text));
  }
  const texts = [...withRole(layout, "label").map(titleOf), ...unusedStatus.map(describeCell)];
  for (const title of texts) cautions.push(caution("unused-column", "minor", `The text under ${title} was not used.`));
  const numbers = withRole(layout, "measurement").map(titleOf);
  if (numbers.length) {
    const text = `The values are those under ${titleOf(values[0])}, not ${formatList(numbers)}.`;
    cautions.push(caution("unused-column", "minor", text));
  }
  return cautions;
}
