// Finds the crack-growth parameters of greatest likelihood.
import { NoEstimateError } from "../errors";
import { MAX_SHAPE } from "../multiaxial/orientations";
import { extent } from "../numeric/grids";
import { type Box, maximize } from "../numeric/maximize";
import { type Growth, type Likelihood, lifeShape } from "./likelihood";
import { failuresOf, type GrowthTest, logTestTime, MAX_EXPONENT, noGrowth, tooMuchGrowth } from "./tests";

export type Parameter = keyof Growth;

/** The parameters that are free, as coordinates in which the likelihood is nearly a parabola. */
export interface Space {
  box: Box;
  coordinates(growth: Growth): number[];
  /** `held` gives the parameters that are not free. */
  growth(coordinates: readonly number[], held: Growth): Growth;
}

const LEAST_EXPONENT = 2.01;

/** Of ln m and ln(N − 2). */
export const WALLS = {
  shape: [Math.log(1e-4), Math.log(10 * MAX_SHAPE)],
  exponent: [Math.log(LEAST_EXPONENT - 2), Math.log(MAX_EXPONENT - 2)],
  logConstant: [-500, 500],
} as const;

/**
 * b varies over hundreds of decades with N. So its coordinate is ln(b/`exposure`)/N, which is about how much
 * weaker the fastest tests are than the inert ones.
 */
export function spaceOf(free: readonly Parameter[], logExposure: number): Space {
  return {
    box: free.map((name) => WALLS[name]),
    coordinates({ shape, exponent, logConstant }) {
      const all = {
        shape: Math.log(shape),
        exponent: Math.log(exponent - 2),
        logConstant: (logConstant - logExposure) / exponent,
      };
      return free.map((name) => all[name]);
    },
    growth(coordinates, held) {
      const [m, n, b] = (["shape", "exponent", "logConstant"] as const).map((name) => coordinates[free.indexOf(name)]);
      const exponent = n === undefined ? held.exponent : 2 + Math.exp(n);
      return {
        shape: m === undefined ? held.shape : Math.exp(m),
        exponent,
        logConstant: b === undefined ? held.logConstant : logExposure + b * exponent,
      };
    },
  };
}

export interface Found {
  growth: Growth;
  free: Parameter[];
  /** ln(σ²t) of the briefest test in which cracks grew, about. */
  logExposure: number;
  /** The likeliest parameters at other exponents, where the likelihood may have several peaks. */
  rivals: Growth[];
}

const TRIAL_EXPONENTS = [2.05, 3, 5, 10, 20, 40, 80, 200, 900];

/** If there are inert rows, one of them broke. */
export function findMaximum(tests: readonly GrowthTest[], likelihood: Likelihood, known?: number): Found {
  const growing = tests.filter(({ kind }) => kind !== "inert");
  const hasInert = growing.length < tests.length;
  const [logExposure, greatest] = extent(growing.map((test) => likelihood.logExposure(test, known ?? 20)));
  const free: Parameter[] = known === undefined ? ["shape", "exponent"] : ["shape"];
  const loglikOf = (growth: Growth) => likelihood.best(growth).loglik;
  const bestOf = (candidates: Growth[]) => {
    const values = candidates.map(loglikOf);
    return candidates[values.reduce((best, value, i) => (value > values[best] ? i : best), 0)];
  };
  const climb = (start: Growth, parameters = free) => {
    const { box, coordinates, growth } = spaceOf(parameters, logExposure);
    return growth(maximize((at) => loglikOf(growth(at, start)), coordinates(start), box).at, start);
  };

  const guesses = (known === undefined ? TRIAL_EXPONENTS : [known]).map((exponent) => guess(growing, exponent));
  // A high N with a small b, and a low N with a large one, can explain weak tests about equally well. So with inert
  // rows the whole range of N is surveyed.
  const survey = hasInert
    ? guesses.map((start) =>
        bestOf(withConstant(start, tests, likelihood).map((one) => climb(one, ["shape", "logConstant"]))),
      )
    : [];
  if (hasInert) free.push("logConstant");
  const heights = survey.map(loglikOf);
  const summits = survey.filter((_, i) => !(heights[i - 1] > heights[i] || heights[i + 1] > heights[i]));
  const peaks = (hasInert ? summits : [bestOf(guesses)]).map((start) => climb(start));
  const highest = bestOf(peaks);
  // The likelihood may rise a little toward N = 2 beside a true peak. The peak is then the fit, and its bounds cover both.
  const isInner = ({ exponent }: Growth) => exponent > LEAST_EXPONENT + 1e-9;
  const inner = peaks.filter((peak) => isInner(peak) && loglikOf(peak) > loglikOf(highest) - 1);
  const growth = inner.length ? bestOf(inner) : highest;

  if (growth.shape > MAX_SHAPE) {
    throw new NoEstimateError(
      "tests has too few failures, or too little scatter among them, to give a Weibull shape. Add measured results.",
    );
  }
  if (growth.logConstant > greatest + 8) {
    throw new NoEstimateError(
      "The tests show no crack growth: the other coupons are as strong as the inert ones. Add tests at slower rates.",
    );
  }
  if (known === undefined && growth.exponent > MAX_EXPONENT - 1e-6) throw noGrowth();
  if (known === undefined && !isInner(growth)) throw tooMuchGrowth();
  if (growth.shape < 1.01e-4 || !Number.isFinite(likelihood.best(growth).loglik)) {
    throw new NoEstimateError("tests scatters too widely for any Weibull shape. Check its columns and their units.");
  }
  return { growth, free, logExposure, rivals: known === undefined ? survey : [] };
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The logarithm of a Weibull variable scatters by 1.28 over its shape. */
function shapeOf(logarithms: number[]): number {
  const center = mean(logarithms);
  return Math.min(MAX_SHAPE, 1.28 / Math.sqrt(mean(logarithms.map((y) => (y - center) ** 2))));
}

/** Carried to unit time, the strengths have shape p. */
function guess(growing: readonly GrowthTest[], exponent: number): Growth {
  const p = shapeOf(growing.map((test) => Math.log(test.stress) + logTestTime(test, exponent) / exponent));
  return { shape: (p * (exponent - 2)) / exponent, exponent, logConstant: -Infinity };
}

/**
 * Starts for a fit with inert rows: the b at which they have the same mean ln H as the others would without the inert
 * term, and one at which that term outweighs growth in nearly every test.
 */
function withConstant(start: Growth, tests: readonly GrowthTest[], likelihood: Likelihood): Growth[] {
  const logStress = (test: GrowthTest) => Math.log(test.stress) - likelihood.logUnit;
  const failures = failuresOf(tests);
  const growing = failures.filter(({ kind }) => kind !== "inert");
  const inert = mean(failures.filter(({ kind }) => kind === "inert").map(logStress));
  const wanted = mean(growing.map((test) => likelihood.logRisk(test, start)));
  const [, longest] = extent(growing.map((test) => likelihood.logExposure(test, start.exponent)));
  return [
    { ...start, logConstant: (wanted - start.shape * inert) / lifeShape(start) },
    {
      ...start,
      shape: shapeOf(failures.map(logStress)),
      logConstant: longest + Math.max(0, -Math.log(start.exponent - 2)),
    },
  ];
}
