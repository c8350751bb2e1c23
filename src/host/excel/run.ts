import { InputError } from "../../core/errors";
import { missingSheet, type Rectangle } from "../areas";

/** Excel on the web takes 5 MB in a request or an answer. This many numbers need about 1 MB. */
export const CELLS_PER_REQUEST = 50_000;

const EXPLANATIONS: Record<string, string> = {
  InvalidSelection: "Select one block of cells, not a picture or a chart.",
  AccessDenied: "Excel refused the change. The sheet or the workbook may be protected or read-only.",
};

export const errorCode = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** Runs a batch once the user has finished editing a cell; until then Excel would refuse it. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (error) {
    const explanation = EXPLANATIONS[errorCode(error)];
    throw explanation ? new InputError(explanation) : error;
  }
}

export async function onSheet<T>(name: string, batch: (sheet: Excel.Worksheet) => Promise<T> | T): Promise<T> {
  try {
    return await run(async (context) => batch(context.workbook.worksheets.getItem(name)));
  } catch (error) {
    throw errorCode(error) === "ItemNotFound" ? missingSheet(name) : error;
  }
}

export const rangeOf = (sheet: Excel.Worksheet, { row, column, rows, columns }: Rectangle): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

/** The properties that `rectangleOf` needs loaded. */
export const PLACE = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export const rectangleOf = (range: Excel.Range): Rectangle => ({
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});
