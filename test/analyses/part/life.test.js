import { seededRandom } from "../../../src/core/numeric/random";
import reference from "../../reference/life.json";
import { stressRateTests, TRUTH } from "../../support/growth-tests";
import { liveRows } from "../../support/live-sheet";
import { answered, cautionKinds, figureOf, findingOf, outcomeOf } from "../../support/studies";

const { args, outputs } = reference.cases.find(({ name }) => name === "years under load");
const [RATES, INERT] = [reference.tests[args.tests], reference.tests[4]];

/** The tests in columns A and B, and beside them the model, here in pascals and meters. */
function workbook(tests, choices) {
  const model = [
    ["S1 (Pa)", "S2 (Pa)", "S3 (Pa)", "Volume (m3)"],
    ...args.stresses.map((row, i) => [...row.map((stress) => 1e6 * stress), args.sizes[i] / 1e9]),
  ];
  const rows = [["Strength (MPa)", "Rate (MPa/s)"], ...tests.slice(1)].map((row, i) => [
    ...row,
    "",
    ...(model[i] ?? []),
  ]);
  const coupon = { specimen: "BEND4", dimensions: args.dimensions };
  const material = { kind: "life", cells: { data: `Data!A1:B${tests.length}` }, choices: { coupon } };
  const loads = { modelLoad: 1000, loadUnit: "N", load: 600, probability: 0.001, serviceLife: "10 years" };
  return [
    { kind: "part", material, cells: { stresses: "Data!D1:G9" }, choices: { ...loads, ...choices } },
    { Data: rows },
  ];
}

const valueIn = (rows, start) => rows.find(([label]) => String(label).startsWith(start))[1];
const parts = ({ lower, value, upper }) => [lower, value, upper];

test("a part's verdict is for its service life, with SciPy's chance and life", async () => {
  const [draft, sheets] = workbook(RATES);
  const finding = await findingOf(draft, sheets);
  expect(finding.conclusion).toMatch(
    /^The allowable load is [\d.]+ N: at most 1 in 1,000 parts fail in 10 years, with 95%/,
  );
  expect(finding.decision.verdict).toBe("misses");
  expect(parts(figureOf(finding, "Chance"))).toBeNear([outputs.lower, outputs.estimate, outputs.upper], 3e-3);
  expect(figureOf(finding, "Life at").unit).toBe("days");
  expect(parts(figureOf(finding, "Life at")).map((days) => days * 86_400)).toBeNear(
    [282138.8, 29974305, 4056951797],
    0.01,
  );
  expect(finding.cautions.find(({ kind }) => kind === "beyond-tests").text).toMatch(/[\d,]{7} times the longest test/);

  const live = liveRows(finding.formulas, sheets.Data);
  expect(valueIn(live, "Allowable load")).toBeNear(finding.decision.headline.lower, 1e-6);
  expect(valueIn(live, "Life at")).toBeNear(figureOf(finding, "Life at").lower, 1e-6);
  expect(valueIn(liveRows(finding.whatIf), "Chance")).toBeNear(figureOf(finding, "Chance").value);
});

test("the life is asked for, and cycles are not taken as a held load", async () => {
  const ask = async (serviceLife) => (await outcomeOf(...workbook(RATES, { serviceLife }))).question.text;
  expect([await ask(undefined), await ask("10")]).toEqual([
    expect.stringMatching(/how long/),
    expect.stringMatching(/its unit/),
  ]);

  const [draft, sheets] = workbook(INERT, { serviceLife: "1e7 cycles at 5 Hz", proofTest: true });
  const finding = await findingOf(await answered(draft, "Sine, fully reversed", sheets), sheets);
  expect(finding.decision.target).toMatch(/in 1e7 cycles at 5 Hz$/);
  expect(finding.decision.loading).toBe("under sine cycles with a load ratio of −1, without the proof test");
  expect(figureOf(finding, "Life at").unit).toBe("cycles");
  expect(valueIn(liveRows(finding.formulas, sheets.Data), "Life at")).toBeNear(
    figureOf(finding, "Life at").lower,
    1e-6,
  );
  expect(cautionKinds(finding)).toEqual(expect.arrayContaining(["cyclic-fatigue", "no-proof"]));
  expect(valueIn(liveRows(finding.formulas, sheets.Data), "Allowable load")).toBeNear(
    finding.decision.headline.lower,
    1e-6,
  );
  expect(valueIn(liveRows(finding.whatIf), "Chance")).toBeNear(figureOf(finding, "Chance").value, 1e-3);
});

describe("a proof test", () => {
  const timing = { proofTest: true, proofHold: 2, proofUnload: 0.05, waveform: "SINE", loadRatio: 0.1, load: 800 };

  test("has the same figures in the pane and in its formulas", async () => {
    const [draft, sheets] = workbook(INERT, { ...timing, proofFactor: 2.5 });
    const finding = await findingOf(draft, sheets);
    const live = liveRows(finding.formulas, sheets.Data);
    const labels = ["Proof factor that", "Parts that the proof", "Chance that a survivor"];
    expect(labels.map((label) => valueIn(live, label))).toBeNear(
      labels.map((label) => figureOf(finding, label).value),
      1e-6,
    );
    expect(figureOf(finding, "The same, at").value).toBeGreaterThan(figureOf(finding, labels[0]).value);
    expect(finding.charts.map(({ title }) => title)).toContain("Proof test");
    expect(cautionKinds(finding)).not.toContain("slow-unloading");
  });

  test("assumes no design load", async () => {
    expect((await outcomeOf(...workbook(INERT, { ...timing, load: undefined }))).missing).toMatch(/the design load/);
  });

  test("warns of slow unloading, and needs inert strengths", async () => {
    const slow = await findingOf(...workbook(INERT, { ...timing, proofUnload: 30, proofFactor: 3 }));
    expect(slow.cautions.find(({ kind }) => kind === "slow-unloading").text).toMatch(/under about 0.\d+ s/);
    expect(cautionKinds(await findingOf(...workbook(RATES, timing)))).toContain("no-proof");
  });
});

test("tests that bound the growth on one side only still give an allowable load and a whole plot", async () => {
  const tests = stressRateTests(seededRandom(4), { each: 6, rates: [1, 10], truth: { ...TRUTH, exponent: 40 } });
  const { decision, charts } = await findingOf(...workbook(tests));
  expect(parts(decision.headline)).toEqual([expect.any(Number), expect.any(Number), NaN]);
  const { outline } = charts[0].layers.find(({ kind }) => kind === "region");
  expect(outline.every(({ x }) => x > 0)).toBe(true);
});

test("optimistic bounds are told of once, with a button that widens them", async () => {
  const { cautions, decision } = await findingOf(...workbook(RATES));
  const told = cautions.filter(({ text }) => /optimistic/.test(text));
  expect(told).toMatchObject([{ text: expect.not.stringContaining("0.96") }]);
  const wider = await findingOf(...workbook(RATES, told[0].remedies[0].choices));
  expect(wider.conclusion).toMatch(/with 98% confidence/);
  expect(wider.decision.headline.lower).toBeLessThan(decision.headline.lower);
});
