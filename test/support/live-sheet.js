import { evaluate as callFunction } from "../../src/functions/registry";
import { parseAddress } from "../../src/sheets/address";
import { layOut } from "../../src/sheets/calculation";
import { evaluate } from "../../src/sheets/evaluate";
import { parse } from "../../src/sheets/expression";
import { tokenize } from "../../src/sheets/tokens";

/** Only formulas that give no error can be followed, so IFERROR has nothing to catch. */
const call = (name, args) => (name === "IFERROR" ? args[0] : name === "NA" ? [[null]] : callFunction(name, args));

/**
 * The value by row and column of cells that start at A1, as a sheet with Weaklink loaded would show it, spills included.
 * `data` is the rows of any other sheet that their formulas refer to.
 */
export function liveSheet(cells, data = []) {
  const results = new Map();
  const started = new Set();

  function calculate(row, column) {
    if (started.has(cells[row][column])) return;
    started.add(cells[row][column]);
    const rows = evaluate(parse(tokenize(cells[row][column].formula.slice(1))), { read, call }, true);
    rows.forEach((values, i) => values.forEach((value, j) => results.set(`${row + i} ${column + j}`, value)));
  }

  function valueAt(row, column) {
    const cell = cells[row]?.[column];
    if (cell && !cell.formula) return cell.value ?? null;
    if (cell) calculate(row, column);
    // An empty cell may be filled by the nearest formula above it, in its own column or in one to its left.
    for (let j = column; j >= 0 && !results.has(`${row} ${column}`); j--) {
      let i = row;
      while (i > 0 && !cells[i]?.[j]) i--;
      if (cells[i]?.[j]?.formula && (j === column || !cells[i][column])) calculate(i, j);
      if (cells[row]?.[j]) break;
    }
    return results.get(`${row} ${column}`) ?? null;
  }

  function read(target, sheet) {
    const { row, column, rows, columns } = parseAddress(target, "");
    const at = (i, j) => (sheet ? data[i]?.[j] : valueAt(i, j));
    return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => at(row + i, column + j)));
  }
  return valueAt;
}

/** The rows of a calculation, as `liveSheet` gives them. */
export function liveRows(calculation, data = []) {
  const { cells } = layOut(calculation, { row: 0, column: 0 });
  const valueAt = liveSheet(cells, data);
  return cells.map((row, i) => row.map((cell, j) => cell && valueAt(i, j)));
}
