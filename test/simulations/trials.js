// Draws samples from known distributions, and counts how often the worksheet functions get them wrong.
// The samples are drawn here by plain inversion and Box–Muller, independently of the simulations under test.

const gaussian = (random) => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
const weibull = (shape, scale, p) => scale * (-Math.log1p(-p)) ** (1 / shape);
const [Z10, Z70] = [-1.2815515655446004, 0.5244005127080407];

/** Each with the true value of its scatter parameter, its 10% and 70% points, and a factor a little over 1. */
const TRUTHS = {
  WEIBULL: {
    draw: (random) => weibull(8, 600, random()),
    scatter: ["shape", 8],
    longer: 1.05,
    points: [weibull(8, 600, 0.1), weibull(8, 600, 0.7)],
  },
  WEIBULL3: {
    draw: (random) => 200 + weibull(3, 400, random()),
    scatter: ["shape", 3],
    points: [200 + weibull(3, 400, 0.1), 200 + weibull(3, 400, 0.7)],
  },
  NORMAL: {
    draw: (random) => 600 + 50 * gaussian(random),
    scatter: ["sd", 50],
    points: [600 + 50 * Z10, 600 + 50 * Z70],
  },
  LOGNORMAL: {
    draw: (random) => Math.exp(10 + 0.8 * gaussian(random)),
    scatter: ["sigma", 0.8],
    longer: 1.35,
    points: [Math.exp(10 + 0.8 * Z10), Math.exp(10 + 0.8 * Z70)],
  },
};

/** The value at which each specimen would be taken off test. All but the last leave 30 to 40% as run-outs. */
const SCHEMES = {
  complete: (values) => values.map(() => Infinity),
  "stopped at a failure": (values) =>
    Array(values.length).fill([...values].sort((a, b) => a - b)[Math.round(0.7 * values.length) - 1]),
  "stopped at a limit": (values, truth) => values.map(() => truth.points[1]),
  "competing mode": (values, truth, random) => values.map(() => Math.max(truth.draw(random), truth.draw(random))),
  "at random": (values, truth, random) => values.map(() => truth.draw(random) * truth.longer),
  "95% by another mode": (values, truth, random) =>
    values.map(() => Math.min(...Array.from({ length: 19 }, () => truth.draw(random)))),
};

/** Of the samples with at least 3 failures. */
function drawSample(plan, random) {
  const { distribution, scheme, n } = plan;
  const truth = TRUTHS[distribution];
  const values = Array.from({ length: n }, () => truth.draw(random));
  const limits = SCHEMES[scheme](values, truth, random);
  if (values.filter((value, i) => value <= limits[i]).length < 3) return drawSample(plan, random);
  return {
    data: values.map((value, i) => [Math.min(value, limits[i])]),
    censored: values.map((value, i) => [value > limits[i]]),
  };
}

/** The percentage of true results in each place of `trial`'s list, among the trials where it is not undefined. */
function percentages(trials, trial) {
  const outcomes = Array.from({ length: trials }, trial);
  return outcomes[0].map((_, i) => {
    const answered = outcomes.map((outcome) => outcome[i]).filter((result) => result !== undefined);
    return (100 * answered.filter(Boolean).length) / answered.length;
  });
}

/** How often K-S and Anderson–Darling reject the true distribution at 5%. */
const rejectionRates = (evaluate, random, { trials, method = "MLE", ...plan }) =>
  percentages(trials, () => {
    const { data, censored } = drawSample(plan, random);
    return ["GOF.KS", "GOF.AD"].map((name) => {
      const [[verdict]] = evaluate(name, [data, plan.distribution, "verdict", censored, method]);
      return { accept: false, reject: true }[verdict];
    });
  });

/** Whether the lower and the upper bound miss the truth; undefined for a bound that does not exist. */
const misses = ([[lower, upper]], truth) => [
  typeof lower === "number" ? lower > truth : undefined,
  typeof upper === "number" ? upper < truth : undefined,
];

/** How often the one-sided 95% bounds miss: lower and upper for the scatter parameter, then for the 10% point. */
const missRates = (evaluate, random, { trials, method = "MLE", bounds = "AUTO", confidence = null, ...plan }) =>
  percentages(trials, () => {
    const { data, censored } = drawSample(plan, random);
    const { scatter, points } = TRUTHS[plan.distribution];
    const options = [censored, method, null, confidence, bounds];
    const names = [[`${scatter[0]}_lower`, `${scatter[0]}_upper`]];
    return [
      ...misses(evaluate("DIST.FIT", [data, plan.distribution, names, ...options]), scatter[1]),
      ...misses(
        evaluate("DIST.PERCENTILE", [data, plan.distribution, 0.1, [["lower", "upper"]], ...options]),
        points[0],
      ),
    ];
  });

/** Probabilities, each with its normal deviate, and the true point at one. */
const BAND = [
  [0.001, -3.090232306167813],
  [0.5, 0],
  [0.9, -Z10],
];
const POINTS = { WEIBULL: ([p]) => weibull(8, 600, p), LOGNORMAL: ([, z]) => Math.exp(10 + 0.8 * z) };

/** The same along the band of the probability plot. */
const bandMissRates = (evaluate, random, { trials, ...plan }) =>
  percentages(trials, () => {
    const { data, censored } = drawSample(plan, random);
    const call = [data, plan.distribution, BAND.map(([p]) => [p]), [["lower", "upper"]], censored];
    const rows = evaluate("DIST.PERCENTILE", call);
    return BAND.flatMap((level, i) => misses([rows[i] ?? []], POINTS[plan.distribution](level)));
  });

module.exports = { bandMissRates, drawSample, gaussian, misses, missRates, percentages, rejectionRates, SCHEMES, Z10 };
