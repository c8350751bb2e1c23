// Reads `data`, with `censored` and any other paired range, into a sample.
import { InputError } from "../../core/errors";
import type { Sample } from "../../core/fitting/sample";
import { type Argument, describeLayout, describePlace, isAbsent, MAX_ROWS, rowsOf } from "../cell";
import { findDataLayout } from "./data-layout";
import { readObservations, tooMany } from "./data-rows";
import { checkFlag } from "./flags";
import { numberReader } from "../number-text";
import { checkNumber, type Domain } from "../numbers";

export interface Data {
  sample: Sample;
  /** How many blank, zero or "n/a" cells were left out. */
  skipped: number;
  /** The header of the values, or "". */
  label: string;
  /** What the reader assumed, for the `note`. */
  warnings: string[];
  /** Where observation `i` stands in the range, counted from 0. */
  position(i: number): { row: number; column: number };
  /** The cells of a paired range that stand beside the observations. */
  pairedCells(name: string, argument: Argument): unknown[];
  /** The same, as numbers. */
  pairedNumbers(name: string, argument: Argument, domain: Domain): number[];
}

export function readData(data: Argument, censored?: Argument, name = "data"): Data {
  const given = rowsOf(name, data);
  if (given.length * given[0].length > 4 * MAX_ROWS) throw tooMany(name);
  const sideways = given.length === 1;
  const rows = sideways ? toColumn(given) : given;
  const layout = findDataLayout(name, rows);
  const width = rows[0].length;
  const locate = (row: number, column: number) => (sideways ? { row: column, column: row } : { row, column });
  const place = (row: number, column: number) =>
    describePlace(name, given, sideways ? column : row, sideways ? row : column);
  const { values, runOuts, counts, upper, cellIndexes, skipped, uncounted } = readObservations(
    name,
    rows,
    layout,
    place,
  );
  const rowOf = (i: number) => Math.floor(cellIndexes[i] / width);
  const columnOf = (i: number) => cellIndexes[i] % width;

  function pair(pairedName: string, argument: Argument) {
    const other = rowsOf(pairedName, argument);
    const aligned = other.length === 1 ? toColumn(other) : other;
    const beside = aligned[0].length === 1 && layout.valueColumns.length === 1;
    if (aligned.length !== rows.length || !(beside || aligned[0].length === width)) {
      throw new InputError(
        `${pairedName} has ${describeLayout(other)}, but ${name} has ${describeLayout(given)}. ` +
          "Select the same rows for both, headers included.",
      );
    }
    const pairedColumn = (i: number) => (beside ? 0 : columnOf(i));
    return {
      cells: values.map((_, i) => aligned[rowOf(i)][pairedColumn(i)]),
      place(i: number) {
        const [row, column] = aligned === other ? [rowOf(i), pairedColumn(i)] : [0, rowOf(i)];
        return describePlace(pairedName, other, row, column);
      },
    };
  }

  if (!isAbsent(censored)) {
    const flags = pair("censored", censored);
    flags.cells.forEach((cell, i) => {
      if (checkFlag(cell, () => flags.place(i))) runOuts.push(i);
    });
  }
  const marks = runOuts.length ? values.map(() => 0) : undefined;
  if (marks) for (const i of runOuts) marks[i] = 1;
  const clash = upper.findIndex((end, i) => end > 0 && marks?.[i]);
  if (clash >= 0) {
    throw new InputError(
      `${name}, row ${rowOf(clash) + 1} is marked as a run-out but has an upper end. Clear one of the two.`,
    );
  }

  return {
    sample: {
      values,
      censored: marks,
      counts: counts.some((count) => count !== 1) ? counts : undefined,
      upper: upper.some((end) => end > 0) ? upper : undefined,
    },
    skipped,
    label: layout.label,
    warnings: uncounted ? [...layout.warnings, "Rows whose count is blank or 0 were left out."] : layout.warnings,
    position: (i) => locate(rowOf(i), columnOf(i)),
    pairedCells: (pairedName, argument) => pair(pairedName, argument).cells,
    pairedNumbers(pairedName, argument, domain) {
      const paired = pair(pairedName, argument);
      const read = numberReader(pairedName, () => paired.cells);
      return paired.cells.map((cell, i) => checkNumber(() => paired.place(i), cell, read(cell), domain));
    },
  };
}

const toColumn = (row: unknown[][]) => row[0].map((cell) => [cell]);
