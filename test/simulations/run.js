// `npm run simulate [pattern]`: prints the error rates of the tests and bounds, for the rows that match the pattern.
// It fails if a rate that should be exactly 5% lies outside 3.5% to 6.5%, or if a calibrated B-basis value
// misses less than 3% or more than 6.2% of the time.
const { requireSource } = require("../../scripts/source");
const { curvatureRates, curveMissRates, limitMissRates } = require("./curves");
const { basisRates, groupRates, pairRates, scalingRates } = require("./groups");
const { GROWTH_TESTS, lifeMissRates } = require("./life");
const { carriedMissRates, predictionMissRates } = require("./parts");
const { bandMissRates, missRates, rejectionRates } = require("./trials");

const { evaluate } = requireSource("functions/registry");
const { seededRandom } = requireSource("core/numeric/random");

const [COMPLETE, FAILURE, LIMIT, MODE] = ["complete", "stopped at a failure", "stopped at a limit", "competing mode"];
const STOPS = [FAILURE, LIMIT, "at random"];
const LIVES = ["WEIBULL", "LOGNORMAL"];

/** Every combination of the listed values. */
const cross = (lists) =>
  Object.entries(lists).reduce(
    (plans, [key, values]) => plans.flatMap((plan) => [values].flat().map((value) => ({ ...plan, [key]: value }))),
    [{}],
  );

const TESTS = [
  { distribution: ["WEIBULL", "NORMAL", "LOGNORMAL"], method: ["MLE", "RRX"], scheme: COMPLETE, n: 10, trials: 10000 },
  { distribution: "WEIBULL", method: ["UNBIASED", "RRY"], scheme: COMPLETE, n: 10, trials: 10000 },
  { distribution: "WEIBULL3", method: ["MLE", "RRX"], scheme: COMPLETE, n: [10, 30], trials: 2000 },
  { distribution: ["WEIBULL", "LOGNORMAL"], method: ["MLE", "RRX"], scheme: [FAILURE, LIMIT], n: 10, trials: 10000 },
  { distribution: "WEIBULL", method: "MLE", scheme: LIMIT, n: 30, trials: 10000 },
  { distribution: "WEIBULL", method: "MLE", scheme: MODE, n: 10, trials: 2000 },
  { distribution: "WEIBULL", method: ["MLE", "RRX"], scheme: COMPLETE, n: 5000, trials: 2000 },
  { distribution: "WEIBULL", method: "MLE", scheme: "95% by another mode", n: 200, trials: 4000 },
].flatMap(cross);

const BOUNDS = [
  { distribution: ["WEIBULL", "NORMAL", "LOGNORMAL"], method: "MLE", bounds: "EXACT", scheme: COMPLETE, n: 10 },
  { distribution: ["WEIBULL", "NORMAL", "LOGNORMAL"], method: "RRX", bounds: "PIVOTAL", scheme: COMPLETE, n: 10 },
  { distribution: "WEIBULL", method: "RRY", bounds: "PIVOTAL", scheme: COMPLETE, n: 10 },
  { distribution: "WEIBULL", method: "MLE", bounds: "EXACT", scheme: [FAILURE, LIMIT, MODE], n: 10 },
  { distribution: "WEIBULL", method: "RRX", bounds: "PIVOTAL", scheme: [FAILURE, LIMIT, MODE], n: 10 },
  { distribution: "WEIBULL", method: "MLE", bounds: ["LR", "FISHER"], scheme: LIMIT, n: [10, 30, 100] },
  { distribution: "WEIBULL", method: "MLE", bounds: "LR", scheme: [FAILURE, MODE], n: [10, 30] },
  { distribution: "LOGNORMAL", method: "MLE", bounds: "LR", scheme: LIMIT, n: [10, 30] },
  { distribution: "WEIBULL3", method: "MLE", bounds: "LR", scheme: COMPLETE, n: [30, 100], trials: 1000 },
  { distribution: "WEIBULL", method: "RRX", bounds: "PIVOTAL", scheme: COMPLETE, n: 5000, trials: 2000 },
  { distribution: LIVES, method: "MLE", bounds: ["CALIBRATED", "LR"], scheme: STOPS, n: 12, trials: 10000 },
].flatMap((lists) => cross({ ...lists, trials: lists.trials ?? 4000 }));

const THRESHOLDS = cross({ distribution: "WEIBULL3", confidence: [0.9, 0.97], scheme: COMPLETE, n: 30, trials: 2000 });

const BANDS = cross({ distribution: LIVES, scheme: STOPS, n: 12, trials: 2000 });

const CURVES = [
  { distribution: LIVES, bounds: "CALIBRATED", runOuts: ["none", "an eighth", "a third"], n: 12, trials: 3000 },
  { distribution: LIVES, bounds: "LR", runOuts: "a third", n: 12, trials: 3000 },
  { distribution: "WEIBULL", bounds: "CALIBRATED", runOuts: "a third", n: 28, trials: 3000 },
].flatMap(cross);

const BENDS = cross({ distribution: LIVES, runOuts: ["none", "an eighth"], n: [12, 28, 100], trials: 2000 });

const LIMIT_CURVES = cross({ distribution: LIVES, confidence: 0.9, n: [15, 40], trials: 300 });

const PREDICTIONS = [
  { name: "PART.LOAD", scheme: [COMPLETE, ...STOPS], n: 12, trials: 2000 },
  { name: ["MULTISTEP.STRENGTH", "THERMAL.LIMIT"], scheme: LIMIT, n: 12, trials: 2000 },
].flatMap(cross);

const CARRIED = [
  { lengths: ["10/25/50", "5/500"], scheme: [COMPLETE, LIMIT], n: [6, 20], confidence: 0.9, trials: 2000 },
  { lengths: ["10/25/50", "5/500"], scheme: LIMIT, n: 6, confidence: 0.96, trials: 2000 },
].flatMap(cross);

const LIFETIMES = cross({ coupons: Object.keys(GROWTH_TESTS), trials: 2000 });

const WIDER_LIFETIMES = cross({ coupons: Object.keys(GROWTH_TESTS).slice(0, 2), confidence: 0.96, trials: 2000 });

const shouldBeExact = ({ distribution, bounds = "EXACT", scheme, n }) =>
  distribution !== "WEIBULL3" &&
  ["EXACT", "PIVOTAL"].includes(bounds) &&
  [COMPLETE, FAILURE].includes(scheme) &&
  n < 400;

const pattern = new RegExp(process.argv[2] ?? "", "i");
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

/** From the plan alone, so that a row's figures do not depend on the rows around it. */
const seedOf = (plan) =>
  [...Object.values(plan).join()].reduce((seed, letter) => (Math.imul(seed, 31) + letter.charCodeAt(0)) | 0, 0);

function report(title, plans, columns, measure) {
  const matches = (plan) => pattern.test([title, ...Object.values(plan)].join(" "));
  if (!plans.some(matches)) return;
  const header = [...Object.keys(plans[0]), ...columns];
  console.log(`\n${title}\n`);
  printRow(header);
  printRow(header.map(() => "---"));
  plans.filter(matches).forEach((plan) => {
    const rates = measure(evaluate, seededRandom(seedOf(plan)), plan);
    printRow([...Object.values(plan), ...rates.map((rate) => rate.toFixed(1))]);
    if (shouldBeExact(plan) && !rates.every((rate) => rate >= 3.5 && rate <= 6.5)) process.exitCode = 1;
    if (plan.bounds === "CALIBRATED" && measure === missRates && !(rates[2] >= 3 && rates[2] <= 6.2))
      process.exitCode = 1;
  });
}

report("True models rejected at 5%, in percent", TESTS, ["K-S", "A-D"], rejectionRates);
const sides = (...names) => names.flatMap((name) => [`${name} lower`, `${name} upper`]);
report("Misses of one-sided 95% bounds, in percent", BOUNDS, sides("scatter", "10% point"), missRates);
report("Misses with a threshold, in percent", THRESHOLDS, sides("shape", "10% point"), missRates);
report("Misses along the band, in percent", BANDS, sides("0.1% point", "median", "90% point"), bandMissRates);
report("Misses on an S-N curve, in percent", CURVES, sides("slope", "lowest B10", "middle B10"), curveMissRates);
report("Curvature: true lines rejected at 5%, in percent", BENDS, ["rejected"], curvatureRates);
report("Fatigue limit: lower bounds too high, in percent", LIMIT_CURVES, ["B10 life", "10% strength"], limitMissRates);
report("Misses of predictions, in percent", PREDICTIONS, ["lower", "upper"], predictionMissRates);
report("Misses of a part's load from gauge lengths, in percent", CARRIED, ["lower", "upper"], carriedMissRates);
report("Misses under crack growth, in percent", LIFETIMES, sides("ten-year load", "exponent"), lifeMissRates);
report("The same of wider bounds, in percent", WIDER_LIFETIMES, sides("ten-year load", "exponent"), lifeMissRates);

const HYPOTHESES = ["same", "common_shape", "common_scale"];
const GROUPS = [
  {
    distribution: "WEIBULL",
    sizes: ["10+10", "10+10+10+10", "5+30"],
    scheme: COMPLETE,
    test: HYPOTHESES.slice(0, 2),
    trials: 10000,
  },
  { distribution: "WEIBULL", sizes: ["10+10", "10+30"], scheme: COMPLETE, test: "common_scale", trials: 1000 },
  { distribution: ["WEIBULL", "LOGNORMAL"], sizes: "10+10", scheme: FAILURE, test: "same", trials: 10000 },
  { distribution: "WEIBULL", sizes: "10+10", scheme: LIMIT, test: "same", trials: 1000 },
  { distribution: "WEIBULL", sizes: "10+10", scheme: LIMIT, test: HYPOTHESES.slice(1), trials: 500 },
  { distribution: "WEIBULL", sizes: "10+10", scheme: MODE, test: "same", trials: 500 },
].flatMap(cross);
const PAIRS = cross({ distribution: "WEIBULL", sizes: "10+10+10+10", scheme: COMPLETE, trials: 4000 });
const LENGTHS = [
  { exponent: [1, 0.5], lengths: ["nominal", "measured"], limit: "none", n: [8, 20], trials: 4000 },
  { exponent: 1, lengths: "nominal", limit: 1900, n: 8, trials: 1000 },
].flatMap(cross);
const BASIS = [
  { method: ["NORMAL", "NONPARAMETRIC", "AUTO"], population: "normal", batches: 3, n: 6, share: 0 },
  { method: ["WEIBULL", "AUTO"], population: "Weibull", batches: 3, n: 6, share: 0 },
  { method: ["ANOVA", "AUTO"], population: "normal", batches: [3, 5], n: 6, share: 0.5 },
].flatMap((lists) => cross({ ...lists, trials: 4000 }));

report("Groups: true hypotheses rejected at 5%, in percent", GROUPS, ["simulated", "chi-square"], groupRates);
report("Pairs: any false difference at 5%, in percent", PAIRS, ["Holm"], pairRates);
report("Lengths: weakest-link scaling rejected at 5%, in percent", LENGTHS, ["one test", "two tests"], scalingRates);
report("Basis values above the true point, in percent", BASIS, ["B", "A"], basisRates);
