// Finds the columns and rows that stored choices mean, by their content.
import type { Value } from "../../input/cell";
import { labelKey } from "../../input/specimens/cells";
import type { Headings } from "../../input/specimens/headings";
import type { ColumnChoice, RowChoice } from "./choices";

const FIRST_CELLS = 4;
const MAX_BESIDE = 12;

const isFilled = (cell: Value) => cell !== "";

/** How a column is stored: by its header, unless it has none or shares it. */
export function columnKey(values: Value[][], { columns, firstRow }: Headings, index: number): ColumnChoice["column"] {
  const { header } = columns[index];
  if (header && columns.filter((other) => labelKey(other.header) === labelKey(header)).length === 1) return header;
  const cells: Value[] = [];
  for (let row = firstRow; row < values.length && cells.length < FIRST_CELLS; row++) {
    if (isFilled(values[row][index]) && !cells.includes(values[row][index])) cells.push(values[row][index]);
  }
  return cells;
}

/** A column without a header is known by most of its first cells, so that one of them may be corrected. */
export function findColumn(values: Value[][], { columns }: Headings, key: ColumnChoice["column"]): number | undefined {
  const scores = columns.map(({ header }, index) => {
    if (typeof key === "string") return Number(labelKey(header) === labelKey(key));
    const found = key.filter((cell) => values.some((row) => row[index] === cell)).length;
    return found > key.length / 2 ? found : 0;
  });
  const best = Math.max(...scores);
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : undefined;
}

export const describeColumnKey = (key: ColumnChoice["column"]): string =>
  typeof key === "string" ? `The column "${key}"` : `The column that began with ${key.join(", ")}`;

export function rowKey(cells: Value[], column: number, idColumn?: number): Omit<RowChoice, "use"> {
  const id = idColumn === undefined || cells[idColumn] === "" ? undefined : cells[idColumn];
  const beside = cells.filter((cell, j) => j !== column && j !== idColumn && isFilled(cell)).slice(0, MAX_BESIDE);
  return { value: cells[column], ...(id === undefined ? {} : { id }), ...(beside.length ? { beside } : {}) };
}

/** The row of each choice, and its column where it has one. Rows that are alike in every cell are interchangeable. */
export function findRows(
  values: Value[][],
  headings: Headings,
  choices: RowChoice[],
): ({ row: number; column?: number } | undefined)[] {
  const holders = new Map<Value, number[]>(choices.map(({ value }) => [value, []]));
  for (let row = headings.firstRow; holders.size && row < values.length; row++) {
    for (const cell of values[row]) holders.get(cell)?.push(row);
  }
  const taken = new Set<string>();
  return choices.map(({ value, id, beside = [], column: key }) => {
    const column = key === undefined ? undefined : findColumn(values, headings, key);
    if (key !== undefined && column === undefined) return undefined;
    const candidates = [...new Set(holders.get(value))].filter(
      (row) =>
        !taken.has(`${row}:${column}`) &&
        (column === undefined || values[row][column] === value) &&
        (id === undefined || values[row].includes(id)),
    );
    const score = (row: number) => beside.filter((cell) => values[row].includes(cell)).length;
    const row = candidates.reduce((best, other) => (score(other) > score(best) ? other : best), candidates[0]);
    // Without an id, a row that differs in most other cells is another specimen of the same strength.
    if (row === undefined || (id === undefined && column === undefined && score(row) < beside.length * 0.6))
      return undefined;
    taken.add(`${row}:${column}`);
    return { row, column };
  });
}

export const describeRowKey = ({ value, id }: RowChoice): string =>
  id === undefined ? `The specimen with the value ${value}` : `Specimen ${id}, with the value ${value},`;
