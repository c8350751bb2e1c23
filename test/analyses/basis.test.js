import { LAMINATE } from "../../src/examples/laminate";
import { layOut } from "../../src/sheets/calculation";
import { spilled } from "../support/array-sheet";
import { cell, cells } from "../support/functions";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../support/studies";

const TABLE = LAMINATE.table;
const [HEADER, ...ROWS] = TABLE;
const column = (j, rows = ROWS) => rows.map((row) => row[j]);
const NORMALIZING = { normalize: true, nominal: 0.19, plies: 12 };
const study = (rows, choices, lot) => ({ kind: "basis", choices, cells: { data: held(rows), ...(lot && { lot }) } });

/** A finding's inserted block: the result of a labeled line, and of each cell of the table of conditions. */
function live({ formulas }, sheet) {
  const value = (formula) => spilled(formula, formulas, sheet)[0][0];
  const laidOut = layOut(formulas, { row: 0, column: 0 }).cells;
  const row = (label) => laidOut.find(([first]) => first?.value === label).slice(1, 4);
  return (label) => row(label).flatMap((one) => (one?.formula ? [value(one.formula)] : []));
}

function expectLiveValues(finding, sheet) {
  const [{ rows }] = finding.tables;
  expect(rows.map(([title]) => live(finding, sheet)(title).slice(0, 2))).toBeNear(rows.map((row) => row.slice(1, 3)));
}

test("a table gives BASIS.VALUE's figures, led by the lowest condition, and the same as live formulas", async () => {
  const finding = await findingOf(study(TABLE, { cv: "MODIFIED" }));
  const expected = cells("BASIS.VALUE", column(3), column(1), column(0), null, "b_basis", null, "MODIFIED").flat();
  expect(finding.figures.slice(0, 4).map(({ value }) => value)).toEqual(expected);
  expect(finding.decision).toMatchObject({
    headline: { lower: expected[3] },
    wording: expect.stringMatching(/in ETW$/),
  });
  expect(finding.conclusion.length).toBeLessThanOrEqual(160);
  expectLiveValues(finding, TABLE);
});

test("normalizing, a summary row, a hidden row and an override all reach the formulas and the record", async () => {
  const sheet = [...TABLE, ["Mean", "", 2.28, 750]];
  const overrides = [
    { check: "BATCHES", condition: "etw", reason: "Panel C was over-conditioned" },
    { check: "ALONE", condition: "gone" },
  ];
  const finding = await findingOf({
    kind: "basis",
    choices: { ...NORMALIZING, overrides },
    cells: { data: held(sheet, { hidden: [3] }) },
  });
  const kept = ROWS.filter((_, i) => i !== 2);
  const normalized = kept.map(([, , thickness, strength]) => (strength * thickness) / 2.28);
  expect(figureOf(finding, "B-basis, CTD").value).toBeNear(
    cell("BASIS.VALUE", normalized, column(1, kept), column(0, kept), "CTD", "b_basis", null, null, [
      ["BATCHES", "ETW"],
    ]),
  );
  expectLiveValues(finding, sheet);
  expect(finding.inputs.filter(({ label }) => label === "Override")).toEqual([
    { label: "Override", value: expect.stringMatching(/^ETW: .*batches agree.*over-conditioned/) },
  ]);
  expect(cautionKinds(finding)).toContain("overridden");
  expect(finding.paths[3].steps[0]).toMatchObject({
    overridden: true,
    override: { check: "BATCHES", condition: "ETW" },
  });
});

test("an outlier is marked in the plot, and still counted", async () => {
  const rows = TABLE.map((row, i) => (i === 20 ? [...row.slice(0, 3), 560] : row));
  const finding = await findingOf(study(rows));
  expect(finding.charts[0].layers.find(({ name }) => name === "Outlier, kept").points.map(({ y }) => y)).toContain(560);
  expect(finding.tables[0].rows[1][4]).toBe(18);
  expect(finding.cautions.find(({ text }) => text.includes("560")).cells[0]).toMatchObject({ row: 20, column: 3 });
});

test("columns side by side are batches or conditions only once the user says which", async () => {
  const rows = [
    ["Batch 1", "Batch 2", "Batch 3"],
    ...[0, 1, 2, 3, 4, 5].map((i) => [0, 6, 12].map((k) => ROWS[i + k][3])),
  ];
  const finding = await findingOf(await answered(study(rows, { table: { layout: "side-by-side" } }), "A batch"));
  const ctd = ROWS.slice(0, 18);
  expect(figureOf(finding, "B-basis").value).toBeNear(
    cell("BASIS.VALUE", column(3, ctd), column(1, ctd), null, null, "b_basis"),
  );
  expectLiveValues(finding, rows);
});

test("what is missing is said: batches, a positive value, the plies, or exact values", async () => {
  expect(cautionKinds(await findingOf(study(column(3).slice(0, 18))))).toContain("no-batches");
  const apart = [HEADER, ...ROWS.filter(([condition, batch]) => condition !== "ETW" || batch !== "A")];
  expect((await findingOf(study(apart))).decision).toMatchObject({
    verdict: "unsure",
    wording: "No B-basis value in ETW",
  });
  expect((await outcomeOf(study(TABLE, { normalize: true, nominal: 0.19 }))).missing).toMatch(/number of plies/);
  await expect(findingOf(study([...TABLE, ["ETW", "A", 2.28, "700+"]]))).rejects.toThrow(/D74 is a run-out/);
});

describe("a new lot", () => {
  const rtd = column(3).slice(18, 36);
  const withLot = (lot, choices) => {
    const sheet = TABLE.map((row, i) => [...row, "", ...(lot[i] ? [lot[i]].flat() : [])]);
    return [study(TABLE, choices, held(lot, { column: 5 })), sheet];
  };

  test("is asked for its condition, and fails on one low value", async () => {
    const [draft, sheet] = withLot(["Strength (MPa)", 820, 830, 650, 845, 850]);
    const finding = await findingOf(await answered(draft, "RTD"));
    expect(finding.decision).toMatchObject({ verdict: "misses", wording: "The lot fails" });
    expect(live(finding, sheet)("The lot's verdict")).toEqual(["fail"]);
    expect(live(finding, sheet)("Least single value")).toBeNear([
      cell("BASIS.ACCEPT", rtd, null, "minimum_lower", null, null, null, 5),
    ]);
  });

  test("in ksi and inches is converted and normalized", async () => {
    const lot = [
      ["Thickness (in)", "Strength (ksi)"],
      [0.09, 116],
      [0.091, 114],
      [0.089, 118],
    ];
    const [draft, sheet] = withLot(lot, { ...NORMALIZING, lotCondition: "RTD", lotTest: "MODULUS" });
    const finding = await findingOf(draft);
    const mean = ((0.09 * 116 + 0.091 * 114 + 0.089 * 118) * 25.4) / 2.28 / 3;
    expect(finding.decision.wording).toBe("The lot passes");
    expect(finding.conclusion).toContain(`mean is ${(mean * 6.894757).toFixed(1)} MPa`);
    expect([...live(finding, sheet)("The lot's mean"), ...live(finding, sheet)("The lot's verdict")]).toEqual([
      expect.closeTo(mean, 8),
      "pass",
    ]);
  });

  test("that is yet to be tested gets its limits", async () => {
    const finding = await findingOf(study(TABLE, { lotCount: 8, lotCondition: "RTD" }));
    const limit = cell("BASIS.ACCEPT", rtd, null, "mean_lower", null, null, null, 8);
    expect(finding.remarks[0]).toContain(`at least ${Math.ceil(10 * limit) / 10} MPa`);
    expect(live(finding, TABLE)("Least mean")).toBeNear([limit]);
  });
});

test("a material is no batch, and conditions are known by their customary names", async () => {
  const finding = await findingOf(study([["Exposure", "Material", ...HEADER.slice(2)], ...ROWS]));
  expect(finding.tables[0].rows.map(([title]) => title)).toEqual([...new Set(column(0))]);
  expect(cautionKinds(finding)).toContain("no-batches");
});

test("conditions that are numbers are named with their unit, and reach the formulas as they are written", async () => {
  const rows = [["Temperature (°C)", "Strength"], ...ROWS.map((row, i) => [i % 2 ? 80 : -55, row[3]])];
  const finding = await findingOf(study(rows));
  expect(finding.conclusion).toMatch(/-55 °C [\d.]+ .* 80 °C/);
  expect(live(finding, rows)("80").slice(0, 2)).toBeNear(finding.tables[0].rows[1].slice(1, 3));
});

test("unlike tests in one table suspend the answer, and the title names the one that is chosen", async () => {
  const rows = [
    ["Test", ...HEADER],
    ...ROWS.flatMap((row) => [
      ["FC", ...row],
      ["WT", ...row.slice(0, 3), 1.5 * row[3]],
    ]),
  ];
  const {
    cautions: [{ severity, remedies }],
  } = await findingOf(study(rows));
  expect(severity).toBe("invalid");
  const finding = await findingOf(await answered(study(rows, remedies[0].choices), "WT"));
  expect(finding.title).toBe("Design allowables for Strength (Test WT)");
});
