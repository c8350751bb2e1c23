import reference from "../reference/fitting.json";
import biases from "../reference/shape-bias.json";
import { bladeLives } from "../support/blade";
import { cell, cells, fault, table } from "../support/functions";

const MIXED = [["value", "censored", "count", "upper"], ...reference.table];
const { data: LIVES } = bladeLives(0, 60);
const { data: LONG_LIVES, censored: RUN_OUTS } = bladeLives(0, 35);
const BOTH = ["lower", "upper"];

describe.each(Object.entries(reference.fits))("%s with run-outs, counts and intervals", (name, { outputs, point }) => {
  test("has SciPy's estimates, standard errors and likelihood-ratio bounds", () => {
    expect(cells("DIST.FIT", MIXED, name, Object.keys(outputs))).toBeNear(Object.values(outputs), 2e-4);
  });

  test.each(["LR", "FISHER"])("has SciPy's %s bounds on the 10%% point", (bounds) => {
    expect(cells("DIST.PERCENTILE", MIXED, name, 0.1, BOTH, null, null, null, null, bounds)).toBeNear(
      point[bounds],
      1e-5,
    );
  });
});

describe("exact bounds", () => {
  test.each(reference.lawless)(
    "match SciPy's quadrature for $failures failures at probability $probability",
    (expected) => {
      const { data, failures, probability } = expected;
      const options = [data.map((_, i) => i >= failures), null, null, null, "EXACT"];
      expect(cells("WEIBULL.FIT", data, ["shape_lower", "shape_upper"], ...options)).toBeNear(expected.shape, 1e-7);
      expect(cells("DIST.PERCENTILE", data, "WEIBULL", probability, BOTH, ...options)).toBeNear(expected.point, 1e-7);
    },
  );

  test.each(reference.tolerance)(
    "match SciPy's t, chi-square and noncentral t at probability $probability",
    (expected) => {
      const names = ["mean_lower", "mean_upper", "sd_lower", "sd_upper"];
      expect(cells("DIST.FIT", expected.data, "NORMAL", names)).toBeNear([expected.mean, expected.sd], 1e-7);
      expect(cells("DIST.PERCENTILE", expected.data, "NORMAL", expected.probability, BOTH)).toBeNear(
        expected.point,
        1e-7,
      );
    },
  );

  test("on one failure of known shape follow from (x/scale)^m being exponential", () => {
    const fit = table("WEIBULL.FIT", 400, null, null, null, null, null, null, 5);
    expect([fit.scale_lower, fit.scale, fit.scale_upper]).toBeNear(
      [0.05, 1 / Math.E, 0.95].map((p) => 400 / (-Math.log(p)) ** 0.2),
    );
    expect(fit).toMatchObject({ shape: 5, shape_lower: "", r: "", note: expect.stringMatching(/held at 5/) });
  });

  test.each(["WEIBULL", "NORMAL"])("on a %s fit agree with the pivotal simulation of the same fit", (name) => {
    const point = (bounds) =>
      cells("DIST.PERCENTILE", reference.tolerance[2].data, name, 0.1, BOTH, null, null, null, null, bounds);
    expect(point("PIVOTAL")).toBeNear(point("EXACT"), 1e-3);
  });
});

describe("UNBIASED", () => {
  const shapes = (data, censored) =>
    ["MLE", "UNBIASED"].map((method) => cell("WEIBULL.FIT", data, "shape", censored, method));

  test.each(Object.entries(biases))("divides the shape of %s specimens by the simulated bias", (n, bias) => {
    const [biased, unbiased] = shapes(reference.tolerance[2].data.slice(0, n));
    expect(biased / unbiased).toBeNear(bias, 2e-4);
  });

  test("keeps the maximum-likelihood scale", () => {
    expect(cell("WEIBULL.FIT", LIVES, "scale", null, "UNBIASED")).toBe(cell("WEIBULL.FIT", LIVES, "scale"));
  });

  test("gives a normal fit the divisor n − 1", () => {
    expect(cell("DIST.FIT", [1, 2, 3], "NORMAL", "sd", null, "UNBIASED")).toBeNear(1);
  });

  test("tends under heavy censoring to the factor r/(r − 2) of the inverse gamma law", () => {
    const [biased, unbiased] = shapes([
      ["x", "censored", "count"],
      ...[1, 2, 3, 4, 5].map((x) => [x, 0, 1]),
      [5, 1, 1e6],
    ]);
    expect(biased / unbiased).toBeNear(5 / 3, 1e-4);
  });
});

describe("hard samples", () => {
  test.each([1e-300, 1, 1e300])("two close values of size %s have the closed-form shape", (size) => {
    // For two values, u = m·ln(x₂/x₁)/2 solves u·tanh u = 1.
    expect(cell("WEIBULL.FIT", [size, 1.001 * size], "shape")).toBeNear((2 * 1.19967864025773) / Math.log(1.001));
  });

  test("a normal fit near the largest number does not overflow", () => {
    expect(cells("DIST.FIT", [1e308, 1.5e308], "NORMAL", ["mean", "sd"])).toBeNear([1.25e308, 0.25e308]);
  });

  test("a count stands for that many rows under every method", () => {
    const counted = [
      ["x", "count"],
      [3, 2],
      [5, 3],
      [9, 1],
    ];
    for (const method of ["MLE", "UNBIASED", "RRX", "RRY"]) {
      const fit = (data) => cells("WEIBULL.FIT", data, ["shape", "scale_lower", "loglik", "r"], null, method);
      expect(fit(counted)).toBeNear(fit([3, 3, 5, 5, 5, 9]), 1e-8);
    }
  });
});

describe("what does not exist is #N/A with the reason", () => {
  test.each([
    ["equal values", [[4, 4, 4], "WEIBULL"], /all equal.*known shape/],
    ["only run-outs", [["4+", "5+"], "NORMAL"], /only run-outs/],
    ["one failure above all run-outs", [["4+", 5], "WEIBULL"], /only failure.*largest/],
    [
      "intervals that touch",
      [
        [
          ["x", "upper"],
          [1, 2],
          [2, 3],
        ],
        "LOGNORMAL",
      ],
      /every interval/,
    ],
    [
      "inspections that contradict aging",
      [
        [
          ["x", "upper"],
          [0, 2],
          ["3+", 0],
        ],
        "WEIBULL",
      ],
      /no maximum/,
    ],
    ["a threshold that recedes", [[31, 55, 63, 68, 71, 73, 75, 76, 78, 79], "WEIBULL3"], /minus infinity/],
    ["a threshold that reaches the data", [[10, 10.1, 10.5, 12, 17, 40], "WEIBULL3"], /smallest failure/],
    ["a correlation that never peaks", [[31, 55, 63, 68, 71, 73, 75], "WEIBULL3", null, null, "RRX"], /minus infinity/],
    ["a threshold from two failures", [[1, 2], "WEIBULL3"], /3 different/],
    ["regression on intervals", [MIXED, "WEIBULL", null, null, "RRX"], /intervals.*MLE/],
    ["regression on one failure", [[4, "5+"], "WEIBULL", null, null, "RRY"], /2 different/],
    ["UNBIASED on two values", [[1, 2], "WEIBULL", null, null, "UNBIASED"], /3 failures/],
    ["UNBIASED on a censored normal", [LONG_LIVES, "NORMAL", null, RUN_OUTS, "UNBIASED"], /run-outs/],
    [
      "EXACT on a censored normal",
      [LONG_LIVES, "NORMAL", "sd_lower", RUN_OUTS, null, null, null, "EXACT"],
      /Use bounds LR/,
    ],
    ["simulated bounds beyond their reach", [LIVES, "WEIBULL", "shape_lower", null, "RRX", null, 0.99999], /0.999/],
  ])("%s", (_, args, reason) => {
    expect(cells("DIST.FIT", ...args)).toEqual([[fault("#N/A", reason)]]);
  });

  test("a threshold bound that the data do not set is blank in the table", () => {
    const fit = table("DIST.FIT", [225, 171, 198, 189, 189, 135, 162, 135, 117, 162], "WEIBULL3");
    expect(fit).toMatchObject({ threshold_lower: "", shape_upper: "", note: expect.stringMatching(/minus infinity/) });
  });
});

describe("note", () => {
  test.each([
    [/few specimens/, [LIVES, "WEIBULL", "note"]],
    [/threshold is negative/, [bladeLives(0, 50).data, "WEIBULL3", "note", null, "RRX"]],
    [/LR bounds are optimistic/, [LONG_LIVES, "WEIBULL", "note", RUN_OUTS, null, null, null, "LR"]],
    [/EXACT bounds .* approximation/, [LONG_LIVES, "WEIBULL", "note", RUN_OUTS, null, null, null, "EXACT"]],
    [/not from the regression line/, [LIVES, "WEIBULL", "note", null, "RRX", null, null, "FISHER"]],
    [/below zero/, [LIVES, "NORMAL", "note"]],
  ])("says %s", (warning, args) => {
    expect(cell("DIST.FIT", ...args)).toMatch(warning);
  });

  test("is empty for a large, complete sample", () => {
    expect(table("WEIBULL.FIT", reference.tolerance[2].data)).toMatchObject({ bounds: "EXACT", note: "" });
  });
});

test("DIST.POINTS adjusts ranks for run-outs, and puts a failure before a run-out at a tie", () => {
  const rows = cells("DIST.POINTS", ["10+", 30, "30+", 49], null, null, "MEAN");
  // Johnson's steps by hand: 5/4, then (5 − 1.25)/2.
  const expected = [
    [30, 1.25],
    [49, 3.125],
  ].map(([x, rank]) => [x, rank, rank / 5, Math.log(x), Math.log(-Math.log(1 - rank / 5))]);
  expect(rows.slice(1)).toBeNear(expected);
});

describe("WEIBULL.MODES", () => {
  const data = [410, 380, 455, 500, 350, 470, 430, 520];
  const modes = ["Void", "edge", "void", "Edge", "void", "runout", null, "chip"];
  const alone = (failed) =>
    cell(
      "WEIBULL.FIT",
      data,
      "shape",
      data.map((_, i) => !failed.includes(i)),
    );

  test("fits each mode with the others as run-outs, and keeps the row of one that has no fit", () => {
    expect(cells("WEIBULL.MODES", data, modes, null, ["shape", "note"])).toEqual([
      ["mode", "shape", "note"],
      ["chip", "", expect.stringMatching(/only failure/)],
      ["edge", alone([1, 3]), expect.any(String)],
      ["Void", alone([0, 2, 4]), expect.any(String)],
    ]);
  });

  test("takes numbers as modes", () => {
    expect(cells("WEIBULL.MODES", data, [1, 2, 1, 2, 1, 0, 0, 0]).map(([mode]) => mode)).toEqual(["mode", "1", "2"]);
  });

  test("says that S was taken as a run-out, and fits it when asked", () => {
    const flaws = [..."SESESEEE"];
    expect(cell("WEIBULL.MODES", data, flaws, "E", "note")).toMatch(/"S" was taken as a run-out/);
    expect(cell("WEIBULL.MODES", data, flaws, "S", "shape")).toBe(alone([0, 2, 4]));
  });

  test("lists the modes when asked for one that is not there", () => {
    expect(cell("WEIBULL.MODES", data, modes, "pore")).toEqual(fault("#VALUE!", /"pore".*Void, edge/));
  });
});
