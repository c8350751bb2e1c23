import type { Rectangle } from "../areas";
import { CELLS_PER_REQUEST } from "./run";

const ROWS_PER_BAND = 5000;

/**
 * The hidden and filtered rows of a rectangle, counted from its top. One request settles every band of rows that is
 * wholly shown or wholly hidden, and only the other bands are asked about row by row.
 */
export async function hiddenRows(sheet: Excel.Worksheet, { row, column, rows }: Rectangle): Promise<number[]> {
  const bands = Array.from({ length: Math.ceil(rows / ROWS_PER_BAND) }, (_, i) => {
    const [top, count] = [i * ROWS_PER_BAND, Math.min(ROWS_PER_BAND, rows - i * ROWS_PER_BAND)];
    return { top, count, range: sheet.getRangeByIndexes(row + top, column, count, 1).load("rowHidden") };
  });
  await sheet.context.sync();

  // `rowHidden` is null where only some of the rows are hidden.
  const affected = bands.filter(({ range }) => range.rowHidden !== false);
  const hidden: number[] = [];
  while (affected.length) {
    const batch = affected.splice(0, CELLS_PER_REQUEST / ROWS_PER_BAND);
    const details = batch.map(({ range }) =>
      range.rowHidden ? undefined : range.getRowProperties({ rowHidden: true }),
    );
    await sheet.context.sync();
    batch.forEach(({ top, count }, b) => {
      const each = details[b]?.value;
      for (let i = 0; i < count; i++) if (!each || each[i].rowHidden) hidden.push(top + i);
    });
  }
  return hidden;
}
