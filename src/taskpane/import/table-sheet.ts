import type { Workbook } from "../../host/workbook";
import type { Value } from "../../input/cell";
import type { Area } from "../../sheets/address";
import type { Block } from "../../sheets/sheet";

export interface NotedTable {
  /** Lines above the table. */
  notes: string[];
  /** The header, and then the rest. */
  rows: Value[][];
}

/** Writes stress tables below each other on a new sheet, and gives their places. */
export async function addTableSheet(workbook: Workbook, name: string, tables: NotedTable[]): Promise<Area[]> {
  let cells: Block["cells"] = [];
  const places = tables.map(({ notes, rows }) => {
    const row = cells.length + notes.length + 1;
    cells = [
      ...cells,
      ...notes.map((value) => [{ value, style: "note" as const }]),
      [],
      ...rows.map((values, i) => values.map((value) => (i ? { value } : { value, style: "header" as const }))),
      [],
    ];
    return { row, column: 0, rows: rows.length, columns: rows[0].length };
  });
  const sheet = await workbook.addSheet({
    name,
    cells: cells.slice(0, -1),
    columnWidths: tables[0].rows[0].map(() => 16),
  });
  return places.map((place) => ({ sheet, ...place }));
}
