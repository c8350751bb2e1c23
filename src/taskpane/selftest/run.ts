import type { Value } from "../../input/cell";
import { literal } from "../../sheets/formulas";
import type { Workbook } from "../../host/workbook";
import { type Check, CHECKS, MESSAGE_CHECK, RESULT_COLUMNS, scratchSheet } from "./checks";
import type { Outcome } from "./outcome";
import { checkPlaces } from "./places";

const PATIENCE_MS = 30_000;
const POLL_MS = 250;

/** Runs the checks on a scratch sheet, and removes it. No program can read an error's message, so the user is asked. */
export async function runSelfTest(workbook: Workbook, userSeesMessage: () => Promise<boolean>): Promise<Outcome[]> {
  const selection = await workbook.selection().catch(() => undefined);
  const sheet = await workbook.addSheet(scratchSheet());
  try {
    const values = await settledValues(workbook, sheet);
    const outcomes = CHECKS.map((check, i) => judge(check, values[i]));
    const places = await checkPlaces(workbook).catch((error: Error) => [
      { title: "Sheets can be rearranged", failure: error.message },
    ]);
    const { column } = RESULT_COLUMNS;
    await workbook.select({ sheet, row: CHECKS.indexOf(MESSAGE_CHECK), column, rows: 1, columns: 1 });
    const failure = (await userSeesMessage()) ? undefined : "the user saw no message";
    return [...outcomes, { title: "An error shows its message", failure }, ...places];
  } finally {
    await workbook.deleteSheet(sheet);
    if (selection) await workbook.select(selection);
  }
}

async function settledValues(workbook: Workbook, sheet: string): Promise<Value[][]> {
  const pending = ([first]: Value[]) => first === "" || first === "#BUSY!" || first === "#GETTING_DATA";
  for (let waited = 0; ; waited += POLL_MS) {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    const values = await workbook.read({ sheet, row: 0, rows: CHECKS.length, ...RESULT_COLUMNS });
    if (!values.some(pending) || waited >= PATIENCE_MS) return values;
  }
}

function judge({ title, cell, expected }: Check, row: Value[]): Outcome {
  const got = row.slice(0, expected.length);
  const agrees = (value: Value, wanted: Value) =>
    typeof value === "number" && typeof wanted === "number" ? Math.abs(value / wanted - 1) < 1e-9 : value === wanted;
  if (expected.every((wanted, j) => agrees(got[j], wanted))) return { title };
  const list = (values: Value[]) => values.map(literal).join(", ");
  return { title, failure: `${cell.formula ?? "the cell"} gave ${list(got)}, not ${list(expected)}` };
}
