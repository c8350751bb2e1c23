// A flaw of inert strength s has broken once s^(N−2) ≤ σ^(N−2) + ∫σ^N dt/B, by the power law of crack speed. With
// Weibull strengths of shape m and q = m/(N−2), a coupon held at σ for a time t has the risk H = e^c·σ^m·(σ²t + b)^q.
// Every power stays a logarithm, and stresses are in units of their geometric mean.
import { logAdd } from "../numeric/logarithms";
import { countOf, failuresOf, type GrowthTest, logTestTime } from "./tests";

export interface Growth {
  /** m, of inert strength. */
  shape: number;
  /** N. */
  exponent: number;
  /** ln b. It is −∞ without inert strengths, which leaves the inert term out. */
  logConstant: number;
}

/** q, the Weibull shape of life at a held stress. */
export const lifeShape = ({ shape, exponent }: Growth): number => shape / (exponent - 2);

/** p, the Weibull shape of strength for a given time. Effective sizes for crack growth are taken at it. */
export const strengthShape = (growth: Growth): number => lifeShape(growth) * growth.exponent;

export interface Likelihood {
  /** ln of the stress that is the unit. */
  readonly logUnit: number;
  readonly failures: number;
  /** ln(σ²t): how much a test can have grown its cracks. */
  logExposure(test: GrowthTest, exponent: number): number;
  /** ln H − c. */
  logRisk(test: GrowthTest, growth: Growth): number;
  /** The best c for these parameters, and the log-likelihood at that c. */
  best(growth: Growth): { level: number; loglik: number };
  at(growth: Growth, level: number): number;
}

export function likelihoodOf(tests: readonly GrowthTest[]): Likelihood {
  const failures = countOf(failuresOf(tests));
  const logUnit = tests.reduce((sum, { stress }) => sum + Math.log(stress), 0) / tests.length;
  const logStress = (test: GrowthTest) => Math.log(test.stress) - logUnit;
  const logExposure = (test: GrowthTest, exponent: number) => 2 * logStress(test) + logTestTime(test, exponent);

  const stresses = Float64Array.from(tests, logStress);
  // A ramp's exposure still has to be divided by N + 1.
  const exposures = Float64Array.from(tests, (test) => logExposure(test, 0));
  const risks = new Float64Array(tests.length);
  // The density is of time where the stress was held, and of stress otherwise.
  const logMeasure = failuresOf(tests).reduce(
    (sum, test) => sum + test.count * Math.log(test.kind === "time" ? test.time : test.stress),
    0,
  );

  function best(growth: Growth) {
    const { shape, exponent, logConstant } = growth;
    const [q, logRamp] = [lifeShape(growth), Math.log(exponent + 1)];
    let [sum, largest] = [failures * Math.log(q) - logMeasure, -Infinity];
    for (let i = 0; i < tests.length; i++) {
      const { kind, runOut, count } = tests[i];
      const exposure = kind === "rate" ? exposures[i] - logRamp : exposures[i];
      const total = logConstant === -Infinity ? exposure : logAdd(exposure, logConstant);
      risks[i] = shape * stresses[i] + q * total;
      if (risks[i] > largest) largest = risks[i];
      if (runOut) continue;
      if (kind === "time") sum += count * (risks[i] + exposure - total);
      else
        sum +=
          count * (risks[i] + (exposure === total ? logRamp : Math.log(exponent - 2 + 3 * Math.exp(exposure - total))));
    }
    let scaled = 0;
    for (let i = 0; i < tests.length; i++) scaled += tests[i].count * Math.exp(risks[i] - largest);
    const level = Math.log(failures / scaled) - largest;
    return { level, loglik: sum + failures * (level - 1) };
  }

  return {
    logUnit,
    failures,
    logExposure,
    logRisk: (test, growth) =>
      growth.shape * logStress(test) +
      lifeShape(growth) * logAdd(logExposure(test, growth.exponent), growth.logConstant),
    best,
    at(growth, level) {
      const top = best(growth);
      const off = level - top.level;
      // Far above its best the likelihood is nil anyway, and a straight wall is easier to climb than e^off.
      return top.loglik - failures * (off < 5 ? Math.expm1(off) - off : Math.expm1(5) * (off - 4) - 5);
    },
  };
}
