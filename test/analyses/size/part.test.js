import { T800_VESSEL } from "../../../src/examples/t800-vessel";
import { answerOf } from "../../../src/finding/answer";
import { hwang } from "../../reference/bundles.json";
import { spilled } from "../../support/array-sheet";
import { cell } from "../../support/functions";
import { answered, cautionKinds, findingOf, held, outcomeOf } from "../../support/studies";
import { changed, expectFormulasToGiveFigures, fitOf, resultsOf, valueOf, weibullSample } from "./support";

const [, LAMINATE, STRAND] = T800_VESSEL.studies("");
const BAR = { specimen: "BEND4", dimensions: [40, 20, 4, 3] };
const DISK = { specimen: "RING-ON-RING", dimensions: [46.8, 40, 20, 2] };
const strengths = weibullSample(30, 10, 600);

const size = (material, choices) => ({ kind: "size", material, choices: { reliability: 0.99, ...choices } });
const rod = (length, diameter) => ({ specimen: "TENSION-ROD", dimensions: [length, diameter] });
const typed = (choices) => ({ kind: "material", choices: { shape: 10, unit: "MPa", ...choices } });
const RODS = typed({ couponScale: 600, coupon: rod(10, 1) });

test("a part 1,024 times the coupon is half as strong at a modulus of 10", async () => {
  const finding = await findingOf(size(RODS, { part: rod(160, 8) }));
  expect(finding.decision.headline.value).toBeNear(300 * (-Math.log(0.99)) ** 0.1);
  expect(finding.conclusion).toBe("By estimate, 99% of parts survive a stress of 189.3 MPa.");
  expect(finding.remarks[0]).toMatch(/378.8 MPa would have overstated the estimate by 100%/);
  expectFormulasToGiveFigures(finding);
});

test("the part may be in other units than its material, and a service stress names its own", async () => {
  const draft = size(RODS, { part: rod(16, 0.8), lengthUnit: "cm", stress: 0.2 });
  expect((await outcomeOf(draft)).question.text).toBe("In which unit is the service stress?");
  const finding = await findingOf(changed(draft, { unit: "GPa" }));
  expect(finding.decision).toMatchObject({ verdict: "misses", demand: { value: 200 } });
  expect(valueOf(finding, "Chance of failure in service")).toBeNear(-Math.expm1(-((200 / 300) ** 10)), 1e-7);
  expectFormulasToGiveFigures(finding);
  expect((await findingOf(await answered(draft, "ksi"))).decision.verdict).toBe("meets");
});

test("no reliability is assumed", async () => {
  expect((await outcomeOf(size(RODS, { part: BAR, reliability: undefined }))).missing).toMatch(/the reliability/);
});

test("the strength of a unit volume serves as a coupon", async () => {
  const part = { specimen: "TENSION", dimensions: [16, 8, 8] };
  const finding = await findingOf(size(typed({ scaleOf: "VOLUME", unitScale: 600 }), { part }));
  expect(valueOf(finding, "Characteristic strength of the part")).toBeNear(300);
  expectFormulasToGiveFigures(finding);
});

test.each(["WEAKEST-LINK", "LAMINATE"])("Hwang's laminate by %s is said to be predicted too high", async (model) => {
  const finding = await findingOf(changed(LAMINATE, { model }));
  expect(valueOf(finding, "Part by multi-step, at the reliability")).toBeNear(hwang[1].laminate);
  // The study's strength at 90% reliability.
  expect(valueOf(finding, "Measured stress at the reliability")).toBeNear(3817, 1e-4);
  expect(finding.cautions.map(({ text }) => text)).toEqual([
    expect.stringMatching(/5\.\d% above what was measured.*3,817 MPa/),
  ]);
  expectFormulasToGiveFigures(finding);
});

test("without tests at full size, the known optimism is told, and so is a large gain from load sharing", async () => {
  const finding = await findingOf(changed(LAMINATE, { tests: {}, model: "LAMINATE", reliability: 0.999999 }));
  expect(cautionKinds(finding)).toEqual(["known-optimism", "load-sharing"]);
});

test("a part that is the coupon has the coupons' own bounds, and the conclusion is the lower one", async () => {
  const finding = await findingOf(size(fitOf(strengths, { coupon: BAR }), { part: BAR }));
  const { lower, upper } = finding.decision.headline;
  const own = ["lower", "upper"].map((side) => cell("DIST.PERCENTILE", strengths, "WEIBULL", 0.01, side));
  expect([lower, upper]).toBeNear(own, 1e-4);
  expect(finding.conclusion).toBe(
    `The allowable stress is ${Math.floor(10 * lower) / 10} MPa: 99% of parts survive it, with 95% confidence.`,
  );
});

test("multi-step has bounds of its own, and its chance at the lower one is the target", async () => {
  const rows = weibullSample(20, 22.8, 5284.6);
  const draft = changed(
    LAMINATE,
    { model: "LAMINATE", tests: {} },
    { material: fitOf(rows, { coupon: STRAND.choices.coupon }) },
  );
  const finding = await findingOf(draft);
  expectFormulasToGiveFigures(finding, rows);
  const { figures } = await findingOf(changed(draft, { stress: finding.decision.headline.lower }));
  expect(figures[1].upper).toBeNear(0.1, 1e-3);
});

test.each([
  ["VOLUME", { specimen: "BEND3-ROD", dimensions: [200, 10] }],
  ["SURFACE", DISK],
])("formulas give the figures for %s flaws, from bars with run-outs", async (flaws, part) => {
  const rows = strengths.map((value) => (value > 630 ? "630+" : value));
  const finding = await findingOf(
    size(fitOf(rows, { coupon: BAR, poisson: 0.28 }), { part, flaws, stress: 200, unit: "MPa" }),
  );
  expectFormulasToGiveFigures(finding, rows);
});

test("measured strengths of the part are fitted, converted and plotted", async () => {
  const values = weibullSample(12, 25, 4600);
  const rows = ["Strength (GPa)", ...values.map((value) => value / 1000)];
  const finding = await findingOf({ ...LAMINATE, cells: { tests: held(rows) } });
  expect(finding.cautions).toEqual([]);
  expect(valueOf(finding, "Measured stress at the reliability")).toBeNear(
    cell("DIST.PERCENTILE", values, "WEIBULL", 0.1),
    1e-7,
  );
  for (const { layers } of finding.charts) expect(layers.some(({ points }) => points?.length === 12)).toBe(true);
  expectFormulasToGiveFigures(finding, rows);
});

test("measured strengths may lie in several areas, with rows hidden", async () => {
  const values = weibullSample(12, 25, 4600);
  const tests = [...held(values.slice(0, 5), { hidden: [1] }), ...held(values.slice(7), { row: 7 })];
  const finding = await findingOf({ ...LAMINATE, cells: { tests } });
  const used = values.filter((_, i) => ![1, 5, 6].includes(i));
  expect(cautionKinds(finding)).toContain("hidden-rows");
  expect(valueOf(finding, "Measured stress at the reliability")).toBeNear(
    cell("DIST.PERCENTILE", used, "WEIBULL", 0.1),
    1e-7,
  );
  const live = spilled(
    "={testsShape}",
    finding.formulas,
    values.map((value) => [value]),
  );
  expect(live).toBeNear([cell("WEIBULL.FIT", used, "shape")]);
});

test("coupons that are plainly not Weibull get a caution", async () => {
  const twoLots = [...weibullSample(20, 40, 300), ...weibullSample(20, 40, 600, 2)];
  expect(cautionKinds(await findingOf(size(fitOf(twoLots, { coupon: BAR }), { part: BAR })))).toContain("fit-rejected");
});

test.each(["cycles", "h"])("values in %s are not taken for strengths", (unit) =>
  expect(findingOf(size(fitOf(strengths, { coupon: BAR, unit }), { part: BAR }))).rejects.toThrow(/not a stress/),
);

test.each([2, 3, 5])("%i coupons give wide bounds and a caution, and no broken number", async (n) => {
  const part = { specimen: "TENSION", dimensions: [500, 50, 5] };
  const finding = await findingOf(size(fitOf(strengths.slice(0, n), { coupon: BAR }), { part, reliability: 0.999999 }));
  const { value, lower } = finding.decision.headline;
  expect(lower).toBeLessThan(value / 2);
  expect(cautionKinds(finding)).toContain("few-specimens");
  expect(JSON.stringify([finding.figures, finding.charts, finding.conclusion])).not.toMatch(/null|NaN|Infinity/);
});

test("a beam predicted from filaments is outside the model", async () => {
  const beam = { specimen: "TENSION", dimensions: [2000, 100, 50] };
  const finding = await findingOf(size(typed({ couponScale: 4000, coupon: rod(25, 0.007) }), { part: beam }));
  expect(answerOf(finding).verdict).toBe("outside-model");
});

test("the what-if block follows stress and size", async () => {
  const { whatIf, decision } = await findingOf(LAMINATE);
  const { value } = decision.headline;
  expect(resultsOf(whatIf)["Estimated stress at the reliability"]).toBeNear(value);
  expect(resultsOf(whatIf, [], { load: value, size: 2 })["Chance of failure, estimate"]).toBeNear(1 - 0.9 ** 2);
});

test("a fault in the dimensions says whose they are", async () => {
  const part = { specimen: "BEND4", dimensions: [20, 40, 4, 3] };
  await expect(findingOf(changed(LAMINATE, { part }))).rejects.toThrow(/^The part's dimensions: the inner span/);
});

test("a part too wide for multi-step still has its weakest link", async () => {
  const wide = changed(LAMINATE, { part: { specimen: "TENSION", dimensions: [250, 1e6, 1] } });
  expect(valueOf(await findingOf(wide), "Part by multi-step, at the reliability")).toBeUndefined();
  await expect(findingOf(changed(wide, { model: "LAMINATE" }))).rejects.toThrow(/50,000/);
});
