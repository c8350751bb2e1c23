import { readingResult } from "../families/reading";

/**
 * Shows how Weaklink reads a column or table of specimens: what each row is, and why any is left out.
 * @customfunction DATA.READ
 * @param data Strengths or lives: a column, or a lab's whole table with its titles, units and summary rows.
 * @param output state, value, upper, count or reason, or a range of these. Leave out for all five columns.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @remarks Spills a row for each row of `data`, with no header of its own, so enter it beside the first row. `state` is
 * `header`, `failure`, `run-out`, `interval` or `skipped`. An interval is a failure between `value` and `upper`. Every
 * function that takes `data` reads it in this way.
 * @example =DATA.READ({"Strength";412;"n/a";"500+"}, "state") → {"header";"failure";"skipped";"run-out"}
 */
export function DATA_READ(data: unknown[][], output?: unknown[][], censored?: unknown[][]): unknown[][] {
  return readingResult(data, output, censored);
}
