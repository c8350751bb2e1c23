import { broadcast, broadcastOutputs } from "../output/broadcast";
import {
  boundCost,
  bundleRanges,
  readBundleMaterial,
  readStructure,
  readWinding,
  toBundle,
  toStructure,
} from "../families/bundles";
import { isBound, predictionOutputs } from "../families/coupon-data";
import { FRACTION, NON_NEGATIVE, POSITIVE, PROBABILITY, readNumber } from "../input/numbers";
import {
  bundleFailureProbability,
  bundleReliability,
  bundleStrength,
  reliabilityCost,
  strengthCost,
} from "../core/bundles/bundle";
import { type StructureBounds, structureBounds } from "../core/bundles/bounds";
import { compositeStrength, fiberStrength } from "../core/bundles/mixtures";
import { burst, stressPerPressure } from "../core/bundles/netting";
import { structureStrength } from "../core/bundles/structure";

/**
 * The reliability of n plies or fibers that share a load equally, so that the survivors take over from those that break.
 * @customfunction MULTISTEP.H
 * @param stress The load over the whole original section.
 * @param n The number of plies or fibers: whole, from 1 to 50,000.
 * @param shape The Weibull shape (modulus m) of the test coupon.
 * @param scale The Weibull scale of the test coupon.
 * @param size_ratio One element's size over the coupon's. Default 1.
 * @remarks One element fails with probability 1 − exp(−size_ratio · (stress / scale)^shape). The result is exact, not
 * an approximation for large n, and keeps its digits down to 1E-300. Every argument takes a range; ranges that would
 * take minutes are refused.
 *
 * Equal sharing suits a dry tow or a few plies. In a cured composite a break overloads its neighbors most, and the
 * true reliability can be lower.
 * @example =MULTISTEP.H(3000, 50, 5, 5000) → 0.705958
 */
export function MULTISTEP_H(
  stress: unknown[][],
  n: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  size_ratio?: unknown[][],
): unknown[][] {
  return broadcast(
    { stress: [stress, NON_NEGATIVE], ...bundleRanges(n, shape, scale, size_ratio) },
    (x) => bundleReliability(x.stress, toBundle(x)),
    (x) => reliabilityCost(x.n),
  );
}

/**
 * The failure probability of n plies or fibers that share a load equally, with all its digits far into the tail.
 * @customfunction MULTISTEP.PF
 * @param stress The load over the whole original section.
 * @param n The number of plies or fibers: whole, from 1 to 50,000.
 * @param shape The Weibull shape (modulus m) of the test coupon.
 * @param scale The Weibull scale of the test coupon.
 * @param size_ratio One element's size over the coupon's. Default 1.
 * @param data The coupons' strengths, fitted in place of shape and scale, which must then be 0. This gives bounds.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names. Bounds need data.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR, as in PART.PF.
 * @remarks It is 1 − `MULTISTEP.H`, without the subtraction that would lose everything below 1E-16. Every argument
 * takes a range.
 *
 * With data, the bounds carry the uncertainty of the coupons' fit. `upper` is the cautious one.
 * @example =MULTISTEP.PF(0.59, 12000, 5, 1) → 0.0495330
 */
export function MULTISTEP_PF(
  stress: unknown[][],
  n: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  size_ratio?: unknown[][],
  data?: unknown[][],
  output?: unknown[][],
  confidence?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const { coupons, ...weibull } = readBundleMaterial({ shape, scale, data, confidence, censored, bounds });
  return broadcastOutputs(
    { stress: [stress, NON_NEGATIVE], ...bundleRanges(n, weibull.shape, weibull.scale, size_ratio) },
    output,
    predictionOutputs(
      coupons,
      (x) => bundleFailureProbability(x.stress, toBundle(x)),
      (x, level, { uncertainty }) => structureBounds(uncertainty, toStructure(x)).probability(x.stress, level),
    ),
    (x, name) => (isBound(name) ? 10 * boundCost(strengthCost(1e-6, x.n)) : reliabilityCost(x.n)),
  );
}

/**
 * The stress at which n plies or fibers that share a load equally fail with a given probability.
 * @customfunction MULTISTEP.INV
 * @param probability The probability of failure, such as 0.01 for 99% reliability.
 * @param n The number of plies or fibers: whole, from 1 to 50,000.
 * @param shape The Weibull shape (modulus m) of the test coupon.
 * @param scale The Weibull scale of the test coupon.
 * @param size_ratio One element's size over the coupon's. Default 1.
 * @param data The coupons' strengths, fitted in place of shape and scale, which must then be 0. This gives bounds.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names. Bounds need data.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR, as in PART.PF.
 * @remarks It is the inverse of `MULTISTEP.PF`. Every argument takes a range.
 *
 * With data, the bounds carry the uncertainty of the coupons' fit. `lower` is the one to design with.
 * @example =MULTISTEP.INV(0.1, 12, 8, 3000, 4) → 1667.16
 */
export function MULTISTEP_INV(
  probability: unknown[][],
  n: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  size_ratio?: unknown[][],
  data?: unknown[][],
  output?: unknown[][],
  confidence?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const { coupons, ...weibull } = readBundleMaterial({ shape, scale, data, confidence, censored, bounds });
  return broadcastOutputs(
    { probability: [probability, PROBABILITY], ...bundleRanges(n, weibull.shape, weibull.scale, size_ratio) },
    output,
    predictionOutputs(
      coupons,
      (x) => bundleStrength(x.probability, toBundle(x)),
      (x, level, { uncertainty }) => structureBounds(uncertainty, toStructure(x)).strength(x.probability, level),
    ),
    (x, name) => (isBound(name) ? boundCost(strengthCost(x.probability, x.n)) : strengthCost(x.probability, x.n)),
  );
}

/**
 * The strength of a laminate or a vessel's wall at a given failure probability, from the Weibull fit of a coupon.
 * @customfunction MULTISTEP.STRENGTH
 * @param probability The probability of failure, such as 0.1 for 90% reliability. 0.632 gives the part's scale.
 * @param shape The Weibull shape (modulus m) of the coupon.
 * @param scale The Weibull scale of the coupon.
 * @param coupon The coupon's length, width and thickness, in a row or a column.
 * @param part The part's length, width and thickness. For hoop layers, the length is the circumference.
 * @param model LAMINATE (default), VESSEL or WEAKEST-LINK.
 * @param data The coupons' strengths, fitted in place of shape and scale, which must then be 0. This gives bounds.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names. Bounds need data.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR, as in PART.PF.
 * @remarks `LAMINATE` shares load across the width, and then through the thickness. `VESSEL` shares it through the
 * thickness only. `WEAKEST-LINK` shares none. A ratio of part to coupon that counts elements is rounded to the nearest
 * whole number, at least 1.
 *
 * All three can predict more than is measured: for the T800 laminate and vessel of Hwang, Hong and Kim, the predicted
 * scales are 6 to 7% above the tests.
 *
 * With data, the bounds carry the uncertainty of the coupons' fit, but not that of the model. `lower` is the one to
 * design with.
 * @example =MULTISTEP.STRENGTH(0.1, 22.8, 5284.6, {200,2.1,0.1785}, {805.8,415,1.25}, "VESSEL") → 3286.54
 */
export function MULTISTEP_STRENGTH(
  probability: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  coupon: unknown[][],
  part: unknown[][],
  model?: unknown[][],
  data?: unknown[][],
  output?: unknown[][],
  confidence?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const { coupons, ...weibull } = readBundleMaterial({ shape, scale, data, confidence, censored, bounds });
  const fit = {
    shape: readNumber("shape", weibull.shape, POSITIVE),
    scale: readNumber("scale", weibull.scale, POSITIVE),
  };
  const structure = readStructure(coupon, part, model);
  let bounded: StructureBounds | undefined;
  return broadcastOutputs(
    { probability: [probability, PROBABILITY] },
    output,
    predictionOutputs(
      coupons,
      (x) => structureStrength(x.probability, fit.shape, fit.scale, structure),
      (x, level, { uncertainty }) =>
        (bounded ??= structureBounds(uncertainty, structure)).strength(x.probability, level),
    ),
    (x, name) => {
      const cost = structure.bundles.reduce((sum, n) => sum + strengthCost(x.probability, n), 0);
      return isBound(name) ? boundCost(cost) : cost;
    },
  );
}

/**
 * The fiber stress in the hoop or helical layers of a filament-wound pressure vessel, by netting theory.
 * @customfunction VESSEL.STRESS
 * @param pressure The internal pressure, in the unit wanted for the stress.
 * @param radius The radius of the cylinder.
 * @param angle The helical winding angle, in degrees from the axis: at most 54.7.
 * @param helical_thickness The total thickness of the helical layers.
 * @param hoop_thickness The total thickness of the hoop layers.
 * @param fiber_fraction The fiber volume fraction, such as 0.578.
 * @param output hoop (default), helical or ratio (helical over hoop).
 * @param helical_fraction The fiber volume fraction of the helical layers. Default fiber_fraction.
 * @remarks With pressure p, radius R and angle α, the helical fibers carry p·R / (2 · helical_thickness ·
 * helical_fraction · cos²α) and the hoop fibers p·R · (1 − tan²α / 2) / (hoop_thickness · fiber_fraction). This holds in
 * the cylinder of a thin, closed vessel. It says nothing about the domes, and gives the resin and a liner no load.
 * @example =VESSEL.STRESS(22, 127, 27.5, 1.5, 1.25, 0.578) → 3343.15
 */
export function VESSEL_STRESS(
  pressure: unknown[][],
  radius: unknown[][],
  angle: unknown[][],
  helical_thickness: unknown[][],
  hoop_thickness: unknown[][],
  fiber_fraction: unknown[][],
  output?: unknown[][],
  helical_fraction?: unknown[][],
): unknown[][] {
  const winding = readWinding(radius, angle, helical_thickness, hoop_thickness, fiber_fraction, helical_fraction);
  const { hoop, helical } = stressPerPressure(winding);
  return broadcastOutputs({ pressure: [pressure, NON_NEGATIVE] }, output, {
    hoop: (x) => x.pressure * hoop,
    helical: (x) => x.pressure * helical,
    ratio: () => helical / hoop,
  });
}

/**
 * The burst pressure of a filament-wound vessel, and the layer that fails first, by netting theory.
 * @customfunction VESSEL.BURST
 * @param strength The strength of the fibers at the vessel's size, such as a result of MULTISTEP.STRENGTH.
 * @param radius The radius of the cylinder.
 * @param angle The helical winding angle, in degrees from the axis: at most 54.7.
 * @param helical_thickness The total thickness of the helical layers.
 * @param hoop_thickness The total thickness of the hoop layers.
 * @param fiber_fraction The fiber volume fraction, such as 0.578.
 * @param output pressure (default) or layer.
 * @param helical_fraction The fiber volume fraction of the helical layers. Default fiber_fraction.
 * @remarks `pressure` is that at which the fibers of one layer first reach `strength`, by `VESSEL.STRESS`. `layer` is
 * `hoop` or `helical`. A strand's strength is higher than a vessel's, so carry it to the vessel's size first.
 * @example =VESSEL.BURST(3619, 127, 27.5, 1.5, 1.25, 0.578) → 23.8153
 */
export function VESSEL_BURST(
  strength: unknown[][],
  radius: unknown[][],
  angle: unknown[][],
  helical_thickness: unknown[][],
  hoop_thickness: unknown[][],
  fiber_fraction: unknown[][],
  output?: unknown[][],
  helical_fraction?: unknown[][],
): unknown[][] {
  const winding = readWinding(radius, angle, helical_thickness, hoop_thickness, fiber_fraction, helical_fraction);
  return broadcastOutputs({ strength: [strength, POSITIVE] }, output, {
    pressure: (x) => burst(x.strength, winding).pressure,
    layer: (x) => burst(x.strength, winding).layer,
  });
}

/**
 * The strength of a composite or a coated fiber along its fibers, by the rule of mixtures.
 * @customfunction COMPOSITE.STRENGTH
 * @param fiber The strength of the fibers.
 * @param matrix The stress in the matrix or coating when the fibers break. 0 gives it no load.
 * @param fiber_fraction The fiber volume fraction, such as 0.57.
 * @remarks It is fiber · fiber_fraction + matrix · (1 − fiber_fraction). Every argument takes a range.
 * @example =COMPOSITE.STRENGTH(250, 10, 0.57) → 146.8
 */
export function COMPOSITE_STRENGTH(fiber: unknown[][], matrix: unknown[][], fiber_fraction: unknown[][]): unknown[][] {
  return broadcast(
    { fiber: [fiber, POSITIVE], matrix: [matrix, NON_NEGATIVE], fiber_fraction: [fiber_fraction, FRACTION] },
    (x) => compositeStrength(x.fiber, x.matrix, x.fiber_fraction),
  );
}

/**
 * The stress in the fibers when a composite or a coated fiber breaks, by the rule of mixtures.
 * @customfunction COMPOSITE.FIBER
 * @param composite The measured strength of the composite.
 * @param matrix The stress in the matrix or coating when the fibers break. 0 gives it no load.
 * @param fiber_fraction The fiber volume fraction, such as 0.57.
 * @remarks It is the inverse of `COMPOSITE.STRENGTH`. Every argument takes a range.
 * @example =COMPOSITE.FIBER(146.8, 10, 0.57) → 250
 */
export function COMPOSITE_FIBER(composite: unknown[][], matrix: unknown[][], fiber_fraction: unknown[][]): unknown[][] {
  return broadcast(
    { composite: [composite, POSITIVE], matrix: [matrix, NON_NEGATIVE], fiber_fraction: [fiber_fraction, FRACTION] },
    (x) => fiberStrength(x.composite, x.matrix, x.fiber_fraction),
  );
}
