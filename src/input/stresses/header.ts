// Where a stress table's header stands, and which of its rows are no data.
import { holdsNumber, isHeading, isMissing } from "../specimens/cells";
import { type Column, nameColumns, withRole } from "./columns";
import { isUnit, readColumnName } from "./names";

export const MAX_TITLE_ROWS = 100;

export interface Header {
  /** The row of names, or else the last title; -1 where there is neither. */
  row: number;
  /** The first row below the titles, the names and any row of units. */
  firstRow: number;
  /** Undefined where the table has no header. */
  columns?: Column[];
}

const SUMMARY = /^\s*((max|min)(imum|imal)?|(grand |sub)?totals?|sum|mean|average|avg)\.?( values?)?\s*[:=]?\s*$/i;

/** Whether a cell labels a footer, such as "Maximum", whose numbers would pass for one more element. */
export const isSummaryLabel = (cell: unknown): boolean =>
  typeof cell === "string" && cell.length < 40 && SUMMARY.test(cell);

/** The header is the row of text above the numbers that names the most columns. */
export function findHeader(rows: readonly (readonly unknown[])[]): Header {
  let [row, best] = [-1, 0];
  for (let i = 0; i < Math.min(rows.length, MAX_TITLE_ROWS); i++) {
    const cells = rows[i].filter((cell) => !isMissing(cell));
    if (!cells.length) continue;
    // A title may carry a number or two, as in "Load", 1000.
    const numbers = cells.filter(holdsNumber).length;
    if (!isHeading(cells[0]) || (numbers && (best >= 2 || numbers > 2))) break;
    const score = numbers
      ? -1
      : cells.filter((cell) => readColumnName(cell).role).length + (cells.length > 1 ? 0.5 : 0);
    if (score > best || (score === 0 && best === 0)) [row, best] = [i, score];
  }
  if (row < 0) return { row, firstRow: 0 };

  const columns = nameColumns(rows[row].map((cell) => (isMissing(cell) ? "" : cell)));
  let firstRow = row + 1;
  for (; firstRow < Math.min(rows.length, row + 4) && isSubheader(rows[firstRow]); firstRow++) {
    rows[firstRow].forEach((cell, j) => {
      if (columns[j] && typeof cell === "string" && isUnit(cell)) columns[j].unit ??= cell.replace(/[()[\]\s]/g, "");
    });
  }
  return { row, firstRow, columns: isTitle(columns) ? undefined : columns };
}

const isSubheader = (cells: readonly unknown[]) =>
  !cells.some(holdsNumber) && cells.some((cell) => typeof cell === "string" && (isUnit(cell) || /^(@|---)/.test(cell)));

function isTitle(columns: Column[]): boolean {
  const [first, ...others] = columns;
  const vague = !first.role || withRole([first], "otherStress", "uniaxial").length > 0;
  return vague && others.every(({ title }) => !title);
}
