// What both adapters do with areas.
import { MAX_ROWS, type Value } from "../input/cell";
import { InputError } from "../core/errors";
import { formatNumber } from "../core/format";
import { type Area, formatAddress, parseAddress } from "../sheets/address";
import type { Workbook } from "./workbook";

export type Rectangle = Omit<Area, "sheet">;

export const MAX_COLUMNS = 16_384;
const ROWS_FOR_A_BLOCK = 1000;
const MAX_CELLS_READ = 15_000_000;

/** Cuts whole columns and whole rows to the part of them in use. `used` is that part, if there is one. */
export function cutToUsed(area: Area, whole: { columns: boolean; rows: boolean }, used?: Rectangle): Area {
  const { row, column, rows, columns } = used ?? { ...area, rows: 1, columns: 1 };
  return { ...area, ...(whole.columns && { row, rows }), ...(whole.rows && { column, columns }) };
}

/** Reads an address as a spreadsheet writes it, which may be of whole columns ("B:C") or whole rows ("3:5"). */
export const parseReference = (address: string, sheet?: string): Area =>
  parseAddress(
    address
      .replace(/(^|!)\$?([A-Z]+):\$?([A-Z]+)$/, (_, start, left, right) => `${start}${left}1:${right}${MAX_ROWS}`)
      .replace(/(^|!)\$?(\d+):\$?(\d+)$/, (_, start, top, bottom) => `${start}A${top}:XFD${bottom}`),
    sheet,
  );

/** An area as bands of whole rows, each of about `cells` cells. */
export function bands(area: Area, cells: number): Area[] {
  const step = Math.max(1, Math.floor(cells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, i) => ({
    ...area,
    row: area.row + i * step,
    rows: Math.min(step, area.rows - i * step),
  }));
}

/** Reads an area a band at a time, so that the page stays alive and the reading can be canceled. */
export async function readInBands(
  area: Area,
  cells: number,
  readBand: (band: Area) => Promise<Value[][]>,
  { signal, onProgress }: Parameters<Workbook["read"]>[1] = {},
): Promise<Value[][]> {
  if (area.rows * area.columns > MAX_CELLS_READ) {
    const limit = formatNumber(MAX_CELLS_READ, 9);
    throw new InputError(`${formatAddress(area)} has more than ${limit} cells. Select only the data.`);
  }
  const values: Value[][] = [];
  for (const band of bands(area, cells)) {
    signal?.throwIfAborted();
    for (const row of await readBand(band)) values.push(row);
    onProgress?.(values.length / area.rows);
  }
  return values;
}

/** The first row after the last of these, or the top row if the sheet has no room left there. */
export function rowBelow(hidden: number[]): number {
  const next = hidden.length ? hidden[hidden.length - 1] + 1 : 0;
  return next < MAX_ROWS - ROWS_FOR_A_BLOCK ? next : 0;
}

export const missingSheet = (name: string): InputError =>
  new InputError(`There is no sheet called "${name}". It may have been renamed or deleted: select the cells again.`);
