// The customary fit of crack-growth tests: a straight line through single coupons, on logarithmic axes.
import { InputError, NoEstimateError } from "../errors";
import { tCritical } from "../numeric/beta";
import { exponentWasGiven } from "./fit";
import {
  countOf,
  failuresOf,
  type GrowthTest,
  MAX_EXPONENT,
  noGrowth,
  requireGrowthTests,
  tooMuchGrowth,
} from "./tests";

/** Its strengths are geometric means, not 63.2% points. */
export interface GrowthRegression {
  readonly exponent: number;
  /** ln S, the stress that lasts unit time. */
  readonly logTimeStrength: number;
  /** By Student's t on the slope. The true value lies below it with confidence `level`. */
  exponentBound(level: number): number;
  constant(): number;
}

const meanOf = (tests: readonly GrowthTest[], value: (test: GrowthTest) => number) =>
  tests.reduce((sum, test) => sum + test.count * value(test), 0) / countOf(tests);

const logStress = ({ stress }: GrowthTest) => Math.log(stress);
const logSpeed = (test: GrowthTest) =>
  Math.log(test.kind === "rate" ? test.rate : test.kind === "time" ? test.time : 1);

/** Run-outs are left out. */
export function regressGrowth(tests: readonly GrowthTest[], known?: number): GrowthRegression {
  const ramped = tests.some(({ kind }) => kind === "rate");
  if (ramped && tests.some(({ kind }) => kind === "time")) {
    throw new InputError("method REGRESSION takes rates or times, and tests mixes the two. Use MLE, which takes both.");
  }
  const failures = failuresOf(tests);
  requireGrowthTests(failures, known);
  const points = failures.filter(({ kind }) => kind !== "inert");
  const inert = failures.filter(({ kind }) => kind === "inert");

  // Rates: ln σ on ln rate has the slope 1/(N+1). Times: ln t on ln σ has the slope −N.
  const [x, y] = ramped ? [logSpeed, logStress] : [logStress, logSpeed];
  const exponentAt = (slope: number) => (ramped ? (slope > 0 ? 1 / slope - 1 : Infinity) : -slope);
  const [meanX, meanY] = [meanOf(points, x), meanOf(points, y)];
  const spread = meanOf(points, (test) => (x(test) - meanX) ** 2);
  const slope = meanOf(points, (test) => (x(test) - meanX) * (y(test) - meanY)) / spread;
  const exponent = known ?? exponentAt(slope);
  if (known === undefined && !(exponent < MAX_EXPONENT)) throw noGrowth();
  if (exponent <= 2) throw tooMuchGrowth();
  const logTimeStrength = ramped
    ? ((exponent + 1) * meanY - meanX - Math.log(exponent + 1)) / exponent
    : meanX + meanY / exponent;

  return {
    exponent,
    logTimeStrength,
    exponentBound(level) {
      if (known !== undefined) throw exponentWasGiven();
      const degrees = countOf(points) - 2;
      if (degrees < 1) throw new NoEstimateError("A line through two failures has no bounds. Test more coupons.");
      const residual = meanOf(points, (test) => (y(test) - meanY - slope * (x(test) - meanX)) ** 2);
      const t = level === 0.5 ? 0 : Math.sign(level - 0.5) * tCritical(2 * Math.min(level, 1 - level), degrees);
      const bound = exponentAt(slope - t * Math.sqrt(residual / (degrees * spread)));
      if (bound < MAX_EXPONENT) return bound;
      throw new NoEstimateError(
        "The tests set no upper bound below 1,000 on the exponent. Test more coupons, at rates or stresses further apart.",
      );
    },
    constant() {
      if (inert.length) return Math.exp(exponent * logTimeStrength - (exponent - 2) * meanOf(inert, logStress));
      throw new NoEstimateError('The constant needs inert strengths. Add rows to tests whose rate is "inert".');
    },
  };
}
