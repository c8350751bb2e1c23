import type { Value } from "../../input/cell";
import { type Block, type Picture, type Sheet, type SheetCell, type Style, STYLES } from "../../sheets/sheet";
import { CELLS_PER_REQUEST, rangeOf } from "./run";

type Row = Block["cells"][number];

const pointsWide = (characters: number) => (characters * 7 + 5) * 0.75;

const RANGES_PER_REQUEST = 500;

/** `hidden` are the rows of the block that the sheet does not show. */
export async function writeBlock(
  sheet: Excel.Worksheet,
  row: number,
  column: number,
  block: Block,
  hidden = new Set<number>(),
): Promise<void> {
  const cellAt = (i: number, j: number) => sheet.getRangeByIndexes(row + i, column + j, 1, 1);
  block.columnWidths?.forEach((width, j) => (cellAt(0, j).format.columnWidth = pointsWide(width)));

  const columns = block.cells.reduce((most, cells) => Math.max(most, cells.length), 1);
  const step = Math.min(Math.ceil(CELLS_PER_REQUEST / 5 / columns), hidden.size ? RANGES_PER_REQUEST : Infinity);
  for (let top = 0; top < block.cells.length; top += step) {
    const end = Math.min(top + step, block.cells.length);
    for (let first = top, next = top + 1; first < end; first = next++) {
      // Excel puts an array that crosses filtered rows into the wrong cells (OfficeDev/office-js, report 224).
      while (next < end && !hidden.has(first) && !hidden.has(next)) next++;
      writeRows(sheet, row + first, column, columns, block.cells.slice(first, next));
    }
    await sheet.context.sync();
  }
  for (const [i, height] of Object.entries(block.rowHeights ?? {})) {
    // A height would bring a hidden row back.
    if (!hidden.has(Number(i))) cellAt(Number(i), 0).format.rowHeight = height;
  }
}

function writeRows(sheet: Excel.Worksheet, row: number, column: number, columns: number, rows: Row[]): void {
  // Excel takes only a full rectangle, and leaves alone a cell that is given null.
  const matrix = <T>(entry: (cell: SheetCell) => T | undefined) =>
    rows.map((cells) => Array.from({ length: columns }, (_, j) => (cells[j] && entry(cells[j])) ?? null));
  const range = rangeOf(sheet, { row, column, rows: rows.length, columns });
  if (rows.some((cells) => cells.some((cell) => cell?.format))) range.numberFormat = matrix((cell) => cell.format);
  range.formulas = matrix((cell) => cell.formula ?? asTyped(cell.value));
  rows.forEach((cells, i) => formatRow(sheet, row + i, column, cells));
}

/** Excel reads text as if it were typed, so an apostrophe goes before any that might be a formula, number or date. */
function asTyped(value: Value | undefined): Value | undefined {
  if (typeof value !== "string" || value === "") return value;
  return /^\p{L}\D*$/u.test(value) && !/^(true|false)\s*$/i.test(value) ? value : `'${value}`;
}

/** Neighbors that look alike are formatted together, which keeps requests short. */
function formatRow(sheet: Excel.Worksheet, row: number, column: number, cells: Row): void {
  for (let j = 0; j < cells.length; j++) {
    const cell = cells[j];
    if (!cell || !(cell.style || cell.align || cell.span)) continue;
    const start = j;
    const alike = (next: Row[number]) => next && !next.span && next.style === cell.style && next.align === cell.align;
    while (!cell.span && alike(cells[j + 1])) j++;
    const range = sheet.getRangeByIndexes(row, column + start, 1, cell.span ?? j - start + 1);
    if (cell.span && cell.span > 1) range.merge();
    if (cell.align) range.format.horizontalAlignment = cell.align === "left" ? "Left" : "Right";
    if (cell.style) applyStyle(range.format, STYLES[cell.style]);
  }
}

function applyStyle(format: Excel.RangeFormat, { fill, wrap, rule, ...font }: Style): void {
  Object.assign(format.font, font);
  if (fill) format.fill.color = fill;
  if (wrap) Object.assign(format, { wrapText: true, verticalAlignment: "Top" });
  if (rule) Object.assign(format.borders.getItem("EdgeBottom"), { style: "Continuous", color: rule });
}

export async function placePicture(sheet: Excel.Worksheet, row: number, column: number, picture: Picture) {
  const corner = sheet.getRangeByIndexes(row, column, 1, 1).load(["left", "top"]);
  await sheet.context.sync();
  const shape = sheet.shapes.addImage(picture.png);
  shape.lockAspectRatio = false;
  shape.left = corner.left;
  shape.top = corner.top;
  shape.width = picture.width;
  shape.height = picture.height;
  shape.lockAspectRatio = true;
  shape.altTextDescription = picture.description;
  await sheet.context.sync();
}

export function layOutAsPage(sheet: Excel.Worksheet, { long, printArea }: Sheet): void {
  sheet.showGridlines = false;
  sheet.pageLayout.orientation = "Portrait";
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: long ? 0 : 1 };
  if (printArea) sheet.pageLayout.setPrintArea(rangeOf(sheet, { row: 0, column: 0, ...printArea }));
}
