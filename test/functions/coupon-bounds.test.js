// The thermal and multi-step functions, given the coupons' strengths in place of a shape and a scale.
import { cell, cells, fault } from "../support/functions";

const STRENGTHS = [612, 655, 689, 701, 733, 748, 770, 802];
const STOPPED = [...STRENGTHS.slice(0, 6), "750+", "750+"];
const SIDES = ["estimate", "lower", "upper"];
const [[SHAPE], [SCALE]] = cells("WEIBULL.FIT", STRENGTHS, ["shape", "scale"]);

describe("a multi-step prediction", () => {
  const COUPON = [[100, 2, 0.2]];
  const strength = (data, part, model, output = SIDES) =>
    cells("MULTISTEP.STRENGTH", 0.01, 0, 0, COUPON, [part], model, data, output);

  test.each([[STRENGTHS], [STOPPED]])("by the weakest link has the bounds of a part in tension: %j", (data) => {
    expect(strength(data, [500, 20, 1], "WEAKEST-LINK")).toBeNear(
      cells("PART.LOAD", data, "TENSION", COUPON, 1, 10_000, 0.01, SIDES),
      1e-6,
    );
  });

  test("of two plies has the confidence that Lawless's integral gives with Daniels's closed form", () => {
    const [[lower]] = cells("MULTISTEP.INV", 0.01, 2, 0, 0, 3, STRENGTHS, "lower");
    const ratios = STRENGTHS.map((value) => value / lower);
    let [mass, safe] = [0, 0];
    for (let m = 0.05; m < 70; m += 0.1) {
      // The hazard of one ply at which both break with probability 0.01, by bisection.
      const broken = (hazard) => -Math.expm1(-hazard);
      let [low, high] = [0, 1];
      for (let i = 0; i < 40; i++) {
        const hazard = (low + high) / 2;
        if (broken(hazard) * (2 * broken(2 ** m * hazard) - broken(hazard)) < 0.01) low = hazard;
        else high = hazard;
      }
      const sum = ratios.reduce((total, ratio) => total + ratio ** m, 0);
      const density = ratios.reduce((product, ratio) => (product * ratio ** m) / sum, m ** 6);
      // P(Gamma(8, 1) < x) is the chance of 8 or more Poisson events.
      const x = (sum * low) / 3;
      const fewer = [7, 6, 5, 4, 3, 2, 1].reduce((series, k) => 1 + (series * x) / k, 1) * Math.exp(-x);
      mass += density;
      safe += density * (1 - fewer);
    }
    expect(safe / mass).toBeNear(0.95, 1e-5);
  });

  test("has the estimate of the fitted parameters, and bounds on probability that invert those on strength", () => {
    const [[estimate], [lower], [upper]] = strength(STRENGTHS, [300, 2, 1.4], "VESSEL");
    expect(estimate).toBeNear(cell("MULTISTEP.INV", 0.01, 7, SHAPE, SCALE, 3));
    expect(cells("MULTISTEP.PF", [estimate, upper, lower], 7, 0, 0, 3, STRENGTHS, SIDES)).toBeNear(
      [0.01, 0.01, 0.01],
      1e-5,
    );
    expect(cells("MULTISTEP.PF", [0, 1e6], 7, 0, 0, 3, STRENGTHS, "upper")).toBeNear([0, 1], 1e-12);
  });

  test("needs data for bounds, and takes no parameters beside it", () => {
    expect(cell("MULTISTEP.INV", 0.01, 7, SHAPE, SCALE, null, null, "lower")).toEqual(fault("#N/A", /as data/));
    expect(cell("MULTISTEP.INV", 0.01, 7, SHAPE, 0, null, STRENGTHS)).toEqual(fault("#VALUE!", /Enter 0 for both/));
    expect(strength(STOPPED, [500, 20, 1], null, ["bounds", "note"]).flat()).toEqual([
      "CALIBRATED",
      expect.stringMatching(/Only 6/),
    ]);
  });
});

describe("a thermal shock", () => {
  const ROD = ["SOLID-CYLINDER", [[5, 50]]];
  const ALUMINA = [370_000, 0.22, 8e-6];
  const BARS = ["BEND4", [[40, 20, 4, 3]]];
  const limit = (fourier, sign, data, output = SIDES, bars = BARS) =>
    cells("THERMAL.LIMIT", ...ROD, 0.01, ...ALUMINA, 0, 0, "PIA", fourier, 5, null, sign, data, ...bars, output);

  test.each([[STRENGTHS], [STOPPED]])("at one instant has the bounds of its stress table: %j", (data) => {
    const field = cells("THERMAL.FIELD", ...ROD, 1, ...ALUMINA, 0.05, 5);
    expect(limit(0.05, null, data)).toBeNear(cells("PART.LOAD", data, ...BARS, field, 0, 0.01, SIDES, "PIA"), 2e-5);
  });

  test.each(["POSITIVE", "NEGATIVE"])("over a whole %s quench has bounds that invert, the lower one milder", (sign) => {
    const [[estimate], [lower], [upper]] = limit(null, sign, STRENGTHS);
    const unitScale = SCALE * cell("SIZE.EFFECTIVE", ...BARS, SHAPE) ** (1 / SHAPE);
    expect(estimate).toBeNear(cell("THERMAL.LIMIT", ...ROD, 0.01, ...ALUMINA, SHAPE, unitScale, "PIA", 0, 5, 0, sign));
    expect([lower / estimate < 1, lower / estimate > 0, upper / estimate > 1]).toEqual([true, true, true]);
    const tested = [0, 0, "PIA", null, 5, null, STRENGTHS, ...BARS, SIDES];
    expect(cells("THERMAL.PF", ...ROD, [estimate, upper, lower], ...ALUMINA, ...tested)).toBeNear(
      [0.01, 0.01, 0.01],
      1e-6,
    );
  });

  test("names what is missing", () => {
    expect(limit(0.05, null, STRENGTHS, null, ["BEND4", null])[0][0]).toEqual(fault("#VALUE!", /specimen_dimensions/));
    expect(limit(0.05, null, null, null)[0][0]).toEqual(fault("#VALUE!", /data, which is missing/));
    expect(limit(1e6, null, STRENGTHS, "lower")[0][0]).toEqual(fault("#N/A", /No stress is left/));
  });
});
