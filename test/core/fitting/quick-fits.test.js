import { EXTREME_VALUE, GAUSSIAN } from "../../../src/core/distributions/families";
import { attempt, NoEstimateError } from "../../../src/core/errors";
import { fitDistribution } from "../../../src/core/fitting/fit";
import { toLine } from "../../../src/core/fitting/likelihood";
import { lineSurface } from "../../../src/core/fitting/maximum-likelihood";
import { observe } from "../../../src/core/fitting/observations";
import { fitCensoredGaussian, thresholdRefitter } from "../../../src/core/fitting/quick-fits";
import { climb } from "../../../src/core/fitting/surface";
import { seededRandom } from "../../../src/core/numeric/random";

const random = seededRandom(8);
const draw = (shape, censoredShare) => ({
  values: Array.from({ length: 20 }, () => 1 + (-Math.log(random())) ** (1 / shape)),
  censored: Array.from({ length: 20 }, (_, i) => Number(i < 20 * censoredShare)),
});

test.each([0.25, 0.85])("a normal line with %s run-outs is the one that the general climb finds", (share) => {
  for (let i = 0; i < 20; i++) {
    const observations = observe(draw(3, share), false);
    const { location, spread } = toLine(climb(lineSurface(GAUSSIAN, observations), [2, -2, 0]).at);
    const quick = fitCensoredGaussian(observations, { location: 0.5, spread: 0.3 }, 1e-13);
    expect([quick.location, quick.spread]).toBeNear([location, spread]);
  }
});

test.each([
  [1.4, 0],
  [3, 0.25],
  [12, 0],
])("from a true shape of %s with %s run-outs, the threshold is that of the full search", (shape, share) => {
  let disagreements = 0;
  for (let i = 0; i < 50; i++) {
    const sample = draw(shape, share);
    const plain = observe(sample, false);
    const moved = { ...plain, y: new Float64Array(20) };
    const line = thresholdRefitter(plain, moved)((plain.origin - 1) / plain.unit, shape);
    const full = attempt(() => fitDistribution(sample, { distribution: "WEIBULL3" }));
    if (!line !== full instanceof NoEstimateError) disagreements++;
    else if (line) {
      const probabilities = moved.y.map((v) => EXTREME_VALUE.cdf((v - line.location) / line.spread));
      expect(probabilities).toBeNear(sample.values.map(full.model.cdf), 0, 3e-3);
    }
  }
  // A peak that is barely there may be found by one and not by the other.
  expect(disagreements).toBeLessThanOrEqual(1);
});

test.each([[[]], [[1e-300]]])(
  "a huge sample is fitted as its rows would be one by one, with the outliers %j",
  (extra) => {
    const values = [...extra, ...Array.from({ length: 100_000 }, () => 400 * (-Math.log(random())) ** 0.1)];
    // A run-out this far below the rest tells nothing, and only keeps the sample from being condensed.
    const rowByRow = fitDistribution({ values: [1e-305, ...values], censored: [1, ...values.map(() => 0)] });
    expect(Object.values(fitDistribution({ values }).model.parameters)).toBeNear(
      Object.values(rowByRow.model.parameters),
      1e-10,
    );
  },
);
