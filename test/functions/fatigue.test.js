import reference from "../reference/fitting.json";
import { bladeLives } from "../support/blade";
import { cell, cells, fault, table } from "../support/functions";

const { data, stresses, censored } = bladeLives(90);
const PLAIN = [null, null, "LR"];

describe.each(Object.entries(reference.fatigue))("a %s S-N curve", (distribution, { outputs, life }) => {
  test("has SciPy's estimates, likelihood-ratio bounds and test of constant scatter", () => {
    const result = cells("FATIGUE.FIT", data, stresses, Object.keys(outputs), censored, distribution, ...PLAIN);
    expect(result).toBeNear(Object.values(outputs), 1e-5);
  });

  test("has SciPy's 10% life and its bounds, in any unit of stress", () => {
    for (const unit of [1, 1e6]) {
      const scaled = stresses.map((stress) => stress * unit);
      const result = cells(
        "FATIGUE.LIFE",
        data,
        scaled,
        50 * unit,
        0.1,
        ["estimate", "lower", "upper"],
        censored,
        distribution,
        ...PLAIN,
      );
      expect(result).toBeNear(life, 1e-5);
    }
  });
});

test("a life outside the tested stresses is called an extrapolation", () => {
  const [[outside], [inside]] = cells("FATIGUE.LIFE", data, stresses, [50, 70], 0.1, "note", censored);
  expect(outside).toMatch(/extrapolates.*53.11 to 91.04/);
  expect(inside).not.toMatch(/extrapolates/);
});

test("with one specimen at each stress there is a curve, but no test of scatter", () => {
  const result = table("FATIGUE.FIT", [900, 5000, 8000, 70000], [100, 80, 70, 50]);
  expect(result).toMatchObject({
    slope: expect.any(Number),
    p_constant_scatter: "",
    note: expect.stringMatching(/2 or more/),
  });
});

test("a level of run-outs only is left out of the test of scatter, and the note says so", () => {
  const result = table("FATIGUE.FIT", [...data, 1e6, 1e6], [...stresses, 30, 30], null, [...censored, 1, 1]);
  expect(result.p_constant_scatter).toBeNear(reference.fatigue.WEIBULL.outputs.p_constant_scatter, 1e-5);
  expect(result.note).toMatch(/leaves out 1/);
});

const intervals = (lower, upper) => [["cycles", "upper"]].concat(lower.map((value, i) => [value, upper[i]]));

test.each([
  ["failures at one stress", /2 or more different stresses/, [100, 200, "900+"], [9, 9, 5]],
  ["failures on one line", /straight line/, [10, 100, 1000], [100, 10, 1]],
  ["intervals that one line passes through", /straight line/, intervals([1, 10, 50], [3, 30, 300]), ["MPa", 9, 5, 3]],
  ["a level known only to fail early", /known lives/, intervals([10, 30, 0], [10, 30, 5]), ["MPa", 5, 5, 9]],
])("there is no curve for %s", (_, reason, lives, levels) => {
  expect(cells("FATIGUE.FIT", lives, levels)).toEqual([[fault("#N/A", reason)]]);
});

test("a blank stress and a normal scatter are refused", () => {
  expect(cell("FATIGUE.FIT", [10, 20, 30], [5, null, 4])).toEqual(fault("#VALUE!", /stresses, row 2/));
  expect(cell("FATIGUE.FIT", data, stresses, null, null, "NORMAL")).toEqual(fault("#VALUE!", /WEIBULL or LOGNORMAL/));
});
