// Expected values are SciPy's and mpmath's, from test/reference/allowables.py.
import { testBatches } from "../../../src/core/basis/batches";
import { basisRank, hansonKoopmans, normalFactor } from "../../../src/core/basis/factors";
import { testEqualScatter } from "../../../src/core/basis/levene";
import { lotFactors } from "../../../src/core/basis/lot-factors";
import { findOutliers } from "../../../src/core/basis/outliers";
import { fSurvival, tCritical } from "../../../src/core/numeric/beta";
import reference from "../../reference/allowables.json";

const last = (rows) => rows.map((row) => row.at(-1));

test("normal factors hold from 2 to 10,000 specimens, and with pooled degrees of freedom", () => {
  expect(reference.normal.map(([basis, n, v]) => normalFactor(basis, n, v))).toBeNear(last(reference.normal), 1e-7);
});

test("Hanson-Koopmans ranks and powers", () => {
  const found = reference.hansonKoopmans.map(([basis, n]) => Object.values(hansonKoopmans(basis, n)));
  expect(found).toBeNear(
    reference.hansonKoopmans.map((row) => row.slice(2)),
    1e-7,
  );
});

test("ranks of distribution-free values", () => {
  expect(reference.ranks.map(([basis, n]) => basisRank(basis, n))).toEqual(last(reference.ranks));
});

test("lot factors hold at the ends of count and alpha", () => {
  const found = reference.lots.map(([count, alpha]) => Object.values(lotFactors(count, alpha)));
  expect(found).toBeNear(
    reference.lots.map((row) => row.slice(2)),
    1e-5,
  );
});

test("F and t, far into the tails and up to a million degrees of freedom", () => {
  expect(reference.f.map(([f, a, b]) => fSurvival(f, a, b))).toBeNear(last(reference.f), 1e-7);
  expect(reference.t.map(([alpha, v]) => tCritical(alpha, v))).toBeNear(last(reference.t), 1e-7);
});

test("the tests of batches are SciPy's, with ties and unequal batches", () => {
  const { data, batches, standardized, levene } = reference.batches;
  const groups = [1, 2, 3, 4].map((batch) => data.filter((_, i) => batches[i] === batch));
  const { statistic, critical } = testBatches(groups);
  const deviation = (critical - 1) / (1.96 + 1.149 / Math.sqrt(3) - 0.391 / 3);
  expect((statistic - 1) / deviation).toBeNear(standardized, 1e-10);
  expect(Object.values(testEqualScatter(groups, "batches"))).toBeNear(levene, 1e-10);

  const blurred = groups.map((group, g) => group.map((value) => value * (1 + g * Number.EPSILON)));
  expect(testBatches(blurred).statistic).toBe(statistic);
});

test("outliers are found one behind the other, however far out the first lies", () => {
  const values = [100, 101, 99, 1e30, 100.5, 99.5, 100.2, 80, 99.8];
  expect(findOutliers(values)).toEqual([3, 7]);
  expect(findOutliers([5, 5, 6])).toEqual([2]);
  expect(findOutliers([5, 5, 5, 5])).toEqual([]);
});
