// Coupons of unlike sizes that broke from competing populations of flaws. Population j gives coupon i the risk
// H = Ve(m)·(strength/scale)^m, with Ve the coupon's effective volume or area at that population's shape m.
import { boundedCache } from "../cache";
import type { FailureModel } from "../multiaxial/criteria";
import type { Flaws } from "../multiaxial/field";
import { beyondMaxShape } from "../multiaxial/prediction";
import { logAdd } from "../numeric/logarithms";
import { allInPanels } from "../numeric/panels";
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
  /** Each coupon's risk from all populations, times its count. */
  risks(populations: readonly Population[]): number[];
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

  const tables = models.map((model) => {
    const logSizes = pieces.map((piece) => beyondMaxShape((shape) => Math.log(piece.effectiveSize(model, shape))));
    return allInPanels((shape) => logSizes.map((logSize) => logSize(shape)), roughShape);
  });
  const failed = (isAmong: (origin?: Origin) => boolean) =>
    [...coupons.keys()].filter((i) => isAmong(coupons[i].origin));
  const total = (indexes: number[], term: (i: number) => number) =>
    indexes.reduce((sum, i) => sum + coupons[i].count * term(i), 0);
  const unknown = failed((origin) => origin === "UNKNOWN");
  const known = models.map(({ flaws }) => failed((origin) => origin === flaws));
  const knownCounts = known.map((indexes) => total(indexes, () => 1));
  const constant = total([...unknown, ...known.flat()], (i) => logs[i] + logUnit);

  /** All of a population's terms that do not follow its level, which is taken as 0. */
  function termsAt(j: number, shape: number, power: number) {
    const logSizes = tables[j](shape);
    const center = logSizes.reduce((sum, logSize, k) => sum + shares[k] * logSize, 0);
    const logRisks = coupons.map(({ piece }, i) => power * (logSizes[piece] - center) + shape * logs[i]);
    const most = logRisks.reduce((a, b) => Math.max(a, b));
    const sum = logRisks.reduce((all, logRisk, i) => all + coupons[i].count * Math.exp(logRisk - most), 0);
    return { center, logRisks, logTotal: most + Math.log(sum), ofKnown: total(known[j], (i) => logRisks[i]) };
  }
  // The differences that a search takes come back to the same few shapes.
  const recent = models.map(() => boundedCache<ReturnType<typeof termsAt>>(4));
  const termsOf = (j: number, shape: number, power = 1) =>
    power === 1 ? recent[j](shape, () => termsAt(j, shape, 1)) : termsAt(j, shape, power);

  return {
    logUnit,
    roughShape,
    meanLogSize: (j, shape) => termsOf(j, shape).center,
    logTotalRisk: (j, { shape, level, power }) => level + termsOf(j, shape, power).logTotal,
    risks(populations) {
      const terms = populations.map(({ shape, power }, j) => termsOf(j, shape, power));
      return coupons.map(
        ({ count }, i) =>
          count * terms.reduce((sum, { logRisks }, j) => sum + Math.exp(populations[j].level + logRisks[i]), 0),
      );
    },
    loglik(populations) {
      const terms = populations.map(({ shape, power }, j) => termsOf(j, shape, power));
      const leads = populations.map(({ shape, level }) => Math.log(shape) + level);
      let sum = -constant;
      terms.forEach(({ ofKnown, logTotal }, j) => {
        sum += knownCounts[j] * leads[j] + ofKnown - Math.exp(populations[j].level + logTotal);
      });
      for (const i of unknown) {
        const first = leads[0] + terms[0].logRisks[i];
        sum += coupons[i].count * (terms.length > 1 ? logAdd(first, leads[1] + terms[1].logRisks[i]) : first);
      }
      return sum;
    },
  };
}
