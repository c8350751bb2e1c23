import type { Anchor, Workbook } from "../../host/workbook";
import { cellName } from "../../sheets/address";

/** As much of a block as a small window shows. */
const IN_VIEW = { rows: 12, columns: 3 };

/** Puts something in the first free column, so that nothing is overwritten, and takes the user there. */
export async function place(workbook: Workbook, what: string, put: (at: Anchor) => Promise<void>): Promise<string> {
  const at = await workbook.freeAnchor();
  await put(at);
  // A spreadsheet scrolls only as far as the selection, which for the corner alone would leave the numbers out of view.
  await workbook.select({ ...at, column: at.column + IN_VIEW.columns - 1, rows: 1, columns: 1 });
  await workbook.select({ ...at, ...IN_VIEW });
  return `${what} at ${cellName(at.row, at.column)} on ${at.sheet}.`;
}
