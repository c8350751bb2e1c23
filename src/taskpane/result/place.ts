import type { Anchor, Workbook } from "../../host/workbook";
import { cellName } from "../../sheets/address";
import { type Calculation, layOut, withFormats } from "../../sheets/calculation";

/** Puts something in the first free column, so that nothing is overwritten, and takes the user there. */
export async function place(workbook: Workbook, what: string, put: (at: Anchor) => Promise<void>): Promise<string> {
  const at = await workbook.freeAnchor();
  await put(at);
  await workbook.select({ ...at, rows: 1, columns: 1 });
  return `${what} at ${cellName(at.row, at.column)} on ${at.sheet}.`;
}

export const write = (workbook: Workbook, what: string, calculation: Calculation) =>
  place(workbook, what, (at) => workbook.write(at, layOut(withFormats(calculation), at)));
