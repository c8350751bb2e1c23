// Expected values are closed forms: at the bound, Σ (x/scale)^m = −ln(1 − level).
import { fitWeibull, NoEstimateError } from "../../src/index";
import { cell, cells, fault, table } from "../support/functions";

const SURVIVORS = [
  ["value", "censored", "count"],
  [1000, 1, 3],
  [2000, 1, 1],
];
const SCALE = Math.sqrt(7e6 / -Math.log(0.05));
const known = (name, at, output, confidence = null) =>
  cells(name, SURVIVORS, "WEIBULL", at, output, null, null, null, confidence, null, 2);

test("a known shape and no failure bound the scale from below, and estimate nothing", () => {
  const fit = table("WEIBULL.FIT", SURVIVORS, null, null, null, null, null, null, 2);
  expect(fit).toMatchObject({ shape: 2, scale: "", scale_upper: "", n: 4, failures: 0, bounds: "EXACT" });
  expect(fit.scale_lower).toBeNear(SCALE, 1e-12);
  expect(fit.note).toMatch(/^No specimen failed/);
});

test("percentiles get a lower bound, and probabilities an upper one", () => {
  expect(known("DIST.PERCENTILE", 0.1, "lower")).toBeNear([SCALE * Math.sqrt(-Math.log(0.9))], 1e-12);
  expect(known("DIST.PROBABILITY", 1000, "upper", 0.8)).toBeNear([1 - 0.1 ** (1 / 7)], 1e-12);
  expect(known("DIST.PERCENTILE", 0.1, "estimate")).toEqual([[fault("#N/A", /No specimen failed/)]]);
  expect(known("DIST.PROBABILITY", 1000, "lower")).toEqual([[fault("#N/A", /No specimen failed/)]]);
});

test("a high shape does not overflow", () => {
  const lower = cell("WEIBULL.FIT", ["4e8+", "4e8+"], "scale_lower", null, null, null, null, null, 5000);
  expect(lower).toBeNear(4e8 * (2 / -Math.log(0.05)) ** (1 / 5000), 1e-12);
});

test("without a shape, or in a script that expects an estimate, there is an error", () => {
  expect(cell("WEIBULL.FIT", SURVIVORS, "scale_lower")).toEqual(fault("#N/A", /known shape/));
  expect(() => fitWeibull({ data: [5, 6], censored: [true, true], shape: 2 })).toThrow(NoEstimateError);
});
