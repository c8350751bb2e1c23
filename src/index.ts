// What the package exports to scripts. Every name here is a promise to users: see docs/scripting.md.
export { InputError, NoEstimateError } from "./core/errors";
export {
  acceptLot,
  type BasisValues,
  basisValues,
  compareGroups,
  comparePairs,
  type GroupComparison,
  type LotVerdict,
  type PairComparison,
} from "./scripting/allowables";
export { calculate, type Range } from "./scripting/calculate";
export {
  andersonDarling,
  type Fit,
  fitDistribution,
  fittedPercentile,
  fittedProbability,
  fitWeibull,
  type GoodnessOfFit,
  kolmogorovSmirnov,
} from "./scripting/fitting";
export {
  type CrackGrowthFit,
  fitCrackGrowth,
  type GrowthTest,
  lifeAllowableLoad,
  lifeFailureProbability,
  lifeTime,
  type ProofOutcome,
  proofTest,
} from "./scripting/life";
export {
  fitPooled,
  pooledAllowableLoad,
  type PooledCoupon,
  pooledFailureProbability,
  type PooledFit,
} from "./scripting/pool";
export type { Estimate, Prediction } from "./scripting/results";
export {
  bundleFailureProbability,
  bundleStrength,
  effectiveSize,
  fieldAllowableLoad,
  fieldFailureProbability,
  partAllowableLoad,
  partFailureProbability,
  scaleStrength,
  structureStrengthFromCoupons,
} from "./scripting/structures";
export {
  thermalFailureProbability,
  thermalFailureProbabilityFromCoupons,
  thermalLimit,
  thermalLimitFromCoupons,
} from "./scripting/thermal";
