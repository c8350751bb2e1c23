// A small worksheet model: labeled inputs, and formulas that refer to them by key.
import type { Value } from "../input/cell";
import { type Area, cellName, localAddress } from "./address";
import { mapCode } from "./formulas";
import { MAGNITUDE } from "./number-format";
import type { Block, SheetCell } from "./sheet";

export type Entry = Value | { formula: string; format?: string; align?: "right" };

/**
 * In a formula, `{key}` is the cell of the line with that key (all cells of a table or a spill), `{first:last}` the
 * column of cells from one line to another, `{key.2}` a table's third column below its header, `{key.2:4}` its
 * third to fifth, and `{@0}` the first cell of the formula's own row.
 */
export type Line =
  | { heading: string }
  | { note: string }
  /** A cell for the user to change. */
  | { key?: string; label: string; value: Value; unit?: string; format?: string }
  /** `headline` marks the lines that give a finding's headline figure, which an inserted block leads with. */
  | { key?: string; label: string; formula: string; unit?: string; format?: string; headline?: "bound" | "estimate" }
  /** A formula that spills, with room kept for it. */
  | { key?: string; spill: string; rows: number; columns: number }
  /** The first row is the header. */
  | { key?: string; table: Entry[][] };

export type Calculation = Line[];

type Place = Omit<Area, "sheet">;

export interface Origin {
  row: number;
  column: number;
}

/** Turns the keys in a formula into addresses. */
export type Resolver = (formula: string) => string;

/** Each line's rows of cells. A blank row goes before a heading. */
const rowsOf = (calculation: Calculation) =>
  calculation.map((line, i) => ("heading" in line && i ? [[], ...cellsOf(line)] : cellsOf(line)));

/** For formulas that use the keys of these calculations, each laid out from its origin. */
export function resolverOf(...parts: [Calculation, Origin][]): Resolver {
  const places = new Map<string, Place>();
  for (const [calculation, origin] of parts) {
    let { row } = origin;
    rowsOf(calculation).forEach((rows, i) => {
      const line = calculation[i];
      const size =
        "label" in line
          ? { column: origin.column + 1, columns: 1 }
          : { column: origin.column, columns: rows[0].length };
      if ("key" in line && line.key) places.set(line.key, { row, rows: rows.length, ...size });
      row += rows.length;
    });
  }
  return (formula) => resolve(formula, places);
}

/** The cells of a calculation whose top left corner is at `origin`: labels, values and units in three columns. */
export function layOut(calculation: Calculation, origin: Origin, resolver = resolverOf([calculation, origin])): Block {
  const cells = rowsOf(calculation).flat();
  cells.forEach((row, i) => {
    const inRow = (code: string) =>
      code.replace(/\{@(\d+)\}/g, (_, column: string) => cellName(origin.row + i, origin.column + Number(column)));
    for (const cell of row) if (cell?.formula) cell.formula = resolver(mapCode(cell.formula, inRow));
  });
  return { cells, columnWidths: columnWidths(calculation, cells) };
}

/** Text as notes that each fit the width of a block. */
export const notes = (text: string): Calculation =>
  (text.match(/\S.{0,69}(?=\s|$)|\S+/g) ?? []).map((note) => ({ note }));

/** Gives a number format to each result that has none, so that it does not show ten digits. */
export function withFormats(calculation: Calculation): Calculation {
  const formatted = <T extends { format?: string }>(result: T): T => ({
    ...result,
    format: result.format ?? MAGNITUDE,
  });
  return calculation.map((line) => {
    if (!("table" in line)) return "formula" in line ? formatted(line) : line;
    const table = line.table.map((row) => row.map((entry) => (typeof entry === "object" ? formatted(entry) : entry)));
    return { ...line, table };
  });
}

function cellsOf(line: Line): Block["cells"] {
  if ("heading" in line) return [[line.heading, "", ""].map((value) => ({ value, style: "heading" }))];
  if ("note" in line) return [[{ value: line.note, style: "note" }]];
  if ("table" in line) {
    const cell = (entry: Entry): SheetCell => (typeof entry === "object" ? { ...entry } : { value: entry });
    const [header, ...body] = line.table;
    const overNumbers = (j: number) => ["number", "object"].includes(typeof body[0]?.[j]);
    return [
      header.map((entry, j) => ({ ...cell(entry), style: "header", ...(overNumbers(j) && { align: "right" }) })),
      ...body.map((row) => row.map(cell)),
    ];
  }
  if ("spill" in line) {
    const room: Block["cells"] = Array.from({ length: line.rows }, () => Array<null>(line.columns).fill(null));
    room[0][0] = { formula: line.spill };
    return room;
  }
  const content: SheetCell =
    "formula" in line ? { formula: line.formula, style: "result" } : { value: line.value, style: "input" };
  return [
    [
      { value: line.label },
      { ...content, format: line.format, align: "right" },
      line.unit ? { value: line.unit } : null,
    ],
  ];
}

function resolve(formula: string, places: Map<string, Place>): string {
  function find(key: string): Place {
    const place = places.get(key);
    if (!place) throw new Error(`No line has the key ${key}, which ${formula} uses.`);
    return place;
  }
  function address(key: string, last?: string, column?: string, lastColumn = column): string {
    const place = find(key);
    if (last) return localAddress({ ...place, rows: find(last).row - place.row + 1 }, "$");
    if (!column) return localAddress(place, "$");
    const columns = Number(lastColumn) - Number(column) + 1;
    return localAddress(
      { row: place.row + 1, rows: place.rows - 1, column: place.column + Number(column), columns },
      "$",
    );
  }
  return mapCode(formula, (code) =>
    code.replace(
      /\{([a-z]\w*)(?::(\w+)|\.(\d+)(?::(\d+))?)?\}/g,
      (_, key: string, last?: string, from?: string, to?: string) => address(key, last, from, to),
    ),
  );
}

function columnWidths(calculation: Calculation, cells: Block["cells"]): number[] {
  const widths = [20, 16, 12];
  function widen(text: Entry, j: number): void {
    if (typeof text === "string") widths[j] = Math.max(widths[j] ?? 12, Math.min(text.length + 2, 48));
  }
  for (const line of calculation) {
    const [header = [], ...body] = "label" in line ? [[line.label]] : "table" in line ? line.table : [];
    header.forEach(widen);
    for (const [label] of body) widen(label, 0);
  }
  const count = cells.reduce((most, row) => Math.max(most, row.length), 0);
  return Array.from({ length: count }, (_, j) => widths[j] ?? 12);
}
