// A block without a header is pooled into one sample. This catches the blocks that are really tables.
import { InputError } from "../../core/errors";
import { extent } from "../../core/numeric/grids";
import { isBlank } from "../cell";

const numbersIn = (cells: unknown[]) => cells.filter((cell) => !isBlank(cell)).map(Number);

/** Whether the cells count upward as specimen numbers do, with a few left out at most. */
export function countsUpward(cells: unknown[]): boolean {
  const numbers = numbersIn(cells);
  const rises = numbers.every((x, i) => Number.isInteger(x) && (i === 0 || x > numbers[i - 1]));
  return numbers.length >= 3 && rises && numbers[numbers.length - 1] - numbers[0] < 1.5 * numbers.length;
}

/** What a column or row seems to hold in place of values, judged against the one beside it. */
function describeImpostor(cells: unknown[], neighbor: unknown[]): string | undefined {
  const own = numbersIn(cells);
  if (cells.length < 3 || !own.length || !own.every((x) => Number.isInteger(x) && x > 0)) return undefined;
  const others = numbersIn(neighbor);
  const [[least, greatest], [otherLeast, otherGreatest]] = [extent(own), extent(others)];
  if (greatest === 1) return "run-out flags";
  if (!others.length) return undefined;
  const unlike = otherLeast > 2 * greatest || otherGreatest < least / 2 || !others.every(Number.isInteger);
  if (countsUpward(cells) && (unlike || (least === 1 && own.length > 3))) return "specimen numbers";
  return greatest <= 100 && otherLeast > 10 * greatest ? "counts or specimen numbers" : undefined;
}

/** `rows` are those from `firstRow` on. Only a block of two or three rows can be a table on its side. */
export function checkBlock(name: string, rows: unknown[][], firstRow: number): void {
  if (!rows.length) return;
  function check(lines: unknown[][], place: (i: number) => string) {
    lines.forEach((line, i) => {
      const impostor = describeImpostor(line, lines[i + 1] ?? lines[i - 1] ?? []);
      if (!impostor) return;
      throw new InputError(
        `${name}: ${place(i)} looks like ${impostor}, not values. ` +
          "Select only the values, or lay them out in columns under a header row.",
      );
    });
  }
  const columns = rows[0].map((_, j) => rows.map((row) => row[j]));
  check(columns, (j) => `column ${j + 1}`);
  if (rows.length <= 3) check(rows, (i) => `row ${firstRow + i + 1}`);
}
