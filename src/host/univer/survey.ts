// Questions about a part of one of Univer's sheets.
import type { Rectangle } from "../areas";
import { regionAround } from "../region";
import { valueOf } from "./cells";
import { cellReader, spilledCells, type UniverSheet } from "./sheets";

export function surroundingRegion(sheet: UniverSheet, row: number, column: number): Rectangle {
  const cellAt = cellReader(sheet);
  return regionAround(row, column, (i, j) => {
    const cell = cellAt(i, j);
    return valueOf(cell) !== "" || Boolean(cell?.f || cell?.si);
  });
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
