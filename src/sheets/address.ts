import type { Value } from "../input/cell";
import { InputError } from "../core/errors";

/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  sheet: string;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Cells that were read from a sheet, and where they stand. */
export interface SheetRange {
  area: Area;
  values: Value[][];
}

export function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

const columnIndex = (name: string) =>
  [...name.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** "B3", or "$B$3" with `lock` set to "$". */
export const cellName = (row: number, column: number, lock = ""): string =>
  `${lock}${columnName(column)}${lock}${row + 1}`;

/** "B3:B9", without the sheet. */
export function localAddress({ row, column, rows, columns }: Omit<Area, "sheet">, lock = ""): string {
  const first = cellName(row, column, lock);
  return rows * columns === 1 ? first : `${first}:${cellName(row + rows - 1, column + columns - 1, lock)}`;
}

/** A sheet's name as a reference spells it: in quotes, unless it is one plain word. */
function sheetReference(sheet: string): string {
  const plain = /^[A-Za-z_]\w*$/.test(sheet) && !/^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?|TRUE|FALSE)$/i.test(sheet);
  return plain ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** "'Lot 7'!B3:B9". With `lock` set to "$", it is the absolute reference that formulas use. */
export const formatAddress = (area: Area, lock = ""): string =>
  `${sheetReference(area.sheet)}!${localAddress(area, lock)}`;

const ADDRESS =
  /^=?(?:'((?:[^']|'')+)'!|([^'!]+)!)?\$?([A-Z]{1,3})\$?([1-9]\d{0,6})(?::\$?([A-Z]{1,3})\$?([1-9]\d{0,6}))?$/i;

/** Reads an address such as "Sheet1!A1:A30". One without a sheet lies on `defaultSheet`. */
export function parseAddress(address: string, defaultSheet?: string): Area {
  const [, quoted, bare, left, top, right = left, bottom = top] = ADDRESS.exec(address.trim()) ?? [];
  const sheet = quoted?.replaceAll("''", "'") ?? bare ?? defaultSheet;
  if (!left || sheet === undefined) throw new InputError(`"${address}" is not an address such as Sheet1!A1:A30.`);
  const [row, lastRow] = [Number(top) - 1, Number(bottom) - 1].sort((a, b) => a - b);
  const [column, lastColumn] = [columnIndex(left), columnIndex(right)].sort((a, b) => a - b);
  if (lastRow >= 1_048_576 || lastColumn >= 16_384) throw new InputError(`"${address}" lies outside the sheet.`);
  return { sheet, row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
}

/** One column of an area, counted from the area's left edge. */
export const columnOf = (area: Area, column: number): Area => ({ ...area, column: area.column + column, columns: 1 });
