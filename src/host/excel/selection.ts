import { MAX_ROWS } from "../../input/cell";
import type { Area } from "../../sheets/address";
import { cutToUsed, MAX_COLUMNS } from "../areas";
import { onSheet, PLACE, rectangleOf, run } from "./run";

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

export const readRegion = (area: Area): Promise<Area> =>
  onSheet(area.sheet, async (sheet) => {
    const region = sheet.getRangeByIndexes(area.row, area.column, 1, 1).getSurroundingRegion().load(PLACE);
    await sheet.context.sync();
    return { sheet: area.sheet, ...rectangleOf(region) };
  });
