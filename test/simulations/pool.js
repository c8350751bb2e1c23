// `node test/simulations/pool.js [trials] [row]`: how often the one-sided 95% bounds of PART.POOL miss the truth, and how often
// its test rejects weakest-link scaling that holds.
const { requireSource } = require("../../scripts/source");
const { pooledCoupons, TRUTH } = require("../support/pooled-coupons");

const { evaluate } = requireSource("functions/registry");
const { seededRandom } = requireSource("core/numeric/random");

const TRIALS = Number(process.argv[2] ?? 1000);
const PROBABILITY = 1e-4;

/** Each in uniform tension: its volume, and its area under the same stress times a factor. */
const PARTS = {
  "volume governs": { volume: 2000, area: 1000, factor: 1 },
  "both count": { volume: 20, area: 1000, factor: 1.6 },
  "surface governs": { volume: 2, area: 1000, factor: 2.5 },
};

/** The number of coupons, and every how many have an unknown origin. */
const PLANS = [
  [15, 5],
  [30, 5],
  [60, 5],
  [60, 2],
  [120, 5],
];

/** The true load at the probability, by bisection. */
function trueLoad({ volume, area, factor }) {
  const risk = (load) =>
    volume * (load / TRUTH.VOLUME.scale) ** TRUTH.VOLUME.shape +
    area * ((factor * load) / TRUTH.SURFACE.scale) ** TRUTH.SURFACE.shape;
  let [low, high] = [0, 1000];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    [low, high] = risk(middle) < -Math.log1p(-PROBABILITY) ? [middle, high] : [low, middle];
  }
  return low;
}

const tablesOf = ({ volume, area, factor }) => [
  [
    ["s1", "volume"],
    [1, volume],
  ],
  [
    ["s1", "area"],
    [factor, area],
  ],
];

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const header = ["coupons", "unknown", "no fit", ...Object.keys(PARTS), "moduli", "scaling rejected"];
console.log(
  "Misses in percent, of the lower and of the upper bound. Those on a chance miss whenever those on a load do.\n",
);
printRow(header);
printRow(header.map(() => "---"));
for (const [n, unknownEvery] of process.argv[3] ? [PLANS[process.argv[3] - 1]] : PLANS) {
  const random = seededRandom(1);
  const trials = Array.from({ length: TRIALS }, () => pooledCoupons(n, random, unknownEvery)).flatMap((coupons) => {
    const ask = (outputs, ...rest) => evaluate("PART.POOL", [...coupons, [outputs], ...rest])[0];
    const fit = ask([
      "volume_shape_lower",
      "volume_shape_upper",
      "surface_shape_lower",
      "surface_shape_upper",
      "p_weakest_link",
    ]);
    if (typeof fit[0] !== "number" || typeof fit[2] !== "number") return [];
    const loads = Object.values(PARTS).map((part) =>
      ask(["load_lower", "load_upper"], ...tablesOf(part), ...Array(6).fill(null), PROBABILITY),
    );
    return [{ fit, loads }];
  });
  const rate = (list, missed) => ((100 * list.filter(missed).length) / list.length).toFixed(1);
  const misses = (list) =>
    `${rate(list, ([lower, , truth]) => lower > truth)}, ${rate(list, ([, upper, truth]) => upper < truth)}`;
  printRow([
    n,
    `1 in ${unknownEvery}`,
    TRIALS - trials.length,
    ...Object.values(PARTS).map((part, k) => misses(trials.map(({ loads }) => [...loads[k], trueLoad(part)]))),
    misses(
      trials.flatMap(({ fit }) => [
        [fit[0], fit[1], TRUTH.VOLUME.shape],
        [fit[2], fit[3], TRUTH.SURFACE.shape],
      ]),
    ),
    rate(trials, ({ fit }) => fit[4] < 0.05),
  ]);
}
