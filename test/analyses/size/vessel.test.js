import { T800_VESSEL } from "../../../src/examples/t800-vessel";
import { answerOf } from "../../../src/finding/answer";
import { cell } from "../../support/functions";
import { cautionKinds, findingOf } from "../../support/studies";
import { changed, expectFormulasToGiveFigures, fitOf, resultsOf, valueOf, weibullSample } from "./support";

const [HWANG, , STRAND] = T800_VESSEL.studies("");
const ROWS = weibullSample(25, 22.8, 5284.6);
const FITTED = { material: fitOf(ROWS, { coupon: STRAND.choices.coupon }) };
const vessel = (choices, rest) => findingOf(changed(HWANG, choices, rest));

/** The helical thickness at which both layers carry the same stress. */
const tanSquared = Math.tan((27.5 * Math.PI) / 180) ** 2;
const BALANCED = { helicalThickness: (1.25 * (1 + tanSquared)) / (2 - tanSquared) };

const [INCH, PSI] = [25.4, 0.006894757293168];
const IN_US_UNITS = {
  lengthUnit: "in",
  unit: "psi",
  radius: 127 / INCH,
  cylinderLength: 415 / INCH,
  hoopThickness: 1.25 / INCH,
  helicalThickness: 1.5 / INCH,
  pressure: 15 / PSI,
  tests: {},
};

test("Hwang's vessel has the study's scale and 90% strength, and is said to be predicted too high", async () => {
  const finding = await vessel({ model: "VESSEL" });
  expect(valueOf(finding, "Characteristic strength of the hoop fibers")).toBeNear(3619, 1e-3);
  expect(valueOf(finding, "Hoop fiber stress at burst")).toBeNear(3285.5, 1e-3);
  expect(valueOf(finding, "Strength translation, measured")).toBeNear(3422.7 / 5284.6, 1e-5);
  expect(valueOf(finding, "Layer that fails first")).toBe("hoop");
  expect(cautionKinds(finding)).toEqual(["above-tests"]);
});

test("where one layer governs, the pressure is that of VESSEL.BURST", async () => {
  const hoop = [254 * Math.PI, 415, 1.25];
  const strength = cell("MULTISTEP.STRENGTH", 0.1, 22.8, 5284.6, [200, 2.1, 0.1785], hoop, "WEAKEST-LINK");
  const burst = cell("VESSEL.BURST", strength, 127, 27.5, 1.5, 1.25, 0.578);
  expect((await vessel()).decision.headline.value).toBeNear(burst, 1e-5);
});

test("a vessel in inches and psi is the same vessel", async () => {
  const [metric, customary] = [await vessel({ pressure: 15 }, FITTED), await vessel(IN_US_UNITS, FITTED)];
  expect(customary.decision.headline.lower * PSI).toBeNear(metric.decision.headline.lower, 1e-6);
  expect(customary.figures[1].upper).toBeNear(metric.figures[1].upper, 1e-5);
});

test("in a balanced vessel both layers are at risk, as one body of their joint volume", async () => {
  const finding = await vessel(BALANCED);
  const volume = 254 * Math.PI * 415 * (1.25 + BALANCED.helicalThickness);
  expect(valueOf(finding, "Hoop fiber stress at burst")).toBeNear(
    5284.6 * ((-Math.log(0.9) * 74.97) / volume) ** (1 / 22.8),
  );
  expect(cautionKinds(finding)).toContain("domes");
});

test("in service at the burst pressure, the chance of bursting is the one asked for", async () => {
  async function chance(choices) {
    const pressure = (await vessel(choices)).decision.headline.value;
    return valueOf(await vessel({ ...choices, pressure }), "Chance of failure in service");
  }
  expect(await chance(BALANCED)).toBeNear(0.1);
  expect(await chance({ model: "VESSEL" })).toBeNear(0.1, 1e-4);
  // Two multi-step layers are combined as Weibull links, which errs a little on the safe side.
  expect(await chance({ ...BALANCED, model: "VESSEL" })).toBeNear(0.096, 0, 0.004);
});

test.each([
  ["typed strands", {}],
  ["multi-step, in service", { model: "VESSEL", pressure: 15, helicalFraction: 0.5 }],
  ["thin helical layers", { helicalThickness: 0.6, pressure: 9, tests: {} }],
  ["fitted strands, in other units", IN_US_UNITS, FITTED],
  ["fitted strands, by multi-step", { ...BALANCED, model: "VESSEL" }, FITTED],
])("formulas and the what-if block give the figures for %s", async (_, choices, rest = {}) => {
  const finding = await vessel(choices, rest);
  expectFormulasToGiveFigures(finding, ROWS);
  expect(resultsOf(finding.whatIf)["Estimated pressure at the reliability"]).toBeNear(
    valueOf(finding, "Pressure by weakest link"),
  );
});

test("the what-if block's thicker wall is the analysis of a thicker wall", async () => {
  const thicker = await vessel({ hoopThickness: 2.5, helicalThickness: 3 });
  const results = resultsOf((await vessel()).whatIf, [], { size: 2 });
  expect(results["Estimated pressure at the reliability"]).toBeNear(thicker.decision.headline.value);
});

test("thin helical layers fail first, and a thick wall is warned of", async () => {
  const finding = await vessel({ radius: 10, helicalThickness: 0.5 });
  expect(valueOf(finding, "Layer that fails first")).toBe("helical");
  expect(cautionKinds(finding)).toContain("thick-wall");
});

test("in service at the allowable pressure, the chance's upper bound is the one asked for", async () => {
  const { lower } = (await vessel({ reliability: 0.99 }, FITTED)).decision.headline;
  const { figures, decision } = await vessel({ reliability: 0.99, pressure: lower }, FITTED);
  expect(figures[1].upper).toBeNear(0.01, 1e-4);
  expect(decision.verdict).toBe("meets");
});

test.each([
  ["single filaments", { shape: 5, couponScale: 4500, coupon: { specimen: "TENSION-ROD", dimensions: [25, 0.007] } }],
  ["coupons that scatter like filaments", { shape: 5 }],
])("%s as the strand are outside the model", async (_, choices) => {
  const { verdict, reason } = answerOf(await vessel({}, { material: changed(STRAND, choices) }));
  expect(verdict).toBe("outside-model");
  expect(reason).toMatch(/impregnated strands/);
});

test("a fiber fraction of 0.6% and burst tests in the wrong unit are pointed out", async () => {
  expect(cautionKinds(await vessel({ fiberFraction: 0.006 }))).toContain("fiber-fraction");
  expect(cautionKinds(await vessel({ tests: { shape: 30, scale: 225 } }))).toContain("units-doubted");
});
