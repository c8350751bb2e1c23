// Finds the titles, the names and the units above a table's specimens.
import { splitHeader } from "../../units/header";
import { findUnit } from "../../units/units";
import { isBlank } from "../cell";
import { countHeadingRows, holdsNumber, isHeading, isMissing, isText, unitIn, unitSymbol } from "./cells";
import type { Heading } from "./column";
import type { Source } from "./doubt";
import { headerKind, markOf, meaningOf, meaningOfHeader, namesIds, summaryLabel } from "./words";

export interface Headings {
  /** The first row below the titles and the header. */
  firstRow: number;
  /** The row of names, or -1. */
  namesRow: number;
  columns: Heading[];
}

/** How far down a header is looked for, and how many rows show what a column holds. */
const REACH = 100;

const unbracketed = (text: string) => text.trim().replace(/^[([（](.*)[)\]）]$/s, "$1");
const looksLikeUnit = (text: string) =>
  unbracketed(text) !== text.trim() || /^\s*(%|°\s?[CF]?|℃|k?Hz)\s*$/.test(text) || unitSymbol(text) !== undefined;

function isUnitRow(row: unknown[]): boolean {
  const texts = row.filter(isText);
  const units = texts.filter(looksLikeUnit);
  return units.length > 0 && units.length >= texts.length / 2 && !row.some(holdsNumber);
}

const holdsValue = (cell: unknown) => holdsNumber(cell) || unitIn(cell) !== undefined;

const isKnown = (cell: unknown) =>
  isHeading(cell) && !unitIn(cell) && Boolean(headerKind(cell) ?? meaningOfHeader(cell) ?? namesIds(cell));

/** The end of the text rows that begin at `start`. "412 MPa" is a value if its like follows, and else a header. */
function endOfText(rows: unknown[][], start: number): number {
  const near = rows.slice(start, start + 10 * REACH);
  const count = countHeadingRows(near);
  const kindOf = (cell: unknown) => findUnit(unitIn(cell))?.dimension ?? unitIn(cell);
  const hasLike = (i: number, j: number) =>
    unitIn(near[i][j]) !== undefined && rows.some((row, k) => k > start + i && kindOf(row[j]) === kindOf(near[i][j]));
  const isTitle = (i: number) => near[i].filter(isText).length === 1 && near[i + 1]?.filter(isKnown).length > 1;
  const first = near.slice(0, count).findIndex((row, i) => row.some((_, j) => hasLike(i, j)) && !isTitle(i));
  return start + (first < 0 ? count : countHeadingRows(near.slice(0, first)));
}

/** Testing machines list settings such as "Span, 40, mm" above their table. Returns the row of names below such a list. */
function skipSettings(rows: unknown[][], from: number): number {
  for (let i = from; i < Math.min(rows.length - 1, REACH); i++) {
    const cells = rows[i].filter((cell) => !isMissing(cell));
    if (!cells.length) continue;
    if (cells.length > 1 && cells.every(isHeading) && !cells.some(holdsValue) && i > from) {
      const namesValues = cells.some((cell) => /strength|stress|life|force/.test(meaningOfHeader(cell) ?? ""));
      const next = rows[endOfText(rows, i)] ?? [];
      const isSetting = cells.length === 2 && !isKnown(cells[1]);
      const fits = next.some(holdsValue) && next.every((cell, j) => j === 0 || isMissing(cell) || isText(rows[i][j]));
      if (fits && !isSetting && (namesValues || isUnitRow(rows[i + 1]))) return i;
    }
    const [key] = cells;
    const isKey = isHeading(key) && (!/\d/.test(key) || /[:：]\s*$/.test(key) || !cells.some(holdsValue));
    const repeats = rows.slice(from, i).some((row) => row.includes(key) && row.some(holdsValue));
    if (!isKey || repeats || cells.filter(holdsValue).length > 2) return 0;
  }
  return 0;
}

export function findHeadings({ rows, numbersAsNames }: Source): Headings {
  const width = rows[0].length;
  let end = endOfText(rows, 0);
  if (numbersAsNames) {
    while (end < rows.length - 1 && rows[end].every(isMissing)) end++;
    const columns = rows[end].map((cell) => headingOf(isBlank(cell) ? [] : [String(cell)]));
    return { firstRow: end + 1, namesRow: end, columns };
  }
  const isHeader = (row: unknown[]) => row.filter(isKnown).length > 1;
  const start = width > 1 && !rows.slice(Math.max(0, end - 2), end).some(isHeader) ? skipSettings(rows, end) : 0;
  if (start) end = endOfText(rows, start);
  const textRows = Array.from({ length: end - start }, (_, i) => start + i).filter((i) => rows[i].some(isHeading));
  if (!textRows.length) return { firstRow: 0, namesRow: -1, columns: rows[0].map(() => headingOf([])) };

  const below = rows.slice(end, end + REACH);
  const numeric = rows[0].map((_, j) => below.some((row) => holdsValue(row[j])));
  const score = (row: unknown[]) =>
    row.reduce<number>(
      (sum, cell, j) => sum + (isHeading(cell) ? 1 + Number(numeric[j]) + Number(isKnown(cell)) : 0),
      0,
    );
  const named = textRows.filter((i, k) => k === 0 || !isUnitRow(rows[i]));
  const namesRow = named.reduce((best, i) => (width === 1 || score(rows[i]) >= score(rows[best]) ? i : best));

  // Below the names, a row that has an id or a status is a specimen whose value is missing, not more header.
  const isSpecimen = (row: unknown[]) =>
    !isUnitRow(row) &&
    (row.some((cell, j) => !numeric[j] && isText(cell) && (markOf(cell) || /\d/.test(cell) || summaryLabel(cell))) ||
      row.some((cell, j) => numeric[j] && !isHeading(cell)));
  const firstSpecimen = textRows.find((i) => i > namesRow && isSpecimen(rows[i])) ?? end;
  const lower = textRows.filter((i) => i >= namesRow && i < firstSpecimen);
  // A header may also take two rows, as "Flexural" over "strength". A title is one cell.
  const upper = namesRow > start && rows[namesRow - 1].filter(isHeading).length > 1 ? [namesRow - 1] : [];
  const columns = rows[0].map((_, j) => {
    const texts = (which: number[]) => which.map((i) => rows[i][j]).filter(isHeading);
    return headingOf(texts(lower), texts(upper)[0]);
  });
  for (const row of upper) addSeries(columns, rows[row]);
  return { firstRow: lower[lower.length - 1] + 1, namesRow, columns };
}

/** Tells equal headers apart by the row above them, whose cells may be merged over several columns. */
function addSeries(columns: Heading[], above: unknown[]): void {
  const headers = columns.map(({ header }) => header);
  let series: string | undefined;
  columns.forEach((column, j) => {
    if (isHeading(above[j])) series = above[j].trim();
    if (!series || !column.header || headers.indexOf(column.header) === headers.lastIndexOf(column.header)) return;
    Object.assign(column, { series, header: `${series}: ${column.header}` });
  });
}

/** `texts` are a column's name and what stands below it. `above` counts only where they settle nothing. */
function headingOf(texts: string[], above?: string): Heading {
  const [first = above ?? "", ...rest] = texts.map((text) => text.trim());
  const unitText = rest.find(looksLikeUnit);
  const written = [first, ...rest.filter((text) => text !== unitText)].join(" ");
  const header = unitText ? `${written} (${unbracketed(unitText)})` : written;
  // "Bar" stands over test bars, not over pressures, and the unit in "L = 25 mm" is not that of the values.
  const split = splitHeader(header);
  const isName =
    unitIn(header) ||
    header === "Bar" ||
    (/(^|[\s=])[\d.,]*\d$/.test(split.name) &&
      header.startsWith(`${split.name} `) &&
      !/[)\]）】]$/.test(header) &&
      !/Pa|si$/.test(split.unit ?? ""));
  const { name, unit } = isName ? { name: header, unit: undefined } : split;
  const kind = [...texts, above ?? ""].map(headerKind).find(Boolean);
  // "10 mm" and "Width 5" stand over samples.
  const meaning = /(^|\s)\d/.test(name) ? meaningOf("", unit) : meaningOf(name, unit);
  return { header, name, unit, meaning, kind: kind === "count" && meaning === "condition" ? undefined : kind };
}
