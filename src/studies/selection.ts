// What a selection in the sheet means to the pane: a study's cells, other data, or nothing.
import type { Workbook } from "../host/workbook";
import type { Value } from "../input/cell";
import type { Area, SheetRange } from "../sheets/address";
import { isOneCell, overlap, sameArea } from "./areas";
import { startsWithNumber } from "./reading";
import { keysOf, type Study } from "./study";

type Host = Pick<Workbook, "selections" | "region" | "read" | "locate">;

/** A tall table's row, from its first column on, is one specimen and no sample. It counts as a click in the table. */
export async function rowAsClick(workbook: Pick<Host, "region">, selected: Area[]): Promise<Area[]> {
  const [row] = selected;
  if (selected.length > 1 || row.rows > 1 || row.columns === 1) return selected;
  const cell = { ...row, columns: 1 };
  const table = await workbook.region(cell);
  return table.column === row.column && table.rows > table.columns ? [cell] : selected;
}

/** The selected cells. One click in a table stands for the whole table. */
export async function selectedTable(workbook: Host, selected?: Area[]): Promise<Area[]> {
  const areas = selected ?? (await workbook.selections());
  return isOneCell(areas) ? [await tableAround(workbook, areas[0])] : areas;
}

/** As many rows and columns as it takes to tell what a table holds. */
const INSPECTED = 200;

export async function topOf(workbook: Pick<Host, "read">, table: Area): Promise<SheetRange> {
  const area = { ...table, rows: Math.min(table.rows, INSPECTED), columns: Math.min(table.columns, INSPECTED) };
  return { area, values: await workbook.read(area) };
}

const MAX_GAPS = 50;

/** Excel's own region ends at a blank row, which would cut a column of strengths short without a word. */
async function tableAround(workbook: Host, cell: Area): Promise<Area> {
  let table = await workbook.region(cell);
  const rowAt = async (row: number) =>
    row < 0 || row > 1_048_575 ? [] : (await workbook.read({ ...table, row, rows: 1 }).catch(() => [[]]))[0];

  /** Joins the block beyond the blank row, where `goesOn` finds it to be more of the same table. */
  async function join(edge: number, step: 1 | -1, goesOn: (own: Value[], other: Value[]) => boolean) {
    const [own, other] = [await rowAt(edge), await rowAt(edge + 2 * step)];
    if (!goesOn(own, other)) return false;
    const column = table.column + other.findIndex((value) => value !== "");
    const block = await workbook.region({ ...cell, row: edge + 2 * step, column });
    const top = Math.min(table.row, block.row);
    table = { ...table, row: top, rows: Math.max(table.row + table.rows, block.row + block.rows) - top };
    return true;
  }
  const sharesNumbers = (own: Value[], other: Value[]) =>
    own.some((value, j) => startsWithNumber(value) && startsWithNumber(other[j] ?? ""));
  // Above a first row of numbers there may be more numbers, or their header.
  const hasTop = (own: Value[], other: Value[]) => own.some((value, j) => typeof value === "number" && other[j]);

  for (let gaps = 0; gaps < MAX_GAPS && (await join(table.row + table.rows - 1, 1, sharesNumbers)); gaps++);
  for (let gaps = 0; gaps < MAX_GAPS && (await join(table.row, -1, hasTop)); gaps++);
  return table;
}

/** The studies that hold just the selected cells, or the one cell that was clicked. */
export async function studiesAt(workbook: Host, studies: readonly Study[], selected: Area[]): Promise<Study[]> {
  const keys = keysOf(studies);
  const places = keys.length ? await workbook.locate(keys) : [];
  return studies.filter((study) =>
    Object.values(study.cells).some((cells = []) => {
      const areas = cells.flatMap((held) => ("key" in held && places[keys.indexOf(held.key)]) || []);
      if (isOneCell(selected)) return areas.some((area) => overlap(area, selected[0]));
      return areas.length === selected.length && areas.every((area, i) => sameArea(area, selected[i]));
    }),
  );
}
