import { caution } from "../../src/core/caution";
import { formatChance } from "../../src/core/format";
import { startsResults } from "../../src/input/result-mark";
import { chartBlock, formulasBlock, insertedFormulas, tableBlock } from "../../src/report/blocks";
import { calculate } from "../../src/sheets/calculate";
import { asShown, liveChance } from "../../src/sheets/number-format";
import { FINDING, PAPER } from "../support/findings";
import { liveRows, shownChance } from "../support/live-sheet";

const A1 = { row: 0, column: 0 };

const LIVE = {
  ...FINDING,
  formulas: [
    { key: "scale", label: "Scale", value: 245.17 },
    { label: "Estimated stress", formula: "={scale}", unit: "MPa", headline: "estimate" },
    { label: "Allowable stress", formula: "={scale}-15.21", unit: "MPa", headline: "bound" },
  ],
};

test("a block leads with the bound as the pane rounds it, then names the distribution and the cautions", () => {
  expect(
    liveRows(insertedFormulas(LIVE))
      .slice(0, 8)
      .map((row) => row.filter(Boolean)),
  ).toEqual([
    ["Weaklink: Bracket: Will the part survive?"],
    ["Allowable stress", 229.9, "MPa"],
    ["Estimated stress", 245.2, "MPa"],
    ["Model: Weibull."],
    [],
    [expect.stringMatching(/^Cautions/)],
    ["Serious: Two failed at the grips."],
    ["Minor: There are few specimens."],
  ]);
});

test("a headline that no formula gives is said to be fixed, and one outside its model is disowned first", () => {
  const rows = liveRows(insertedFormulas({ ...FINDING, cautions: [caution("range", "invalid", "It is too hot.")] }));
  expect(rows.slice(1, 4).flat()).toEqual([
    expect.stringMatching(/^Outside the model/),
    "Allowable stress: 229.9 MPa, with 95% confidence.",
    expect.stringContaining("does not follow the cells"),
  ]);
});

test("every block is marked as results, and a table keeps the pane's rounding", () => {
  const blocks = [tableBlock(FINDING.tables[0], A1), formulasBlock(LIVE, A1), chartBlock(LIVE, PAPER, A1).block];
  for (const { cells } of blocks) expect(startsResults(cells[0][0].value)).toBe(true);
  expect(blocks[0].cells[2][1]).toMatchObject({ value: 917.3, format: "#,##0.0" });
});

test.each([
  ["1,230", 1230, "#,##0"],
  ["-0.0125", -0.0125, "#,##0.0000"],
  ["99.99912%", 0.9999912, "#,##0.00000%"],
  ["3.23e-6", 3.23e-6, "0.00E+00"],
  ["1 in 490", "1 in 490", undefined],
])("the cell for %s shows those digits", (text, value, format) => {
  expect(asShown(text)).toEqual({ value, format });
});

test("a live chance reads as the pane's does", () => {
  for (const p of [1e-13, 3.23e-6, 0.001, 0.00204, 0.0999, 0.351]) {
    for (const rounding of ["nearest", "up"]) {
      const [[, { value }]] = calculate({ cells: [[{ value: p }, liveChance("A1", rounding)]] }).cells;
      expect(shownChance(value)).toBe(formatChance(p, rounding));
    }
  }
});
