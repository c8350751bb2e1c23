// Numbers among the values that are no specimens, or may not be: unlabeled statistics, a lone number on top, a slip.
import { testLimitCautions } from "../../core/fitting/cautions";
import { isComplete, type Sample } from "../../core/fitting/sample";
import { formatNumber } from "../../core/format";
import { extent } from "../../core/numeric/grids";
import { describeCell, isBlank } from "../cell";
import { isMissing, isText, labelKey } from "./cells";
import { type Doubt, DoubtError, type Source } from "./doubt";
import { tiedAtLargest } from "./flags";
import { leaveOut, type Observations, withRole } from "./observations";
import type { Layout } from "./roles";
import { countUnlabeledSummaries, hasMoreDecimals, isStatisticOf } from "./summaries";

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

/** Refuses a number above a gap that is far from all below, and a last row whose label may be a statistic's. */
export function checkEnds(source: Source, layout: Layout, { values, cellIndexes }: Observations): void {
  const { rows } = source;
  const width = rows[0].length;
  const n = values.length;
  const rowOf = (i: number) => Math.floor(cellIndexes[i] / width);
  function refuse(i: number, cause: string, advice: string): void {
    const [row, column] = [rowOf(i), cellIndexes[i] % width];
    if (source.verdict?.(row, column)) return;
    throw new DoubtError(
      source.name,
      { kind: "cell", row, column, usable: true, text: `${source.place(row)} ${cause}` },
      advice,
    );
  }
  if (n < 3) return;
  if (rowOf(1) > rowOf(0) + 1 && rows[rowOf(0) + 1].every(isBlank)) {
    const [least, greatest] = extent(values.slice(1).map(Math.abs));
    const first = Math.abs(values[0]);
    // In a column full of gaps, as where a formula picks one lot, the first gap says nothing.
    const gaps = values.filter((_, i) => i > 0 && rowOf(i) > rowOf(i - 1) + 1).length;
    if (first > 0 && (first < least / 2 || first > 2 * greatest) && gaps < 4) {
      const cause = `holds ${formatNumber(values[0], 9)}, alone above a gap and far from the values below.`;
      refuse(0, cause, "If it is a specimen, close the gap. If not, start the range below it.");
    }
  }
  for (const { index } of withRole(layout, "id", "label", "unused")) {
    const labelOf = (i: number) => rows[rowOf(i)][index];
    const isWord = (i: number) => isText(labelOf(i)) && !/\d/.test(String(labelOf(i)));
    let first = n;
    while (first > 0 && isWord(first - 1)) first--;
    if (first === n || first < 3 || index > cellIndexes[0] % width) continue;
    const above = values.slice(0, first);
    const hasIds = above.every((_, i) => /\d/.test(labelKey(labelOf(i))) || isMissing(labelOf(i)));
    for (let i = first; hasIds && i < n; i++) {
      const nearSummary = layout.summaries.has(rowOf(i) - 1) || layout.summaries.has(rowOf(i) + 1);
      if (!nearSummary && !isStatisticOf(values[i], above)) continue;
      refuse(
        i,
        `is labeled ${describeCell(labelOf(i))}, and may be a summary.`,
        "End the range above it, or give it a specimen's number.",
      );
    }
  }
}

/** A failure that lies farther from the next, in ratio, than all the others span, as after a slip of the decimal point. */
export function findFarValues(
  source: Source,
  values: number[],
  isFailure: (i: number) => boolean,
  cellOf: (i: number) => number,
): Doubt[] {
  if (values.length < 5) return [];
  let [low, high] = [0, 0];
  values.forEach((value, i) => {
    if (value < values[low]) low = i;
    if (value > values[high]) high = i;
  });
  const [least, greatest] = extent(values.filter((_, i) => i !== low && i !== high));
  // A Weibull sample has a long lower tail.
  const far = [
    values[high] / greatest > Math.max(3, greatest / least) ? [high] : [],
    least / values[low] > Math.max(3, (greatest / least) ** 2) ? [low] : [],
  ];
  const width = source.rows[0].length;
  return far.flat().flatMap((i): Doubt[] => {
    const [row, column] = [Math.floor(cellOf(i) / width), cellOf(i) % width];
    if (!isFailure(i) || !values[i] || source.verdict?.(row, column)) return [];
    const text = `${formatNumber(values[i], 9)} in ${source.place(row, column)} is far from all other values. Check its decimal point.`;
    return [{ kind: "cell", row, column, usable: true, text }];
  });
}

/** Failures that tie at the largest value, as run-outs do. Rounded values tie anywhere, so the tie must stand out. */
export function findTies(sample: Sample & { values: number[] }, areLives: boolean): Doubt[] {
  const tied = isComplete(sample) ? tiedAtLargest(sample.values) : [];
  if (!tied.length) return [];
  const value = sample.values[tied[0]];
  const times = new Map<number, number>();
  for (const other of sample.values) if (other !== value) times.set(other, (times.get(other) ?? 0) + 1);
  const [, most] = extent(times.values());
  const standsOut = tied.length > most && (tied.length > 2 || areLives);
  if (!standsOut && !testLimitCautions(sample).length) return [];
  return [
    {
      kind: "ties",
      value,
      text: `${tied.length} rows tie at the largest value, ${formatNumber(value, 9)}, as run-outs do.`,
    },
  ];
}
