// Coupons of unlike sizes that broke from competing populations of flaws. Population j gives coupon i the risk
// H = Ve(m)·(strength/scale)^m, with Ve the coupon's effective volume or area at that population's shape m.
import type { FailureModel } from "../multiaxial/criteria";
import type { Flaws } from "../multiaxial/field";
import { beyondMaxShape } from "../multiaxial/prediction";
import { logAdd } from "../numeric/logarithms";
import { inPanels } from "../numeric/panels";
import type { TestPiece } from "../specimens/specimens";

/** `UNKNOWN` is one of the two populations. `OTHER` is neither, such as an edge chip. */
export type Origin = Flaws | "UNKNOWN" | "OTHER";

export const ORIGINS: readonly Origin[] = ["VOLUME", "SURFACE", "UNKNOWN", "OTHER"];

export interface PooledCoupon {
  strength: number;
  /** Its place among the pieces. */
  piece: number;
  /** Undefined for a run-out. */
  origin?: Origin;
  count: number;
}

export interface PoolTests {
  coupons: readonly PooledCoupon[];
  pieces: readonly TestPiece[];
}

/** One population's parameters: ln H = level + power·(ln Ve − its mean over the coupons) + shape·ln(strength/unit). */
export interface Population {
  shape: number;
  level: number;
  /** 1 for a weakest link. */
  power: number;
}

export interface PoolLikelihood {
  /** ln of the strengths' geometric mean, the unit in which they are searched. */
  logUnit: number;
  /** A first guess of either shape. */
  roughShape: number;
  /** The coupons' mean ln Ve for population `j`. */
  meanLogSize(j: number, shape: number): number;
  /** ln of the sum of every coupon's risk from population `j`. */
  logTotalRisk(j: number, population: Population): number;
  loglik(populations: readonly Population[]): number;
}

/** `models` has one entry for each population that is fitted. */
export function poolLikelihood({ coupons, pieces }: PoolTests, models: readonly FailureModel[]): PoolLikelihood {
  const n = coupons.reduce((sum, { count }) => sum + count, 0);
  const mean = (term: (coupon: PooledCoupon) => number) =>
    coupons.reduce((sum, one) => sum + one.count * term(one), 0) / n;
  const logUnit = mean(({ strength }) => Math.log(strength));
  const logs = coupons.map(({ strength }) => Math.log(strength) - logUnit);
  // The logarithm of a Weibull variable scatters by 1.28 over its shape. Unlike sizes add to that scatter.
  const scatter = Math.sqrt(mean(({ strength }) => (Math.log(strength) - logUnit) ** 2));
  const roughShape = Math.min(100, Math.max(0.5, 1.6 / scatter));
  const shares = pieces.map(() => 0);
  for (const { piece, count } of coupons) shares[piece] += count / n;

  const tables = models.map((model) =>
    pieces.map((piece) =>
      inPanels(
        beyondMaxShape((shape) => Math.log(piece.effectiveSize(model, shape))),
        roughShape,
      ),
    ),
  );
  const meanOf = (logSizes: number[]) => logSizes.reduce((sum, logSize, k) => sum + shares[k] * logSize, 0);
  const logSizesOf = (j: number, shape: number) => tables[j].map((table) => table(shape));

  /** ln H of each piece at the unit strength. */
  function levelsOf(j: number, { shape, level, power }: Population): number[] {
    const logSizes = logSizesOf(j, shape);
    const center = meanOf(logSizes);
    return logSizes.map((logSize) => level + power * (logSize - center));
  }

  return {
    logUnit,
    roughShape,
    meanLogSize: (j, shape) => meanOf(logSizesOf(j, shape)),
    logTotalRisk(j, population) {
      const levels = levelsOf(j, population);
      const term = ({ piece, count }: PooledCoupon, i: number) =>
        Math.log(count) + levels[piece] + population.shape * logs[i];
      return coupons.reduce((sum, coupon, i) => logAdd(sum, term(coupon, i)), -Infinity);
    },
    loglik(populations) {
      const levels = populations.map((population, j) => levelsOf(j, population));
      const logShapes = populations.map(({ shape }) => Math.log(shape));
      let total = 0;
      for (let i = 0; i < coupons.length; i++) {
        const { piece, origin, count } = coupons[i];
        let logHazard = -Infinity;
        for (let j = 0; j < populations.length; j++) {
          const logRisk = levels[j][piece] + populations[j].shape * logs[i];
          total -= count * Math.exp(logRisk);
          if (origin === "UNKNOWN" || origin === models[j].flaws) logHazard = logAdd(logHazard, logShapes[j] + logRisk);
        }
        if (origin && origin !== "OTHER") total += count * (logHazard - logs[i] - logUnit);
      }
      return total;
    },
  };
}
