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

/** mean((σe/peak)^m) of a state, with `peak` from `peakEquivalentStress`. */
type OrientationMean = (r2: number, r3: number, peak: number) => number;

/**
 * Only planes in tension count, and both angles are stretched to end exactly where σn reaches 0, so the rule never meets
 * that edge. `powers`, from `tabulatePower(shape)`, makes many calls quicker.
 */
export function orientationMean(model: FailureModel, shape: number, powers?: Float64Array): OrientationMean {
  const turn = quarterTurn(shape);
  return model.flaws === "SURFACE"
    ? (r2, _, peak) => meanOverCircle(turn, model, shape, r2, peak)
    : (r2, r3, peak) => meanOverSphere(turn, model, shape, r2, r3, peak, powers);
}

export const logOrientationMean = (model: FailureModel, shape: number, r2: number, r3: number, peak: number): number =>
  Math.log(orientationMean(model, shape)(r2, r3, peak));

/** The plane's normal turns from axis 1 toward axis 2. */
function meanOverCircle(turn: QuarterTurn, model: FailureModel, shape: number, r2: number, peak: number): number {
  const { sineSquared, cosineSquared, weights } = turn;
  const reach = 1 / (1 - Math.min(r2, 0));
  let sum = 0;
  for (let i = 0; i < weights.length; i++) {
    const toward2 = reach * sineSquared[i];
    const toward1 = 1 - reach + reach * cosineSquared[i];
    const normal = cosineSquared[i] + Math.max(r2, 0) * toward2;
    const stress = equivalentStress(model, normal, (1 - r2) * (1 - r2) * toward1 * toward2);
    sum += weights[i] * Math.sqrt(reach / toward1) * (stress / peak) ** shape;
  }
  return sum;
}

/** The same turn, and at each angle a tilt toward axis 3. This is the hot spot, so σe is written out. */
function meanOverSphere(
  { sineSquared, cosineSquared, weights }: QuarterTurn,
  { form, shearWeight }: FailureModel,
  shape: number,
  r2: number,
  r3: number,
  peak: number,
  powers: Float64Array | undefined,
): number {
  // The positive parts. Math.max would often give an integer 0, and the loop would be compiled a second time.
  const tension2 = (r2 + Math.abs(r2)) / 2;
  const tension3 = (r3 + Math.abs(r3)) / 2;
  const turnReach = 1 / (1 + (tension2 - r2));
  const ofNormal = form === "mean" ? 0.5 / peak : 0;
  const ofRoot = 1 / peak - ofNormal;
  const negligible = powers ? 0 : Math.exp(-23 / shape);
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    const toward2 = turnReach * sineSquared[i];
    const toward1 = 1 - turnReach + turnReach * cosineSquared[i];
    const normal = cosineSquared[i] + tension2 * toward2;
    const turnShear = (1 - r2) * (1 - r2) * toward1 * toward2;
    const tiltShear = (1 - r3) * (1 - r3) * toward1 + (r2 - r3) * (r2 - r3) * toward2;
    const tiltReach = normal / (normal + (tension3 - r3));
    let sum = 0;
    for (let j = 0; j < weights.length; j++) {
      const toward3 = tiltReach * sineSquared[j];
      const rest = 1 - toward3;
      const opening = normal * cosineSquared[j] + tension3 * sineSquared[j];
      const root = Math.sqrt(opening * opening + shearWeight * rest * (rest * turnShear + toward3 * tiltShear));
      const ratio = ofNormal * opening + ofRoot * root;
      if (ratio > negligible)
        sum += weights[j] * (powers ? lookUpPower(powers, ratio) : Math.exp(shape * Math.log(ratio)));
    }
    total += weights[i] * Math.sqrt((turnReach * tiltReach) / toward1) * sum;
  }
  return total * (Math.PI / 2);
}

/** ln k, the constant that makes k·mean(σe^m) equal σ^m in uniaxial tension. It is 0 for PIA. */
export function logUniaxialConstant(model: FailureModel, shape: number): number {
  if (model.form === "principal") return 0;
  const peak = peakEquivalentStress(model, 0);
  return -logOrientationMean(model, shape, 0, 0, peak) - shape * Math.log(peak);
}
