// Reading from and writing to one of Univer's sheets.
import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { type FUniver, type ICellData, ImageSourceType, type IRange, ObjectMatrix } from "@univerjs/presets";
import type { Value } from "../../input/cell";
import type { Block, Picture } from "../../sheets/sheet";
import type { Rectangle } from "../areas";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT, toCellData, valueOf } from "./cells";

export type UniverBook = ReturnType<FUniver["createWorkbook"]>;
export type UniverSheet = ReturnType<UniverBook["getActiveSheet"]>;

/** A spill cannot grow a sheet, so sheets start roomy. */
export const NEW_SHEET = { rowCount: 20_000, columnCount: 104 };

export const toRectangle = ({ startRow, startColumn, endRow, endColumn }: IRange): Rectangle => ({
  row: startRow,
  column: startColumn,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

export const formulaModel = (sheet: UniverSheet): FormulaDataModel => sheet.getInject().get(FormulaDataModel);

/** Univer keeps spilled values apart from the sheet's own cells. */
export const spilledCells = (sheet: UniverSheet): ObjectMatrix<ICellData> =>
  new ObjectMatrix(
    formulaModel(sheet).getArrayFormulaCellData()[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()] ?? {},
  ) as ObjectMatrix<ICellData>;

/** Gives the cell at a place as it was computed, before any number format. */
export function cellReader(sheet: UniverSheet): (row: number, column: number) => ICellData | undefined {
  const [spilled, own] = [spilledCells(sheet), sheet.getSheet().getCellMatrix()];
  return (row, column) => spilled.getValue(row, column) ?? own.getValue(row, column) ?? undefined;
}

export const formulaAt = (sheet: UniverSheet, row: number, column: number): string | undefined =>
  formulaModel(sheet).getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getWorkbook().getUnitId()) ??
  undefined;

export function readValues(sheet: UniverSheet, { row, column, rows, columns }: Rectangle): Value[][] {
  const cellAt = cellReader(sheet);
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => valueOf(cellAt(row + i, column + j))),
  );
}

/** The smallest rectangle around the values and formulas, or around those inside `within`. */
export function usedRectangle(sheet: UniverSheet, within?: IRange): Rectangle | undefined {
  const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
  for (const cells of [sheet.getSheet().getCellMatrix(), spilledCells(sheet)]) {
    cells.forValue((row, column, cell) => {
      if (valueOf(cell) === "" && !cell?.f && !cell?.si) return;
      if (within && (row < within.startRow || row > within.endRow)) return;
      if (within && (column < within.startColumn || column > within.endColumn)) return;
      used.startRow = Math.min(used.startRow, row);
      used.startColumn = Math.min(used.startColumn, column);
      used.endRow = Math.max(used.endRow, row);
      used.endColumn = Math.max(used.endColumn, column);
    });
  }
  return used.endRow < 0 ? undefined : toRectangle(used);
}

/** The last column that holds a value, a merged cell or part of a picture; -1 on an empty sheet. */
export function lastUsedColumn(sheet: UniverSheet): number {
  const used = usedRectangle(sheet);
  const { drawings } = sheet.getDrawingLayout();
  const edge = drawings.reduce((most, { bounds }) => Math.max(most, bounds.left + bounds.width), 0);
  let last = -1;
  for (let x = sheet.getSheet().getConfig().rowHeader.width; x < edge;) x += sheet.getColumnWidth(++last);
  const merges = sheet.getSheet().getMergeData();
  return merges.reduce(
    (most, { endColumn }) => Math.max(most, endColumn),
    Math.max(last, used ? used.column + used.columns - 1 : -1),
  );
}

function growToHold(sheet: UniverSheet, { row, column, rows, columns }: Rectangle): void {
  if (row + rows > sheet.getMaxRows()) sheet.setRowCount(row + rows + 1000);
  if (column + columns > sheet.getMaxColumns()) sheet.setColumnCount(column + columns + 26);
}

export function writeBlock(sheet: UniverSheet, row: number, column: number, block: Block): void {
  const data = new ObjectMatrix<ICellData>();
  const merges: Rectangle[] = [];
  let columns = block.columnWidths?.length ?? 1;
  block.cells.forEach((cells, i) =>
    cells.forEach((cell, j) => {
      columns = Math.max(columns, j + (cell?.span ?? 1));
      if (cell) data.setValue(row + i, column + j, toCellData(cell));
      if (cell?.span && cell.span > 1) merges.push({ row: row + i, column: column + j, rows: 1, columns: cell.span });
    }),
  );
  const rows = Math.max(1, block.cells.length);
  growToHold(sheet, { row, column, rows, columns });
  block.columnWidths?.forEach((width, j) => sheet.setColumnWidth(column + j, Math.round(width * PIXELS_PER_CHARACTER)));
  for (const merge of merges) sheet.getRange(merge.row, merge.column, 1, merge.columns).merge({ isForceMerge: true });
  if (data.getLength() > 0) sheet.getRange(row, column, rows, columns).setValues(data.getMatrix());
  for (const [i, height] of Object.entries(block.rowHeights ?? {})) {
    sheet.setRowHeightsForced(row + Number(i), 1, Math.round(height * PIXELS_PER_POINT));
  }
}

export async function placePicture(sheet: UniverSheet, row: number, column: number, picture: Picture): Promise<void> {
  growToHold(sheet, { row, column, rows: 100, columns: 26 });
  const image = await sheet
    .newOverGridImage()
    .setSource(`data:image/png;base64,${picture.png}`, ImageSourceType.BASE64)
    .setRow(row)
    .setColumn(column)
    .setWidth(picture.width * PIXELS_PER_POINT)
    .setHeight(picture.height * PIXELS_PER_POINT)
    .buildAsync();
  sheet.insertImages([{ ...image, description: picture.description }]);
}
