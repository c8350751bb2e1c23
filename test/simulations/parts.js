// How often the one-sided 95% bounds of a prediction from coupons miss its true value.
const { misses, percentages, SCHEMES } = require("./trials");

const [SHAPE, SCALE, PROBABILITY] = [9, 700, 1e-4];
const COUPONS = {
  draw: (random) => SCALE * (-Math.log(random())) ** (1 / SHAPE),
  points: [0.1, 0.7].map((p) => SCALE * (-Math.log1p(-p)) ** (1 / SHAPE)),
  longer: 1.05,
};
const BOTH = [["lower", "upper"]];

const BARS = ["BEND4", [[40, 20, 4, 3]]];
const PART = [
  [
    [300, 0],
    [280, 280],
    [200, -250],
  ],
  [[200], [150], [900]],
];
const CRITERION = ["SERR-NOTCH", 0.25, "SURFACE"];
const WALL = [[[200, 2, 0.2]], [[800, 400, 1.4]], "VESSEL"];
const TUBE = ["HOLLOW-CYLINDER", [[5, 10, 50]], PROBABILITY, 370_000, 0.22, 8e-6];

const unitScale = (evaluate, flaws) => SCALE * evaluate("SIZE.EFFECTIVE", [...BARS, SHAPE, flaws])[0][0] ** (1 / SHAPE);

/** By function: the call that gives the truth from the true parameters, and the arguments that give bounds from data. */
const PREDICTIONS = {
  "PART.LOAD": {
    truth: (evaluate) => ["BATDORF.LOAD", [...PART, SHAPE, unitScale(evaluate, "SURFACE"), PROBABILITY, ...CRITERION]],
    fromData: (data, censored) => [data, ...BARS, ...PART, PROBABILITY, BOTH, ...CRITERION, null, null, censored],
  },
  "MULTISTEP.STRENGTH": {
    truth: () => ["MULTISTEP.STRENGTH", [PROBABILITY, SHAPE, SCALE, ...WALL]],
    fromData: (data, censored) => [PROBABILITY, 0, 0, ...WALL, data, BOTH, null, censored],
  },
  "THERMAL.LIMIT": {
    truth: (evaluate) => ["THERMAL.LIMIT", [...TUBE, SHAPE, unitScale(evaluate, "VOLUME"), "PIA"]],
    fromData: (data, censored) => [...TUBE, 0, 0, "PIA", null, null, null, null, data, ...BARS, BOTH, null, censored],
  },
};

function predictionMissRates(evaluate, random, { name, scheme, n, trials }) {
  const { truth, fromData } = PREDICTIONS[name];
  const [[expected]] = evaluate(...truth(evaluate));
  return percentages(trials, () => {
    const values = Array.from({ length: n }, () => COUPONS.draw(random));
    const limits = SCHEMES[scheme](values, COUPONS, random);
    const data = values.map((value, i) => [Math.min(value, limits[i])]);
    const censored = values.map((value, i) => [value > limits[i]]);
    return misses(evaluate(name, fromData(data, censored)), expected);
  });
}

/**
 * The same for a part whose material is `n` strengths at each of several gauge lengths. As in the pane's live formulas,
 * they are carried to the middle length by the pooled shape, and are then one sample of coupons.
 */
function carriedMissRates(evaluate, random, { lengths, scheme, n, confidence, trials }) {
  const sizes = lengths.split("/").flatMap((length) => Array.from({ length: n }, () => [Number(length)]));
  const middle = Math.exp(sizes.reduce((sum, [size]) => sum + Math.log(size), 0) / sizes.length);
  const scale = SCALE * middle ** (1 / SHAPE);
  const [[expected]] = evaluate("BATDORF.LOAD", [...PART, SHAPE, scale, PROBABILITY, "PIA"]);
  return percentages(trials, () => {
    const values = sizes.map(([size]) => scale * (-Math.log(random()) / size) ** (1 / SHAPE));
    const limits = SCHEMES[scheme](values, COUPONS, random);
    const data = values.map((value, i) => [Math.min(value, limits[i])]);
    const censored = values.map((value, i) => [value > limits[i]]);
    const [[pooled]] = evaluate("SIZE.FIT", [data, sizes, "shape", censored]);
    const coupons = [evaluate("SIZE.SCALE", [data, pooled, sizes, middle]), "TENSION", [[middle, 1, 1]]];
    const options = ["PIA", null, null, confidence, null, censored];
    return misses(evaluate("PART.LOAD", [...coupons, ...PART, PROBABILITY, BOTH, ...options]), expected);
  });
}

module.exports = { carriedMissRates, predictionMissRates };
