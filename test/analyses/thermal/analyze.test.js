import { profileCharts } from "../../../src/analyses/thermal/profile-charts";
import { ALUMINA } from "../../../src/examples/alumina";
import { answerOf } from "../../../src/finding/answer";
import { cell, cells } from "../../support/functions";
import { liveRows } from "../../support/live-sheet";
import { cautionKinds, findingOf, outcomeOf } from "../../support/studies";
import { changed, expectFormulasToGiveFigures, fitOf } from "../size/support";

const [ROD, TUBE, TYPED] = ALUMINA.studies("Alumina");
const { coupon, poisson } = TYPED.choices;
const STRENGTHS = [0.352, 0.371, 0.388, 0.395, 0.402, 0.417, 0.431, 0.448];
const FITTED = { material: fitOf(STRENGTHS, { unit: "GPa", coupon, poisson }) };
const typed = (choices) => ({ material: changed(TYPED, choices) });

const headlineOf = async (draft) => (await findingOf(draft)).decision.headline;
const estimateOf = async (draft) => (await headlineOf(draft)).value;

const [INCH, KSI] = [25.4, 6.894757293168];
const IN_US_UNITS = changed(
  TUBE,
  {
    lengthUnit: "in",
    dimensions: { "inner radius": 10 / INCH, "outer radius": 15 / INCH, length: 100 / INCH },
    modulus: 370 / KSI,
    modulusUnit: "Msi",
  },
  typed({ unit: "ksi", couponScale: 400 / KSI, lengthUnit: "cm", coupon: { ...coupon, dimensions: [4, 2, 0.4, 0.3] } }),
);

describe.each([
  ["a quenched rod from tests", changed(ROD, {}, FITTED)],
  ["a rod heated at once", changed(ROD, { sign: -1, heatTransfer: undefined, deltaT: undefined })],
  [
    "a tube heated from outside, from tests",
    changed(TUBE, { sign: -1, criterion: "SHETTY-PENNY", shetty: 1.1 }, FITTED),
  ],
  [
    "a tube with the strength of 1 cm³",
    changed(TUBE, { deltaT: 10 }, typed({ scaleOf: "VOLUME", unitScale: 300, lengthUnit: "cm" })),
  ],
  ["a tube in other units", IN_US_UNITS],
])("for %s", (_, draft) => {
  let finding;
  beforeAll(async () => (finding = await findingOf(draft)));

  test("the formulas give the figures, and no error", () => {
    expectFormulasToGiveFigures(finding, STRENGTHS);
    const rows = liveRows(
      finding.formulas.filter(({ formula }) => !/"(lower|upper)"/.test(formula ?? "")),
      STRENGTHS.map((value) => [value]),
    );
    expect(rows.find(([label]) => label === 0.99)[1]).toBeNear(finding.decision.headline.value);
    const lengths = rows.filter(([label]) => /unstable crack/.test(label)).map((row) => row[1]);
    expect(lengths).toBeNear(finding.tables[0].rows.slice(1).map((row) => row[1]));
    expect(rows.flat().filter((value) => value?.error)).toEqual([]);
  });

  test("the what-if block follows a change of length, difference and reliability", async () => {
    const changes = { length: 700, deltaT: 120, reliability: 0.9 };
    const lines = finding.whatIf.map((line) => (line.key in changes ? { ...line, value: changes[line.key] } : line));
    const results = Object.fromEntries(liveRows(lines));
    const { figures } = await findingOf(
      changed(draft, { ...changes, dimensions: { ...draft.choices.dimensions, length: 700 } }),
    );
    expect(results["Estimated difference at the reliability"]).toBeNear(figures[0].value);
    expect(results["Chance of failure, estimate"]).toBeNear(figures[1].value, 1e-6, 1e-15);
  });

  test("no frame of the slider shows more than the peak tension, and one comes close", () => {
    const peak = finding.figures.find(({ label }) => label.startsWith("Peak tension")).value;
    const stresses = finding.profiles.frames.flatMap(({ states }) =>
      states.flatMap(({ hoop, axial }) => [hoop, axial]),
    );
    expect(Math.max(...stresses)).toBeNear(peak, 0.005);
  });
});

test("the example's headline rounds the limit down, and its sheet agrees", async () => {
  const estimates = [await estimateOf(TUBE), await estimateOf(ROD)];
  expect(estimates).toBeNear([79.01, 166.63], 1e-4);
  expect((await findingOf(ROD)).conclusion).toBe(
    "Sudden cooling. By estimate, 99% of rods survive a difference of 166.6 °C. In service it is 150 °C.",
  );
  const limits = liveRows(ALUMINA.formulas).filter(([label]) => /^Estimated difference/.test(label));
  expect(limits.map((row) => row[1])).toBeNear(estimates);
});

test("the form's units give what the functions give in SI, with the coupon converted by hand", async () => {
  const effectiveVolume = (((10 * 0.02 + 0.04) / 11) * 0.004 * 0.003) / 22;
  const material = [370e9, 0.22, 7.7e-6, 10, 400e6 * effectiveVolume ** 0.1];
  expect(await estimateOf(ROD)).toBeNear(
    cell("THERMAL.LIMIT", "SOLID-CYLINDER", [0.005, 0.1], 0.01, ...material, null, null, 2),
  );
  expect(await estimateOf(IN_US_UNITS)).toBeNear(await estimateOf(TUBE));
});

test("a coupon's strength is never taken for a unit volume's, nor used without its specimen", async () => {
  const missingWith = async (choices) => (await outcomeOf(changed(ROD, {}, typed(choices)))).missing;
  expect(await missingWith({ scaleOf: "VOLUME" })).toMatch(/the characteristic strength/);
  expect(await missingWith({ coupon: { specimen: "BEND4", dimensions: [] } })).toMatch(/the coupon's dimensions/);
});

test("strengths that name no unit are asked about, unless settings of version 1 took them as MPa", async () => {
  const bare = {
    material: fitOf(
      STRENGTHS.map((strength) => 1000 * strength),
      { unit: undefined, coupon, poisson },
    ),
  };
  expect((await outcomeOf(changed(TUBE, {}, bare))).question.text).toMatch(/In which unit are the strengths/);
  expect(await estimateOf(changed(TUBE, { assumedUnit: "MPa" }, bare))).toBeNear(
    await estimateOf(changed(TUBE, {}, FITTED)),
  );
});

test("numbers in other units are refused", async () => {
  await expect(findingOf(changed(TUBE, { modulus: 370_000 }))).rejects.toThrow(/GPa/);
  await expect(findingOf(changed(TUBE, { expansion: 7.7e-6 }))).rejects.toThrow(/millionths/);
});

test("time is in seconds where the diffusivity is known, and the charts' axes hold still", async () => {
  const { profiles } = await findingOf(ROD);
  expect(profiles.frames.at(-1).instant).toBe("6.8 s"); // Fo = 2, times 5² / 7.3
  expect(profileCharts(profiles, 0)[0].y).toEqual(profileCharts(profiles, 60)[0].y);
  expect((await findingOf(changed(ROD, { diffusivity: undefined }))).profiles.frames.at(-1).instant).toBe(
    "Fourier number 2",
  );
});

test("Hasselman's diagram marks the unstable range only where there is one", async () => {
  const regions = async (deltaT) =>
    (await findingOf(changed(TUBE, { deltaT }))).charts[3].layers.filter(({ kind }) => kind === "region");
  const [{ outline }] = await regions(150);
  expect([outline[0].y, outline.at(-1).y]).toBeNear([150, 150]);
  expect(await regions(10)).toEqual([]);
});

test("a stubby body and a wide difference are warned of, and cooling in air is outside the model", async () => {
  expect(cautionKinds(await findingOf(TUBE))).toEqual([]);
  const stubby = changed(TUBE, { deltaT: 1000, dimensions: { ...TUBE.choices.dimensions, length: 20 } });
  expect(cautionKinds(await findingOf(stubby))).toEqual(["short-body", "wide-temperature"]);
  expect(answerOf(await findingOf(changed(ROD, { heatTransfer: 20, deltaT: undefined })))).toMatchObject({
    verdict: "outside-model",
    reason: expect.stringMatching(/beyond 1,500 °C/),
  });
});

test("a report has every input, with its unit", async () => {
  const { inputs } = await findingOf(ROD);
  expect(inputs).toEqual(
    expect.arrayContaining([
      { label: "Diffusivity", value: 7.3, unit: "mm²/s" },
      { label: "Young's modulus", value: 370, unit: "GPa" },
      { label: "Coupon outer span", value: 40, unit: "mm" },
    ]),
  );
});

describe("from tests", () => {
  test("a tube's bounds are those of PART.LOAD on its stress field, and the chance there is the target", async () => {
    const field = cells("THERMAL.FIELD", "HOLLOW-CYLINDER", [[10, 15, 100]], 1, 370_000, poisson, 7.7e-6);
    const part = [
      STRENGTHS.map((strength) => 1000 * strength),
      coupon.specimen,
      [coupon.dimensions],
      field,
      null,
      0.01,
    ];
    const { label, lower, upper } = await headlineOf(changed(TUBE, {}, FITTED));
    expect(label).toBe("Allowable difference");
    expect([lower, upper]).toBeNear(cells("PART.LOAD", ...part, [["lower", "upper"]], "NORMAL", poisson), 1e-3);
    expect((await findingOf(changed(TUBE, { deltaT: lower }, FITTED))).figures[1].upper).toBeNear(0.01, 1e-3);
  });

  test("a whole quench has bounds that enclose the estimate and widen with the confidence", async () => {
    const [usual, wide] = [
      await headlineOf(changed(ROD, {}, FITTED)),
      await headlineOf(changed(ROD, { confidence: 0.99 }, FITTED)),
    ];
    const order = [wide.lower, usual.lower, usual.value, usual.upper, wide.upper];
    expect(order).toEqual([...new Set(order)].sort((a, b) => a - b));
  });
});

test("a mild difference in service keeps its verdict, however high the limit", async () => {
  const finding = await findingOf(changed(ROD, { heatTransfer: 20, deltaT: 150 }));
  expect(answerOf(finding).verdict).toBe("meets");
  expect(finding.cautions).toMatchObject([{ severity: "serious", text: expect.stringMatching(/150 °C in service/) }]);
});
