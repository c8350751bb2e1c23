// Reads `sizes`: a column beside the stresses, one number, or the table's own column.
import { InputError } from "../../core/errors";
import type { Flaws } from "../../core/multiaxial/field";
import { type Argument, describeLayout, describePlace, isBlank, rowsOf } from "../cell";
import { countHeadingRows, holdsNumber } from "../specimens/cells";
import { numberReader } from "../number-text";
import { checkNumber, type Domain, readNumber } from "../numbers";
import { type Column, listTitles, nameColumns, type Problem, withRole } from "./columns";
import type { Header } from "./header";

export const SIZE_WORDS = { VOLUME: "volume", SURFACE: "area" } as const;

const SIZE: Domain = { accepts: (x) => x >= 0, expected: "a volume or an area of 0 or more" };

/** The column of volumes, or of areas for surface flaws. A point's own volume goes before its element's. */
export function chooseSizeColumn(columns: Column[], flaws: Flaws): Column | Problem | undefined {
  const [volumes, elementVolumes, areas] = (["volume", "elementVolume", "area"] as const).map((role) =>
    withRole(columns, role),
  );
  const anyVolumes = volumes.length ? volumes : elementVolumes;
  const [right, wrong] = flaws === "VOLUME" ? [anyVolumes, areas] : [areas, anyVolumes];
  if (right.length > 1) return { problem: `${listTitles(right)} could each be the ${SIZE_WORDS[flaws]}. Keep one.` };
  if (right.length || !wrong.length) return right[0];
  const other = flaws === "VOLUME" ? "SURFACE" : "VOLUME";
  return {
    problem:
      `${listTitles(wrong.slice(0, 1))} holds ${SIZE_WORDS[other]}s, but ${flaws} flaws need ${SIZE_WORDS[flaws]}s. ` +
      `Give ${SIZE_WORDS[flaws]}s, or set flaws to ${other}.`,
  };
}

interface Table {
  rows: unknown[][];
  header: Header;
  /** Turns the table's cells into numbers. */
  read: (cell: unknown) => number;
}

/** The size of each row of `table` below its header. */
export function readSizes(sizes: Argument, flaws: Flaws, table: Table): Float64Array {
  const { rows, header } = table;
  const given = rowsOf("sizes", sizes);
  const blank = given.every((row) => row.every(isBlank));
  if (!blank && given.length === 1 && given[0].length === 1) {
    return new Float64Array(rows.length - header.firstRow).fill(readNumber("sizes", sizes, SIZE));
  }
  const { values, column } = blank ? readOwnSizes(table, flaws) : readSizeRange(given, flaws, table);
  if (column?.role === "elementVolume") shareAmongPoints(values, rows.slice(header.firstRow), header.columns ?? []);
  return values;
}

function readOwnSizes({ rows, header, read }: Table, flaws: Flaws) {
  const word = SIZE_WORDS[flaws];
  const column = chooseSizeColumn(header.columns ?? [], flaws);
  if (!column) {
    throw new InputError(
      `sizes is blank, and stresses has no column headed "${word}". Give each row's ${word}, or one for all rows.`,
    );
  }
  if ("problem" in column) throw new InputError(`sizes is blank, so it comes from stresses. ${column.problem}`);
  return { values: readColumn("stresses", rows, header.firstRow, column.index, read), column };
}

function readSizeRange(given: unknown[][], flaws: Flaws, table: Table) {
  const [height, { firstRow }] = [table.rows.length, table.header];
  const rows = given.length === 1 ? given[0].map((cell) => [cell]) : given;
  if (rows[0].length > 1) throw new InputError(`sizes has ${describeLayout(given)}. Select one column.`);
  const headings = countHeadingRows(rows);
  const named = chooseSizeColumn(nameColumns(rows.slice(Math.max(0, headings - 2), headings).flat()), flaws);
  if (named && "problem" in named) throw new InputError(`sizes: ${named.problem}`);

  const beside = rows.length === height && headings <= firstRow && !rows.slice(0, firstRow).flat().some(holdsNumber);
  const start = beside ? firstRow : headings;
  if (rows.length - start !== height - firstRow) {
    throw new InputError(
      `sizes has ${rows.length - start} rows of values, but stresses has ${height - firstRow}. ` +
        "Select the same rows for both.",
    );
  }
  const read = numberReader("sizes", () => rows.flat());
  return { values: readColumn("sizes", rows, start, 0, read), column: named };
}

function readColumn(name: string, rows: unknown[][], start: number, column: number, read: (cell: unknown) => number) {
  const values = new Float64Array(rows.length - start);
  for (let i = start; i < rows.length; i++) {
    const value = (values[i - start] = read(rows[i][column]));
    if (value >= 0 && value < Infinity) continue;
    checkNumber(() => describePlace(name, rows, i, column), rows[i][column], value, SIZE);
  }
  return values;
}

/** Solvers repeat an element's volume on each of its integration points, where it must count only once. */
function shareAmongPoints(sizes: Float64Array, body: unknown[][], columns: Column[]): void {
  if (!withRole(columns, "element").length) return;
  const labels = withRole(columns, "element", "instance");
  const keys = body.map((row) => labels.map(({ index }) => String(row[index])).join("\n"));
  const counts = new Map<string, number>();
  keys.forEach((key, i) => sizes[i] && counts.set(key, (counts.get(key) ?? 0) + 1));
  keys.forEach((key, i) => (sizes[i] /= counts.get(key) ?? 1));
}
