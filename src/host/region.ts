import type { Rectangle } from "./areas";

/** Grows a cell until only blank cells touch it, corners included, as Excel's current region does. */
export function regionAround(
  row: number,
  column: number,
  isFilled: (row: number, column: number) => boolean,
): Rectangle {
  function anyFilled(top: number, bottom: number, left: number, right: number): boolean {
    for (let i = top; i <= bottom; i++) {
      for (let j = left; j <= right; j++) if (isFilled(i, j)) return true;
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
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}
