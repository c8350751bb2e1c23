// Computes simple formulas as Excel would, and gives up wherever Excel's answer is in doubt.
import type { Value } from "../input/cell";
import { OF_LISTS, OF_NUMBERS, power } from "./excel-functions";
import { type Expression, UnknownResult } from "./expression";

/** A blank cell is null. */
export type Rows = (Value | null)[][];

export interface Surroundings {
  read(target: string, sheet?: string): Rows;
  /** Computes a function that is not one of Excel's. */
  call?(name: string, args: Rows[]): Rows;
}

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": power,
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

export function giveUp(): never {
  throw new UnknownResult();
}

export const only = (rows: Rows): Value | null => (rows.length === 1 && rows[0].length === 1 ? rows[0][0] : giveUp());
const toNumber = (value: Value | null) => (typeof value === "string" ? giveUp() : Number(value));
const checked = (value: number | boolean) => (typeof value === "boolean" || Number.isFinite(value) ? value : giveUp());

/** `overArrays` lets arithmetic run over ranges, which an ordinary formula does only within SUMPRODUCT. */
export function evaluate(expression: Expression, surroundings: Surroundings, overArrays = false): Rows {
  const inner = (part: Expression) => evaluate(part, surroundings, overArrays);
  const apply = (compute: (...args: number[]) => number | boolean, parts: Expression[]) =>
    eachElement(compute, overArrays ? parts.map(inner) : parts.map((part) => [[only(inner(part))]]));

  if (expression.kind === "constant") return expression.rows;
  if (expression.kind === "reference") return surroundings.read(expression.target, expression.sheet);
  if (expression.kind === "operation")
    return apply(ARITHMETIC[expression.operator], [expression.left, expression.right]);

  const { name, args } = expression;
  const number = (part: Expression) => toNumber(only(inner(part)));
  if (name === "IF" && args.length === 3) return inner(args[number(args[0]) ? 1 : 2]);
  if (name === "AND" && args.length) return [[args.map(number).every(Boolean)]];
  if (name === "OR" && args.length) return [[args.map(number).some(Boolean)]];
  if (name === "INDEX" && args.length > 1) return [[pick(inner(args[0]), args.slice(1).map(number))]];
  if (OF_NUMBERS[name]?.length === args.length) return apply(OF_NUMBERS[name], args);
  if (name in OF_LISTS && args.length >= OF_LISTS[name].length) {
    const lists = args.map((part) => evaluate(part, surroundings, overArrays || name === "SUMPRODUCT").flat());
    const numbers = lists.map((list) => list.map((value) => (typeof value === "number" ? value : giveUp())));
    return [[checked(OF_LISTS[name](...numbers))]];
  }
  return surroundings.call?.(name, args.map(inner)) ?? giveUp();
}

function pick(rows: Rows, [row, column]: number[]): Value {
  const line = column === undefined && rows.length === 1 ? rows[0].map((value) => [value]) : rows;
  if (column === undefined && line[0].length > 1) giveUp();
  return line[row - 1]?.[(column ?? 1) - 1] ?? giveUp();
}

function eachElement(compute: (...args: number[]) => number | boolean, operands: Rows[]): Rows {
  const isRange = (rows: Rows) => rows.length > 1 || rows[0].length > 1;
  const shape = operands.find(isRange) ?? [[null]];
  if (operands.some((rows) => isRange(rows) && (rows.length !== shape.length || rows[0].length !== shape[0].length))) {
    giveUp();
  }
  return shape.map((row, i) =>
    row.map((_, j) => checked(compute(...operands.map((rows) => toNumber(isRange(rows) ? rows[i][j] : rows[0][0]))))),
  );
}
