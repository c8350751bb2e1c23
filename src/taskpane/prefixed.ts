import { FUNCTION_NAMES } from "../help/reference";
import { withPrefix } from "../sheets/formulas";
import type { Block } from "../sheets/sheet";
import type { Workbook } from "../host/workbook";

/** The workbook, with the site's namespace put before our functions in every formula written to it. */
export function prefixed(workbook: Workbook, prefix: string): Workbook {
  const rewrite = <B extends Block>(block: B): B => ({
    ...block,
    cells: block.cells.map((row) =>
      row.map((cell) =>
        cell?.formula ? { ...cell, formula: withPrefix(cell.formula, prefix, FUNCTION_NAMES) } : cell,
      ),
    ),
  });
  const overrides: Partial<Workbook> = {
    write: (at, block) => workbook.write(at, rewrite(block)),
    addSheet: (sheet) => workbook.addSheet(rewrite(sheet)),
  };
  return new Proxy(workbook, {
    get(target, name: keyof Workbook) {
      const member = overrides[name] ?? target[name];
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
