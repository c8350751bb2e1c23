// The mean of σe^m over all crack orientations, for one state of stress. Stresses are in units of the largest
// principal stress, so a state is the two ratios 1 ≥ r2 ≥ r3. Surface flaws have the one in-plane ratio r2.
import { boundedCache } from "../cache";
import { InputError } from "../errors";
import { lookUpPower } from "../numeric/power-table";
import { gaussLegendre } from "../numeric/quadrature";
import { equivalentStress, type FailureModel } from "./criteria";

/** The integrand narrows as 1/√m, so the work grows with the shape and needs a limit. */
export const MAX_SHAPE = 1000;

/** A Gauss rule over a quarter turn. Each weight carries the cosine, as d(sin) does. */
interface QuarterTurn {
  readonly sineSquared: Float64Array;
  readonly cosineSquared: Float64Array;
  readonly weights: Float64Array;
}

const quarterTurns = boundedCache<QuarterTurn>(32);

function quarterTurn(shape: number): QuarterTurn {
  if (shape > MAX_SHAPE) {
    throw new InputError(
      `shape is ${shape}, and this criterion takes shapes up to 1,000. Check the order of shape and scale, or use PIA.`,
    );
  }
  const count = Math.ceil(Math.max(11 + 2.2 * Math.sqrt(shape), 24 - 2 * shape));
  return quarterTurns(count, () => {
    const { nodes, weights } = gaussLegendre(count);
    const angles = nodes.map((node) => (node * Math.PI) / 2);
    return {
      sineSquared: angles.map((angle) => Math.sin(angle) ** 2),
      cosineSquared: angles.map((angle) => Math.cos(angle) ** 2),
      weights: angles.map((angle, i) => weights[i] * Math.cos(angle)),
    };
  });
}

/** The highest σe on any plane. It lies on the largest Mohr circle, which runs from `least` to 1. */
export function peakEquivalentStress(model: FailureModel, least: number): number {
  const q = model.shearWeight;
  const center = (1 + least) / 2;
  // Either an end of the arc in tension, or the point between where σe turns.
  const ends = least < 0 ? Math.max(1, Math.sqrt(-q * least) / (model.form === "mean" ? 2 : 1)) : 1;
  const lead = model.form === "mean" ? Math.sqrt((q * (1 - least) ** 2) / 4 + least) : 0;
  const normal =
    lead > 0 && center < 0 ? (q * center * center + least) / (q * center - lead) : (q * center + lead) / (q - 1);
  if (!(normal > least && normal < 1)) return ends;
  return Math.max(ends, equivalentStress(model, normal, (1 - normal) * (normal - least)));
}

/**
 * ln mean((σe/peak)^m), with `peak` from `peakEquivalentStress`. Only planes in tension count, and both angles are
 * stretched to end exactly where σn reaches 0, so the rule never meets that edge. `powers`, from
 * `tabulatePower(shape)`, makes many calls at one shape quicker.
 */
export function logOrientationMean(
  model: FailureModel,
  shape: number,
  r2: number,
  r3: number,
  peak: number,
  powers?: Float64Array,
): number {
  const turn = quarterTurn(shape);
  const { sineSquared, cosineSquared, weights } = turn;
  const azimuthReach = 1 / (1 - Math.min(r2, 0));
  // The squared differences of the principal stresses.
  const d12 = (1 - r2) * (1 - r2);
  const d13 = (1 - r3) * (1 - r3);
  const d23 = (r2 - r3) * (r2 - r3);
  let sum = 0;
  for (let i = 0; i < weights.length; i++) {
    // The plane's normal, first turned from axis 1 toward axis 2.
    const toward2 = azimuthReach * sineSquared[i];
    const toward1 = 1 - azimuthReach + azimuthReach * cosineSquared[i];
    const normal = cosineSquared[i] + Math.max(r2, 0) * toward2;
    const shearSquared = d12 * toward1 * toward2;
    const mean =
      model.flaws === "SURFACE"
        ? (equivalentStress(model, normal, shearSquared) / peak) ** shape
        : tiltedMean(turn, model, shape, peak, r3, normal, shearSquared, d13 * toward1 + d23 * toward2, powers);
    sum += weights[i] * Math.sqrt(azimuthReach / toward1) * mean;
  }
  return Math.log(sum);
}

/** The mean of (σe/peak)^m as a plane is then tilted toward axis 3. This is the hot spot, so σe is written out. */
function tiltedMean(
  { sineSquared, cosineSquared, weights }: QuarterTurn,
  { form, shearWeight }: FailureModel,
  shape: number,
  peak: number,
  r3: number,
  normal: number,
  shearSquared: number,
  tiltShear: number,
  powers: Float64Array | undefined,
): number {
  const reach = normal / (normal - Math.min(r3, 0));
  const normalAtEnd = Math.max(r3, 0);
  const ofNormal = form === "mean" ? 0.5 / peak : 0;
  const ofRoot = 1 / peak - ofNormal;
  const negligible = powers ? 0 : Math.exp(-23 / shape);
  let sum = 0;
  for (let j = 0; j < weights.length; j++) {
    const toward3 = reach * sineSquared[j];
    const rest = 1 - toward3;
    const opening = normal * cosineSquared[j] + normalAtEnd * sineSquared[j];
    const root = Math.sqrt(opening * opening + shearWeight * rest * (rest * shearSquared + toward3 * tiltShear));
    const ratio = ofNormal * opening + ofRoot * root;
    if (ratio > negligible)
      sum += weights[j] * (powers ? lookUpPower(powers, ratio) : Math.exp(shape * Math.log(ratio)));
  }
  return Math.sqrt(reach) * sum * (Math.PI / 2);
}

/** ln k, the constant that makes k·mean(σe^m) equal σ^m in uniaxial tension. It is 0 for PIA. */
export function logUniaxialConstant(model: FailureModel, shape: number): number {
  if (model.form === "principal") return 0;
  const peak = peakEquivalentStress(model, 0);
  return -logOrientationMean(model, shape, 0, 0, peak) - shape * Math.log(peak);
}
