import type { Value } from "../../input/cell";
import { InputError } from "../../core/errors";
import type { Area } from "../../sheets/address";
import { bands, MAX_COLUMNS, rowBelow } from "../areas";
import type { Anchor, FormulaCell } from "../workbook";
import { hiddenRows } from "./hidden-rows";
import { CELLS_PER_REQUEST, errorCode, onSheet, PLACE, rangeOf, rectangleOf, run } from "./run";

/** One request's worth of cells. Long texts can make the answer too large, and then it is asked for in halves. */
export async function readBand(area: Area, property: "values" | "formulas" = "values"): Promise<Value[][]> {
  try {
    return await onSheet(area.sheet, async (sheet) => {
      const range = rangeOf(sheet, area).load(property);
      await sheet.context.sync();
      return range[property] as Value[][];
    });
  } catch (error) {
    if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded" || area.rows === 1) throw error;
    const [top, bottom] = bands(area, Math.ceil(area.rows / 2) * area.columns);
    return (await readBand(top, property)).concat(await readBand(bottom, property));
  }
}

export async function readFormulas(): Promise<FormulaCell[]> {
  const found: FormulaCell[] = [];
  for (const band of (await formulaAreas()).flatMap((area) => bands(area, CELLS_PER_REQUEST))) {
    const formulas = await readBand(band, "formulas");
    if (!formulas.some((row) => row.some(startsAsFormula))) continue;
    const values = await readBand(band);
    formulas.forEach((row, i) =>
      row.forEach((formula, j) => {
        // Text that starts with "=" reads the same both ways.
        if (!startsAsFormula(formula) || formula === values[i][j]) return;
        found.push({ sheet: band.sheet, row: band.row + i, column: band.column + j, formula, value: values[i][j] });
      }),
    );
  }
  return found;
}

export const hasFormulas = (area: Area): Promise<boolean> =>
  onSheet(area.sheet, async (sheet) => {
    const range = rangeOf(sheet, area).load("hasSpill");
    // Asked about one cell, Excel searches the whole sheet.
    const single = area.rows * area.columns === 1 && range.load("formulas");
    const found = single ? undefined : range.getSpecialCellsOrNullObject("Formulas").load("areaCount");
    await sheet.context.sync();
    // `hasSpill` is null where only some of the cells are spilled.
    return range.hasSpill !== false || (found ? !found.isNullObject : startsAsFormula(range.formulas[0][0]));
  });

const startsAsFormula = (cell: Value): cell is string => typeof cell === "string" && cell.startsWith("=");

/** Where formulas may be: each sheet's used cells, or on a large sheet the blocks that Excel finds. */
const formulaAreas = (): Promise<Area[]> =>
  run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const areas: Area[][] = [];
    for (const sheet of sheets.items) {
      const used = sheet.getUsedRangeOrNullObject(true).load(PLACE);
      await context.sync();
      if (used.isNullObject) continue;
      const ranges = used.rowCount * used.columnCount > 20 * CELLS_PER_REQUEST ? await formulaBlocks(used) : [used];
      areas.push(ranges.map((range) => ({ sheet: sheet.name, ...rectangleOf(range) })));
    }
    return areas.flat();
  });

async function formulaBlocks(used: Excel.Range): Promise<Excel.Range[]> {
  const cells = used.getSpecialCellsOrNullObject("Formulas").load("areaCount");
  await used.context.sync();
  if (cells.isNullObject) return [];
  const blocks = cells.areas.load(PLACE);
  await used.context.sync();
  return blocks.items;
}

export const findFreeAnchor = (): Promise<Anchor> =>
  run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const used = sheet.getUsedRangeOrNullObject(true).load(PLACE);
    const [shapes, charts] = [sheet.shapes.load(["left", "width"]), sheet.charts.load(["left", "width"])];
    await context.sync();
    const edge = [...shapes.items, ...charts.items].reduce((most, { left, width }) => Math.max(most, left + width), 0);
    const afterCells = used.isNullObject ? 0 : used.columnIndex + used.columnCount;
    const free = edge > 0 ? await firstColumnPast(sheet, afterCells, edge) : afterCells;
    if (free + 1 >= MAX_COLUMNS) throw new InputError("This sheet has no free column. Go to another sheet.");
    const hidden = used.isNullObject
      ? []
      : await hiddenRows(sheet, { row: 0, column: 0, rows: used.rowIndex + used.rowCount, columns: 1 });
    return { sheet: sheet.name, row: rowBelow(hidden), column: free === 0 ? 0 : free + 1 };
  });

/** Pictures are placed in points, so columns are measured, a batch at a time, until one starts past `edge`. */
async function firstColumnPast(sheet: Excel.Worksheet, from: number, edge: number): Promise<number> {
  const batch = 64;
  for (let start = from; start + batch <= MAX_COLUMNS; start += batch) {
    const cells = Array.from({ length: batch }, (_, j) => sheet.getRangeByIndexes(0, start + j, 1, 1).load("left"));
    await sheet.context.sync();
    const found = cells.findIndex(({ left }) => left >= edge);
    if (found >= 0) return start + found;
  }
  return MAX_COLUMNS;
}
