// Evaluates an inserted block as Excel with dynamic arrays would: operators and IF run over whole ranges.
import { evaluate as callFunction } from "../../src/functions/registry";
import { parseAddress } from "../../src/sheets/address";
import { layOut } from "../../src/sheets/calculation";
import { parse } from "../../src/sheets/expression";
import { tokenize } from "../../src/sheets/tokens";

/** A blank equals both 0 and "", and text is compared without regard to case. */
const equal = (a, b) =>
  a === null || b === null ? !(a ?? b) : typeof a === typeof b && String(a).toLowerCase() === String(b).toLowerCase();

/** Text sorts after every number. */
const rank = (value) => (typeof value === "string" ? Infinity : Number(value));

const ELEMENTWISE = {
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
};

const OF_LISTS = { MIN: (list) => Math.min(...list), PRODUCT: (list) => list.reduce((a, b) => a * b) };

function eachElement(compute, operands) {
  const [height, width] = [(rows) => rows.length, (rows) => rows[0].length].map((size) =>
    Math.max(...operands.map(size)),
  );
  return Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) =>
      compute(...operands.map((rows) => rows[i % rows.length][j % rows[0].length])),
    ),
  );
}

/** The whole result of `formula`, which may use the keys of `lines`. `data` is the rows of any other sheet. */
export function spilled(formula, lines, data) {
  const { cells } = layOut([...lines, { label: "", formula }], { row: 0, column: 0 });
  const resultOf = (cell) => (cell?.formula ? run(parse(tokenize(cell.formula.slice(1)))) : [[cell?.value ?? null]]);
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
      return over(expression, expression.sheet ? inData : (i, j) => resultOf(cells[i]?.[j])[0][0]);
    }
    if (name === "ROW" || name === "COLUMN") return over(args[0], (i, j) => (name === "ROW" ? i : j) + 1);
    if (name in OF_LISTS) return [[OF_LISTS[name](args.flatMap(run).flat())]];
    return name in ELEMENTWISE ? eachElement(ELEMENTWISE[name], args.map(run)) : callFunction(name, args.map(run));
  }
  return resultOf(cells.at(-1)[1]);
}
