// Questions about a part of one of Univer's sheets.
import type { Rectangle } from "../areas";
import { valueOf } from "./cells";
import { cellReader, spilledCells, toRectangle, type UniverSheet } from "./sheets";

/** Grows a cell until only blank cells touch it, corners included, as Excel's current region does. */
export function surroundingRegion(sheet: UniverSheet, row: number, column: number): Rectangle {
  const cellAt = cellReader(sheet);
  function anyFilled(top: number, bottom: number, left: number, right: number): boolean {
    for (let i = top; i <= bottom; i++) {
      for (let j = left; j <= right; j++) {
        const cell = cellAt(i, j);
        if (cell && (valueOf(cell) !== "" || cell.f || cell.si)) return true;
      }
    }
    return false;
  }
  let [top, bottom, left, right] = [row, row, column, column];
  for (let width = -1; width !== right - left;) {
    width = right - left;
    while (anyFilled(top - 1, top - 1, left - 1, right + 1)) top--;
    while (anyFilled(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
    while (anyFilled(top - 1, bottom + 1, left - 1, left - 1)) left--;
    while (anyFilled(top - 1, bottom + 1, right + 1, right + 1)) right++;
  }
  return toRectangle({ startRow: top, endRow: bottom, startColumn: left, endColumn: right });
}

export function hiddenRows(sheet: UniverSheet, { row, rows }: Rectangle): number[] {
  const [grid, hidden] = [sheet.getSheet(), [] as number[]];
  const count = Math.min(rows, sheet.getMaxRows() - row);
  for (let i = 0; i < count; i++) if (!grid.getRowVisible(row + i)) hidden.push(i);
  return hidden;
}

export function hasFormulas(sheet: UniverSheet, { row, column, rows, columns }: Rectangle): boolean {
  const [own, spilled] = [sheet.getSheet().getCellMatrix().getMatrix(), spilledCells(sheet).getMatrix()];
  for (let i = row; i < row + rows; i++) {
    if (!own[i] && !spilled[i]) continue;
    for (let j = column; j < column + columns; j++)
      if (own[i]?.[j]?.f || own[i]?.[j]?.si || spilled[i]?.[j]) return true;
  }
  return false;
}
