// What a study stores about its table, and what it needs of it. Columns and rows are stored by their content, never by
// their place, since people insert both.
import type { Value } from "../../input/cell";
import type { Column, Role } from "../../input/specimens/column";
import type { WordMeaning } from "../../input/specimens/doubt";
import type { Meaning } from "../../input/specimens/words";
import type { Remedy } from "../../finding/finding";
import type { MaterialChoices } from "../material/material";

/** `split` gives a sample for each of the column's values. A factor is named by its key, as in "factor:batch". */
export type ChosenRole = Exclude<Role, "factor" | "id" | "measurement" | "unknown"> | "split" | `factor:${string}`;

export interface ColumnChoice {
  /** The header, or where there is none, the column's first cells. */
  column: string | Value[];
  role: ChosenRole;
}

export interface RowChoice {
  value: Value;
  /** The specimen's name or number. */
  id?: Value;
  /** Other cells of its row, which tell equal values apart. */
  beside?: Value[];
  /** Among columns side by side, its column. */
  column?: ColumnChoice["column"];
  /** False leaves it out. True says that it is a specimen, whatever the reader took it for. */
  use: boolean;
}

/** The columns that format version 1 stored by their place. `width` is how many the cells then had. */
export interface Positions {
  width: number;
  values?: number | "each" | "all";
  runOuts?: number;
  splits?: number[];
  factors?: Record<string, number | undefined>;
}

export interface TableChoices {
  columns?: ColumnChoice[];
  rows?: RowChoice[];
  /** Several columns of values are each a sample, or all one `block`. `sections` are samples one below another. */
  layout?: "side-by-side" | "block" | "sections";
  /** The table lies on its side, with a specimen in each column. */
  transposed?: boolean;
  numbersAsNames?: boolean;
  /** What status words and remarks mean, in lower case. */
  words?: [word: string, WordMeaning][];
  includeHidden?: boolean;
  /** Values at or above it are run-outs. */
  runOutLimit?: number;
  /** The specimens that tie at this largest value did fail. */
  tiedFailures?: number;
  /** The label of the one group on show. */
  group?: string;
  /** The values are breaking forces, to be turned into strengths. */
  forces?: boolean;
  forceUnit?: string;
  /** Doubts that a formula only notes are cautions here too, not questions, as for a study from format version 1. */
  notesOnly?: boolean;
  positions?: Positions;
}

/** A column that an analysis allows for, such as the batch, the stress or the gauge length. */
export interface Factor {
  /** Workbooks store it. */
  key: string;
  /** Such as "Gauge length". */
  label: string;
  kind: "label" | "number" | "cell";
  optional?: boolean;
  /** It moves the values little, as a batch does, so that a far value is looked for across its levels. */
  isSlight?: boolean;
  /** A column with one of these meanings is taken without asking, as is one that `matches`. */
  meanings?: Meaning[];
  matches?(column: Column, cells: () => Value[]): boolean;
  /** Its entries may mark run-outs too, which the analysis reads itself. */
  marksRunOuts?: boolean;
  /** Several columns may give it together, as a material and a treatment give a group. */
  combines?: boolean;
  /** A column with one of these meanings is only offered, as a caution's remedy with this label. */
  offer?: { meanings: Meaning[]; label: string };
  /** Columns side by side give this factor by their headers, and sections by their titles. */
  across?: boolean;
  /** Columns side by side may each have a column of it to their right, which the analysis reads itself. */
  beside?: boolean;
}

/** What a kind of study needs of its table. Its analysis and its form must ask for the same. */
export interface Needs {
  factors?: Factor[];
  /** Where several columns hold numbers, the only one with the first of these meanings that any has is the values. */
  values?: Meaning[];
  /** The values may have been set rather than measured, so that ties among them are no doubt. */
  levels?: boolean;
  /** What the values are, for a question. Default "strengths or lives". */
  noun?: string;
  /** Columns of numbers that nothing else accounts for are samples side by side, without a question. */
  sideBySide?: boolean;
  /** Formulas work on the values cell by cell, so they get that column alone, never the whole table. */
  oneColumn?: boolean;
  /** Its answer is for design, and is suspended while a label that the values depend on goes unused. */
  strict?: boolean;
  /** Starts the keys of its lines in an inserted block. Default "specimens". */
  key?: string;
  /** Lets forces be turned into strengths: the study's coupon, whose dimensions the table's columns may supply. */
  coupon?: Pick<MaterialChoices, "coupon" | "lengthUnit" | "poisson">;
}

/** A button that changes the study's `table`. */
export const remedy = (label: string, table: TableChoices, changes: Partial<TableChoices>): Remedy => ({
  label,
  choices: { table: { ...table, ...changes } },
});
