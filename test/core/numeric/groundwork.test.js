import { boundedCache, lazy } from "../../../src/core/cache";
import { NoEstimateError } from "../../../src/core/errors";
import { formatChance, formatNumber, formatPercent } from "../../../src/core/format";
import { gaussLegendre, integrate, panelRule } from "../../../src/core/numeric/quadrature";
import { seededRandom } from "../../../src/core/numeric/random";
import { findRoot, solveIncreasing } from "../../../src/core/numeric/roots";
import { normalCdf, normalLogSurvival, normalQuantile } from "../../../src/core/numeric/special";

describe("roots", () => {
  test("are found to full precision, even where an end is infinite", () => {
    expect(findRoot((x) => x * x - 2, 0, 2)).toBeNear(Math.SQRT2, 1e-13);
    expect(findRoot((x) => Math.log(x) - 1, 0, 10)).toBeNear(Math.E, 1e-13);
  });

  test("are found far from the first guess", () => {
    expect(solveIncreasing((x) => Math.cbrt(x) + 1000, 0)).toBeNear(-1e9, 1e-12);
  });

  test("that do not exist are no estimate", () => {
    expect(() => findRoot(Math.exp, 0, 1)).toThrow(NoEstimateError);
    expect(() => solveIncreasing((x) => Math.atan(x) + 2, 0)).toThrow(NoEstimateError);
  });
});

describe("Gauss–Legendre quadrature", () => {
  test.each([1, 2, 7, 64])("of %i points is exact for a polynomial of twice that degree less one", (n) => {
    expect(integrate((x) => x ** (2 * n - 1), gaussLegendre(n))).toBeNear(1 / (2 * n), 1e-13);
  });

  test("is exact across a kink at a panel's edge", () => {
    expect(integrate(Math.abs, panelRule([-1, 0, 3], 2))).toBeNear(5, 1e-14);
  });
});

test("the normal distribution keeps its digits far into the tail", () => {
  // mpmath: ncdf(-30) and log(ncdf(-100))
  expect(normalCdf(-30)).toBeNear(4.906713927148187e-198, 1e-12);
  expect(normalQuantile(4.906713927148187e-198)).toBeNear(-30, 1e-13);
  expect(normalLogSurvival(100)).toBeNear(-5005.524208694205, 1e-13);
});

test("a seed gives the same uniform numbers every time", () => {
  const draw = (seed) => Array.from({ length: 20_000 }, seededRandom(seed));
  const numbers = draw(1);
  expect(draw(1)).toEqual(numbers);
  expect(draw(2)[0]).not.toBe(numbers[0]);
  // The k-th moment of a uniform number is 1/(k+1).
  const moment = (k) => numbers.reduce((sum, x) => sum + x ** k, 0) / numbers.length;
  expect([moment(1), moment(2)]).toBeNear([1 / 2, 1 / 3], 0.02);
});

describe("caches", () => {
  test("forget the entry that was used longest ago", () => {
    const cache = boundedCache(2);
    const computed = [];
    for (const key of "abacab") cache(key, () => computed.push(key));
    expect(computed.join("")).toBe("abcb");
  });

  test("remember a failure", () => {
    const fail = jest.fn(() => {
      throw new Error("no");
    });
    const once = lazy(fail);
    expect(once).toThrow("no");
    expect(once).toThrow("no");
    expect(fail).toHaveBeenCalledTimes(1);
  });
});

test("numbers in sentences are short, and near certainty never reads as certainty", () => {
  expect([1234567, 0.000012346, 3.1e9].map((x) => formatNumber(x))).toEqual(["1,235,000", "1.235e-5", "3.1e9"]);
  expect(formatPercent(0.999999)).toBe("99.9999%");
  expect([0.025, 2.5e-5, 1e-15].map(formatChance)).toEqual(["1 in 40", "1 in 40,000", "less than 1 in a trillion"]);
});
