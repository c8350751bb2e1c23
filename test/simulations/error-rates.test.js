// The quick version of `npm run simulate`. With 2,000 trials, a true 5% stays within 3.5% to 6.5% at three sigma.
import { seededRandom } from "../../src/core/numeric/random";
import { evaluate } from "../../src/functions/registry";
import { missRates, rejectionRates } from "./trials";

const PLAN = { scheme: "complete", n: 10, trials: 2000 };

test.each([
  { distribution: "WEIBULL", method: "MLE" },
  { distribution: "LOGNORMAL", method: "RRX" },
  { distribution: "WEIBULL", method: "MLE", scheme: "stopped at a failure" },
])("the 5%% tests reject about 5%% of true models: %j", (plan) => {
  expect(rejectionRates(evaluate, seededRandom(1), { ...PLAN, ...plan })).toBeNear([5, 5], 0, 1.5);
});

test.each([
  { distribution: "WEIBULL", scheme: "stopped at a limit" },
  { distribution: "LOGNORMAL", scheme: "stopped at a failure" },
])("a calibrated B-basis value from 12 specimens misses about 5%% of the time: %j", (plan) => {
  const [, , lower] = missRates(evaluate, seededRandom(1), { ...plan, n: 12, trials: 1000 });
  expect(lower).toBeNear(5, 0, 2);
});

test("exact one-sided 95% bounds miss about 5% of the time", () => {
  const rates = missRates(evaluate, seededRandom(1), { ...PLAN, distribution: "NORMAL" });
  expect(rates).toBeNear([5, 5, 5, 5], 0, 1.5);
});
