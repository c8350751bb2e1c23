import type { Fault, Result } from "../input/cell";
import { InputError, NoEstimateError } from "../core/errors";
import * as basis from "./basis";
import * as bundles from "./bundles";
import * as data from "./data";
import * as fatigue from "./fatigue";
import * as fitting from "./fitting";
import * as goodness from "./goodness";
import * as groups from "./groups";
import * as life from "./life";
import * as multiaxial from "./multiaxial";
import * as pool from "./pool";
import * as size from "./size";
import * as specimens from "./specimens";
import * as thermal from "./thermal";

const families = {
  ...fitting,
  ...goodness,
  ...fatigue,
  ...size,
  ...specimens,
  ...bundles,
  ...multiaxial,
  ...thermal,
  ...data,
  ...basis,
  ...groups,
  ...life,
  ...pool,
};

/** Every worksheet function by its name in a cell: the export WEIBULL_FIT is WEIBULL.FIT. */
export const FUNCTIONS = Object.fromEntries(
  Object.entries(families).map(([name, body]) => [name.replace("_", "."), body]),
) as Record<string, (...args: unknown[]) => Result>;

/** Computes a worksheet function in place. A failure is a result of one cell. */
export function evaluate(name: string, args: unknown[]): Result {
  try {
    return FUNCTIONS[name](...args.map(asRange));
  } catch (error) {
    return [[toFault(error)]];
  }
}

const asRange = (argument: unknown) => (argument == null || Array.isArray(argument) ? argument : [[argument]]);

export function toFault(error: unknown): Fault {
  if (error instanceof NoEstimateError) return { error: "#N/A", message: error.message };
  if (error instanceof InputError) return { error: "#VALUE!", message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return { error: "#VALUE!", message: `Weaklink could not compute this: ${cause}` };
}
