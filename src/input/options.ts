import { InputError } from "../core/errors";
import { formatList } from "../core/format";
import { type Argument, describeCell, isBlank, singleCell } from "./cell";

/** A word as options and headers are compared: without letter case, spaces, `-` or `_`. */
export const plainWord = (text: string): string => text.toLowerCase().replace(/[\s_\-‐-―]/g, "");

/** The choices, as a list or as the keys of the table that defines them. */
export type Choices<Name extends string> = readonly Name[] | Readonly<Record<Name, unknown>>;

/** The choice that a cell names. */
export function matchChoice<Name extends string>(name: string, cell: unknown, choices: Choices<Name>): Name {
  const names = (Array.isArray(choices) ? choices : Object.keys(choices)) as Name[];
  const word = typeof cell === "string" ? plainWord(cell) : undefined;
  const match = names.find((choice) => choice === cell) ?? names.find((choice) => plainWord(choice) === word);
  if (match === undefined) throw new InputError(`${name} is ${describeCell(cell)}. Use ${formatList(names)}.`);
  return match;
}

/** Reads an option. A blank takes `fallback`; without one, the option is required. */
export function readOption<Name extends string>(
  name: string,
  argument: Argument,
  choices: Choices<Name>,
  fallback?: NoInfer<Name>,
): Name {
  const cell = singleCell(name, argument);
  return fallback !== undefined && isBlank(cell) ? fallback : matchChoice(name, cell, choices);
}
