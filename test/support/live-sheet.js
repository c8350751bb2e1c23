import { formatChance } from "../../src/core/format";
import { layOut } from "../../src/sheets/calculation";
import { overArrays } from "./array-sheet";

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
    const rows = overArrays(cells[row][column].formula, valueAt, data);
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

  return valueAt;
}

/** The rows of a calculation, as `liveSheet` gives them. */
export function liveRows(calculation, data = []) {
  const { cells } = layOut(calculation, { row: 0, column: 0 });
  const valueAt = liveSheet(cells, data);
  return cells.map((row, i) => row.map((cell, j) => cell && valueAt(i, j)));
}

/** What the cell of a live chance shows. */
export const shownChance = (value) =>
  typeof value === "string" ? value : value > 1 ? formatChance(1 / value) : formatChance(value);
