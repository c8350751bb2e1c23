// Confidence bounds on a multi-step prediction from coupons. At one probability of failure, the strength is the coupons'
// scale times a function of their shape, so the bounds are those of any part (fitting/risk-bounds.ts).
import { boundedCache } from "../cache";
import type { RiskBounds } from "../fitting/conditional";
import type { CouponUncertainty } from "../fitting/risk-bounds";
import { solveIncreasing } from "../numeric/roots";
import { logHazardOf } from "./bundle";
import { type Structure, structureLogHazard } from "./structure";

/** The true value lies below each bound with confidence `level`. */
export interface StructureBounds {
  strength(probability: number, level: number): number;
  probability(stress: number, level: number): number;
}

/** Of ln hazard, which is the shape times ln strength. */
const TOLERANCE = 1e-4;

/** The ln hazards of the probabilities 1e-300 and 1 − 1e-14. */
const [LEAST, GREATEST] = [-690, 3.47];

export function structureBounds(coupons: CouponUncertainty, structure: Structure): StructureBounds {
  const tables = boundedCache<RiskBounds>(128);
  function logStrength(probability: number, level: number): number {
    const single = logHazardOf(probability);
    const logG = (shape: number) => single - structureLogHazard(probability, shape, structure);
    return tables(probability, () => coupons.risk(logG, TOLERANCE)).logLoad(single, level);
  }
  const probabilityOf = (logHazard: number) => -Math.expm1(-Math.exp(logHazard));

  return {
    strength: (probability, level) => Math.exp(logStrength(probability, level)),
    // The upper bound of the probability is the one at which the lower bound of the strength is this stress.
    probability(stress, level) {
      if (stress === 0) return 0;
      const excess = (at: number) =>
        at < LEAST ? -1 : at > GREATEST ? 1 : logStrength(probabilityOf(at), 1 - level) - Math.log(stress);
      const logHazard = solveIncreasing(excess, -4, 4, 1e-6);
      return logHazard < LEAST + 1e-3 ? 0 : probabilityOf(logHazard);
    },
  };
}
