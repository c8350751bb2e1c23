// A valid call of every worksheet function, on seeded data of any size. The benchmark and the fuzz test share them.
const { readdirSync } = require("node:fs");

const column = (n, make) => Array.from({ length: n }, (_, i) => [make(i)]);
const weibull = (random, shape, scale) => scale * (-Math.log(random())) ** (1 / shape);
const strengths = (n, random) => column(n, () => weibull(random, 10, 400));
const between = (n, random, low, high) => column(n, () => low + (high - low) * random());
const probabilities = (n, random) => between(n, random, 0.001, 0.5);
const tensors = (n, random) =>
  Array.from({ length: n }, () => [1, 1, 1, 0.4, 0.4, 0.4].map((k) => k * (300 * random() - 110)));
const field = (n, random) => [tensors(n, random), between(n, random, 0.001, 0.002)];
const levels = (n) => column(n, (i) => [100, 150, 200][i % 3]);
const lives = (n, random) => levels(n).map(([stress]) => [weibull(random, 2, 1e6 * (stress / 100) ** -8)]);

const BAR = ["BEND4", [[40, 20, 4, 3]]];
const VESSEL = [127, 27.5, 1.1, 1.25, 0.578];
const ALUMINA = [370_000, 0.22, 8e-6];
const ROD = ["SOLID-CYLINDER", [[5, 50]]];
const PENNY = ["SHETTY-PENNY", 0.25];

/** By name: the usual size of the input, and the arguments for a size `n`. Null skips an argument. */
const TYPICAL_CALLS = {
  "WEIBULL.FIT": [30, (n, r) => [strengths(n, r)]],
  "DIST.FIT": [30, (n, r) => [strengths(n, r), "LOGNORMAL"]],
  "DIST.PERCENTILE": [30, (n, r) => [strengths(n, r), "WEIBULL", 0.1, "lower"]],
  "DIST.PROBABILITY": [30, (n, r) => [strengths(n, r), "NORMAL", 300, "upper"]],
  "DIST.POINTS": [30, (n, r) => [strengths(n, r)]],
  "WEIBULL.MODES": [30, (n, r) => [strengths(n, r), column(n, (i) => (i % 2 ? "edge" : "pore"))]],
  "GOF.KS": [30, (n, r) => [strengths(n, r)]],
  "GOF.AD": [30, (n, r) => [strengths(n, r)]],
  "DIST.COMPARE": [30, (n, r) => [strengths(n, r)]],
  "FATIGUE.FIT": [30, (n, r) => [lives(n, r), levels(n)]],
  "FATIGUE.LIFE": [30, (n, r) => [lives(n, r), levels(n), 120, 0.1, "lower"]],
  "FATIGUE.STRENGTH": [30, (n, r) => [lives(n, r), levels(n), 1e5, 0.1, "lower"]],
  "SIZE.SCALE": [100, (n, r) => [strengths(n, r), 10, 1, 50]],
  "SIZE.FIT": [60, (n, r) => [strengths(n, r), levels(n)]],
  "SIZE.EFFECTIVE": [10, (n, r) => ["RING-ON-RING", [[46.8, 40, 20, 2]], between(n, r, 5, 30), null, ...PENNY]],
  "SPECIMEN.STRESS": [30, (n, r) => [...BAR, strengths(n, r)]],
  "SPECIMEN.FIELD": [1, (n, r) => [...BAR, 300 * n * (1 + r())]],
  "MULTISTEP.H": [100, (n, r) => [between(n, r, 3000, 5000), 7, 22.8, 5284.6]],
  "MULTISTEP.PF": [100, (n, r) => [between(n, r, 3000, 5000), 7, 22.8, 5284.6]],
  "MULTISTEP.INV": [10, (n, r) => [probabilities(n, r), 7, 22.8, 5284.6]],
  "MULTISTEP.STRENGTH": [10, (n, r) => [probabilities(n, r), 22.8, 5284.6, [[200, 2.1, 0.18]], [[250, 15, 1.06]]]],
  "VESSEL.STRESS": [100, (n, r) => [between(n, r, 10, 30), ...VESSEL]],
  "VESSEL.BURST": [100, (n, r) => [between(n, r, 3000, 4000), ...VESSEL]],
  "COMPOSITE.STRENGTH": [100, (n, r) => [between(n, r, 3000, 4000), 80, 0.6]],
  "COMPOSITE.FIBER": [100, (n, r) => [between(n, r, 2000, 3000), 80, 0.6]],
  "BATDORF.PF": [5000, (n, r) => [...field(n, r), 10, 400, ...PENNY]],
  "BATDORF.LOAD": [5000, (n, r) => [...field(n, r), 10, 400, 0.001, ...PENNY]],
  "BATDORF.EFFECTIVE": [5000, (n, r) => [...field(n, r), 10, ...PENNY]],
  "BATDORF.RISK": [5000, (n, r) => [...field(n, r), 10, ...PENNY]],
  "BATDORF.COMPARE": [5000, (n, r) => [...field(n, r), 10, 400, 0.25]],
  "PART.PF": [5000, (n, r) => [strengths(30, r), ...BAR, ...field(n, r), "upper", ...PENNY]],
  "PART.LOAD": [5000, (n, r) => [strengths(30, r), ...BAR, ...field(n, r), 0.001, "lower", ...PENNY]],
  "THERMAL.CRITICAL": [100, (n, r) => [between(n, r, 0.01, 0.1), ...ALUMINA, 0.02]],
  "THERMAL.CRACKS": [100, (n, r) => [between(n, r, 200, 400), ...ALUMINA, 0.02, 1]],
  "THERMAL.EQUIVALENT": [5000, (n, r) => [tensors(n, r)]],
  "THERMAL.FIELD": [1, (n, r) => [...ROD, 100 * (1 + r()), ...ALUMINA, 0.01 / n, 5]],
  "THERMAL.PF": [20, (n, r) => [...ROD, between(n, r, 50, 200), ...ALUMINA, 10, 400, null, null, 5 + r()]],
  "THERMAL.LIMIT": [20, (n, r) => [...ROD, probabilities(n, r), ...ALUMINA, 10, 400, null, null, 5 + r()]],
  "THERMAL.CRACKPF": [5000, (n, r) => [...field(n, r), 2, 0.2, 0.1, 370_000, 0.22, 0.02]],
};

// The other families each have a file in ./calls, a function of these makers.
const makers = { column, weibull, strengths, between, probabilities, field, levels, BAR, PENNY };
for (const file of readdirSync(`${__dirname}/calls`)) Object.assign(TYPICAL_CALLS, require(`./calls/${file}`)(makers));

module.exports = { strengths, field, TYPICAL_CALLS };
