// The mathematics has its own tests. These check that each export reaches it, against closed forms or the cell's result.
import * as weaklink from "../../src/index";
import { cell, cells, table } from "../support/functions";

const { calculate, InputError, NoEstimateError } = weaklink;

const data = [612, 655, 688, 701, 724, 739, 760, 781, 805, 842];
const OUTPUTS = [["estimate", "lower", "upper", "note"]];
const asPrediction = ([[estimate, lower, upper, note]]) => ({ estimate, lower, upper, note });

test("a fit has the numbers of the worksheet's table, from typed arrays and with run-outs", () => {
  const censored = data.map((value) => value > 800);
  const sheet = table("WEIBULL.FIT", data, null, censored, null, null, 0.8);
  const bounded = (name) => ({ estimate: sheet[name], lower: sheet[`${name}_lower`], upper: sheet[`${name}_upper`] });
  expect(weaklink.fitWeibull({ data: Float64Array.from(data), censored, confidence: 0.8 })).toEqual({
    distribution: "WEIBULL",
    method: "MLE",
    parameters: { shape: bounded("shape"), scale: bounded("scale") },
    confidence: 0.8,
    bounds: "CALIBRATED",
    n: 10,
    failures: 8,
    skipped: 0,
    logLikelihood: sheet.loglik,
    note: sheet.note,
  });
});

test("a shape that is held has no bounds, and its scale has a closed form", () => {
  const { shape, scale } = weaklink.fitWeibull({ data: [3, 4], shape: 2 }).parameters;
  expect(shape).toEqual({ estimate: 2, lower: undefined, upper: undefined });
  expect(scale.estimate).toBeNear(Math.sqrt(12.5));
});

test("a normal fit has the mean as its median, with Student's bounds", () => {
  const input = { data: [9, 10, 11], distribution: "NORMAL" };
  const student = 0.9 * Math.sqrt(2 / 0.19); // The 95% point at 2 degrees of freedom.
  const expected = [10, 10 - student / Math.sqrt(3), 10 + student / Math.sqrt(3)];
  expect(Object.values(weaklink.fitDistribution(input).parameters.mean)).toBeNear(expected, 1e-6);
  const { estimate, lower, upper } = weaklink.fittedPercentile({ ...input, probability: 0.5 });
  expect([estimate, lower, upper]).toBeNear(expected, 1e-6);
  expect(weaklink.fittedProbability({ ...input, value: 10 }).estimate).toBeNear(0.5);
});

test.each([
  ["kolmogorovSmirnov", "GOF.KS"],
  ["andersonDarling", "GOF.AD"],
])("%s gives the figures of %s", (name, worksheet) => {
  const { statistic, p_value, critical, note } = table(worksheet, data);
  expect(weaklink[name]({ data })).toEqual({ statistic, pValue: p_value, critical, verdict: "accept", note });
});

test("sizes, a bundle of one and uniform tension follow the weakest link", () => {
  expect(weaklink.scaleStrength({ strength: 800, shape: 2, fromSize: 1, toSize: 4, threshold: 0 })).toBeNear(400);
  expect(weaklink.effectiveSize({ specimen: "TENSION", dimensions: [2, 3, 4], shape: 9 })).toBeNear(24);
  const probability = 1 - Math.exp(-3 / 32);
  const bundle = { n: 1, shape: 5, scale: 200, sizeRatio: 3 };
  expect(weaklink.bundleFailureProbability({ ...bundle, stress: 100 })).toBeNear(probability);
  expect(weaklink.bundleStrength({ ...bundle, probability })).toBeNear(100);
  const field = { stresses: [[50], [50]], sizes: [1, 2], shape: 5, scale: 200 };
  expect(weaklink.fieldFailureProbability({ ...field, load: 2 })).toBeNear(probability, 1e-6);
  expect(weaklink.fieldAllowableLoad({ ...field, probability })).toBeNear(2, 1e-6);
});

test("a part has the estimate and bounds of the worksheet", () => {
  const part = { data, specimen: "BEND3", dimensions: [40, 4, 3], stresses: [[300, 200, 0]], sizes: 50 };
  const args = Object.values(part);
  expect(weaklink.partFailureProbability(part)).toEqual(asPrediction(cells("PART.PF", ...args, OUTPUTS)));
  expect(weaklink.partAllowableLoad({ ...part, probability: 0.01 })).toEqual(
    asPrediction(cells("PART.LOAD", ...args, 0.01, OUTPUTS)),
  );
});

test("the thermal limit is the inverse of the worksheet's failure probability", () => {
  const tube = { body: "HOLLOW-CYLINDER", dimensions: [5, 10, 50] };
  const material = { modulus: 380e3, poisson: 0.25, expansion: 8e-6, shape: 10, scale: 500 };
  const probability = weaklink.thermalFailureProbability({ ...tube, ...material, deltaT: 150 });
  expect(probability).toBe(cell("THERMAL.PF", ...Object.values(tube), 150, ...Object.values(material)));
  expect(weaklink.thermalLimit({ ...tube, ...material, probability })).toBeNear(150, 1e-6);
});

test("calculate spills, keeps a missing estimate in its cell, and throws one that stands alone", () => {
  const input = { data: [3, 4], shape: 2 };
  const rows = calculate("WEIBULL.FIT", { ...input, output: ["shape", "shape_lower"] });
  expect(rows).toEqual([[2], [expect.any(NoEstimateError)]]);
  expect(() => calculate("WEIBULL.FIT", { ...input, output: "shape_lower" })).toThrow(NoEstimateError);
  expect(() => weaklink.fitWeibull({ data: [5] })).toThrow(NoEstimateError);
});

const bundle = { stress: 100, n: 5, shape: 5, scale: 200 };

test.each([
  ["a misspelled argument", () => weaklink.fitWeibull({ data, metod: "RRX" }), /no argument metod.*method/],
  ["a bare list", () => weaklink.fitWeibull(data), /by name in one object/],
  ["no argument at all", () => weaklink.fitWeibull(), /by name in one object/],
  ["an output", () => weaklink.fitWeibull({ data, output: "shape" }), /Use calculate/],
  ["an empty list", () => weaklink.fitWeibull({ data: [] }), /data is empty/],
  ["NaN", () => weaklink.fitWeibull({ data: [...data, NaN] }), /row 11 is NaN/],
  [
    "a hole in a row",
    () => calculate("BATDORF.EFFECTIVE", { stresses: [[1, undefined]], sizes: 1, shape: 5 }),
    /\[0\]/,
  ],
  ["a missing stress", () => weaklink.bundleFailureProbability({ ...bundle, stress: undefined }), /stress is missing/],
  ["a 0 that a cell would take as 1", () => weaklink.bundleFailureProbability({ ...bundle, sizeRatio: 0 }), /be 0/],
  ["a list for a number", () => weaklink.bundleFailureProbability({ ...bundle, n: [1, 2] }), /use calculate/],
  ["an unknown function", () => calculate("constructor", {}), /no worksheet function/],
])("%s is an InputError", (_, call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
