import type { Value } from "../input/cell";
import { formatList, formatNumber } from "../core/format";
import { type SheetCell, STYLES } from "../sheets/sheet";
import type { Table } from "../finding/finding";
import { COLUMNS, columnsFor, paragraph, type Row, ROW_HEIGHT, rowOf, textCell, totalHeight } from "./page";

/** More entries than any page holds. */
const MAX_ENTRIES = 600;
const MAX_LINES = 4;
/** A narrow table of more rows than this continues in further columns, like a newspaper. */
const SHORT = 6;

type NumberFormat = (value: number) => string;

/** As much of a table as fits in `room` points, and a note on what is left out. */
export function tableRows(table: Table, room: number, formatOf: (column: number[]) => NumberFormat): Row[] {
  const header = table.header.slice(0, COLUMNS);
  const entries = table.rows.slice(0, MAX_ENTRIES);
  const columns = header.map((_, j) => entries.map((row) => row[j] ?? ""));
  if (!header.length || !entries.length) return [];

  const formats = columns.map((values) => {
    const numbers = values.filter((value) => typeof value === "number");
    return numbers.length ? formatOf(numbers) : undefined;
  });
  const narrowest = spansOf(header, columns);
  const copies = entries.length > SHORT ? Math.floor(COLUMNS / sum(narrowest)) : 1;
  const spans = copies > 1 ? narrowest : widen(narrowest, header);
  function cell(value: Value, j: number, style: "entry" | "columnHeader"): SheetCell {
    if (typeof value === "number") return { value, style, span: spans[j], format: formats[j]?.(value), align: "right" };
    const text = textCell(String(value), style, spans[j], MAX_LINES);
    if (formats[j]) return { ...text, align: "right" };
    // Text would touch a number that ends at its left edge.
    const afterNumber = (j > 0 || copies > 1) && formats.at(j - 1) !== undefined;
    return afterNumber && text.value ? { ...text, value: `  ${text.value}` } : text;
  }
  const headerCells = header.map((text, j) => cell(text, j, "columnHeader"));

  function layOutFirst(count: number): Row[] {
    const lines = Math.ceil(count / copies);
    const blocks = Array.from({ length: Math.ceil(count / lines) }, (_, k) => k * lines);
    const line = (i: number) =>
      blocks.flatMap((start) => (start + i < count ? columns.map((list, j) => cell(list[start + i], j, "entry")) : []));
    // One header serves a single column of data, however many times it is folded.
    const top =
      header.length === 1
        ? [textCell(header[0], "columnHeader", blocks.length * spans[0], 2)]
        : blocks.flatMap(() => headerCells);
    return [rowOf(top), ...Array.from({ length: lines }, (_, i) => rowOf(line(i))), ...omissions(table, count)];
  }

  // A table cut to a row or two misleads more than it tells.
  const fewest = Math.min(3, Math.ceil(entries.length / copies));
  for (let lines = Math.floor(room / ROW_HEIGHT); lines >= fewest; lines--) {
    const rows = layOutFirst(Math.min(entries.length, lines * copies));
    if (totalHeight(rows) <= room) return rows;
  }
  return [];
}

function omissions({ header, rows }: Table, shown: number): Row[] {
  const notes = [];
  if (shown < rows.length) notes.push(`The first ${shown} of ${formatNumber(rows.length, 9)} rows are shown.`);
  if (header.length > COLUMNS) notes.push(`Left out for lack of room: ${formatList(header.slice(COLUMNS), "and")}.`);
  return notes.length ? [paragraph(notes.join(" "), "caption", 2)] : [];
}

const sum = (spans: number[]) => spans.reduce((total, span) => total + span, 0);

/** The page's columns that each of a table's needs. Where they are too many, the widest text wraps. */
function spansOf(header: string[], columns: Value[][]): number[] {
  const spans = columns.map((values, j) => {
    const texts = values.filter((value) => typeof value === "string");
    const words = header.length > 1 ? header[j].slice(0, 200).split(" ") : [];
    const needs = [
      ...texts.map((text) => columnsFor(text.slice(0, 200), STYLES.entry)),
      ...words.map((word) => columnsFor(word, STYLES.entry)),
    ];
    return Math.max(1, ...needs);
  });
  while (sum(spans) > COLUMNS) spans[spans.indexOf(Math.max(...spans))]--;
  return spans;
}

/** Gives the spare columns to the headers that are most cramped. */
function widen(narrowest: number[], header: string[]): number[] {
  const spans = [...narrowest];
  while (sum(spans) < COLUMNS) {
    const crowding = spans.map((span, j) => (header[j].length + 10) / span);
    spans[crowding.indexOf(Math.max(...crowding))]++;
  }
  return spans;
}
