// Judges a selection at a glance.
import type { Value } from "../../input/cell";
import { holdsNumber, unitIn } from "../../input/specimens/cells";
import type { SheetRange } from "../../sheets/address";
import type { Needs } from "./choices";
import { resultsColumn } from "./grid";
import { type Table, tableOf } from "./table";

/** The labels down the left of a spilled table, such as WEIBULL.FIT's, or across the top of one. */
const OUTPUT_NAMES = /^(shape_lower|shape_upper|loglik|p_value|b_basis|p_same|p_adjusted|verdict|aicc)$/;

const isSpilled = (values: Value[][]) =>
  [...values[0], ...values.map(([first]) => first)].some(
    (cell) => typeof cell === "string" && OUTPUT_NAMES.test(cell),
  ) || values[0].join() === "value,rank,probability,x,y";

/** Whether a selection could be specimens: not a few cells picked in passing, and not Weaklink's own results. */
export function looksLikeData(values: Value[][]): boolean {
  const width = resultsColumn(values);
  let numbers = 0;
  return (
    !isSpilled(values) &&
    values.some((row) => row.some((cell, j) => j < width && (holdsNumber(cell) || unitIn(cell)) && ++numbers > 2))
  );
}

/** The columns of a selection's top, as a study with these needs would first take them. */
export const glanceAt = (top: SheetRange, needs?: Needs): Pick<Table, "columns" | "sideBySide"> =>
  tableOf([{ ...top, hidden: [] }], {}, needs);
