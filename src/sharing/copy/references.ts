// References in saved formulas: those to a whole spill, and those that move when a formula is filled.
import { columnName, parseAddress } from "../../sheets/address";
import { argumentsAt, isCall, spell, type Token, tokenize, unquote } from "../../sheets/tokens";
import type { Book } from "./book";

const CELL = /^(\$?)([A-Z]{1,3})(\$?)(\d{1,7})$/;
const COLUMN = /^[A-Z]{1,3}$/;
const ROW = /^\d{1,7}$/;

export const isCell = (text: string): boolean => CELL.test(text);

const moveColumn = (name: string, by: number) => columnName(Math.max(0, parseAddress(`${name}1`, "").column + by));

/** A cell's address moved by rows and columns. Parts marked with $ stay, unless `all` is set. */
function moveCell(address: string, rows: number, columns: number, all = false): string {
  const [, columnLock, column, rowLock, row] = CELL.exec(address) ?? [];
  const [right, down] = [columnLock && !all ? 0 : columns, rowLock && !all ? 0 : rows];
  return `${columnLock}${moveColumn(column, right)}${rowLock}${Number(row) + down}`;
}

/** The formula as it reads in a cell that many rows and columns away. */
export function filled(formula: string, rows: number, columns: number): string {
  const tokens = tokenize(formula);
  return tokens
    .map(({ kind, text }, i) => {
      if ((kind !== "word" && kind !== "number") || isCall(tokens, i)) return text;
      if (CELL.test(text)) return moveCell(text, rows, columns);
      const isEdge = tokens[i - 1]?.text === ":" || tokens[i + 1]?.text === ":";
      if (isEdge && COLUMN.test(text)) return moveColumn(text, columns);
      return isEdge && ROW.test(text) ? String(Number(text) + rows) : text;
    })
    .join("");
}

/** The formula bar's A1# is saved as ANCHORARRAY(A1). */
export const isSpillReference = (tokens: Token[], i: number): boolean =>
  tokens[i].text.toUpperCase() === "_XLFN.ANCHORARRAY" && isCall(tokens, i);

export interface SpillAnchor {
  /** As the formula spells it, such as "'Lot 7'!", or "". */
  sheetPrefix: string;
  sheet?: string;
  cell: string;
}

/** The cell that the spill reference at token `i` names, directly or by a defined name. Undefined if it is computed. */
export function anchorAt(tokens: Token[], i: number, sheet: string | undefined, book: Book): SpillAnchor | undefined {
  const [given = []] = argumentsAt(tokens, i).args;
  const named = given.length === 1 && !isCell(given[0].text) ? book.lookUp(given[0].text, sheet) : undefined;
  const [first, last = first, ...rest] = named ? tokenize(named.formula) : given;
  if (!last || rest.length || !isCell(last.text) || (first !== last && first.kind !== "sheet")) return undefined;
  // A relative address in a name depends on the cell that uses it.
  if (named && !/^\$\w+\$/.test(last.text)) return undefined;
  return first === last
    ? { sheetPrefix: "", sheet, cell: last.text }
    : { sheetPrefix: first.text, sheet: unquote(first), cell: last.text };
}

export type SpillSize = (sheet: string, cell: string) => { rows: number; columns: number } | undefined;

/** The formula with each reference to a spill that `sizeOf` knows turned into that spill's range. */
export function withSpillRanges(formula: string, sheet: string | undefined, book: Book, sizeOf: SpillSize): string {
  if (!/ANCHORARRAY/i.test(formula)) return formula;
  const tokens = tokenize(formula);
  for (let i = 0; i < tokens.length; i++) {
    const anchor = isSpillReference(tokens, i) ? anchorAt(tokens, i, sheet, book) : undefined;
    const size = anchor?.sheet === undefined ? undefined : sizeOf(anchor.sheet, anchor.cell.replaceAll("$", ""));
    if (!anchor || !size) continue;
    const end = size.rows * size.columns > 1 ? `:${moveCell(anchor.cell, size.rows - 1, size.columns - 1, true)}` : "";
    tokens.splice(i, argumentsAt(tokens, i).end - i, { kind: "word", text: anchor.sheetPrefix + anchor.cell + end });
  }
  return spell(tokens);
}
