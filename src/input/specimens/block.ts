// A block without a header is pooled into one sample. This catches the blocks that are really tables.
import { extent } from "../../core/numeric/grids";
import { roughNumber } from "./cells";
import { countsSpecimens, countsUpward, spread } from "./column";
import { DoubtError, type Source } from "./doubt";
import { showsMean } from "./summaries";

const present = (numbers: number[]) => numbers.filter((x) => !Number.isNaN(x));

/** What a column or row seems to hold in place of values, judged against the one beside it. */
function describeOther(line: number[], neighbor: number[]): string | undefined {
  const own = present(line);
  if (line.length < 3 || !own.length || !own.every((x) => Number.isInteger(x) && x > 0)) return undefined;
  const others = present(neighbor);
  const [[least, greatest], [otherLeast, otherGreatest]] = [extent(own), extent(others)];
  if (greatest === 1) return "run-out flags";
  if (!others.length) return undefined;
  const unlike = otherLeast > 2 * greatest || otherGreatest < least / 2 || !others.every(Number.isInteger);
  if ((countsUpward(own) && unlike) || (countsSpecimens(own) && own.length > 3)) return "specimen numbers";
  return greatest <= 100 && otherLeast > 10 * greatest ? "counts or specimen numbers" : undefined;
}

function isSorted(lines: number[][]): boolean {
  const all = present(lines.flat());
  return all.every((x, i) => !i || x >= all[i - 1]) || all.every((x, i) => !i || x <= all[i - 1]);
}

/** Whether a first row is far from the rest, or round where they are not, as temperatures or lengths over samples are. */
function isUnlike(first: number[], rest: number[], sorted: boolean): boolean {
  if (first.length < 2 || rest.length < 4) return false;
  const [least, greatest] = extent(rest);
  const far = first.filter((x) => x < least / 2 || x > 2 * greatest).length;
  if (far === first.length && (!sorted || greatest < 10 * least)) return true;
  if (new Set(first).size < first.length || !isSorted([first])) return false;
  const isRounder = (step: number, restStep: number) =>
    first.every((x) => x % step === 0) && rest.filter((x) => x % restStep === 0).length < 0.3 * rest.length;
  return isRounder(5, 1) || (far > 0 && isRounder(1, 1)) || ((far > 0 || first.length > 2) && isRounder(10, 10));
}

/** Refuses a column that holds the mean of those to its left, row by row. */
export function checkRowMeans(source: Source, rowIndexes: number[], columns: number[]): void {
  const rows = rowIndexes
    .slice(0, 20)
    .map((i) => columns.map((j) => roughNumber(source.rows[i][j])))
    .filter((row) => row.every(Boolean));
  if (columns.length < 3 || rows.length < 3 || isSorted(rows)) return;
  const k = columns.findIndex((_, k) => k > 1 && rows.every((row) => showsMean(row[k], row.slice(0, k))));
  // Coarsely rounded values may all be equal.
  if (k < 0 || rows.every((row) => spread(row.slice(0, k)) < 1.01)) return;
  const text = `column ${columns[k] + 1} holds the mean of the columns to its left.`;
  throw new DoubtError(
    source.name,
    { kind: "column", column: columns[k], roles: ["unused"], text },
    "End the range before it.",
  );
}

/** `rowIndexes` are the block's rows, summaries aside, and `columns` those that hold numbers. */
export function checkBlock(source: Source, rowIndexes: number[], columns: number[]): void {
  const rows = rowIndexes.map((i) => columns.map((j) => Math.abs(roughNumber(source.rows[i][j]))));
  const lines = columns.map((_, k) => rows.map((row) => row[k]));
  function refuse(text: string): never {
    const advice = "Put a header over each column, such as strength, censored or count.";
    throw new DoubtError(source.name, { kind: "values", columns, text }, advice);
  }
  function check(all: number[][], place: (i: number) => string) {
    all.forEach((line, i) => {
      const other = describeOther(line, all[i + 1] ?? all[i - 1] ?? []);
      if (other) refuse(`${place(i)} looks like ${other}, not values.`);
    });
  }
  checkRowMeans(source, rowIndexes, columns);
  check(lines, (k) => `column ${columns[k] + 1}`);
  // Only a block of two or three rows can be a table on its side.
  if (rows.length <= 3) check(rows, (i) => source.place(rowIndexes[i]));

  const sorted = isSorted(lines) || isSorted(rows);
  const top = rows.findIndex((row) => present(row).length);
  if (
    source.numbersAsNames === undefined &&
    isUnlike(present(rows[top]), present(rows.slice(top + 1).flat()), sorted)
  ) {
    const text = `${source.place(rowIndexes[top])} is unlike the rest, and may be a header.`;
    const advice = "If it is, fit each column by itself, without that row.";
    throw new DoubtError(source.name, { kind: "first-row", row: rowIndexes[top], text }, advice);
  }
  if (sorted || rows.length < 6) return;
  const ranges = lines.map((line) => extent(present(line)));
  const apart = ranges.findIndex(
    ([least, greatest], k) =>
      present(lines[k]).length > 2 &&
      ranges.every(([low, high], other) => other === k || high < least || low > greatest),
  );
  if (apart >= 0) refuse(`column ${columns[apart] + 1} lies apart from the others, and may be another quantity.`);
}
