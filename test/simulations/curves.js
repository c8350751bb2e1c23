// How often the one-sided 95% bounds of an S-N curve miss, from equally many specimens at each of four stresses.
const { gaussian, misses, percentages, Z10 } = require("./trials");

const SLOPE = -10;
const STRESSES = [100, 120, 145, 175];
const lineAt = (stress) => 1e6 * (stress / 100) ** SLOPE;
const BOTH = [["lower", "upper"]];

/** A life over the line's, and its 10% point. */
const SCATTERS = {
  WEIBULL: { draw: (random) => -Math.log(random()), tenth: -Math.log(0.9) },
  LOGNORMAL: { draw: (random) => Math.exp(gaussian(random)), tenth: Math.exp(Z10) },
};

/** The cycle limits leave about half of the lowest level unbroken, and most of it with some of the next. */
const LIMITS = { none: Infinity, "an eighth": 800_000, "a third": 160_000 };

/** Lower and upper, for the slope, then for the 10% life at the lowest stress and at a middle one. */
const curveMissRates = (evaluate, random, { distribution, bounds, runOuts, n, trials }) =>
  percentages(trials, () => {
    const { draw, tenth } = SCATTERS[distribution];
    const stresses = Array.from({ length: n }, (_, i) => [STRESSES[i % 4]]);
    const lives = stresses.map(([stress]) => lineAt(stress) * draw(random));
    const test = [lives.map((life) => [Math.min(life, LIMITS[runOuts])]), stresses];
    const options = [lives.map((life) => [life > LIMITS[runOuts]]), distribution, null, null, bounds];
    const at = [100, 145];
    const rows = evaluate("FATIGUE.LIFE", [...test, at.map((stress) => [stress]), 0.1, BOTH, ...options]);
    return [
      ...misses(evaluate("FATIGUE.FIT", [...test, [["slope_lower", "slope_upper"]], ...options]), SLOPE),
      ...at.flatMap((stress, i) => misses([rows[i] ?? []], tenth * lineAt(stress))),
    ];
  });

module.exports = { curveMissRates };
