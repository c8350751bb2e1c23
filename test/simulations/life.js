// How often the one-sided 95% bounds of the LIFE functions miss the truth.
const { stressRateTests, stressRuptureTests, TRUTH } = require("../support/growth-tests");
const { misses, percentages } = require("./trials");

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

const GROWTH_TESTS = {
  "20 at four rates": (random) => stressRateTests(random, { each: 5 }),
  "40 at four rates": (random) => stressRateTests(random, { each: 10 }),
  "120 at four rates": (random) => stressRateTests(random, { each: 30 }),
  "40 at four rates, 20 inert": (random) => stressRateTests(random, { each: 10, inert: 20 }),
  "48 held at three stresses, with run-outs": (random) => stressRuptureTests(random, { each: 16 }),
};

/** After ten years the inert term is nil, and the bars' strength is Weibull with another shape and scale. */
function trueLoad(evaluate) {
  const { shape, scale, exponent, constant } = TRUTH;
  const p = (shape * exponent) / (exponent - 2);
  const lasting = ((scale ** (exponent - 2) * constant) / TEN_YEARS) ** (1 / exponent);
  return evaluate("BATDORF.LOAD", [...PART, p, lasting * 10 ** (1 / p), PROBABILITY, "PIA"])[0][0];
}

/** Lower and upper, for the ten-year load and then the exponent. The bounds of LIFE.PF and LIFE.TIME miss with the load's. */
function lifeMissRates(evaluate, random, { coupons, confidence = null, trials }) {
  const load = trueLoad(evaluate);
  return percentages(trials, () => {
    const tests = GROWTH_TESTS[coupons](random);
    const asked = [
      tests,
      ...BARS,
      ...PART,
      TEN_YEARS,
      PROBABILITY,
      [["lower", "upper"]],
      "PIA",
      null,
      null,
      confidence,
    ];
    return [
      ...misses(evaluate("LIFE.LOAD", asked), load),
      ...misses(
        evaluate("LIFE.FIT", [tests, [["exponent_lower", "exponent_upper"]], null, confidence]),
        TRUTH.exponent,
      ),
    ];
  });
}

module.exports = { GROWTH_TESTS, lifeMissRates };
