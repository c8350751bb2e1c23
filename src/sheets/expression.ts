// Reads a formula's tokens into a tree, with Excel's order of operations.
import type { Value } from "../input/cell";
import { type Token, unquote } from "./tokens";

export type Expression =
  /** One value or an array constant. A skipped argument is null. */
  | { kind: "constant"; rows: (Value | null)[][] }
  /** Cells, such as "$A$1:$A$9", or a defined name. */
  | { kind: "reference"; sheet?: string; target: string }
  | { kind: "operation"; operator: string; left: Expression; right: Expression }
  | { kind: "call"; name: string; args: Expression[] };

/** The formula is beyond this small reader, or its result is an error. Nothing is guessed. */
export class UnknownResult extends Error {}

/** From the loosest binding to the tightest. All run left to right, and a sign binds tighter still: -2^2 is 4. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["+", "-"], ["*", "/"], ["^"]];
const MAX_DEPTH = 64;
const MAX_TOKENS = 4096;

const constant = (value: Value | null): Expression => ({ kind: "constant", rows: [[value]] });

export function parse(formula: Token[]): Expression {
  const tokens = formula.filter(({ kind }) => kind !== "space");
  let [position, depth] = [0, 0];
  const accept = (...texts: string[]) => (texts.includes(tokens[position]?.text) ? tokens[position++].text : undefined);
  const fail = (): never => {
    throw new UnknownResult();
  };
  const next = () => tokens[position++] ?? fail();

  function operation(level = 0): Expression {
    if (level === OPERATORS.length) return signed();
    let left = operation(level + 1);
    for (let operator; (operator = accept(...OPERATORS[level]));) {
      left = { kind: "operation", operator, left, right: operation(level + 1) };
    }
    return left;
  }

  function signed(): Expression {
    if (++depth > MAX_DEPTH) fail();
    const sign = accept("-", "+");
    let result: Expression = sign
      ? { kind: "operation", operator: sign, left: constant(0), right: signed() }
      : operand();
    while (accept("%")) result = { kind: "operation", operator: "/", left: result, right: constant(100) };
    depth--;
    return result;
  }

  function operand(): Expression {
    if (accept("(")) return closed(operation(), ")");
    if (accept("{")) return closed({ kind: "constant", rows: list(";", () => list(",", literal)) }, "}");
    const token = tokens[position] ?? fail();
    if (token.kind === "word" && tokens[position + 1]?.text === "(") {
      position += 2;
      const argument = () => ([",", ")"].includes(tokens[position]?.text) ? constant(null) : operation());
      const args = tokens[position]?.text === ")" ? [] : list(",", argument);
      return closed({ kind: "call", name: token.text.toUpperCase(), args }, ")");
    }
    if (token.kind !== "sheet" && (token.kind !== "word" || /^(TRUE|FALSE)$/i.test(token.text))) {
      return constant(literal());
    }
    const sheet = token.kind === "sheet" ? unquote(next()) : undefined;
    return { kind: "reference", sheet, target: list(":", () => next().text).join(":") };
  }

  function literal(): Value {
    const sign = accept("-") ? -1 : 1;
    const token = next();
    if (token.kind === "number") return sign * Number(token.text);
    if (token.kind === "text") return unquote(token);
    return /^(TRUE|FALSE)$/i.test(token.text) ? token.text.toUpperCase() === "TRUE" : fail();
  }

  function list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (accept(separator)) items.push(item());
    return items;
  }

  const closed = (expression: Expression, bracket: string) => (accept(bracket) ? expression : fail());

  if (tokens.length > MAX_TOKENS) fail();
  const expression = operation();
  return position === tokens.length ? expression : fail();
}
