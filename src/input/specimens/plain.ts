// A short cut past the table reader, which takes ten times as long as a fit of thirty specimens.
import { lazy } from "../../core/cache";
import type { Sample } from "../../core/fitting/sample";
import { type Argument, isAbsent, MAX_ROWS } from "../cell";
import { type Data, readData } from "./data";

/** The sample that `readData` gives, and all else that it says, on demand. */
export interface Reading {
  sample: Sample;
  data(): Data;
}

export const readingOf = (data: Data): Reading => ({ sample: data.sample, data: () => data });

/** A bare column of positive numbers is its own sample, unless its last values could be statistics of the rest. */
export function readSample(data: Argument, censored?: Argument): Reading {
  const values = data && isAbsent(censored) ? bareColumn(data) : undefined;
  return values ? { sample: { values }, data: lazy(() => readData(data)) } : readingOf(readData(data, censored));
}

/** More rows than the reader ever takes for unlabeled statistics. */
const FOOT = 10;

function bareColumn(rows: unknown[][]): number[] | undefined {
  const n = rows.length;
  if (n < 2 || n > MAX_ROWS || typeof rows[0][0] !== "number") return undefined;
  const values = new Array<number>(n).fill(0.5);
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const cell = rows[i][0];
    if (typeof cell !== "number" || !(cell > 0) || rows[i].length !== 1) return undefined;
    sum += values[i] = cell;
  }
  if (sum === Infinity) return undefined;

  // Unlabeled statistics always include the mean of the values above them.
  const first = Math.max(1, n - FOOT);
  let above = 0;
  for (let i = 0; i < first; i++) above += values[i];
  for (let count = first; count < n; above += values[count++]) {
    for (let i = count; i < n; i++) if (couldShow(values[i], above / count)) return undefined;
  }
  return values;
}

/** Whether `shown` could be `exact`, rounded to some number of decimals. */
function couldShow(shown: number, exact: number): boolean {
  const gap = Math.abs(shown - exact) - 1e-8 * exact;
  for (let power = 1; gap <= 0.5 / power; power *= 10) {
    if (gap <= 0 || Math.abs(shown * power - Math.round(shown * power)) <= 1e-12 * shown * power) return true;
  }
  return false;
}
