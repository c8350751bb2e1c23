// What every reader does: it turns one layout into headed blocks of rows, and leaves their meaning to a `Sink`.
import { caution, type Caution } from "../../../core/caution";
import type { Column } from "../../../input/stresses/columns";

export interface Block {
  columns: Column[];
  /** Set where the table has no header, and the columns are only numbered. */
  unnamed?: boolean;
  /** The load step or worksheet. Blocks with the same columns and the same set make one table. */
  set: string;
  /** The part that the element numbers belong to. */
  instance?: string;
  /** Set where the rows are those of one region or material, so that a node on its border comes again. */
  regional?: boolean;
}

export interface Sink {
  open(block: Block): void;
  row(cells: readonly unknown[], line: number): void;
  /** The open block cannot be read. That matters only if it is the one in use. */
  fail(line: number, cause: string): void;
  /** Says something about the open block. */
  warn(caution: Caution): void;
}

export interface LineReader {
  line(text: string, number: number): void;
  end(lastLine: number): void;
}

export interface TextFormat {
  name: string;
  /** `head` is the first few thousand lines. */
  recognizes(head: string[]): boolean;
  open(sink: Sink, head: string[]): LineReader;
}

export const CUT_SHORT = "The file may have been cut short; export it again.";

/** A sign that rows are missing, whose risk would then be missing too. */
export const maybeCutShort = (sign: string): Caution => caution("cut-short", "serious", `${sign} ${CUT_SHORT}`);

export const miscount = (found: number, expected: number): string =>
  `has ${found} ${found === 1 ? "value" : "values"} where ${expected} are expected. ` +
  (found < expected ? CUT_SHORT : "Check the separators in that line.");

export const splitWords = (text: string): string[] => text.trim().split(/\s+/);

/** Splits a line of fixed-width numbers, which touch where one fills its field: "0.16E-010-9287.5". */
export function splitFixedWidth(text: string, expected: number): string[] {
  const words = splitWords(text);
  if (words.length >= expected || text.length > 2000) return words;
  return splitWords(
    text.replace(/([\d.])-(?!\d{3}(?![\d.]))/g, "$1 -").replace(/(E[-+]\d{2,3}|^\s*\d+)(?=0\.(\d+E|\d{5}))/g, "$1 "),
  );
}
