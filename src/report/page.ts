// The report's page: a grid of equal columns, and rows as tall as their text. No spreadsheet fits a row to merged cells.
import { type SheetCell, type Style, STYLES } from "../sheets/sheet";

export const COLUMNS = 10;
/** In points, as are all sizes here. It is 80 pixels, or 10.71 characters. */
export const COLUMN_WIDTH = 60;
export const COLUMN_CHARACTERS = 10.71;
/** A page of this height prints at about 85% on A4, as its width asks for anyway, and at 80% on Letter. */
export const PAGE_HEIGHT = 880;
const ROW_HEIGHT = 15;

const CELL_PADDING = 6;
const LINE_SPACING = 1.25;
/** Excel's tallest row is 409 points. */
const MAX_LINES = 24;

export interface Row {
  cells: (SheetCell | null)[];
  height: number;
}

/** The width of a character in ems: Arial's, with room for the fonts that may take its place. */
function characterWidth(character: string): number {
  if (/[ ,.:;'!|()/\-iljtfrI]/.test(character)) return 0.33;
  if (/[mwMW%@]/.test(character)) return 0.92;
  if (/\p{Lu}/u.test(character)) return 0.74;
  return character < "\u1100" ? 0.58 : 1.05;
}

export function textWidth(text: string, { size = 11, bold }: Style): number {
  return [...text].reduce((width, character) => width + characterWidth(character), 0) * size * (bold ? 1.07 : 1);
}

/** How many columns hold `text` on one line. */
export const columnsFor = (text: string, style: Style): number =>
  Math.ceil((textWidth(text, style) + CELL_PADDING) / COLUMN_WIDTH);

function lineCount(text: string, style: Style, span: number): number {
  const room = span * COLUMN_WIDTH - CELL_PADDING;
  let [lines, used] = [1, -textWidth(" ", style)];
  for (const word of text.split(" ")) {
    const width = textWidth(word, style);
    if (used > 0 && used + textWidth(" ", style) + width > room) [lines, used] = [lines + 1, width];
    else used += textWidth(" ", style) + width;
    for (; used > room; used -= room - (style.size ?? 11)) lines++;
  }
  return lines;
}

/** A cell of text on one paragraph, cut with an ellipsis where it would pass `maxLines`. */
export function textCell(text: string, style: keyof typeof STYLES, span: number, maxLines = MAX_LINES): SheetCell {
  const letters = [
    ...text
      .slice(0, 5000)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim(),
  ];
  let value = letters.join("");
  while (lineCount(value, STYLES[style], span) > maxLines) {
    letters.length = Math.floor(0.95 * letters.length);
    value = `${letters.join("")}…`;
  }
  return { value, style, span };
}

export function heightOf(cell: SheetCell | null): number {
  const style: Style = cell?.style ? STYLES[cell.style] : {};
  if (!style.wrap || typeof cell?.value !== "string") return ROW_HEIGHT;
  return Math.ceil(lineCount(cell.value, style, cell.span ?? 1) * (style.size ?? 11) * LINE_SPACING + 2);
}

/** A row of the cells side by side, each as wide as its span. */
export function rowOf(entries: (SheetCell | null)[]): Row {
  const cells = entries.flatMap((cell) => [cell, ...coveredBy(cell)]);
  return { cells, height: Math.max(0, ...entries.map(heightOf)) };
}

/** The line under a merged cell is drawn by each of the cells that it covers. */
function coveredBy(cell: SheetCell | null): (SheetCell | null)[] {
  const style = cell?.style;
  return Array.from({ length: (cell?.span ?? 1) - 1 }, () => (style && "rule" in STYLES[style] ? { style } : null));
}

export const gap = (height = 8): Row => ({ cells: [], height });

export const paragraph = (text: string, style: keyof typeof STYLES = "text", maxLines?: number): Row =>
  rowOf([textCell(text, style, COLUMNS, maxLines)]);

export const heading = (text: string): Row[] => [gap(), paragraph(text, "heading", 1)];

export const totalHeight = (rows: Row[]): number => rows.reduce((total, { height }) => total + height, 0);
