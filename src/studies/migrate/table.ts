import type { Positions, TableChoices } from "../../analyses/table/choices";
import { InputError } from "../../core/errors";
import { parseAddress } from "../../sheets/address";

export const columnIn = (view: Record<string, unknown>, field: string) =>
  (view[field] ?? undefined) as number | undefined;

/** Version 1 stored columns by their place, used hidden rows, and asked nothing that a formula only notes. */
export function tableChoices(range: string | undefined, places: Omit<Positions, "width">): TableChoices {
  const { values, runOuts, splits = [], factors = {} } = places;
  const isChosen = [values, runOuts, ...splits, ...Object.values(factors)].some((column) => column !== undefined);
  return { includeHidden: true, notesOnly: true, ...(isChosen && { positions: { ...places, width: widthOf(range) } }) };
}

function widthOf(range = ""): number {
  try {
    return parseAddress(range, "").columns;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}
