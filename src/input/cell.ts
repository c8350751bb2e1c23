import { InputError, NoEstimateError } from "../core/errors";
import { formatNumber } from "../core/format";

/** An argument as Excel sends it: rows of cells, or null where it was left out. */
export type Argument = unknown[][] | null | undefined;

/** An error in one cell of a result. It is plain data, so that it survives the trip from the Worker. */
export interface Fault {
  error: "#VALUE!" | "#N/A";
  message: string;
}

export type Value = number | string | boolean;

export type Result = (Value | Fault)[][];

export const MAX_ROWS = 1_048_576;

/** Desktop Excel sends a blank cell as 0 and the web as null, so the two can never be told apart. */
export function isBlank(cell: unknown): boolean {
  return cell === 0 || cell == null || (typeof cell === "string" && cell.trim() === "");
}

/** Whether an optional argument was left out, or points at one blank cell. */
export function isAbsent(argument: Argument): boolean {
  return argument == null || (argument.length === 1 && argument[0].length === 1 && isBlank(argument[0][0]));
}

/** The rows of an argument, checked to be a rectangle within the limit. An omitted argument is one blank cell. */
export function rowsOf(name: string, argument: Argument): unknown[][] {
  if (argument == null) return [[null]];
  if (argument.length > MAX_ROWS) {
    throw new InputError(`${name} has ${formatNumber(argument.length, 9)} rows; the limit is 1,048,576.`);
  }
  const width = argument[0]?.length;
  if (!width || argument.some((row) => row.length !== width)) {
    throw new InputError(`${name} is not a rectangle of cells. Select one block of cells.`);
  }
  return argument;
}

/** The content of an argument that must be one cell. */
export function singleCell(name: string, argument: Argument): unknown {
  const rows = rowsOf(name, argument);
  if (rows.length > 1 || rows[0].length > 1) {
    throw new InputError(`${name} takes one cell, but got ${describeLayout(rows)}. Check the order of the arguments.`);
  }
  return rows[0][0];
}

export function describeLayout(rows: unknown[][]): string {
  const count = (n: number, noun: string) => `${formatNumber(n, 9)} ${noun}${n === 1 ? "" : "s"}`;
  return `${count(rows.length, "row")} by ${count(rows[0].length, "column")}`;
}

/** A cell's content as an error message quotes it. */
export function describeCell(cell: unknown): string {
  if (isBlank(cell)) return "blank or 0";
  if (typeof cell === "string") return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "number" ? String(cell) : "something that is neither a number nor text";
}

/** "data, row 5": where a cell lies within its argument, counted from 1. */
export function describePlace(name: string, rows: unknown[][], row: number, column: number): string {
  const parts = [name];
  if (rows.length > 1) parts.push(`row ${row + 1}`);
  if (rows[0].length > 1) parts.push(`column ${column + 1}`);
  return parts.join(", ");
}

/** Excel shows NaN and Infinity as 0, so neither may reach a cell. */
export function toCell(value: Value | NoEstimateError): Value | Fault {
  if (value instanceof NoEstimateError) return { error: "#N/A", message: value.message };
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  return { error: "#N/A", message: "The result is beyond the range of numbers. Check the inputs' sizes and units." };
}
