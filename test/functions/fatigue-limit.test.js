import fc from "fast-check";
import { normalQuantile } from "../../src/core/numeric/special";
import reference from "../reference/limit.json";
import { cell, cells, fault, table } from "../support/functions";

const SIDES = ["estimate", "lower", "upper"];

describe.each(Object.entries(reference))("a %s curve with a random fatigue limit", (distribution, expected) => {
  const { data, stresses, censored, outputs } = expected;
  const options = [censored, distribution, null, "LIMIT"];

  test("has SciPy's estimates, bounds on the slope and test of curvature", () => {
    expect(cells("FATIGUE.FIT", data, stresses, Object.keys(outputs), ...options)).toBeNear(
      Object.values(outputs),
      5e-4,
    );
  });

  test("has SciPy's 10% life and 10% strength with their bounds", () => {
    expect(cells("FATIGUE.LIFE", data, stresses, 260, 0.1, SIDES, ...options)).toBeNear(expected.life, 5e-4);
    expect(cells("FATIGUE.STRENGTH", data, stresses, 1e6, 0.1, SIDES, ...options)).toBeNear(expected.strength, 1e-4);
  });
});

const { data, stresses, censored, outputs, life } = reference.LOGNORMAL;
const LIMIT = [censored, "LOGNORMAL", null, "LIMIT"];

test("stresses in Pa and lives of 1e10 change only the units", () => {
  const scaled = [data.map((x) => 1000 * x), stresses.map((x) => 1e6 * x)];
  expect(cells("FATIGUE.LIFE", ...scaled, 260e6, 0.1, SIDES, ...LIMIT)).toBeNear(
    life.map((x) => 1000 * x),
    5e-4,
  );
});

test("counts are repeated rows, and narrow intervals are exact lives", () => {
  const rows = data.map((x, i) => [x, censored[i] ? "" : 1.001 * x, 2]);
  const given = [
    [["start", "end", "count"], ...rows],
    ["MPa", ...stresses],
  ];
  const result = cells("FATIGUE.FIT", ...given, ["limit", "limit_sigma"], null, ...LIMIT.slice(1));
  expect(result).toBeNear([outputs.limit, outputs.limit_sigma], 2e-3);
});

test("the line's table is as released, and its note points to LIMIT, whose table has two more rows", () => {
  const line = table("FATIGUE.FIT", data, stresses, null, censored, "LOGNORMAL");
  expect(line.note).toMatch(/line misleads.*LIMIT/);
  const names = Object.keys(table("FATIGUE.FIT", data, stresses, null, ...LIMIT));
  expect(names).toEqual([...Object.keys(line).slice(0, -1), "limit", "limit_sigma", "note"]);
  expect(cell("FATIGUE.FIT", data, stresses, "limit", censored)).toEqual(fault("#N/A", /Set model to LIMIT/));
});

test("a share that never fails has no life, but has a lower bound until the limit is sure to be above the stress", () => {
  const never = fault("#N/A", /fewer than 50% of specimens have a fatigue limit below/);
  const [sure, estimate] = cells("FATIGUE.FIT", data, stresses, ["limit_lower", "limit"], ...LIMIT).flat();
  const at = (stress) => cells("FATIGUE.LIFE", data, stresses, stress, 0.5, SIDES, ...LIMIT).flat();
  expect(at(0.99 * sure)).toEqual([never, never, never]);
  expect(at(1.01 * sure)).toEqual([never, expect.any(Number), never]);
  expect(at(1.01 * estimate)).toEqual([expect.any(Number), expect.any(Number), fault("#N/A", /no upper bound/)]);
});

test.each(["LINE", "LIMIT"])("with %s, the strength at a life and the life at a stress are inverses", (model) => {
  const options = [censored, "LOGNORMAL", null, model];
  const property = fc.property(
    fc.integer({ min: 4, max: 9 }),
    fc.constantFrom(1e-6, 0.1, 0.99),
    fc.constantFrom(...SIDES),
    (power, p, side) => {
      const stress = cell("FATIGUE.STRENGTH", data, stresses, 10 ** power, p, side, ...options);
      expect(cell("FATIGUE.LIFE", data, stresses, stress, p, side, ...options)).toBeNear(10 ** power, 2e-3);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 6 });
});

/** Five specimens at each of four stresses, at even normal scores. */
const levels = Array.from({ length: 20 }, (_, i) => [220, 260, 320, 400][i % 4]);
const livesOf = (lifeAt) => levels.map((stress, i) => lifeAt(stress, normalQuantile((Math.floor(i / 4) + 0.5) / 5)));
const limitTable = (lives, distribution = "LOGNORMAL") =>
  table("FATIGUE.FIT", lives, levels, null, null, distribution, null, "LIMIT");

test("where the curve steepens, the limit goes to zero and the estimates are the line's", () => {
  const lives = livesOf((stress, z) => 1e9 * Math.exp(0.2 * z - stress / 30));
  const { intercept, slope, sigma, note } = table("FATIGUE.FIT", lives, levels, null, null, "LOGNORMAL");
  expect(note).toMatch(/steepens/);
  expect(limitTable(lives)).toMatchObject({
    intercept,
    slope,
    sigma,
    limit: 0,
    note: expect.stringMatching(/LINE serves/),
  });
});

test("either scatter may go to zero, and the curve that made the lives is found", () => {
  const oneLimit = limitTable(
    livesOf((stress, z) => 1e12 * (stress - 180) ** -3 * Math.exp(0.3 * z * (stress / 400) ** 0.1)),
  );
  expect([oneLimit.limit, oneLimit.slope]).toBeNear([180, -3], 1e-3);
  expect(oneLimit).toMatchObject({ limit_sigma: 0, note: expect.stringMatching(/scatter of the limit goes to zero/) });

  const lives = livesOf((stress, z) => 1e12 * (stress - 180 * Math.exp(0.05 * z)) ** -3);
  const allInLimit = limitTable(lives);
  expect([allInLimit.limit, allInLimit.slope]).toBeNear([180, -3], 0.03);
  expect(allInLimit).toMatchObject({ sigma: 0, note: expect.stringMatching(/scatter of life goes to zero/) });
  expect(limitTable(lives, "WEIBULL").shape).toBe("");
});

test.each([
  ["two stresses", /3 or more stresses/, data.slice(-16), stresses.slice(-16)],
  ["lives that rise with stress", /does not fall/, livesOf((stress, z) => stress * Math.exp(z / 9)), levels],
  ["lives on one curve", /no scatter/, [1, 2, 3, 4, 5, 6, 7].map((x) => 1e6 / x ** 3), [11, 12, 13, 14, 15, 16, 17]],
])("there is no fatigue limit from %s", (_, reason, lives, at) => {
  expect(cell("FATIGUE.FIT", lives, at, "limit", null, null, null, "LIMIT")).toEqual(fault("#N/A", reason));
});

test("two stresses give no test of curvature, and LIMIT has no calibrated bounds", () => {
  expect(cell("FATIGUE.FIT", data.slice(-16), stresses.slice(-16), "p_curvature")).toEqual(fault("#N/A", /3 or more/));
  expect(cell("FATIGUE.FIT", data, stresses, "limit", ...LIMIT, "CALIBRATED")).toEqual(fault("#VALUE!", /Use LR/));
});
