import { answered, cautionKinds, findingOf, outcomeOf } from "../../support/studies";
import { bars, COUPON, part, sides, STRENGTHS, TABLE, typed } from "./support";

// NIST Special Publication 811.
const [KSI, INCH] = [6.894757293168, 25.4];

const LOADS = { modelLoad: 2000, loadUnit: "N", load: 1500 };
const answers = async (draft) => (await findingOf(draft)).figures.slice(0, 2).flatMap(sides);
const inSI = (header) => [header, ...TABLE.slice(1).map(([s1, s2, volume]) => [1e6 * s1, 1e6 * s2, 1e-9 * volume])];
const [HEADED, BARE] = [inSI(["S1 (Pa)", "S2 (Pa)", "Volume (m^3)"]), inSI(["S1", "S2", "volume"])];

const inInches = { coupon: { ...COUPON, dimensions: COUPON.dimensions.map((mm) => mm / INCH) }, lengthUnit: "in" };
const inKsi = bars(inInches, ["Strength (ksi)", ...STRENGTHS.map((strength) => strength / KSI)]);

test("coupons in ksi and inches with a model in Pa and meters give the answer of MPa and mm", async () => {
  expect(await answers(part(LOADS, inKsi, HEADED))).toBeNear(await answers(part(LOADS)), 1e-6);
});

test("so does the strength of a cubic inch", async () => {
  const material = (choices) => typed({ shape: 10, scaleOf: "VOLUME", ...choices });
  const ofCubicInch = material({ unit: "ksi", lengthUnit: "in", unitScale: 900 / INCH ** 0.3 / KSI });
  expect(await answers(part(LOADS, ofCubicInch, HEADED))).toBeNear(
    await answers(part(LOADS, material({ unitScale: 900 }))),
  );
});

test("units that nothing states are asked for, the material's first", async () => {
  const draft = part(LOADS, bars({}, STRENGTHS), BARE);
  expect((await outcomeOf(draft)).question.text).toMatch(/In which unit are the strengths of Bars/);
  const named = await answered(draft, "MPa");
  expect((await outcomeOf(named)).question.text).toBe(
    "In which units is the model? Its largest stress is 300,000,000, and its volume is 3.5e-7.",
  );
  expect(await answers(await answered(named, "Pa and m"))).toBeNear(await answers(part(LOADS)), 1e-6);
});

test("a wrong answer about the units is doubted", async () => {
  const finding = await findingOf(await answered(part(LOADS, bars(), BARE), "MPa and mm"));
  expect(cautionKinds(finding).filter((kind) => kind === "units-doubted")).toHaveLength(2);
});

test("a choice that contradicts the header is pointed out", async () => {
  expect(cautionKinds(await findingOf(part({ stressUnit: "ksi" })))).toContain("unit-overruled");
});

describe("factors that were typed into settings of version 1", () => {
  const old = { ...LOADS, typedFactors: { stress: 1e-6, size: 1e9, material: "Bars" } };

  test("serve the material that they were typed for", async () => {
    const draft = part(old, bars({ lengthUnit: null }), BARE);
    expect(await answers(draft)).toBeNear(await answers(part(LOADS)), 1e-6);
    expect(cautionKinds(await findingOf(draft))).toContain("typed-factors");
  });

  test("give way to units that are known", async () => {
    expect(await answers(part(old, inKsi, HEADED))).toBeNear(await answers(part(LOADS)), 1e-6);
  });

  test("serve no other material", async () => {
    expect((await outcomeOf(part(old, { ...inKsi, name: "Other" }, BARE))).question.text).toMatch(/which units/);
  });
});

describe("a coupon's dimensions in the wrong unit", () => {
  const inKsiAs = (choices) => ({ ...inKsi, choices: { ...inKsi.choices, ...choices } });
  const doubt = async (material) =>
    (await findingOf(part(LOADS, material))).cautions.find(({ kind }) => kind === "coupon-unit");

  test.each([
    ["inches left in mm", inKsiAs({ lengthUnit: "mm" }), "in"],
    ["meters left in mm", bars({ coupon: { ...COUPON, dimensions: [0.04, 0.02, 0.004, 0.003] } }), "m"],
    ["mm taken as inches", bars({ lengthUnit: "in" }), "mm"],
  ])("are doubted: %s", async (_, material, lengthUnit) => {
    const { remedies } = await doubt(material);
    expect(remedies[0]).toMatchObject({ study: "material", choices: { lengthUnit } });
    expect(await doubt({ ...material, choices: { ...material.choices, ...remedies.at(-1).choices } })).toBeUndefined();
  });

  test("are not suspected in usual bars", async () => {
    const inMm = inKsiAs({ coupon: COUPON, lengthUnit: "mm" });
    expect([await doubt(bars()), await doubt(inKsi), await doubt(inMm)]).toEqual([undefined, undefined, undefined]);
  });
});

test.each([
  [1e-3, /1\/[\d,]+ of the coupon's, so it is credited with [\d.]+ times/],
  [1e7, /times the coupon's. So small a coupon/],
])("an effective volume of %p mm³ is too far from the coupon's", async (volume, text) => {
  const { cautions } = await findingOf(part(LOADS, bars(), [TABLE[0], [300, 0, volume], [1, 0, 100]]));
  expect(cautions.find(({ kind }) => kind === "far-extrapolation").text).toMatch(text);
});
