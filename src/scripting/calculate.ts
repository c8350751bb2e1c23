// Scripts take the same way as formulas, so both get the same checks and the same numbers.
import type { Value } from "../input/cell";
import { InputError, NoEstimateError } from "../core/errors";
import { formatList } from "../core/format";
import { FUNCTIONS } from "../functions/registry";
import { DECLARATIONS } from "../help/declarations";

type Cell = Value | null;

/** One cell, a column, or rows of cells. A null is a blank cell. */
export type Range = Cell | ArrayLike<Cell> | readonly ArrayLike<Cell>[];

/** Optional arguments whose default is 0. For the others, a cell's 0 would quietly stand for the default. */
const ZERO_BY_DEFAULT = ["threshold", "crackDensity", "censored", "sizes", "ratio", "proof", "hold", "unload"];

export const camelCase = (name: string) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/**
 * Computes any worksheet function, with its arguments by name in camel case. Gives the rows that it would spill. Where
 * one cell among several would show #N/A, that cell holds a `NoEstimateError`.
 */
export function calculate(
  name: string,
  args: Readonly<Record<string, Range | undefined>>,
): (Value | NoEstimateError)[][] {
  const declaration = DECLARATIONS.find((one) => one.name === name);
  if (!declaration) throw new InputError(`There is no worksheet function ${name}. Use a name such as WEIBULL.FIT.`);
  const names = declaration.parameters.map((parameter) => camelCase(parameter.name));
  checkNamed(args);
  const stray = Object.keys(args).find((key) => !names.includes(key));
  if (stray !== undefined)
    throw new InputError(`There is no argument ${stray}. ${name} takes ${formatList(names, "and")}.`);

  const ranges = names.map((key, i) => toArgument(key, args[key], declaration.parameters[i].optional));
  const rows = FUNCTIONS[name](...ranges).map((row) =>
    row.map((cell) => {
      if (typeof cell !== "object") return cell;
      if (cell.error === "#VALUE!") throw new InputError(cell.message);
      return new NoEstimateError(cell.message);
    }),
  );
  if (rows.length === 1 && rows[0].length === 1 && rows[0][0] instanceof NoEstimateError) throw rows[0][0];
  return rows;
}

export function checkNamed(args: unknown): void {
  if (typeof args !== "object" || args === null || isList(args)) {
    throw new InputError("Give the arguments by name in one object, such as { data: [412, 455, 478] }.");
  }
}

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

function toArgument(name: string, value: unknown, optional = false): unknown[][] | null {
  if (value == null) {
    if (optional) return null;
    throw new InputError(`${name} is missing. Give it a value.`);
  }
  if (value === 0 && optional && !ZERO_BY_DEFAULT.includes(name)) {
    throw new InputError(`${name} cannot be 0. Leave it out to take the default.`);
  }
  if (!isList(value)) return [[value]];
  if (!value.length) throw new InputError(`${name} is empty. Give it at least one value.`);
  return Array.from(value, (item, i) => {
    const row = isList(item) ? Array.from(item) : [item];
    if (row.includes(undefined))
      throw new InputError(`${name}[${i}] holds undefined. Give a value, or null for a blank.`);
    return row;
  });
}
