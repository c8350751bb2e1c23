import type { Value } from "../input/cell";
import { InputError, NoEstimateError } from "../core/errors";
import { calculate, camelCase, checkNamed, type Range } from "./calculate";

/** A value with its confidence bounds. A bound that does not exist is undefined. */
export interface Estimate {
  estimate: number;
  lower: number | undefined;
  upper: number | undefined;
}

/** An estimate from a fit to data. */
export interface Prediction extends Estimate {
  /** Warnings in words, or "". */
  note: string;
}

/** The rows of a function whose layout of results the caller fixes, so the script's own `output` is refused. */
export function rowsFor(name: string, args: object, output?: Range) {
  checkNamed(args);
  if ("output" in args) throw new InputError("There is no argument output here. Use calculate to choose outputs.");
  return calculate(name, { ...args, ...(output ? { output } : {}) });
}

function onlyRow(name: string, args: object, output?: string[]) {
  const rows = rowsFor(name, args, output && [output]);
  if (rows.length > 1 || rows[0].length > (output?.length ?? 1)) {
    throw new InputError(`A list was given in place of a number. For many values at once, use calculate("${name}").`);
  }
  if (rows[0][0] instanceof NoEstimateError) throw rows[0][0];
  return rows[0];
}

export const numberIfAny = (cell: unknown): number | undefined => (typeof cell === "number" ? cell : undefined);

export const numberOf = (name: string, args: object): number => Number(onlyRow(name, args)[0]);

export function predictionOf(name: string, args: object): Prediction {
  const [estimate, lower, upper, note] = onlyRow(name, args, ["estimate", "lower", "upper", "note"]);
  return { estimate: Number(estimate), lower: numberIfAny(lower), upper: numberIfAny(upper), note: String(note) };
}

/** A table of names and values. A value that does not apply is "". */
export const tableOf = (name: string, args: object): Record<string, Value> => Object.fromEntries(rowsFor(name, args));

/** Named cells as an object with keys in camel case. What does not apply is undefined, and `note` is always text. */
export function toRecord<Fields>(names: readonly unknown[], cells: readonly unknown[]): Fields {
  const entries = names.map((name, i) => {
    const applies = typeof cells[i] !== "object" && (cells[i] !== "" || name === "note");
    return [camelCase(String(name)), applies ? cells[i] : undefined];
  });
  return Object.fromEntries(entries);
}

/** A function's table of names and values, as such an object. */
export function recordOf<Fields>(name: string, args: object): Fields {
  const table = tableOf(name, args);
  return toRecord(Object.keys(table), Object.values(table));
}

/** The same for chosen outputs of a function that broadcasts. */
export const outputsOf = <Fields>(name: string, args: object, outputs: string[]): Fields =>
  toRecord(outputs, onlyRow(name, args, outputs));

/** For a function that takes the coupons' strengths in place of a shape and a scale, which a cell gives as 0. */
export function predictionFromCoupons(name: string, args: object): Prediction {
  checkNamed(args);
  if (!("data" in args)) throw new InputError("data is missing. Give the coupons' strengths.");
  return predictionOf(name, { shape: 0, scale: 0, ...args });
}
