import fc from "fast-check";
import { EXTREME_VALUE, GAUSSIAN } from "../../../src/core/distributions/families";
import { groupSample } from "../../../src/core/fitting/sample";
import { fitGroups, testGroups } from "../../../src/core/groups/compare";
import { confidenceContour } from "../../../src/core/groups/contour";
import { HYPOTHESES } from "../../../src/core/groups/observed";
import { adjustByHolm, assignLetters } from "../../../src/core/groups/pairs";
import { planTests } from "../../../src/core/groups/plan";
import { nullStatistics } from "../../../src/core/groups/simulation";
import { fSurvival, tTwoSided } from "../../../src/core/numeric/beta";
import { sampleQuantile } from "../../../src/core/numeric/order-statistics";
import reference from "../../reference/allowables.json";

const named = (samples) => samples.map((sample, i) => ({ name: String(i), sample }));
const complete = (n) => [{ count: n, size: 1, limit: Infinity, failures: n }];

test.each(reference.comparisons)("the statistics are SciPy's, with far-apart groups and run-outs: %#", (given) => {
  const samples = [...groupSample({ values: given.data, censored: given.censored }, given.groups).values()];
  const fitted = fitGroups(named(samples), given.distribution);
  expect(HYPOTHESES.map((hypothesis) => testGroups(fitted, hypothesis).statistic)).toBeNear(given.statistics, 1e-7);
});

test("for two normal groups of one size, the simulated test of shape is the exact F test", () => {
  const [a, b] = [
    [96, 99, 100, 101, 104],
    [90, 97, 100, 103, 110],
  ];
  const { pValue, chiSquare } = testGroups(fitGroups(named([{ values: a }, { values: b }]), "NORMAL"), "SHAPE");
  const exact = 2 * fSurvival(218 / 34, 4, 4);
  expect(pValue()).toBeNear(exact, 0, 0.007);
  expect(chiSquare()).toBeLessThan(exact - 0.03);
});

test("against a huge normal group, the simulated test of scale is the one-sample t test", () => {
  const huge = { values: [99.999, 100.001], counts: [5000, 5000] };
  const { pValue } = testGroups(fitGroups(named([huge, { values: [99, 102, 103, 104, 107] }]), "NORMAL"), "SCALE");
  expect(pValue()).toBeNear(tTwoSided(3 / Math.sqrt(8.5 / 5), 4), 0, 0.007);
});

test("the Taylor series changes no critical value: large Weibull groups reach chi-square's", () => {
  const plans = [complete(120), complete(120)];
  const statistics = nullStatistics({ family: EXTREME_VALUE, hypothesis: "SAME", plans, spreads: [1, 1] });
  expect(sampleQuantile(Float64Array.from(statistics), 0.95)).toBeNear(5.991, 0.04);
});

describe("the plan of a simulation", () => {
  const plan = (...samples) => {
    const { groups } = fitGroups(named(samples), "NORMAL");
    const limitOf = (z, g) =>
      z === Infinity ? z : Math.round(fitGroups(named(samples), "NORMAL").valueAt(groups[g], z));
    return planTests(GAUSSIAN, groups, groups).map((runs, g) =>
      runs.map((run) => [run.count, limitOf(run.limit, g), run.failures]),
    );
  };
  const whole = { values: [10, 20, 30] };

  test("stops at a number of failures where run-outs tie with the last failure", () => {
    expect(plan({ values: [10, 20, 20, 20], censored: [0, 0, 1, 1] }, whole)).toEqual([
      [[4, Infinity, 2]],
      [[3, Infinity, 3]],
    ]);
  });

  test("gives a group without run-outs the limit of the others, unless it failed beyond that", () => {
    const stopped = { values: [10, 20, 15, 40], censored: [0, 0, 1, 1] };
    expect(plan(stopped, whole, { values: [30, 50] })).toEqual([
      [
        [1, 15, 1],
        [3, 40, 3],
      ],
      [[3, 40, 3]],
      [[2, Infinity, 2]],
    ]);
  });

  test("thins a large group, but keeps the few failures of a fleet", () => {
    const large = { values: [10, 20], counts: [3000, 3000] };
    const fleet = { values: [10, 20, 25], censored: [0, 0, 1], counts: [10, 10, 1980] };
    expect(plan(large, fleet)).toEqual([[[200, 25, 200]], [[2000, 25, 2000]]]);
  });
});

test("a normal contour is where the closed form of the likelihood is level", () => {
  const values = [96, 99, 100, 101, 104];
  const fitted = fitGroups(named([{ values }]), "NORMAL");
  const loglik = ({ scale, spread }) =>
    values.reduce((sum, x) => sum - Math.log(spread) - ((x - scale) / spread) ** 2 / 2, 0);
  const depths = confidenceContour(fitted, fitted.groups[0], 0.9).map(
    (point) => 2 * (loglik({ scale: 100, spread: Math.sqrt(34 / 5) }) - loglik(point)),
  );
  expect(depths).toBeNear(
    depths.map(() => depths[0]),
    1e-3,
  );
  // Chi-square's 4.61, times Bartlett's factor of about 1 + 11/(12n).
  expect(depths[0]).toBeNear(4.61 * (1 + 11 / 60), 0.08);
});

test("Holm's adjustment is R's p.adjust", () => {
  expect(adjustByHolm([0.04, 0.01, 0.03, 0.6, 0.7])).toBeNear([0.12, 0.05, 0.12, 1, 1]);
});

test("two groups share a letter exactly when they do not differ, and the strongest has the first", () => {
  const pairs = [0, 1, 2, 3, 4, 5].flatMap((second) => [...Array(second).keys()].map((first) => ({ first, second })));
  const property = fc.property(fc.subarray(pairs), (different) => {
    const letters = assignLetters([3, 1, 6, 2, 5, 4], different);
    const share = ({ first, second }) => [...letters[first]].some((letter) => letters[second].includes(letter));
    expect(pairs.filter((pair) => !share(pair))).toEqual(different);
    expect(letters[2][0]).toBe("a");
  });
  fc.assert(property, { seed: 1 });
});
