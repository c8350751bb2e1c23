// Where a stress table comes from and how to read it, as plain data that can be sent to a Worker.
import type { Caution } from "../core/caution";
import type { Value } from "../input/cell";
import type { StressRole } from "../input/stresses/names";
import type { StressField } from "../core/multiaxial/field";
import { type Area, formatAddress } from "../sheets/address";
import type { InputFile } from "./files/bytes";

/** `id` changes whenever the content does; tables are cached by it. */
export type TableInput = { id: string; file: InputFile } | { id: string; area: Area; cells: Value[][] };

/** What a column is used for. `size` is a row's own volume or area; `elementSize` is shared by an element's rows. */
export type Use = StressRole | "size" | "elementSize" | "element" | "point" | "instance" | "x" | "y" | "z";

/** The column of each use, counted from 0. */
export type Uses = Partial<Record<Use, number>>;

/** Columns picked by hand, which hold only for a table with the same `header`. */
export interface ColumnChoice {
  header: string;
  uses: Uses;
}

export interface Choices {
  columns?: ColumnChoice;
  sizeColumns?: ColumnChoice;
  /** The load step or worksheet, where there are several. */
  resultSet?: string;
  sizeResultSet?: string;
  /** For a file whose numbers, such as 1,234, can be read both ways. */
  decimalMark?: "." | ",";
  /** One volume or area for every row. */
  uniformSize?: number;
  /** How many copies of the model make the part. */
  symmetry?: number;
}

export interface StressSource {
  table: TableInput;
  /** A second table that gives each element's volume or area. */
  sizeTable?: TableInput;
  choices: Choices;
}

export interface LoadedField {
  /** With the symmetry factor applied, and without empty rows. It is cached, and must not be changed. */
  field: StressField;
  /** Names an entry for the user, such as "Element 12, point 3" or "Row 57". */
  label(entry: number): string;
  /** The two or three coordinates that the table has, one value for each entry. */
  coordinates: { name: string; values: Float32Array }[];
  /** A sentence or two for a report: the table, its columns and the symmetry. */
  description: string;
  cautions: Caution[];
  /** The units that the headers state, as symbols of src/units. */
  units: { stress?: string; length?: string };
  /** Formula text for `stresses` and `sizes`, where formulas would give this same field. */
  references?: { stresses: string; sizes?: string };
}

export const nameOf = (input: TableInput): string => ("file" in input ? input.file.name : formatAddress(input.area));

let lastId = 0;

export const fileInput = (file: InputFile): TableInput => ({ id: String(++lastId), file });
