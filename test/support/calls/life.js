const { stressRateTests } = require("../growth-tests");

const TEN_YEARS = 315_576_000;

module.exports = ({ between, field, BAR, PENNY }) => {
  const tests = (n, random) => stressRateTests(random, { each: Math.ceil(n / 5), inert: Math.ceil(n / 5) });
  const part = (n, random) => [tests(40, random), ...BAR, ...field(n, random)];
  return {
    "LIFE.FIT": [50, (n, r) => [tests(Math.max(n, 30), r), null, null, null, null, ...BAR]],
    "LIFE.PF": [5000, (n, r) => [...part(n, r), TEN_YEARS, "upper", ...PENNY]],
    "LIFE.LOAD": [5000, (n, r) => [...part(n, r), TEN_YEARS, 0.001, "lower", ...PENNY]],
    "LIFE.TIME": [5000, (n, r) => [...part(n, r), 0.01, "lower", ...PENNY]],
    "LIFE.EQUIVALENT": [100, (n, r) => [3600, between(n, r, 10, 200), "SINE", 0.1]],
    "LIFE.PROOF": [
      5000,
      (n, r) => [...field(n, r), 10, 550, 20, 150, TEN_YEARS, 1.5, null, ...PENNY, null, null, 5, 0.01],
    ],
  };
};
