// Reads a study's cells from wherever they are now.
import type { HeldRange } from "../analyses/input";
import type { Workbook } from "../host/workbook";
import type { Value } from "../input/cell";
import { type Area, formatAddress } from "../sheets/address";
import type { Cells } from "./study";

/** The cells with their values, or why they cannot be had. `lost` means that only new cells will help. */
export type Reading = { range: HeldRange } | { error: string; lost?: boolean };

export type CellSource = Pick<Workbook, "locate" | "read" | "hiddenRows" | "region">;

const MAX_CELLS = 12_000_000;
const LAST_ROW = 1_048_575;
/** Rows that were added after one blank row are noticed too. */
export const ROWS_WATCHED_BELOW = 2;

export async function readCells(workbook: CellSource, cells: Cells, signal?: AbortSignal): Promise<Reading> {
  try {
    const [area] = "area" in cells ? [cells.area] : cells.key ? await workbook.locate([cells.key]) : [];
    if (!area) {
      const { address } = cells as { address: string };
      return { error: `The cells that were at ${address} have been deleted.`, lost: true };
    }
    if (area.rows * area.columns > MAX_CELLS) {
      return { error: `${formatAddress(area)} has more than the limit of 12,000,000 cells. Select fewer columns.` };
    }
    const [values, hidden] = await Promise.all([workbook.read(area, { signal }), workbook.hiddenRows(area)]);
    const grown = await grownArea(workbook, area, values).catch(() => area);
    const declined = grown.rows - area.rows <= ("key" in cells ? (cells.declinedRows ?? 0) : 0);
    return { range: { area, values, hidden, grown: declined ? undefined : grown } };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

/** Whether a cell could be a specimen's value, such as 412, "412 MPa" or ">1000". */
export const startsWithNumber = (cell: Value): boolean =>
  typeof cell === "number" || /^\s*[<>]?\s*-?\d/.test(`${cell}`);

/** The area with the rows of numbers that go on beyond it, in the columns where it has numbers itself. */
async function grownArea(workbook: CellSource, area: Area, values: Value[][]): Promise<Area> {
  if (area.rows === 1) return area;
  const numberIn = (row: Value[], beside: Value[][]) =>
    row.findIndex((cell, j) => startsWithNumber(cell) && beside.some((own) => startsWithNumber(own[j])));
  const tableAt = (row: number, offset: number) =>
    workbook.region({ sheet: area.sheet, row, column: area.column + offset, rows: 1, columns: 1 });
  let [top, end] = [area.row, area.row + area.rows];

  const room = Math.min(ROWS_WATCHED_BELOW, LAST_ROW + 1 - end);
  const below = room ? await workbook.read({ ...area, row: end, rows: room }) : [];
  const first = below.findIndex((row) => row.some((cell) => cell !== ""));
  const column = first < 0 ? -1 : numberIn(below[first], values.slice(-20));
  if (column >= 0) {
    const table = await tableAt(end + first, column);
    const added = await workbook.read({ ...area, row: end, rows: table.row + table.rows - end });
    // A longer column beside this one makes the table longer than its numbers.
    while (numberIn(added[added.length - 1], values.slice(-20)) < 0) added.pop();
    end += added.length;
  }

  const [above] = top ? await workbook.read({ ...area, row: top - 1, rows: 1 }) : [];
  const columnAbove = above ? numberIn(above, values.slice(0, 1)) : -1;
  if (columnAbove >= 0) top = (await tableAt(top - 1, columnAbove)).row;
  return { ...area, row: top, rows: end - top };
}
