import { cell, cells, fault } from "../support/functions";

// Kang's lives at 0° and 35%, where the test stopped at a million cycles.
const LIVES = [265708, 1e6, 79590, 379488, 1e6, 801051, 359356];
const RUN_OUTS = [0, 1, 0, 0, 1, 0, 0];

test("run-outs that were not marked are pointed out", () => {
  const warning = /2 specimens count as failing at exactly 1,000,000/;
  expect(cell("WEIBULL.FIT", LIVES, "note")).toMatch(warning);
  expect(cell("FATIGUE.FIT", LIVES, [2, 1, 2, 2, 1, 1, 2], "note")).toMatch(warning);
  expect(cell("WEIBULL.FIT", LIVES, "note", RUN_OUTS)).not.toMatch(/count as failing/);
  expect(cell("WEIBULL.FIT", [940, 980, 1000, 1000], "note")).not.toMatch(/count as failing/);
});

test("failures that stop long before the test does are pointed out", () => {
  const note = (end) =>
    cell(
      "WEIBULL.FIT",
      [["hours", "count"], ...[202, 253, 442, 449, 527, 775, 1040].map((x) => [x, 1]), [`${end}+`, 990]],
      "note",
    );
  expect(note(30_000)).toMatch(/stop at 1,040.*30,000.*only a fraction/);
  expect(note(1300)).not.toMatch(/fraction/);
});

test("optimistic bounds point to safer ones", () => {
  const ask = (distribution, output, bounds) =>
    cell("DIST.PERCENTILE", LIVES, distribution, 0.1, output, RUN_OUTS, null, null, null, bounds);
  for (const distribution of ["WEIBULL", "LOGNORMAL"]) {
    expect(ask(distribution, "note", "LR")).toMatch(/optimistic.*AUTO/);
    expect(ask(distribution, "lower")).toBeLessThan(ask(distribution, "lower", "LR"));
    expect(ask(distribution, "note")).not.toMatch(/optimistic/);
  }
});

test("bounds that would take minutes are refused at once, while the estimates are given", () => {
  const lives = Array.from({ length: 20_000 }, (_, i) => i + 1);
  const stresses = lives.map((life) => 1 + (life % 2));
  const probabilities = Array(20_000).fill(0.1);
  const percentiles = (output) => [lives, "WEIBULL", probabilities, output, null, null, null, null, "LR"];
  const refusal = fault("#VALUE!", /20,000 results.*at most 12,000 cells/);
  expect(cell("DIST.PERCENTILE", ...percentiles("lower"))).toEqual(refusal);
  expect(cell("FATIGUE.LIFE", lives, stresses, 1, probabilities, "upper")).toEqual(fault("#VALUE!", /at most 2,000/));
  expect(cells("DIST.PERCENTILE", ...percentiles("estimate"))).toHaveLength(20_000);
});
