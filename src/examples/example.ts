import type { Value } from "../input/cell";
import { type Calculation, layOut, notes } from "../sheets/calculation";
import type { Sheet, SheetCell } from "../sheets/sheet";
import type { Draft } from "../studies/study";

/** Studies and their cells, as data. The pane writes its formulas, since Excel never recalculates ones entered without the add-in. */
export interface Example {
  id: string;
  title: string;
  summary: string;
  /** Whose data it is, and whether it is measured or simulated. It is written on the sheet too. */
  credit: string;
  sheetName: string;
  /** A header and rows, written from A1. */
  table: Value[][];
  /** Its studies, the one to show first. `sheet` is the name that the new sheet was given. */
  studies(sheet: string): Draft[];
  /** Written to the right of the table. References to the table need no sheet name. */
  formulas: Calculation;
}

/** The table from A1, and beside it the title, the credit and the formulas. */
export function exampleSheet({ title, credit, sheetName, table, formulas }: Example): Sheet {
  const gap = table.length ? table[0].length + 1 : 0;
  const beside = layOut([{ heading: title }, ...notes(credit), ...formulas], { row: 0, column: gap });
  const cells = Array.from({ length: Math.max(table.length, beside.cells.length) }, (_, i) => [
    ...Array.from({ length: gap }, (_, j): SheetCell | null => {
      const value = table[i]?.[j] ?? "";
      return value === "" ? null : { value, style: i ? undefined : "header" };
    }),
    ...(beside.cells[i] ?? []),
  ]);
  const widths = gap ? [...table[0].map((header) => Math.max(9, String(header).length + 2)), 3] : [];
  return { name: sheetName, cells, columnWidths: [...widths, ...(beside.columnWidths ?? [])] };
}
