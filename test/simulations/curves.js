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

/** How often the test of curvature rejects that true line at 5%. */
const curvatureRates = (evaluate, random, { distribution, runOuts, n, trials }) =>
  percentages(trials, () => {
    const stresses = Array.from({ length: n }, (_, i) => [STRESSES[i % 4]]);
    const lives = stresses.map(([stress]) => lineAt(stress) * SCATTERS[distribution].draw(random));
    const data = lives.map((life) => [life > LIMITS[runOuts] ? `${LIMITS[runOuts]}+` : life]);
    const [[p]] = evaluate("FATIGUE.FIT", [data, stresses, "p_curvature", null, distribution]);
    return [typeof p === "number" ? p < 0.05 : undefined];
  });

/** ln life = 26 − 3·ln(stress − limit) + 0.35·z, with limits of 200 ± 6%. The test stops at 1e8 cycles. */
function drawWithLimit(distribution, stress, random) {
  const excess = Math.max(0, stress - 200 * Math.exp(0.06 * gaussian(random)));
  return Math.exp(26) * excess ** -3 * SCATTERS[distribution].draw(random) ** 0.35;
}

/** Lower bounds from LIMIT: of the 10% life at 260, and of the 10% strength at 1e8 cycles. The truths are from 400,000 draws. */
function limitMissRates(evaluate, random, { distribution, confidence, n, trials }) {
  const tenth = (draw) => Float64Array.from({ length: 400_000 }, draw).sort()[40_000];
  const life = tenth(() => drawWithLimit(distribution, 260, random));
  const excess = () => ((Math.exp(26) * SCATTERS[distribution].draw(random) ** 0.35) / 1e8) ** (1 / 3);
  const strength = tenth(() => 200 * Math.exp(0.06 * gaussian(random)) + excess());
  return percentages(trials, () => {
    const stresses = Array.from({ length: n }, (_, i) => [[215, 245, 290, 340, 400][i % 5]]);
    const lives = stresses.map(([stress]) => drawWithLimit(distribution, stress, random));
    const data = lives.map((value) => [value > 1e8 ? "100000000+" : value]);
    const lower = (name, at) =>
      evaluate(name, [data, stresses, at, 0.1, "lower", null, distribution, confidence, "LIMIT"]);
    return [misses(lower("FATIGUE.LIFE", 260), life)[0], misses(lower("FATIGUE.STRENGTH", 1e8), strength)[0]];
  });
}

module.exports = { curvatureRates, curveMissRates, limitMissRates };
