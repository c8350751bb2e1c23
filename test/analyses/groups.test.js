import { ZIRCONIA } from "../../src/examples/zirconia";
import { spilled } from "../support/array-sheet";
import { cells } from "../support/functions";
import { answered, cautionKinds, findingOf, held, outcomeOf } from "../support/studies";

const study = (rows, choices, options) => ({ kind: "groups", choices, cells: { data: held(rows, options) } });

/** Ten strengths at the quantiles of a Weibull distribution. */
const ideal = (shape, scale) =>
  Array.from({ length: 10 }, (_, i) => Math.round(scale * (-Math.log(1 - (i + 0.5) / 10)) ** (1 / shape)));
const stacked = (groups) => [
  ["Treatment", "Strength (MPa)"],
  ...Object.entries(groups).flatMap(([name, values]) => values.map((value) => [name, value])),
];

function expectLiveFormulas({ formulas, tables: [journal, pairs] }, sheet) {
  const run = (formula) => spilled(formula, formulas, sheet);
  const [letters, table] = formulas.filter(({ spill }) => spill).map(({ spill }) => run(spill));
  expect(letters.map(([, word]) => word)).toEqual(journal.rows.map((row) => row.at(-1)));
  expect(table.slice(1).map((row) => row[3])).toBeNear(pairs.rows.map((row) => row.at(-1)));
  const [, ...rows] = formulas.find((line) => line.table).table;
  const printed = (text) =>
    text
      .replaceAll(",", "")
      .match(/[\d.]+/g)
      .map(Number);
  rows.forEach((row, i) => {
    const [shape, scale, tail] = journal.rows[i].slice(-4, -1).map(printed);
    expect(row.slice(1).map(({ formula }) => run(formula))).toBeNear(
      [journal.rows[i][1], shape, scale, tail[0]],
      0.011,
    );
  });
}

test("columns side by side give the journal's table, with WEIBULL.FIT's intervals rounded outward", async () => {
  const finding = await findingOf(study(ZIRCONIA.table));
  const ground = ZIRCONIA.table.slice(1).map((row) => row[2]);
  const [shape, lower, upper] = cells("WEIBULL.FIT", ground, ["shape", "shape_lower", "shape_upper"]).flat();
  const interval = `${shape.toFixed(2)} (${(Math.floor(100 * lower) / 100).toFixed(2)}–${(Math.ceil(100 * upper) / 100).toFixed(2)})`;
  expect(finding.tables[0].rows[2]).toEqual(["Ground", 20, interval, expect.any(String), expect.any(String), "b"]);
  expect(finding.conclusion).toMatch(/differ \(Weibull.*Polished \(a\).*Ground \(b\)/);
  expect(finding.charts[1].layers.filter(({ closed }) => closed)).toHaveLength(3);
  expectLiveFormulas(finding, ZIRCONIA.table);
});

test("a group is called stronger only where its characteristic strength is shown to be higher", async () => {
  const conclusion = async (B) => (await findingOf(study(stacked({ A: ideal(20, 400), B })))).conclusion;
  expect(await conclusion(ideal(20, 480))).toMatch(/characteristic strength of B is 20% above that of A\.$/);
  expect(await conclusion(ideal(4, 410))).toMatch(/B scatters more than A; neither is shown/);
  expect(await conclusion(ideal(18, 405))).toMatch(/^No difference is shown.*no proof/);
});

test("run-outs, a hidden row and another distribution reach the formulas", async () => {
  const rows = stacked({ A: ideal(3, 400), B: ideal(3, 600).map((x) => (x > 650 ? "650+" : x)) });
  const finding = await findingOf(study(rows, { distribution: "LOGNORMAL", test: "SCALE" }, { hidden: [2] }));
  expect(finding.tables[0].rows.map((row) => row.slice(0, 3))).toEqual([
    ["A", 9, 9],
    ["B", 10, 7],
  ]);
  expectLiveFormulas(finding, rows);
});

test("a group that the distribution does not fit is named", async () => {
  const twoHumps = [300, 302, 303, 305, 306, 500, 502, 503, 505, 506];
  const finding = await findingOf(study(stacked({ A: ideal(20, 400), B: twoHumps })));
  expect(cautionKinds(finding)).toContain("poor-fit");
  expect(finding.cautions.find(({ kind }) => kind === "poor-fit").text).toMatch(/does not fit B,/);
});

test("one group is asked about, and a group of one failure is named", async () => {
  expect((await outcomeOf(study(stacked({ A: ideal(20, 400) })))).question.text).toMatch(/one group/);
  await expect(findingOf(study(stacked({ A: ideal(20, 400), B: [390] })))).rejects.toThrow(/"B" needs two/);
});

test("two columns of labels give a group for each combination", async () => {
  const groups = [
    ["Zr", "New", 400],
    ["Zr", "Aged", 380],
    ["LS2", "New", 300],
    ["LS2", "Aged", 250],
  ];
  const rows = [
    ["Material", "Condition", "Strength (MPa)"],
    ...groups.flatMap(([name, state, scale]) => ideal(10, scale).map((x) => [name, state, x])),
  ];
  const finding = await findingOf(await answered(study(rows), "Each combination of Material and Condition"));
  expect(finding.tables[0].rows.map(([name, n]) => `${name} ${n}`)).toEqual([
    "Zr / New 10",
    "Zr / Aged 10",
    "LS2 / New 10",
    "LS2 / Aged 10",
  ]);
  expectLiveFormulas(finding, rows);
});

test.each([
  ["Left", "Right"],
  ["Control", "Thermal cycles"],
])("columns headed %s and %s are groups", async (...names) => {
  const rows = [names, ...ideal(10, 400).map((x, i) => [x, ideal(10, 480)[i]])];
  expect((await findingOf({ ...study(rows), draft: true })).tables[0].rows.map(([name]) => name)).toEqual(names);
});
