// `node test/simulations/life.js [trials]`: how often the one-sided 95% bounds of the LIFE functions miss the truth.
const { requireSource } = require("../../scripts/source");
const { stressRateTests, stressRuptureTests, TRUTH } = require("../support/growth-tests");

const { evaluate } = requireSource("functions/registry");
const { seededRandom } = requireSource("core/numeric/random");

const TRIALS = Number(process.argv[2] ?? 2000);
const [TEN_YEARS, PROBABILITY] = [315_576_000, 0.001];
const BARS = ["TENSION", [[1, 1, 10]]];
const PART = [
  [
    [60, 0],
    [55, 55],
    [40, -50],
  ],
  [[200], [150], [900]],
];

const PLANS = {
  "20 at four rates": (random) => stressRateTests(random, { each: 5 }),
  "40 at four rates": (random) => stressRateTests(random, { each: 10 }),
  "120 at four rates": (random) => stressRateTests(random, { each: 30 }),
  "40 at four rates, 20 inert": (random) => stressRateTests(random, { each: 10, inert: 20 }),
  "48 held at three stresses, with run-outs": (random) => stressRuptureTests(random, { each: 16 }),
};

// After ten years the inert term is nil, and the bars' strength is Weibull with this shape and scale.
const { shape, scale, exponent, constant } = TRUTH;
const p = (shape * exponent) / (exponent - 2);
const lasting = ((scale ** (exponent - 2) * constant) / TEN_YEARS) ** (1 / exponent);
const [[load]] = evaluate("BATDORF.LOAD", [...PART, p, lasting * 10 ** (1 / p), PROBABILITY, "PIA"]);

console.log("Misses in percent. The bounds of LIFE.PF and LIFE.TIME miss whenever those of LIFE.LOAD do.\n");
console.log("| coupons | no fit | ten-year load: lower | upper | exponent: lower | upper |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const [name, draw] of Object.entries(PLANS)) {
  const random = seededRandom(1);
  const trials = Array.from({ length: TRIALS }, () => {
    const tests = draw(random);
    return [
      ...evaluate("LIFE.LOAD", [tests, ...BARS, ...PART, TEN_YEARS, PROBABILITY, [["lower", "upper"]], "PIA"])[0],
      ...evaluate("LIFE.FIT", [tests, [["exponent_lower", "exponent_upper"]]])[0],
    ];
  });
  const fitted = trials.filter(([lower]) => typeof lower === "number");
  const rate = (missed) => ((100 * fitted.filter(missed).length) / fitted.length).toFixed(1);
  const rates = [(x) => x[0] > load, (x) => x[1] < load, (x) => x[2] > exponent, (x) => x[3] < exponent].map(rate);
  console.log(`| ${name} | ${TRIALS - fitted.length} | ${rates.join(" | ")} |`);
}
