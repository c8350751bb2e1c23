import { COMPARISON_SPILL } from "../../../src/analyses/fit/formulas";
import { BLADE } from "../../../src/examples/blade";
import { statedPart } from "../../../src/finding/figure";
import { calculate } from "../../../src/sheets/calculate";
import { layOut } from "../../../src/sheets/calculation";
import { fitDraft } from "../../../src/studies/migrate/fit";
import { spilled } from "../../support/array-sheet";
import { cell, cells } from "../../support/functions";
import { answered, cautionKinds, figureOf, findingOf, held, outcomeOf } from "../../support/studies";

// Expected values are those of the worksheet functions, which have their own references, and Kang's published fits.
const STRENGTHS = [412, 388, 455, 431, 367, 402, 478, 396, 441, 419, 350, 426];

const draftOf = (rows, choices = {}, place) => ({ kind: "fit", choices, cells: { data: held(rows, place) } });
const analyze = (...args) => findingOf(draftOf(...args));
const [{ choices: KANG }] = BLADE.studies("Data");
const blade = ({ group, ...choices }) => analyze(BLADE.table, { ...KANG, ...choices, table: { ...KANG.table, group } });
const whatIf = (finding) =>
  calculate(layOut(finding.whatIf, { row: 0, column: 0 })).cells.find(
    ([label]) => label.value === "Probability of failure",
  )[1].value;

/** The inserted block's leading formula gives the pane's headline. */
function expectHeadline({ formulas, decision: { headline } }, rows) {
  const { formula } = formulas.find((line) => line.headline === "bound");
  const sheet = rows.map((row) => [row].flat());
  expect(spilled(formula, formulas, sheet)).toBeNear([headline[statedPart(headline)]]);
}

describe("one sample", () => {
  test("is answered in a sentence that names the distribution, with the B-basis value and the header's unit", async () => {
    const basis = cell("DIST.PERCENTILE", STRENGTHS, "WEIBULL", 0.1, "lower");
    const finding = await analyze(["Strength (MPa)", ...STRENGTHS]);
    expect(finding.conclusion).toBe(
      `Weibull fit: 90% of specimens survive ${Math.floor(10 * basis) / 10} MPa, with 95% confidence.`,
    );
    expect(figureOf(finding, "Weibull modulus").value).toBe(cell("WEIBULL.FIT", STRENGTHS, "shape"));
    expect(finding.methodsParagraph).toMatch(/fitted to 12 failures by maximum likelihood/);
    expect(finding.cautions).toEqual([]);
  });

  test("is cautioned where the chosen unit is not the header's", async () => {
    const kinds = async (unit) => cautionKinds(await analyze(["Strength (MPa)", ...STRENGTHS], { unit }));
    expect([await kinds("ksi"), await kinds("N/mm2")]).toEqual([["other-unit"], []]);
  });

  test.each([
    [[], {}, "Data!A1:A12", "Value"],
    [[], { unit: "ksi" }, "Strength", "Strength (ksi)"],
    [["Cycles"], {}, "Life", "Life (cycles)"],
    [["flexural_stress_GPa"], {}, "Flexural stress", "Flexural stress (GPa)"],
    [[], { name: "Breaking force", unit: "N" }, "Breaking force", "Breaking force (N)"],
  ])("under %j, and with %j, is called %s", async (header, choices, subject, axis) => {
    const { title, charts } = await analyze([...header, ...STRENGTHS], choices);
    expect([title, charts[0].x.label]).toEqual([`Weibull fit of ${subject}`, axis]);
  });

  test.each(["WEIBULL", "WEIBULL3", "NORMAL", "LOGNORMAL"])(
    "as %s has formulas and a what-if that agree",
    async (distribution) => {
      const finding = await analyze(STRENGTHS, { distribution, demand: 360, confidence: 0.8 });
      expectHeadline(finding, STRENGTHS);
      expect(whatIf(finding)).toBeNear(figureOf(finding, "Fail by 360").value);
    },
  );

  test("is outside the model where the distribution is rejected", async () => {
    const { cautions } = await analyze([...STRENGTHS, ...STRENGTHS.map((x) => x + 900)]);
    expect(cautions[0]).toMatchObject({
      kind: "rejected",
      severity: "invalid",
      remedies: [{ choices: { question: "compare" } }],
    });
  });

  test("warns of an answer far beyond the data, and never promises a negative life", async () => {
    expect(cautionKinds(await analyze(STRENGTHS, { reliability: 0.99999 }))).toEqual(["extrapolated"]);
    expect((await blade({ group: "0° / 50%", distribution: "NORMAL", method: "MLE" })).conclusion).toMatch(
      /no value above zero/,
    );
  });

  test("names each point's cell, and draws run-outs and specimens left out", async () => {
    const table = { rows: [{ value: 15, use: false }] };
    const [failures, runOuts, leftOut] = (await analyze(["MPa", 30, 15, 10, "50+", 20], { table }, { row: 4 }))
      .charts[0].layers;
    expect(failures.points.map(({ tip }) => tip.split("\n")[0])).toEqual(["A8: 10 MPa", "A10: 20 MPa", "A6: 30 MPa"]);
    expect(runOuts).toMatchObject({ name: "Run-outs (1)", points: [{ x: 50, tip: "A9: 50 MPa\nRun-out" }] });
    expect(leftOut).toMatchObject({ marker: "cross", points: [{ x: 15, id: "2:0" }] });
  });

  test("has a draft with the plot, and without what needs a simulation", async () => {
    const { charts, decision, remarks } = await findingOf({ ...draftOf([...STRENGTHS, "500+"]), draft: true });
    expect(charts[0].layers.map(({ kind }) => kind)).toEqual(["points", "points", "line"]);
    expect([decision.headline.lower, remarks]).toEqual([undefined, []]);
  });
});

test("with no failure, a known shape is asked for, and gives the closed-form bound", async () => {
  const rows = ["Hours", "1000+", "1000+", "1000+", "1000+"];
  expect((await outcomeOf(draftOf(rows))).question.answers[0].field).toBe("Known Weibull shape");
  const finding = await analyze(rows, { shape: 2 });
  expect(finding.decision.headline.lower).toBeNear(1000 * Math.sqrt((4 * Math.log(0.9)) / Math.log(0.05)));
  expectHeadline(finding, rows);
});

test("competing kinds of flaw are offered, fitted as WEIBULL.MODES does, and bounded together", async () => {
  const origins = STRENGTHS.map((_, i) => "SV"[i % 2]);
  const rows = [["Strength", "Origin"], ...STRENGTHS.map((x, i) => [x, origins[i]]), ["480+", ""]];
  const [offer] = (await analyze(rows, { bounds: "LR" })).cautions[0].remedies;
  const finding = await analyze(rows, { bounds: "LR", ...offer.choices });
  const [, ...fits] = cells("WEIBULL.MODES", [...STRENGTHS, "480+"], [...origins, ""], null, [["shape", "scale"]]);
  expect(finding.tables[0].rows.map((row) => row.slice(2, 4))).toBeNear(fits.map((row) => row.slice(1)));
  const { value, lower } = finding.decision.headline;
  expect(fits.reduce((risk, [, shape, scale]) => risk + (value / scale) ** shape, 0)).toBeNear(-Math.log(0.9));
  expect(lower).toBeLessThan(value);
  expectHeadline(finding, rows);
  expectHeadline(await analyze(rows, { bounds: "LR", demand: 330, ...offer.choices }), rows);
});

describe("groups", () => {
  test("of the blade example are twelve, with Kang's shapes and the scatter against both columns", async () => {
    const { tables, charts } = await findingOf({
      ...draftOf(BLADE.table, { ...KANG, table: { ...KANG.table, group: undefined } }),
      draft: true,
    });
    const shapes = Object.fromEntries(tables[0].rows.map(([label, , , shape]) => [label, shape]));
    expect(Object.keys(shapes)).toHaveLength(12);
    expect([shapes["0° / 60%"], shapes["0° / 50%"]]).toBeNear([2.62, 1.23], 0, 0.005);
    expect(charts.map(({ title }) => title).slice(4)).toEqual(["Scatter by Direction", "Scatter by Level"]);
  });

  test("may stand side by side, and one without a fit does not spoil the others", async () => {
    const rows = [["Old", "New"], ...STRENGTHS.map((x, i) => [x, i ? "" : 500])];
    const finding = await findingOf(await answered(draftOf(rows), "Each column is a sample"));
    expect(finding.tables[0].rows.map((row) => row[3])).toEqual([cell("WEIBULL.FIT", STRENGTHS, "shape"), ""]);
    expect(finding.cautions[0].text).toMatch(/New: No fit/);
    expectHeadline(finding, rows);
  });
});

describe("a comparison", () => {
  test("says where physics overruled the lowest AICc", async () => {
    const lives = [420, 560, 660, 760, 850, 950, 1060, 1180, 1320, 1520, 1800, 2400];
    const [best, byRule] = ["best", "best_fatigue"].map((output) => cell("DIST.COMPARE", lives, output));
    const { remarks, recommended } = await analyze(["Cycles", ...lives], { question: "compare" });
    expect(recommended).toBe(byRule);
    expect(remarks.join().toUpperCase()).toContain(`ALONE, THE ${best} `);
  });

  test("recommends what DIST.COMPARE does, and keeps room for its table", async () => {
    expect((await analyze(STRENGTHS, { question: "compare" })).conclusion).toBe(
      cell("DIST.COMPARE", STRENGTHS, "best_reason"),
    );
    const table = cells("DIST.COMPARE", STRENGTHS);
    expect({ rows: table.length, columns: table[0].length }).toEqual(COMPARISON_SPILL);
  });

  test("has Kang's log-likelihood and r for 0° at 60%", async () => {
    const { tables } = await blade({ group: "0° / 60%", question: "compare" });
    expect(tables[0].rows[0].slice(3, 5)).toBeNear([-54.82, 0.9842], 1e-4);
  });
});

describe("columns that format version 1 stored by their place", () => {
  const rows = [
    ["Oven", "Lot", "Dial", "Mark"],
    ...STRENGTHS.map((x, i) => [20 + i, i % 2 ? 7 : 8, x, Number(x > 450)]),
  ];
  const draft = fitDraft({
    range: "Data!A1:D13",
    valueColumn: 2,
    groupColumn: 1,
    group: "8",
    runOutColumn: 3,
    bounds: "LR",
  });

  test("give the same figures, hidden rows included", async () => {
    const own = STRENGTHS.filter((_, i) => i % 2 === 0);
    const finding = await analyze(rows, draft.choices, { hidden: [1] });
    expect(figureOf(finding, "Weibull modulus").value).toBe(
      cell(
        "WEIBULL.FIT",
        own,
        "shape",
        own.map((x) => x > 450),
      ),
    );
  });

  test("are asked about once a column has been inserted among them", async () => {
    const { question } = await outcomeOf(
      draftOf(
        rows.map((row) => [row[0], "", ...row.slice(1)]),
        draft.choices,
      ),
    );
    expect(question.text).toMatch(/^Columns were added/);
  });
});
