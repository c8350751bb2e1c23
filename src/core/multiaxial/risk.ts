import { NoEstimateError } from "../errors";
import { logGamma } from "../numeric/special";
import type { FailureModel } from "./criteria";
import type { StressField } from "./field";
import { orientationTable } from "./orientation-table";
import { logOrientationMean, peakEquivalentStress } from "./orientations";
import { inPlane } from "./surface";

/** A body's risk of rupture is B = effective size · (load · stress / scale)^shape, and it fails with 1 − e^−B. */
export interface TotalRisk {
  readonly shape: number;
  /** The largest principal stress; 0 where nothing is in tension. */
  readonly stress: number;
  /** ln of the effective size at that stress; −∞ where nothing is in tension. */
  readonly logSize: number;
}

export interface Risk extends TotalRisk {
  /** Each row's share of the risk. */
  readonly shares: Float64Array;
}

/** Tension this small beside a row's compression is the rounding error of finding principal stresses. */
const ROUNDING = 1e-12;
/** Up to this many rows, integrating each costs about as much as building a table of that accuracy. */
const maxDirectRows = (accuracy: number) => (accuracy < 1e-5 ? 2000 : 500);

/** `accuracy` is the relative error that looking rows up in a table may add to the total. */
export function fieldRisk(given: StressField, model: FailureModel, shape: number, accuracy = 1e-6): Risk {
  const field = model.flaws === "SURFACE" ? inPlane(given) : given;
  const stress = largestTension(field);
  if (stress === 0) return { shape, stress, logSize: -Infinity, shares: new Float64Array(field.sizes.length) };

  const { weights, logUnit } = peakWeights(field, model, shape, stress);
  if (model.form === "principal") addLesserStresses(weights, field, model, shape);
  else averageOrientations(weights, field, model, shape, accuracy);
  const total = sum(weights);
  for (let i = 0; i < weights.length; i++) weights[i] /= total;
  return { shape, stress, logSize: logUnit + Math.log(total), shares: weights };
}

const isLoaded = ({ s1, s3, sizes }: StressField, i: number) => sizes[i] > 0 && s1[i] > 0 && s1[i] > -ROUNDING * s3[i];

function largestTension(field: StressField): number {
  let stress = 0;
  for (let i = 0; i < field.s1.length; i++) if (field.s1[i] > stress && isLoaded(field, i)) stress = field.s1[i];
  return stress;
}

/** size · (highest σe / that of uniaxial `stress`)^m for each row, in units of the greatest so that none overflows. */
function peakWeights(field: StressField, model: FailureModel, shape: number, stress: number) {
  const { s1, s3, sizes } = field;
  const weights = new Float64Array(sizes.length).fill(-Infinity);
  const uniaxialPeak = peakEquivalentStress(model, 0);
  let logUnit = -Infinity;
  for (let i = 0; i < sizes.length; i++) {
    if (!isLoaded(field, i)) continue;
    const peak = model.shearWeight > 0 ? peakEquivalentStress(model, s3[i] / s1[i]) / uniaxialPeak : 1;
    weights[i] = Math.log(sizes[i]) + shape * Math.log(peak * (s1[i] / stress));
    if (weights[i] > logUnit) logUnit = weights[i];
  }
  for (let i = 0; i < sizes.length; i++) weights[i] = Math.exp(weights[i] - logUnit);
  return { weights, logUnit };
}

function addLesserStresses(weights: Float64Array, { s1, s2, s3 }: StressField, model: FailureModel, shape: number) {
  for (let i = 0; i < weights.length; i++) {
    if (s2[i] <= 0) continue;
    const third = s3[i] > 0 && model.flaws === "VOLUME" ? (s3[i] / s1[i]) ** shape : 0;
    weights[i] *= 1 + (s2[i] / s1[i]) ** shape + third;
  }
}

/**
 * Multiplies each weight by mean((σe / highest σe)^m) over its uniaxial value. Every row may add the same error to the total, so the many
 * light rows are looked up coarsely. The few heavy ones are integrated, which is cheaper than refining for them.
 */
function averageOrientations(
  weights: Float64Array,
  { s1, s2, s3 }: StressField,
  model: FailureModel,
  shape: number,
  accuracy: number,
) {
  const k = Math.exp(-logOrientationMean(model, shape, 0, 0, peakEquivalentStress(model, 0)));
  const table = orientationTable(model, shape);
  const total = roughTotal(weights, s1, s3);
  const heavy = weights.length <= maxDirectRows(accuracy) ? 0 : sum(weights) / 100;
  const allowance = (accuracy * total) / (k * weights.length);
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    if (weight === 0 || (s2[i] === 0 && s3[i] === 0)) continue;
    const r2 = s2[i] / s1[i];
    const r3 = s3[i] / s1[i];
    const peak = peakEquivalentStress(model, r3);
    if (weight > heavy) weights[i] *= k * Math.exp(logOrientationMean(model, shape, r2, r3, peak));
    else weights[i] *= k * table.mean(r2, r3, peak, accuracy + allowance / weight);
  }
}

/** Allows for compression leaving only a narrow cone of planes in tension. */
function roughTotal(weights: Float64Array, s1: Float64Array, s3: Float64Array): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++)
    if (weights[i]) total += weights[i] / Math.sqrt(1 - Math.min(s3[i] / s1[i], 0));
  return total;
}

function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** ln B. `scale` is that of a unit size, and `load` is not negative. */
export function logRisk({ shape, stress, logSize }: TotalRisk, scale: number, load = 1): number {
  if (stress === 0 || load === 0) return -Infinity;
  return logSize + shape * (Math.log(load) + Math.log(stress) - Math.log(scale));
}

export const probabilityOfLogRisk = (logB: number): number => -Math.expm1(-Math.exp(logB));

export const logRiskOfProbability = (probability: number): number => Math.log(-Math.log1p(-probability));

export const failureProbability = (risk: TotalRisk, scale: number, load = 1): number =>
  probabilityOfLogRisk(logRisk(risk, scale, load));

/** The factor on the stresses at which the body fails with this probability. */
export function allowableLoad(risk: TotalRisk, scale: number, probability: number): number {
  requireTension(risk);
  const logRatio = (logRiskOfProbability(probability) - risk.logSize) / risk.shape;
  return Math.exp(logRatio + Math.log(scale) - Math.log(risk.stress));
}

/** The mean of the factor on the stresses at which such bodies fail. */
export const meanLoad = (risk: TotalRisk, scale: number): number =>
  allowableLoad(risk, scale, -Math.expm1(-1)) * Math.exp(logGamma(1 + 1 / risk.shape));

/** The size in uniform tension that is as likely to fail, at `stress`: by default the body's largest. */
export function effectiveSize(risk: TotalRisk, stress = risk.stress): number {
  requireTension(risk);
  return Math.exp(logRisk(risk, stress));
}

export function requireTension({ stress }: Pick<Risk, "stress">): void {
  if (stress > 0) return;
  throw new NoEstimateError(
    "stresses holds no tension, so these criteria see no risk at any load. Check that tension is positive.",
  );
}
