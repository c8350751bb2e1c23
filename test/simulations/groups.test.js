// The quick version of the rows of `npm run simulate` about groups. With 600 trials, a true 5% stays within 2.7 points.
import { seededRandom } from "../../src/core/numeric/random";
import { evaluate } from "../../src/functions/registry";
import { groupRates, scalingRates } from "./groups";

test("two groups of 10 from one distribution are called different 5% of the time, and more often by chi-square", () => {
  const plan = { distribution: "WEIBULL", sizes: "10+10", scheme: "complete", test: "same", trials: 600 };
  const [simulated, chiSquare] = groupRates(evaluate, seededRandom(1), plan);
  expect(simulated).toBeNear(5, 0, 2.7);
  expect(chiSquare).toBeGreaterThan(simulated + 1);
});

test("a true weakest link is rejected 5% of the time", () => {
  const plan = { exponent: 1, lengths: "nominal", limit: "none", n: 5, trials: 600 };
  expect(scalingRates(evaluate, seededRandom(1), plan)[0]).toBeNear(5, 0, 2.7);
});
