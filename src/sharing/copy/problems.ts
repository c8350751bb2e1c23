import type { Anchor, FormulaCell } from "../../host/workbook";

export interface CellProblem extends Anchor {
  /** Such as "#N/A", or `BUSY`. */
  error: string;
}

export const BUSY = "#BUSY!";

const ERROR = /^#(N\/A|GETTING_DATA|[A-Z][A-Z/0]+[!?])$/;

/**
 * Every cell in error, those still calculating first. The open workbook knows the exact error of each formula, and the
 * copy knows the errors inside spills and those that arose while the file was made.
 */
export function allProblems(formulas: FormulaCell[], inCopy: CellProblem[]): CellProblem[] {
  const live = formulas.flatMap(({ sheet, row, column, value }) =>
    typeof value === "string" && ERROR.test(value)
      ? { sheet, row, column, error: value === "#GETTING_DATA" ? BUSY : value }
      : [],
  );
  const byCell = new Map([...inCopy, ...live].map((cell) => [`${cell.row} ${cell.column} ${cell.sheet}`, cell]));
  return [...byCell.values()].sort((a, b) => Number(b.error === BUSY) - Number(a.error === BUSY));
}
