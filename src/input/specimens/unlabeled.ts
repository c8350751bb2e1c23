// Statistics among the values that no label gives away.
import { isBlank } from "../cell";
import type { Source } from "./doubt";
import { leaveOut, type Observations, withRole } from "./observations";
import type { Layout } from "./roles";
import { areStatisticsOf, countUnlabeledSummaries, hasMoreDecimals } from "./summaries";

/** The observations of one column, or of a table's mean: their values, and the row of each. */
interface Run {
  values: number[];
  row(i: number): number;
}

function runOf(entries: [number, number][], width: number): Run {
  return { values: entries.map(([, value]) => value), row: (i) => Math.floor(entries[i][0] / width) };
}

/** How many of a column's last values are statistics. Among many gaps, a gap says little. */
function countStatistics({ rows }: Source, column: number, { values, row }: Run): number {
  const n = values.length;
  const gapAbove = (i: number) => row(i) - row(i - 1) > 1 && isBlank(rows[row(i) - 1][column]);
  let below = 1;
  while (below < Math.min(n, 10) && !gapAbove(n - below)) below++;
  if (below >= n || below >= 10) return countUnlabeledSummaries(values, 0);
  let gaps = 0;
  for (let i = 1; i < n; i++) if (gapAbove(i)) gaps++;
  const standsOut = gaps < 4 || hasMoreDecimals(values[n - below], values.slice(0, n - below));
  return countUnlabeledSummaries(values, standsOut ? below : 0);
}

const [MIN_LOT, MAX_LOTS] = [4, 100];

/** Where gaps part a column into lots, the places of each lot's own statistics: at its foot, or after the gap below it. */
function findLotStatistics({ values, row }: Run): number[] {
  const n = values.length;
  if (!n || row(n - 1) - row(0) < n) return [];
  const starts = [0];
  for (let i = 1; i < n && starts.length <= MAX_LOTS; i++) if (row(i) > row(i - 1) + 1) starts.push(i);
  if (starts.length > MAX_LOTS) return [];
  const lots = starts.map((start, k) => values.slice(start, starts[k + 1]));
  return lots.flatMap((lot, k) => {
    const last = (count: number, end: number) => Array.from({ length: count }, (_, j) => end - count + j);
    const own = lot.length >= MIN_LOT + 2 ? countUnlabeledSummaries(lot, 0) : 0;
    const next = lots[k + 1];
    if (own || !next || lot.length < MIN_LOT) return last(own, starts[k] + lot.length);
    return areStatisticsOf(next, lot) ? last(next.length, starts[k + 1] + next.length) : [];
  });
}

/** Leaves out the statistics at the foot of each column. They may be of all rows, or only of those that count. */
export function dropUnlabeledSummaries(source: Source, layout: Layout, found: Observations): void {
  if (found.counts || found.upper) return;
  const width = source.rows[0].length;
  const dropped = new Set<number>();
  const columns = withRole(layout, "value");
  const verdictOn = (at: number) => source.verdict?.(Math.floor(at / width), at % width);
  for (const { index } of columns) {
    const entries = () =>
      found.values
        .map((value, i): [number, number] => [found.cellIndexes[i], value])
        .filter(([at]) => at % width === index);
    const runs: Run[] = [
      columns.length > 1
        ? runOf(entries(), width)
        : { values: found.values, row: (i) => Math.floor(found.cellIndexes[i] / width) },
    ];
    if (found.excluded.size) {
      const excluded = [...found.excluded].filter(([at]) => at % width === index);
      runs.push(
        runOf(
          [...entries(), ...excluded].sort(([a], [b]) => a - b),
          width,
        ),
      );
    }
    if (source.verdict)
      runs.push(
        runOf(
          entries().filter(([at]) => typeof verdictOn(at) !== "string"),
          width,
        ),
      );
    for (const i of findLotStatistics(runs[0])) {
      const at = runs[0].row(i) * width + index;
      if (verdictOn(at) !== true && !found.sides.has(at)) dropped.add(at);
    }
    for (const run of runs) {
      const count = countStatistics(source, index, run);
      const cells = Array.from({ length: count }, (_, k) => run.row(run.values.length - 1 - k) * width + index);
      if (cells.some((at) => found.sides.has(at))) continue;
      for (const at of cells) if (verdictOn(at) !== true) dropped.add(at);
      if (count) break;
    }
  }
  if (dropped.size)
    leaveOut(found, (i) =>
      dropped.has(found.cellIndexes[i]) ? "the mean or another statistic of the values above" : undefined,
    );
}
