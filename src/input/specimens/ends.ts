// The first and the last rows of a table, where numbers gather that are no specimens: settings, limits and results.
import { formatNumber } from "../../core/format";
import { extent } from "../../core/numeric/grids";
import { describeCell, isBlank } from "../cell";
import { isMissing, labelKey, patternOf } from "./cells";
import { type Doubt, DoubtError, type Source } from "./doubt";
import { type Observations, withRole } from "./observations";
import type { Layout } from "./roles";
import { areStatisticsOf, isSharpMeanOf, isStatisticOf } from "./summaries";

/** How many rows at either end are looked at, and how many show what the specimens' names are like. */
const [END, PATTERN] = [10, 200];

/** Throws for a row that is likely no specimen, and returns the doubts that a formula only notes. */
export function checkEnds(source: Source, layout: Layout, { values, cellIndexes, counts }: Observations): Doubt[] {
  const { rows } = source;
  const width = rows[0].length;
  const n = values.length;
  const rowOf = (i: number) => Math.floor(cellIndexes[i] / width);
  const gapAbove = (i: number) => i > 0 && rowOf(i) > rowOf(i - 1) + 1 && rows[rowOf(i) - 1].every(isBlank);
  const doubts = new Map<number, Doubt>();
  /** With `advice`, the doubt is an error. */
  function doubt(i: number, cause: string, advice?: string): void {
    const [row, column] = [rowOf(i), cellIndexes[i] % width];
    if (source.verdict?.(row, column)) return;
    const found: Doubt = { kind: "cell", row, column, usable: true, text: `${source.place(row)} ${cause}` };
    if (advice) throw new DoubtError(source.name, found, advice);
    doubts.set(i, found);
  }
  if (n < 3) return [];
  if (rowOf(1) > rowOf(0) + 1 && rows[rowOf(0) + 1].every(isBlank)) {
    const [least, greatest] = extent(values.slice(1).map(Math.abs));
    const first = Math.abs(values[0]);
    // In a column full of gaps, as where a formula picks one lot, the first gap says nothing.
    const gaps = values.filter((_, i) => i > 0 && rowOf(i) > rowOf(i - 1) + 1).length;
    if (first > 0 && (first < least / 2 || first > 2 * greatest) && gaps < 4) {
      const cause = `holds ${formatNumber(values[0], 9)}, alone above a gap and far from the values below.`;
      doubt(0, cause, "If it is a specimen, close the gap. If not, start the range below it.");
    }
  }
  if (!counts && n < 1000 && withRole(layout, "value").length === 1)
    checkStatistics(source, layout, values, rowOf, doubt);

  for (const { index, meaning } of withRole(layout, "id", "label")) {
    if (index > cellIndexes[0] % width || meaning) continue;
    const labelOf = (i: number) => rows[rowOf(i)][index];
    const patterns = values.slice(0, PATTERN).map((_, i) => patternOf(labelOf(i)));
    const usual = patterns[Math.min(patterns.length - 1, Math.max(1, Math.floor(patterns.length / 3)))];
    if (!usual.includes("#")) continue;
    const isNumbered = usual === "#";
    // Instron's Bluehill puts an X before the number of a specimen that it leaves out of its statistics.
    const crossed = isNumbered
      ? patterns.findIndex(
          (pattern, i) => /^x ?#$/.test(pattern) && !source.verdict?.(rowOf(i), cellIndexes[i] % width),
        )
      : -1;
    if (crossed >= 0) {
      const cause = `is numbered ${describeCell(labelOf(crossed))}, as a specimen is that the testing machine left out.`;
      doubt(crossed, cause, 'Write "excluded" in its place, or remove the X.');
    }

    const hasNumber = (i: number) => /\d/.test(labelKey(labelOf(i)));
    const isOdd = (i: number) => !isMissing(labelOf(i)) && patternOf(labelOf(i)) !== usual;
    let first = n;
    while (first > Math.max(3, n - END) && isOdd(first - 1)) first--;
    const above = first < n ? values.slice(0, first) : [];
    const hasIds = above.every((_, i) => hasNumber(i) || isMissing(labelOf(i)));
    for (let i = first; hasIds && i < n; i++) {
      const pattern = patternOf(labelOf(i));
      // A second series, such as B1, B2, B3, or a specimen tested again, such as 7a.
      const isSeries = values.slice(first).filter((_, k) => patternOf(labelOf(first + k)) === pattern).length > 2;
      const summaries = [...layout.summaries.keys()].some((row) => row > rowOf(first - 1) && row < rowOf(i));
      const isLikely = hasNumber(i)
        ? summaries
        : summaries ||
          isNumbered ||
          gapAbove(first) ||
          layout.summaries.has(rowOf(i) + 1) ||
          isStatisticOf(values[i], above);
      if (isSeries || (hasNumber(i) && !summaries && (!gapAbove(first) || /^\p{L}{0,3}\W?#\W?\p{L}?$/u.test(pattern))))
        continue;
      const cause = `is labeled ${describeCell(labelOf(i))}, and may be a summary or a limit.`;
      doubt(i, cause, isLikely ? "End the range above it, or give it a specimen's number." : undefined);
    }
    if (isOdd(0) && !hasNumber(0) && patterns.slice(1, END).every((pattern) => pattern.includes("#"))) {
      const cause = `is labeled ${describeCell(labelOf(0))}, unlike the specimens below it.`;
      doubt(0, cause, isNumbered ? "Move it out of the table, or give it a specimen's number." : undefined);
    }
  }
  return [...doubts.values()];
}

/** Numbers that are statistics of the others, but not so surely that they are left out without asking. */
function checkStatistics(
  { rows }: Source,
  layout: Layout,
  values: number[],
  rowOf: (i: number) => number,
  doubt: (i: number, cause: string, advice?: string) => void,
): void {
  const n = values.length;
  const holds = (i: number, what: string) => `holds ${formatNumber(values[i], 9)}, which is ${what}.`;
  const gaps = values.flatMap((_, i) => (i && rowOf(i) > rowOf(i - 1) + 1 ? [i] : []));
  if (gaps.length && gaps.length < 4) {
    const [top, below] = [values.slice(0, gaps[0]), values.slice(gaps[0])];
    if (areStatisticsOf(top, below))
      top.forEach((_, i) => doubt(i, holds(i, "a statistic of the values below"), "Start the range below it."));
    const above = values.slice(0, gaps[gaps.length - 1]);
    const [least, greatest] = extent(above);
    for (let i = above.length; i < n && above.length > 3 && n - above.length < END; i++) {
      const isOutside = values[i] < least / 2 || values[i] > 2 * greatest;
      if (isOutside && isStatisticOf(values[i], above)) doubt(i, holds(i, "a statistic of the values above"));
    }
  }
  if (isSharpMeanOf(values[n - 1], values.slice(0, -1))) doubt(n - 1, holds(n - 1, "the mean of the values above"));
  // The mean of a lot, in a row that lacks the id or the label of its specimens.
  for (const { index } of withRole(layout, "id", "label", "factor")) {
    for (let i = 0, start = 0; i < n; i++) {
      if (!isMissing(rows[rowOf(i)][index])) continue;
      if (isSharpMeanOf(values[i], values.slice(start, i))) doubt(i, holds(i, "the mean of the values above"));
      start = i + 1;
    }
  }
}
