// Reads the ranges that lie beside `data`, such as stresses, sizes and batches. Rows left out of one are left out of all.
import { InputError } from "../../core/errors";
import { type Argument, describeCell, describeLayout, describePlace, isBlank, rowsOf } from "../cell";
import { checkNumber, type Domain } from "../numbers";
import { labelKey, splitValue } from "./cells";
import { valueReader } from "./observations";

export interface Labels {
  /** Each label once, as first written. */
  labels: string[];
  /** For each observation, its place among them. */
  indexes: number[];
}

export interface Pairing {
  /** The cells of a paired range that stand beside the observations. */
  pairedCells(name: string, argument: Argument): unknown[];
  /** The same, as numbers. They may carry a unit, as "25 mm" does. */
  pairedNumbers(name: string, argument: Argument, domain: Domain): number[];
  /** The same, as labels, matched without regard to letter case or outer spaces. None may be blank. */
  pairedLabels(name: string, argument: Argument): Labels;
  /** The whole row beside each observation. A range of one row serves them all. */
  pairedRows(name: string, argument: Argument): unknown[][];
}

/** The range of the values, and where its observations stand once it is upright. */
export interface Frame {
  name: string;
  given: unknown[][];
  rows: unknown[][];
  count: number;
  hasOneColumn: boolean;
  rowOf(i: number): number;
  columnOf(i: number): number;
}

export const toColumn = (row: unknown[][]): unknown[][] => row[0].map((cell) => [cell]);

function mismatch({ name, given }: Frame, pairedName: string, other: unknown[][]): InputError {
  return new InputError(
    `${pairedName} has ${describeLayout(other)}, but ${name} has ${describeLayout(given)}. ` +
      "Select the same rows for both, headers included.",
  );
}

/** A paired range is a column beside the values, a block of their layout, or a row with a cell for each column. */
export function pair(frame: Frame, name: string, argument: Argument) {
  const { rows, hasOneColumn, rowOf, columnOf } = frame;
  const other = rowsOf(name, argument);
  const width = rows[0].length;
  const perColumn = !hasOneColumn && other.length === 1 && other[0].length === width;
  const aligned = other.length === 1 && !perColumn ? toColumn(other) : other;
  const beside = aligned[0].length === 1 && hasOneColumn;
  if (!perColumn && (aligned.length !== rows.length || !(beside || aligned[0].length === width)))
    throw mismatch(frame, name, other);
  const at = (i: number) => [perColumn ? 0 : rowOf(i), beside ? 0 : columnOf(i)];
  return {
    cells: Array.from({ length: frame.count }, (_, i) => aligned[perColumn ? 0 : rowOf(i)][beside ? 0 : columnOf(i)]),
    /** The cells above the first observation's. */
    above: () => aligned.slice(0, at(0)[0]).map((row) => row[at(0)[1]]),
    place(i: number) {
      const [row, column] = aligned === other ? at(i) : [0, rowOf(i)];
      return describePlace(name, other, row, column);
    },
  };
}

export function labelsOf(cells: unknown[]): Labels {
  const places = new Map<string, number>();
  const labels: string[] = [];
  const indexes = cells.map((cell) => {
    const key = labelKey(cell);
    if (!places.has(key)) places.set(key, labels.push(String(cell).trim()) - 1);
    return places.get(key) as number;
  });
  return { labels, indexes };
}

export function pairingOf(frame: Frame): Pairing {
  return {
    pairedCells: (name, argument) => pair(frame, name, argument).cells,
    pairedNumbers(name, argument, domain) {
      const { cells, place } = pair(frame, name, argument);
      const { read } = valueReader({ name }, () => cells);
      const plain = (cell: unknown) => (typeof cell === "string" && splitValue(cell)?.side ? NaN : read(cell));
      return cells.map((cell, i) => checkNumber(() => place(i), cell, plain(cell), domain));
    },
    pairedLabels(name, argument) {
      const { cells, place } = pair(frame, name, argument);
      const blank = cells.findIndex(isBlank);
      if (blank < 0) return labelsOf(cells);
      throw new InputError(
        `${place(blank)} is ${describeCell(cells[blank])}. Give every value a label; for 0, write it as text, such as 0°.`,
      );
    },
    pairedRows(name, argument) {
      const other = rowsOf(name, argument);
      if (other.length > 1 && (other.length !== frame.rows.length || !frame.hasOneColumn))
        throw mismatch(frame, name, other);
      return Array.from({ length: frame.count }, (_, i) => other[other.length > 1 ? frame.rowOf(i) : 0]);
    },
  };
}
