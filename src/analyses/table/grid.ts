// A study's cells as one table: several areas joined, a single row or a table on its side stood upright, and inserted results cut off.
import { InputError } from "../../core/errors";
import type { Value } from "../../input/cell";
import { startsResults } from "../../input/result-mark";
import { type Area, cellName } from "../../sheets/address";
import type { HeldRange } from "../input";

export interface Grid {
  values: Value[][];
  /** The one area that holds just these cells, if there is one. */
  whole?: Area;
  sideways: boolean;
  hidden: ReadonlySet<number>;
  /** The sheet's row for a row of the grid, from 0. For a grid that lies sideways, the sheet's column. */
  lineOf(row: number): number;
  /** The cells of a column from one row to another. They include any rows that lie between two areas. */
  area(column: number, from: number, to?: number): Area;
  /** False for a cell that no area holds, where the areas do not line up. */
  covers(row: number, column: number): boolean;
  /** "B7". */
  cell(row: number, column: number): string;
}

const SEARCHED_ROWS = 200;

/** The first column of an inserted block of results, or else the width. */
export function resultsColumn(values: Value[][]): number {
  const starts = values.slice(0, SEARCHED_ROWS).map((row) => row.findIndex(startsResults));
  return Math.min(values[0].length, ...starts.filter((column) => column >= 0));
}

const span = (from: number, count: number) => Array.from({ length: count }, (_, i) => from + i);
const union = (lists: number[][]) => (lists.length > 1 ? [...new Set(lists.flat())].sort((a, b) => a - b) : lists[0]);

export function gridOf(ranges: HeldRange[], transposed = false): Grid {
  const [{ area: first }] = ranges;
  if (ranges.some(({ area }) => area.sheet !== first.sheet)) {
    throw new InputError("The cells lie on several sheets. Copy the specimens into one table.");
  }
  const rows = union(ranges.map(({ area }) => span(area.row, area.rows)));
  let columns = union(ranges.map(({ area }) => span(area.column, area.columns)));
  const holder = (row: number, column: number) =>
    ranges.find(
      ({ area }) =>
        row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns,
    );
  const valueAt = (row: number, column: number) => {
    const range = holder(row, column);
    return range ? range.values[row - range.area.row][column - range.area.column] : "";
  };
  let values = ranges.length > 1 ? rows.map((row) => columns.map((column) => valueAt(row, column))) : ranges[0].values;

  let width = resultsColumn(values);
  if (width < columns.length) {
    while (width && values.every((row) => row[width - 1] === "")) width--;
    if (!width)
      throw new InputError(
        "These cells are results that Weaklink inserted, not specimens. Select the strengths or lives.",
      );
    values = values.map((row) => row.slice(0, width));
    columns = columns.slice(0, width);
  }

  const sideways = transposed || (rows.length === 1 && columns.length > 1);
  const hiddenLines = new Set(ranges.flatMap(({ area, hidden }) => hidden.map((row) => area.row + row)));
  const at = (row: number, column: number) =>
    sideways ? ([rows[column], columns[row]] as const) : ([rows[row], columns[column]] as const);
  return {
    values: sideways ? values[0].map((_, j) => values.map((row) => row[j])) : values,
    whole: ranges.length === 1 && !transposed ? { ...first, columns: width } : undefined,
    sideways,
    hidden: new Set(
      hiddenLines.size && !sideways ? rows.flatMap((line, row) => (hiddenLines.has(line) ? [row] : [])) : [],
    ),
    lineOf: (row) => (sideways ? columns : rows)[row],
    area(column, from, to = from) {
      const [[top, left], [bottom, right]] = [at(from, column), at(to, column)];
      return { sheet: first.sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
    },
    covers: (row, column) => holder(...at(row, column)) !== undefined,
    cell: (row, column) => cellName(...at(row, column)),
  };
}
