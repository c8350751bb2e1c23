import { fitDistribution } from "../../src/core/fitting/fit";
import { seededRandom } from "../../src/core/numeric/random";
import reference from "../reference/multiaxial.json";
import { cell, cells, fault } from "../support/functions";

const STRENGTHS = [612, 655, 689, 701, 733, 748, 770, 802];
const BARS = ["BEND4", [40, 20, 4, 3]];
const PART = [
  [
    [300, 0, 0],
    [280, 280, 0],
  ],
  [200, 150],
];
const SIDES = ["estimate", "lower", "upper"];
/** The argument `bounds`, after some that are skipped. */
const exact = (skipped) => [...Array(skipped).fill(null), "EXACT"];

describe("estimates and bounds agree with SciPy's integration over the shape", () => {
  test.each([
    ["bars", [STRENGTHS, ...BARS, ...PART], "NORMAL"],
    ["runOuts", [[...STRENGTHS.slice(0, 6), "750+", "750+"], ...BARS, [[300, 50, -280]], 200], "SHETTY-PENNY"],
    ["disks", [STRENGTHS, "RING-ON-RING", [46.8, 40, 20, 2], ...PART], "PIA"],
  ])("for %s", (name, inputs, criterion) => {
    expect(cells("PART.PF", ...inputs, SIDES, criterion, 0.25, ...exact(5))).toBeNear(
      reference.parts[name].probability,
      1e-5,
    );
    expect(cells("PART.LOAD", ...inputs, 0.001, SIDES, criterion, 0.25, ...exact(4))).toBeNear(
      reference.parts[name].load,
      1e-6,
    );
  });
});

test("the part split into thousands of rows, which takes the quicker way, has the same bounds to 0.02%", () => {
  const copies = (list) => list.flatMap((item) => Array(1500).fill(item));
  const split = [copies(PART[0]), copies(PART[1].map((size) => size / 1500))];
  expect(cells("PART.PF", STRENGTHS, ...BARS, ...split, SIDES)).toBeNear(reference.parts.bars.probability, 2e-4);
});

test("a part that is the coupon itself gets the coupon's own bounds", () => {
  const part = cells("PART.LOAD", STRENGTHS, "TENSION", [25, 4, 3], 1, 300, 0.1, SIDES);
  const fit = fitDistribution({ values: STRENGTHS });
  expect(part).toBeNear(
    SIDES.map((side) => fit.percentile(0.1, side)),
    1e-6,
  );
});

test("at the lower bound of the load, the upper bound of the probability is the one asked for", () => {
  const load = cell("PART.LOAD", STRENGTHS, ...BARS, ...PART, 1e-6, "lower");
  expect(cell("PART.PF", STRENGTHS, ...BARS, ...PART, "upper", null, null, load)).toBeNear(1e-6, 1e-6);
});

test("pascals and meters give what megapascals and millimeters do", () => {
  const times = (factor, list) => list.map((x) => (Array.isArray(x) ? times(factor, x) : x * factor));
  const inputs = [times(1e6, STRENGTHS), "BEND4", times(1e-3, BARS[1]), times(1e6, PART[0]), times(1e-9, PART[1])];
  expect(cells("PART.PF", ...inputs, SIDES)).toBeNear(reference.parts.bars.probability, 1e-5);
});

test("a column of loads against a row of names gives a band that encloses the curve and widens with confidence", () => {
  const band = (confidence) =>
    cells("PART.PF", STRENGTHS, ...BARS, ...PART, [SIDES], null, null, [0, -1, 0.8, 1.2], null, confidence);
  const [none, reversed, ...loaded] = band(0.9);
  expect([...none, ...reversed]).toEqual([0, 0, 0, 0, 0, 0]);
  loaded.forEach(([estimate, lower, upper], i) => {
    const [, widerLower, widerUpper] = band(0.99)[i + 2];
    const rising = [widerLower, lower, estimate, upper, widerUpper];
    expect(rising).toEqual([...new Set(rising)].sort((a, b) => a - b));
  });
});

test("bounds exist where few, close strengths leave room for shapes in the thousands", () => {
  const [estimate, lower, upper] = cells("PART.LOAD", [700, 702, 703], ...BARS, [[1, 1, 1]], 100, 0.01, SIDES).flat();
  expect([lower < estimate, estimate < upper, upper < 700, lower > 600]).toEqual([true, true, true, true]);
});

test("censored marks the same run-outs as a plus sign, and the note says that the bounds are approximate", () => {
  const data = [...STRENGTHS.slice(0, 6), 750, 750];
  const marked = (output) =>
    cell(
      "PART.PF",
      data,
      ...BARS,
      [[300, 50, -280]],
      200,
      output,
      "SHETTY-PENNY",
      0.25,
      ...Array(4).fill(null),
      [0, 0, 0, 0, 0, 0, 1, 1],
      "EXACT",
    );
  expect(marked("upper")).toBeNear(reference.parts.runOuts.probability[2], 1e-5);
  expect(marked("note")).toMatch(/Only 6 of the coupons broke.*an approximation/);
});

test("the note doubts plate theory for a thick disk", () => {
  expect(cell("PART.PF", STRENGTHS, "RING-ON-RING", [22, 20, 10, 4], ...PART, "note", null, 0.25)).toMatch(
    /plate theory/,
  );
});

test("what cannot be estimated says why", () => {
  expect(cell("PART.LOAD", STRENGTHS, ...BARS, -100, 1, 0.01)).toEqual(fault("#N/A", /no tension/));
  expect(cell("PART.PF", [700, 700.01, 700.02], ...BARS, ...PART)).toEqual(fault("#N/A", /shape of/));
  expect(cell("PART.PF", [700, "750+", "760+"], ...BARS, ...PART, "upper")).toEqual(
    fault("#N/A", /2 or more failures/),
  );
});

test("with 10 coupons, each one-sided 95% bound misses the true allowable load about 5% of the time", () => {
  const [shape, scale, trials, random] = [9, 700, 600, seededRandom(10)];
  const unitScale = scale * cell("SIZE.EFFECTIVE", ...BARS, shape) ** (1 / shape);
  const truth = cell("BATDORF.LOAD", ...PART, shape, unitScale, 1e-4, "PIA");
  const misses = [0, 0];
  for (let trial = 0; trial < trials; trial++) {
    const data = Array.from({ length: 10 }, () => scale * (-Math.log(random())) ** (1 / shape));
    const [lower, upper] = cells("PART.LOAD", data, ...BARS, ...PART, 1e-4, ["lower", "upper"], "PIA").flat();
    misses[0] += (lower > truth) / trials;
    misses[1] += (upper < truth) / trials;
  }
  expect(misses).toBeNear([0.05, 0.05], 0.4);
});
