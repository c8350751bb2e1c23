import { formatNumber } from "../core/format";
import { showEntry, type Table } from "../finding/figure";
import type { Value } from "../input/cell";
import { asShown } from "../sheets/number-format";
import { type SheetCell, STYLES } from "../sheets/sheet";
import { COLUMNS, columnsFor, gap, heading, paragraph, type Row, rowOf, textCell } from "./page";

/** More than anyone checks by eye. */
const MAX_ROWS = 2000;
const MAX_LINES = 8;
/** A narrow table of more rows than this continues in further columns, like a newspaper. */
const SHORT = 6;
/** Longer text wraps. */
const MAX_SPAN = 4;

type Content = Pick<SheetCell, "value" | "format">;

interface Column {
  header: string;
  entries: Content[];
  numeric: boolean;
  /** How many of the page's columns it takes. */
  span: number;
}

/** A result, rounded as in the pane. */
export const resultEntry = (value: Value, { kinds }: Table, column: number): Content =>
  typeof value === "number" ? asShown(showEntry(value, kinds?.[column])) : { value: String(value) };

/** Data, as it was given. */
export const dataEntry = (value: Value): Content => ({ value: typeof value === "number" ? value : String(value) });

/** A table under its title. One that is too wide for the page goes on below, with its first column repeated. */
export function tableRows(table: Table, entryOf: typeof resultEntry): Row[] {
  if (!table.header.length || !table.rows.length) return [];
  const rows = table.rows.slice(0, MAX_ROWS);
  const [first, ...others] = table.header.map((header, j): Column => {
    const entries = rows.map((row) => entryOf(row[j] ?? "", table, j));
    const texts = entries.map(({ value, format }) =>
      typeof value === "string" ? value : format ? formatNumber(Number(value), 9) : "",
    );
    const words = table.header.length > 1 ? header.split(" ") : [];
    const needs = [...new Set([...texts, ...words])].map((text) => columnsFor(text.slice(0, 80), STYLES.entry));
    return {
      header,
      entries,
      numeric: rows.some((row) => typeof row[j] === "number"),
      span: Math.min(MAX_SPAN, Math.max(1, ...needs)),
    };
  });
  const parts = [[first]];
  for (const column of others) {
    const last = parts[parts.length - 1];
    if (widthOf(last) + column.span <= COLUMNS) last.push(column);
    else parts.push([first, column]);
  }
  const cut = `The first ${formatNumber(MAX_ROWS)} of ${formatNumber(table.rows.length, 9)} rows are shown.`;
  return [
    ...heading(table.title),
    ...parts.flatMap((columns, i) => [...(i ? [gap()] : []), ...partRows(columns, parts.length === 1)]),
    ...(table.rows.length > MAX_ROWS ? [paragraph(cut, "caption")] : []),
  ];
}

const widthOf = (columns: Column[]) => columns.reduce((total, { span }) => total + span, 0);

function partRows(narrowest: Column[], mayFold: boolean): Row[] {
  const count = narrowest[0].entries.length;
  const copies = mayFold && count > SHORT ? Math.floor(COLUMNS / widthOf(narrowest)) : 1;
  const columns = copies > 1 ? narrowest : widened(narrowest);
  function cell(content: Content, j: number, style: "entry" | "columnHeader"): SheetCell {
    const { span, numeric } = columns[j];
    if (typeof content.value === "number") return { ...content, style, span, align: "right" };
    const text = textCell(String(content.value), style, span, MAX_LINES);
    if (numeric) return { ...text, align: "right" };
    // Text would touch a number that ends at its left edge.
    const afterNumber = (j > 0 || copies > 1) && columns.at(j - 1)?.numeric;
    return afterNumber && text.value ? { ...text, value: `  ${text.value}` } : text;
  }

  const lines = Math.ceil(count / copies);
  const starts = Array.from({ length: Math.ceil(count / lines) }, (_, k) => k * lines);
  const line = (i: number) =>
    starts.flatMap((start) =>
      start + i < count ? columns.map(({ entries }, j) => cell(entries[start + i], j, "entry")) : [],
    );
  // One header serves a single column of data, however many times it is folded.
  const top =
    columns.length === 1
      ? [textCell(columns[0].header, "columnHeader", starts.length * columns[0].span, 2)]
      : starts.flatMap(() => columns.map(({ header }, j) => cell({ value: header }, j, "columnHeader")));
  return [rowOf(top), ...Array.from({ length: lines }, (_, i) => rowOf(line(i)))];
}

/** Gives the page's spare columns to the headers that are most cramped. */
function widened(narrowest: Column[]): Column[] {
  const columns = narrowest.map((column) => ({ ...column }));
  while (widthOf(columns) < COLUMNS) {
    const crowding = columns.map(({ header, span }) => (header.length + 10) / span);
    columns[crowding.indexOf(Math.max(...crowding))].span++;
  }
  return columns;
}
