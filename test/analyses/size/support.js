import { seededRandom } from "../../../src/core/numeric/random";
import { evaluate as callFunction } from "../../../src/functions/registry";
import { parseAddress } from "../../../src/sheets/address";
import { layOut } from "../../../src/sheets/calculation";
import { evaluate } from "../../../src/sheets/evaluate";
import { parse } from "../../../src/sheets/expression";
import { tokenize } from "../../../src/sheets/tokens";
import { held } from "../../support/studies";

export function weibullSample(n, shape, scale, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: n }, () => scale * (-Math.log(random())) ** (1 / shape));
}

/** A material whose strengths stand at A1 of the sheet "Data". */
export const fitOf = (rows, choices) => ({
  kind: "fit",
  cells: { data: held(rows) },
  choices: { unit: "MPa", ...choices },
});

/** A draft with some of its choices changed. */
export const changed = (draft, choices, rest) => ({ ...draft, choices: { ...draft.choices, ...choices }, ...rest });

/** A figure's estimate, or that of a row in the table of steps. */
export function valueOf({ figures, tables }, label) {
  const row = tables[0].rows.find(([name]) => name === label);
  return figures.find((figure) => figure.label === label)?.value ?? (row?.[2] === "%" ? row[1] / 100 : row?.[1]);
}

const NATIVE = { COS: Math.cos, ROUND: Math.round };

/** Gives the value of any cell of a block, with Weaklink's functions at hand and `data` as the other sheet. */
export function calculator({ cells }, data = []) {
  const call = (name, args) => (NATIVE[name] ? [[NATIVE[name](args[0][0][0])]] : callFunction(name, args));
  function valueAt(row, column) {
    const cell = cells[row]?.[column];
    return cell?.formula
      ? evaluate(parse(tokenize(cell.formula.slice(1))), { read, call })[0][0]
      : (cell?.value ?? null);
  }
  function read(target, sheet) {
    const { row, column, rows, columns } = parseAddress(target, "");
    const at = sheet ? (i, j) => data[i][j] : valueAt;
    return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => at(row + i, column + j)));
  }
  return valueAt;
}

/** The value beside each label of a calculation, after `changes` to its inputs by key. */
export function resultsOf(calculation, data, changes = {}) {
  const changed = calculation.map((line) => (line.key in changes ? { ...line, value: changes[line.key] } : line));
  const block = layOut(changed, { row: 0, column: 0 });
  const valueAt = calculator(block, data);
  const labeled = block.cells.flatMap(([label, cell], row) =>
    ["input", "result"].includes(cell?.style) ? [[label.value, valueAt(row, 1)]] : [],
  );
  return Object.fromEntries(labeled);
}

/** The headline with its bound, and whatever else has a live formula of the same label, must be the pane's. */
export function expectFormulasToGiveFigures(finding, data) {
  const results = resultsOf(
    finding.formulas,
    data?.map((row) => [row].flat()),
  );
  const { value, lower } = finding.decision.headline;
  const marked = (kind) => results[finding.formulas.find(({ headline }) => headline === kind)?.label];
  expect(marked("estimate")).toBeNear(value, 1e-7);
  if (lower) expect(marked("bound")).toBeNear(lower, 1e-6);
  const inService = finding.figures.find(({ kind }) => kind === "probability");
  for (const [suffix, side] of Object.entries({ estimate: "value", "at most": "upper" })) {
    const live = results[`${inService?.label}, ${suffix}`];
    if (live !== undefined) expect(live).toBeNear(inService[side], 1e-5, 1e-300);
  }
  const shared = Object.keys(results).filter(
    (label) => !/^Allowable/.test(label) && valueOf(finding, label) !== undefined,
  );
  expect(shared.length).toBeGreaterThan(2);
  for (const label of shared) {
    if (typeof results[label] === "string") expect(results[label]).toBe(valueOf(finding, label));
    else expect(results[label]).toBeNear(valueOf(finding, label), 1e-7);
  }
}
