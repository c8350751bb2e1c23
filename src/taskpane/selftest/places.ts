// Whether this Excel keeps hold of cells, and tells which rows are hidden, in the ways that studies rely on.
import type { Workbook } from "../../host/workbook";
import { type Area, formatAddress } from "../../sheets/address";
import type { Outcome } from "./outcome";

const LOTS = ["Lot", "A", "B", "B", "A", "B", "A"];
const SETTLE_MS = 500;
const PATIENCE_MS = 3000;

/** Each step builds on the one before, on a sheet of its own, which is then removed. */
export async function checkPlaces(workbook: Workbook): Promise<Outcome[]> {
  let sheet = await workbook.addSheet({ name: "Weaklink rows", cells: LOTS.map((value) => [{ value }]) });
  const lots = (row: number, column = 0): Area => ({ sheet, row, column, rows: LOTS.length, columns: 1 });
  let key = "";
  const held = async () => (await workbook.locate([key])).map((area) => (area ? formatAddress(area) : "nowhere"))[0];

  const outcomes: Outcome[] = [];
  async function check(title: string, step: () => Promise<[got: unknown, expected: unknown]>): Promise<void> {
    const failure = await step().then(
      ([got, expected]) =>
        String(got) === String(expected) ? undefined : `got ${String(got) || "nothing"}, not ${expected}`,
      (error: Error) => error.message,
    );
    outcomes.push({ title, failure });
  }

  await check("Held cells follow inserted rows", async () => {
    key = await workbook.hold(lots(0));
    await workbook.insertRows(sheet, 0, 3);
    return [await held(), formatAddress(lots(3))];
  });
  // Earlier changes must have been told, or the news of this one would be merged with theirs.
  await new Promise((resume) => setTimeout(resume, SETTLE_MS));
  await check("Filtering is noticed", async () => [
    await isNoticed(workbook, () => workbook.filterRows(lots(3), "A")),
    "a notice",
  ]);
  await check("Filtered rows are known", async () => [await workbook.hiddenRows(lots(3)), [2, 3, 5]]);
  await check("Values beside filtered rows land in their own rows", async () => {
    await workbook.write(lots(3, 2), { cells: LOTS.map((_, value) => [{ value }]) });
    return [await workbook.read(lots(3, 2)), LOTS.map((_, i) => i)];
  });
  await check("Hidden rows are known", async () => {
    await workbook.hideRows(sheet, 21, 2);
    return [await workbook.hiddenRows(lots(20)), [1, 2]];
  });
  await check("Held cells follow a renamed sheet", async () => {
    await workbook.renameSheet(sheet, `${sheet} moved`);
    sheet = `${sheet} moved`;
    return [await held(), formatAddress(lots(3))];
  });

  await workbook.deleteSheet(sheet);
  await check("Held cells that are deleted are missed", async () => [await held(), "nowhere"]);
  await workbook.release(key);
  return outcomes;
}

/** Whether the pane is told that `action` has changed some cells. */
async function isNoticed(workbook: Workbook, action: () => Promise<void>): Promise<string> {
  let leave = () => {};
  const notice = new Promise<string>((resolve) => {
    leave = workbook.onCellsChanged(({ areas }) => areas && resolve("a notice"));
    setTimeout(() => resolve(""), PATIENCE_MS);
  });
  try {
    await action();
    return await notice;
  } finally {
    leave();
  }
}
