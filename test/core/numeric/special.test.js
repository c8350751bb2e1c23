import { betaMedian } from "../../../src/core/numeric/beta";
import * as exported from "../../../src/core/numeric/special";
import reference from "../../reference/special.json";

const special = { ...exported, betaMedian };

// Expected values are mpmath's, from test/reference/special.py.
const TOLERANCES = { gammaCdf: 1e-10, chiSquareSurvival: 1e-10, betaMedian: 1e-7 };

test("every special function has reference values", () => {
  expect(Object.keys(special).sort()).toEqual(Object.keys(reference).sort());
});

test.each(Object.keys(reference))("%s holds over the whole range in which it is called", (name) => {
  const misses = reference[name].filter((row) => {
    const [got, exact] = [special[name](...row.slice(0, -1)), row.at(-1)];
    return !(Math.abs(got - exact) <= (TOLERANCES[name] ?? 1e-11) * Math.abs(exact) + 1e-300);
  });
  expect(misses).toEqual([]);
});

test("the gamma distribution ends at 0 and 1", () => {
  expect([0, 1e300, Infinity].map((x) => special.gammaCdf(x, 1500))).toEqual([0, 1, 1]);
  expect([-1e-9, 0, 1e300, Infinity].map((x) => special.chiSquareSurvival(x, 3))).toEqual([1, 1, 0, 0]);
});
