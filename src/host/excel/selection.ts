import { MAX_ROWS } from "../../input/cell";
import type { Area } from "../../sheets/address";
import { cutToUsed, MAX_COLUMNS, readInBands } from "../areas";
import { regionAround } from "../region";
import { readBand } from "./read";
import { CELLS_PER_REQUEST, onSheet, PLACE, rectangleOf, run } from "./run";

export const readSelections = (): Promise<Area[]> =>
  run(async (context) => {
    const ranges = context.workbook.getSelectedRanges().areas.load(PLACE);
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    const parts = ranges.items.map((range) => {
      const whole = { columns: range.rowCount === MAX_ROWS, rows: range.columnCount === MAX_COLUMNS };
      const used = whole.columns || whole.rows ? range.getUsedRangeOrNullObject(true).load(PLACE) : undefined;
      return { area: { sheet: sheet.name, ...rectangleOf(range) }, whole, used };
    });
    if (parts.some(({ used }) => used)) await context.sync();
    return parts.map(({ area, whole, used }) =>
      used ? cutToUsed(area, whole, used.isNullObject ? undefined : rectangleOf(used)) : area,
    );
  });

/** Excel may refuse to find a region on a protected sheet, as a lab's template often is. It is then worked out here. */
export const readRegion = (area: Area): Promise<Area> => regionByExcel(area).catch(() => regionFromCells(area));

const regionByExcel = (area: Area): Promise<Area> =>
  onSheet(area.sheet, async (sheet) => {
    const region = sheet.getRangeByIndexes(area.row, area.column, 1, 1).getSurroundingRegion().load(PLACE);
    await sheet.context.sync();
    return { sheet: area.sheet, ...rectangleOf(region) };
  });

async function regionFromCells({ sheet: name, row, column }: Area): Promise<Area> {
  const used = await onSheet(name, async (sheet) => {
    const range = sheet.getUsedRangeOrNullObject(true).load(PLACE);
    await sheet.context.sync();
    return { sheet: name, ...(range.isNullObject ? { row, column, rows: 1, columns: 1 } : rectangleOf(range)) };
  });
  const values = await readInBands(used, CELLS_PER_REQUEST, readBand);
  const isFilled = (i: number, j: number) => (values[i - used.row]?.[j - used.column] ?? "") !== "";
  return { sheet: name, ...regionAround(row, column, isFilled) };
}
