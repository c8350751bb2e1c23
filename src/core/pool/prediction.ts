// A part's risk from both populations of flaws: the sum of K(m)·(load/scale)^m over them.
import { NoEstimateError } from "../errors";
import type { StressField } from "../multiaxial/field";
import { beyondMaxShape } from "../multiaxial/prediction";
import { fieldRisk, logRiskOfProbability, probabilityOfLogRisk, requireTension, type Risk } from "../multiaxial/risk";
import { logAdd } from "../numeric/logarithms";
import { inPanels } from "../numeric/panels";
import { type Profile, profileBound } from "../numeric/profile";
import { solveIncreasing } from "../numeric/roots";
import { normalQuantile } from "../numeric/special";
import { LEVELS, type PoolFit, SHAPES } from "./fit";
import type { Population } from "./likelihood";

/** Loads are factors on the stresses, and not negative. With a `level`, the true value lies below the result with that confidence. */
export interface PoolPrediction {
  /** For each population, at its fitted shape. */
  risks: Risk[];
  /** ln of the risk from each population. */
  logRisks(load: number): number[];
  probability(load: number, level?: number): number;
  load(probability: number, level?: number): number;
}

type Quantity = Pick<Profile, "loglik" | "estimate" | "step">;

/** Bounds are far less certain than this, and coarser tables of orientations are quicker to build. */
const BOUND_ACCURACY = 2e-5;

/** `fields` has the part's stresses for each population of the fit. */
export function predictPooled(fit: PoolFit, fields: readonly StressField[]): PoolPrediction {
  const { populations, likelihood } = fit;
  const risks = populations.map(({ model, shape }, j) => fieldRisk(fields[j], model, shape));
  const stress = Math.max(...risks.map((risk) => risk.stress));
  const logSizes = populations.map(({ model, shape }, j) =>
    inPanels(
      beyondMaxShape((m) => fieldRisk(fields[j], model, m, BOUND_ACCURACY).logSize),
      shape,
    ),
  );

  const termsOf = (given: readonly Population[], logLoad: number, logSize: (j: number, shape: number) => number) =>
    given.map(({ shape, level }, j) =>
      risks[j].stress === 0
        ? -Infinity
        : level +
          logSize(j, shape) -
          likelihood.meanLogSize(j, shape) +
          shape * (logLoad + Math.log(risks[j].stress) - likelihood.logUnit),
    );
  const logRisks = (logLoad: number) => termsOf(populations, logLoad, (j) => risks[j].logSize);
  const all = populations.map((_, j) => j);
  const sumOf = (terms: number[], counted: number[]) => counted.map((j) => terms[j]).reduce(logAdd);

  /**
   * The log-likelihood with the part's risk from the `counted` populations held fixed at a load, by multiplying every
   * population's risk by one factor. What remains free is each ln shape, and the second level's lead over the first.
   */
  function heldAt(logLoad: number, logRisk: number, free: number[], counted: number[]): number {
    const relative = populations.map((_, j) => ({ shape: Math.exp(free[j]), level: j && free[2], power: 1 }));
    const terms = termsOf(relative, logLoad, (j, shape) => logSizes[j](shape));
    const shift = logRisk - sumOf(terms, counted);
    return likelihood.loglik(relative.map((one) => ({ ...one, level: one.level + shift })));
  }
  const leads = populations.slice(1).map(({ level }) => level - populations[0].level);
  const top = { at: [...populations.map(({ shape }) => Math.log(shape)), ...leads], value: fit.loglik };
  const box = [...populations.map(() => SHAPES), ...leads.map(() => LEVELS)];
  const failures = populations.reduce((sum, population) => sum + population.failures, 0);

  /**
   * On the `cautious` side either population may set the bound, each along a ridge of its own, and a poorly known one
   * may do so though its estimate is slight. So the search also starts from the bound on each one's risk alone.
   * `slopeOf` is the change in a population's ln risk for a unit of the quantity.
   */
  function bound(
    quantityOf: (counted: number[]) => Quantity,
    level: number,
    cautious: boolean,
    slopeOf: (shape: number) => number,
  ): number {
    if (Math.min(level, 1 - level) < 5e-10)
      throw new NoEstimateError("confidence is too near 1 to set bounds. Lower it.");
    function search(counted: number[], rivals?: Profile["rivals"]) {
      const { loglik, estimate, step } = quantityOf(counted);
      const reach = 1e4 * step + 100 * Math.abs(estimate);
      const range = [estimate - reach, estimate + reach] as const;
      const found = profileBound({ loglik, top, box, estimate, range, step, rivals }, normalQuantile(level));
      if (found.reached) return { value: found.value, at: found.parameters };
      throw new NoEstimateError("The coupons set no such bound. Test more of them.");
    }
    const found = search(all);
    if (!cautious || risks.filter((risk) => risk.stress > 0).length < 2) return found.value;
    // Of two populations, one whose bound is a quarter of the risk that was found cannot govern a higher one.
    const rivals = all.flatMap((j) => {
      const alone = search([j]);
      const shortfall = Math.sign(level - 0.5) * (found.value - alone.value) * slopeOf(Math.exp(alone.at[j]));
      return shortfall < Math.log(4) ? [alone] : [];
    });
    return search(all, rivals).value;
  }

  return {
    risks,
    logRisks: (load) => logRisks(Math.log(load)),
    probability(load, level) {
      if (load === 0 || stress === 0) return 0;
      const logLoad = Math.log(load);
      function quantityOf(counted: number[]): Quantity {
        const estimate = sumOf(logRisks(logLoad), counted);
        const step = (1 + Math.abs(estimate) / 2) / Math.sqrt(failures);
        return { estimate, step, loglik: (logRisk, free) => heldAt(logLoad, logRisk, free, counted) };
      }
      return probabilityOfLogRisk(
        level === undefined ? quantityOf(all).estimate : bound(quantityOf, level, level > 0.5, () => 1),
      );
    },
    load(probability, level) {
      requireTension({ stress });
      const logRisk = logRiskOfProbability(probability);
      const steepest = Math.max(...populations.map(({ shape }) => shape));
      const quantityOf = (counted: number[]): Quantity => ({
        estimate: solveIncreasing(
          (logLoad) => sumOf(logRisks(logLoad), counted) - logRisk,
          likelihood.logUnit - Math.log(stress),
        ),
        step: (1 + Math.abs(logRisk) / 2) / Math.sqrt(failures) / steepest,
        loglik: (logLoad, free) => heldAt(logLoad, logRisk, free, counted),
      });
      return Math.exp(
        level === undefined ? quantityOf(all).estimate : bound(quantityOf, level, level < 0.5, (shape) => shape),
      );
    },
  };
}
