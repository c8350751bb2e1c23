import { CHECKS } from "../../src/taskpane/selftest/checks";
import { describeOutcomes } from "../../src/taskpane/selftest/outcome";
import { runSelfTest } from "../../src/taskpane/selftest/run";

/** The browser tests run the self-test where it passes. This one is for an Excel where it does not. */
const failingWorkbook = (read) => ({
  selection: async () => ({ sheet: "Data" }),
  addSheet: async () => "Scratch",
  // It loses held cells, and sees no hidden row.
  ...Object.fromEntries(
    "hold insertRows renameSheet filterRows hideRows write release".split(" ").map((name) => [name, async () => ""]),
  ),
  locate: async () => [{ sheet: "Scratch", row: 0, column: 0, rows: 7, columns: 1 }],
  hiddenRows: async () => [],
  onCellsChanged: () => () => undefined,
  select: jest.fn(),
  deleteSheet: jest.fn(),
  read,
});

test("unknown names fail every check, and the report says what came instead", async () => {
  const workbook = failingWorkbook(async () => CHECKS.map(() => ["#NAME?", "", ""]));
  jest.useFakeTimers();
  const [outcomes] = await Promise.all([
    runSelfTest(workbook, async () => false),
    jest.runAllTimersAsync().then(() => jest.useRealTimers()),
  ]);
  expect(describeOutcomes(outcomes, [])).toContain("follow inserted rows: got Scratch!A1:A7, not Scratch!A4:A10");
  expect(outcomes.filter(({ failure }) => !failure)).toEqual([]);
  expect(describeOutcomes(outcomes, ["Excel"])).toContain('=SIZE.SCALE(400,2,1,4) gave "#NAME?", not 200');
});

test("the scratch sheet is removed and the selection restored even when Excel fails", async () => {
  const workbook = failingWorkbook(() => Promise.reject(new Error("Excel is busy.")));
  await expect(runSelfTest(workbook, async () => true)).rejects.toThrow("Excel is busy.");
  expect(workbook.deleteSheet).toHaveBeenCalledWith("Scratch");
  expect(workbook.select).toHaveBeenLastCalledWith({ sheet: "Data" });
});
