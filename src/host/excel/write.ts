import type { Value } from "../../input/cell";
import { type Block, type Picture, type SheetCell, type Style, STYLES } from "../../sheets/sheet";
import { CELLS_PER_REQUEST, rangeOf } from "./run";

type Row = Block["cells"][number];

const pointsWide = (characters: number) => (characters * 7 + 5) * 0.75;

export async function writeBlock(sheet: Excel.Worksheet, row: number, column: number, block: Block): Promise<void> {
  const cellAt = (i: number, j: number) => sheet.getRangeByIndexes(row + i, column + j, 1, 1);
  block.columnWidths?.forEach((width, j) => (cellAt(0, j).format.columnWidth = pointsWide(width)));

  const columns = block.cells.reduce((most, cells) => Math.max(most, cells.length), 1);
  const step = Math.ceil(CELLS_PER_REQUEST / 5 / columns);
  for (let top = 0; top < block.cells.length; top += step) {
    const band = block.cells.slice(top, top + step);
    // Excel takes only a full rectangle, and leaves alone a cell that is given null.
    const matrix = <T>(entry: (cell: SheetCell) => T | undefined) =>
      band.map((cells) => Array.from({ length: columns }, (_, j) => (cells[j] && entry(cells[j])) ?? null));
    const range = rangeOf(sheet, { row: row + top, column, rows: band.length, columns });
    if (band.some((cells) => cells.some((cell) => cell?.format))) range.numberFormat = matrix((cell) => cell.format);
    range.formulas = matrix((cell) => cell.formula ?? asTyped(cell.value));
    band.forEach((cells, i) => formatRow(sheet, row + top + i, column, cells));
    await sheet.context.sync();
  }
  for (const [i, height] of Object.entries(block.rowHeights ?? {})) cellAt(Number(i), 0).format.rowHeight = height;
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

export function layOutAsPage(sheet: Excel.Worksheet): void {
  sheet.showGridlines = false;
  sheet.pageLayout.orientation = "Portrait";
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 1 };
}
