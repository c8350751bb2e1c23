import { InputError } from "../core/errors";
import { type Argument, describeCell, describeLayout, describePlace, isAbsent, rowsOf, singleCell } from "./cell";
import { numberReader } from "./number-text";

/** What a number must be. A blank cell is 0, so a domain that refuses 0 refuses blanks. */
export interface Domain {
  accepts(value: number): boolean;
  /** Ends the sentence "It must be …". */
  expected: string;
}

export const ANY: Domain = { accepts: () => true, expected: "a number" };
export const POSITIVE: Domain = { accepts: (x) => x > 0, expected: "a number above 0" };
export const NON_NEGATIVE: Domain = { accepts: (x) => x >= 0, expected: "a number of 0 or more" };
export const PROBABILITY: Domain = {
  accepts: (x) => x > 0 && x < 1,
  expected: "a probability of failure above 0 and below 1, such as 0.01 for 1%",
};
export const CONFIDENCE: Domain = {
  accepts: (x) => x > 0 && x < 1,
  expected: "above 0 and below 1, such as 0.9 for 90%",
};
export const FRACTION: Domain = {
  accepts: (x) => x > 0 && x <= 1,
  expected: "a fraction above 0 and at most 1, such as 0.57 for 57%",
};
/** 0 is refused because a blank cell looks the same. */
export const POISSON: Domain = {
  accepts: (x) => x > -1 && x < 0.5 && x !== 0,
  expected: "Poisson's ratio, above -1 and below 0.5, such as 0.25 (for a true zero, enter 1E-9)",
};

/** Returns `value`, which was read from `cell`, or says why the cell at `place` will not do. */
export function checkNumber(place: () => string, cell: unknown, value: number, domain: Domain): number {
  if (Number.isFinite(value) && domain.accepts(value)) return value;
  throw new InputError(`${place()} is ${describeCell(cell)}. It must be ${domain.expected}.`);
}

export function readNumber(name: string, argument: Argument, domain: Domain): number {
  const cell = singleCell(name, argument);
  return checkNumber(() => name, cell, numberReader(name, () => [cell])(cell), domain);
}

/** As `readNumber`, but undefined where the argument is left out, blank or 0. */
export function readOptionalNumber(name: string, argument: Argument, domain: Domain): number | undefined {
  return isAbsent(argument) ? undefined : readNumber(name, argument, domain);
}

export const readConfidence = (argument: Argument): number =>
  readOptionalNumber("confidence", argument, CONFIDENCE) ?? 0.9;

/** Every cell of a range as a number, in the range's layout. */
export function readGrid(name: string, argument: Argument, domain: Domain): number[][] {
  const rows = rowsOf(name, argument);
  const read = numberReader(name, () => rows.flat());
  return rows.map((row, i) =>
    row.map((cell, j) => checkNumber(() => describePlace(name, rows, i, j), cell, read(cell), domain)),
  );
}

/**
 * A short row or column of numbers with fixed meanings, such as a specimen's dimensions. Blank cells after the last
 * one are passed over, so one range can serve specimens with three dimensions and with four.
 */
export function readList(name: string, argument: Argument, meanings: readonly string[], domain: Domain): number[] {
  const rows = rowsOf(name, argument);
  const cells = rows.length === 1 || rows[0].length === 1 ? rows.flat() : [];
  if (cells.length < meanings.length || cells.slice(meanings.length).some((cell) => !isAbsent([[cell]]))) {
    throw new InputError(
      `${name} has ${describeLayout(rows)}. It needs ${meanings.length} numbers in a row or a column: ${meanings.join(", ")}.`,
    );
  }
  const read = numberReader(name, () => cells);
  return meanings.map((meaning, i) => checkNumber(() => `${name} (${meaning})`, cells[i], read(cells[i]), domain));
}
