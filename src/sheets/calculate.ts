import type { Value } from "../input/cell";
import { parseAddress } from "./address";
import { evaluate, giveUp, only, type Rows } from "./evaluate";
import { parse, UnknownResult } from "./expression";
import type { Block } from "./sheet";
import { tokenize } from "./tokens";

/**
 * The block, taken to start at A1, with each formula's result beside it. Mail previews and Excel's Protected View show
 * only stored results. A formula whose result is not certain gets none.
 */
export function calculate<T extends Block>(block: T): T {
  const results = new Map<string, Value | undefined>();

  function resultAt(row: number, column: number, formula: string): Value | undefined {
    const key = `${row} ${column}`;
    if (results.has(key)) return results.get(key);
    results.set(key, undefined);
    try {
      results.set(key, only(evaluate(parse(tokenize(formula.slice(1))), { read })) ?? 0);
    } catch (error) {
      if (!(error instanceof UnknownResult)) throw error;
    }
    return results.get(key);
  }

  function valueAt(row: number, column: number): Value | null {
    const cell = block.cells[row]?.[column];
    return cell?.formula ? (resultAt(row, column, cell.formula) ?? giveUp()) : (cell?.value ?? null);
  }

  function read(target: string, sheet?: string): Rows {
    if (sheet !== undefined || !/^\$?[A-Z]{1,2}\$?[1-9]\d{0,4}(:\$?[A-Z]{1,2}\$?[1-9]\d{0,4})?$/.test(target)) giveUp();
    const { row, column, rows, columns } = parseAddress(target, "");
    return Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => valueAt(row + i, column + j)),
    );
  }

  const cells = block.cells.map((cells, row) =>
    cells.map((cell, column) => (cell?.formula ? { ...cell, value: resultAt(row, column, cell.formula) } : cell)),
  );
  return { ...block, cells };
}
