import reference from "../reference/calibrated.json";
import { cell, cells, fault, table } from "../support/functions";

const BOTH = ["lower", "upper"];
const SCATTER = { WEIBULL: "shape", LOGNORMAL: "sigma", NORMAL: "sd" };

describe.each(reference.samples)("$distribution, stopped by $scheme", ({ distribution, data, censored, ...bounds }) => {
  test("has by default the bounds of r* computed from its definition", () => {
    const names = BOTH.map((side) => `${SCATTER[distribution]}_${side}`);
    expect(cell("DIST.FIT", data, distribution, "bounds", censored)).toBe("CALIBRATED");
    expect(cells("DIST.FIT", data, distribution, names, censored)).toBeNear(bounds.scatter, 2e-5);
    expect(cells("DIST.PERCENTILE", data, distribution, 0.1, BOTH, censored)).toBeNear(bounds.point, 2e-5);
  });

  test("has one band, whether it is read by value or by probability", () => {
    expect(cells("DIST.PROBABILITY", data, distribution, bounds.point, ["upper", "lower"], censored)).toBeNear(
      [0.1, 0.1],
      1e-4,
    );
  });
});

describe("a calibrated bound", () => {
  const { data, censored } = reference.samples[1];
  const lower = (values, flags, confidence, bounds) =>
    cell("DIST.PERCENTILE", values, "WEIBULL", 0.1, "lower", flags, null, null, confidence, bounds);

  test("is within 1% of the exact one where the test stopped at a failure", () => {
    const stopped = reference.samples[0];
    expect(lower(stopped.data, stopped.censored)).toBeNear(lower(stopped.data, stopped.censored, 0.9, "EXACT"), 0.01);
  });

  test("falls as the confidence rises, also where it passes the estimate", () => {
    const bounds = [1e-6, 0.01, 0.1, 0.2, 0.25, 0.3, 0.35, 0.4, 0.9, 0.999999].flatMap((confidence) =>
      cells("DIST.PERCENTILE", data, "WEIBULL", 0.1, [BOTH], censored, null, null, confidence),
    );
    bounds
      .slice(1)
      .forEach(([low, high], i) => expect([low < bounds[i][0], high > bounds[i][1]]).toEqual([true, true]));
  });

  test("takes a count as that many rows", () => {
    const failed = data.filter((_, i) => !censored[i]).map((value) => [value, 0, 1]);
    const counted = [["x", "censored", "count"], ...failed, [Math.max(...data), 1, data.length - failed.length]];
    expect(lower(counted)).toBeNear(lower(data, censored), 1e-6);
  });

  test("says that one failure cannot be calibrated, and is then the plain one", () => {
    const single = [100, "300+", "300+"];
    expect(lower(single)).toBeNear(lower(single, null, 0.9, "LR"));
    expect(table("WEIBULL.FIT", single).note).toMatch(/cannot be calibrated/);
  });

  test("does not exist for intervals or a threshold, where AUTO is LR", () => {
    const intervals = [["x", "upper"], [1, 2], [3, 4], [4, 6], ["7+", ""]]; // prettier-ignore
    expect(cell("WEIBULL.FIT", intervals, "bounds")).toBe("LR");
    expect(lower(intervals, null, 0.9, "CALIBRATED")).toEqual(fault("#N/A", /intervals.*LR/));
    expect(
      cell("DIST.FIT", [5, 6, 6.4, 7, 7.5, 8, 9, 11], "WEIBULL3", "shape_lower", null, "RRX", null, null, "CALIBRATED"),
    ).toEqual(fault("#N/A", /threshold.*LR/));
  });

  test("is the default of WEIBULL.MODES, where LR can be named", () => {
    const modes = censored.map((runOut) => (runOut ? "edge" : "void"));
    for (const bounds of [null, "LR"]) {
      expect(cell("WEIBULL.MODES", data, modes, "void", "shape_lower", null, bounds)).toBe(
        cell("WEIBULL.FIT", data, "shape_lower", censored, null, null, null, bounds),
      );
    }
  });
});

describe("an S-N curve", () => {
  test.each(reference.curves)("$distribution with $runOuts run-outs has the bounds of r*", (curve) => {
    const { data, stresses, censored, distribution } = curve;
    const slopes = cells("FATIGUE.FIT", data, stresses, ["slope_lower", "slope_upper"], censored, distribution);
    expect(slopes).toBeNear(curve.slope, 2e-5);
    expect(cells("FATIGUE.LIFE", data, stresses, 110, 0.1, BOTH, censored, distribution)).toBeNear(curve.life, 5e-5);
  });

  // The same residuals, shrunk by a factor, must give bounds that are closer to the line by that factor.
  test.each(["LR", "CALIBRATED"])("has %s bounds however small its scatter", (bounds) => {
    const { stresses } = reference.curves[0];
    const offsets = (shape) => {
      const lives = stresses.map((stress, i) => (400 / stress) ** 10 * Math.exp(Math.sin(i * i) / shape));
      const row = cells("FATIGUE.LIFE", lives, stresses, 80, 0.01, BOTH, null, null, null, null, bounds).flat();
      return row.map((life) => shape * Math.log(life / 5 ** 10));
    };
    for (const shape of [5000, 50000]) expect(offsets(shape)).toBeNear(offsets(2), 1e-5);
  });
});

describe("a part from coupons that were stopped at a limit", () => {
  const { data, censored, load } = reference.part;
  const part = [data, "BEND4", [[40, 20, 4, 3]], [300, 200], [500, 2000]];
  const loads = (output, bounds) =>
    cells("PART.LOAD", ...part, 1e-4, output, "PIA", null, null, null, null, censored, bounds);

  test("has the bounds of r*, with both sizes following the shape", () => {
    expect(loads("bounds")).toEqual([["CALIBRATED"]]);
    expect(loads(BOTH)).toBeNear(load, 1e-4);
    expect(cells("PART.PF", ...part, ["upper", "lower"], "PIA", null, load, null, null, null, censored)).toBeNear(
      [1e-4, 1e-4],
      1e-3,
    );
  });

  test("says that EXACT bounds are approximate there, and LR optimistic", () => {
    expect(loads("note", "EXACT")[0][0]).toMatch(/approximation/);
    expect(loads("note", "LR")[0][0]).toMatch(/optimistic/);
  });
});
