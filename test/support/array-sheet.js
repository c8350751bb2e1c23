// Evaluates an inserted block as Excel with dynamic arrays would: operators and IF run over whole ranges.
import { evaluate as callFunction } from "../../src/functions/registry";
import { parseAddress } from "../../src/sheets/address";
import { layOut } from "../../src/sheets/calculation";
import { evaluate } from "../../src/sheets/evaluate";
import { OF_LISTS, OF_NUMBERS } from "../../src/sheets/excel-functions";
import { parse } from "../../src/sheets/expression";
import { tokenize } from "../../src/sheets/tokens";

/** A blank equals both 0 and "", and text is compared without regard to case. */
const equal = (a, b) =>
  a === null || b === null ? !(a ?? b) : typeof a === typeof b && String(a).toLowerCase() === String(b).toLowerCase();

/** Text sorts after every number. */
const rank = (value) => (typeof value === "string" ? Infinity : Number(value));

const isError = (value) => Number.isNaN(value) || value?.error !== undefined;

const ELEMENTWISE = {
  ...OF_NUMBERS,
  IFERROR: (value, otherwise) => (isError(value) ? otherwise : value),
  NA: () => NaN,
  "<=": (a, b) => rank(a) <= rank(b),
  "+": (a, b) => Number(a) + Number(b),
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  "=": equal,
  "<>": (a, b) => !equal(a, b),
  "<": (a, b) => rank(a) < rank(b),
  ">": (a, b) => rank(a) > rank(b),
  ">=": (a, b) => rank(a) >= rank(b),
  IF: (test, yes, no) => (test ? yes : no) ?? 0,
  ISNUMBER: (value) => typeof value === "number",
  SIGN: Math.sign,
  COS: Math.cos,
  SIN: Math.sin,
  TAN: Math.tan,
};

const LISTWISE = { ...OF_LISTS, PRODUCT: (...lists) => lists.flat().reduce((a, b) => a * b) };

function eachElement(compute, operands) {
  const [height, width] = [(rows) => rows.length, (rows) => rows[0].length].map((size) =>
    Math.max(1, ...operands.map(size)),
  );
  return Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) =>
      compute(...operands.map((rows) => rows[i % rows.length][j % rows[0].length])),
    ),
  );
}

/** Excel's functions of whole ranges, which skip what is no number. */
const ofLists = (name, args) => [
  [LISTWISE[name](...args.map((rows) => rows.flat().filter((value) => typeof value === "number")))],
];

/** The rows that `formula` gives. `valueAt(row, column)` reads its own sheet, and `data` is the rows of any other. */
export function overArrays(formula, valueAt, data) {
  function over({ target }, at) {
    const { row, column, rows, columns } = parseAddress(target, "");
    return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => at(row + i, column + j)));
  }
  function run(expression) {
    const { kind, name, args } = expression;
    if (kind === "constant") return expression.rows;
    if (kind === "operation")
      return eachElement(ELEMENTWISE[expression.operator], [expression.left, expression.right].map(run));
    if (kind === "reference") {
      const inData = (i, j) => (data[i]?.[j] === "" ? null : (data[i]?.[j] ?? null));
      return over(expression, expression.sheet ? inData : valueAt);
    }
    if (name === "ROW" || name === "COLUMN") return over(args[0], (i, j) => (name === "ROW" ? i : j) + 1);
    const values = args.map(run);
    if (name in ELEMENTWISE) return eachElement(ELEMENTWISE[name], values);
    if (name in LISTWISE) return ofLists(name, values);
    const computed = { ...expression, args: values.map((rows) => ({ kind: "constant", rows })) };
    return evaluate(computed, { call: callFunction });
  }
  return run(parse(tokenize(formula.slice(1))));
}

/** The whole result of `formula`, which may use the keys of `lines`. `data` is the rows of any other sheet. */
export function spilled(formula, lines, data) {
  const { cells } = layOut([...lines, { label: "", formula }], { row: 0, column: 0 });
  const resultOf = (cell) => (cell?.formula ? overArrays(cell.formula, valueAt, data) : [[cell?.value ?? null]]);
  const valueAt = (i, j) => resultOf(cells[i]?.[j])[0][0];
  return resultOf(cells.at(-1)[1]);
}
