import { broadcast } from "../output/broadcast";
import { readData } from "../input/specimens/data";
import { ANY, POSITIVE, readConfidence } from "../input/numbers";
import { pooledResult } from "../families/pooled";
import { scaleStrength } from "../core/size/scaling";

/**
 * Carries a strength (scale, mean or percentile) from one length, area or volume to another, by the weakest link.
 * @customfunction SIZE.SCALE
 * @param strength The strength at from_size.
 * @param shape The Weibull shape (modulus m).
 * @param from_size The length, area or volume that the strength belongs to.
 * @param to_size The length, area or volume to carry it to.
 * @param threshold The stress below which nothing fails, as a three-parameter fit gives it. Default 0.
 * @remarks Strength above the threshold scales as (from_size / to_size)^(1 / shape). For a part that is not in uniform
 * tension, give effective sizes. Every argument takes a range.
 * @example =SIZE.SCALE(5284.6, 22.8, 74.97, 3990) → 4439.22
 */
export function SIZE_SCALE(
  strength: unknown[][],
  shape: unknown[][],
  from_size: unknown[][],
  to_size: unknown[][],
  threshold?: unknown[][],
): unknown[][] {
  return broadcast(
    {
      strength: [strength, POSITIVE],
      shape: [shape, POSITIVE],
      from_size: [from_size, POSITIVE],
      to_size: [to_size, POSITIVE],
      threshold: [threshold, ANY],
    },
    (x) => scaleStrength(x.strength, x.shape, x.from_size, x.to_size, x.threshold),
  );
}

/**
 * Pools specimens of several lengths, areas or volumes in one Weibull fit, and tests whether the weakest link holds.
 * @customfunction SIZE.FIT
 * @param data Strengths.
 * @param sizes Beside data: the gauge length, or effective area or volume, of each specimen.
 * @param output A name such as shape, scale or p_weakest_link, or a range of names. Leave out for the whole table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param confidence Two-sided confidence of the bounds. Default 0.9, so that each end is a one-sided 95% bound.
 * @param size The size that scale is given for. Default 1.
 * @remarks The table has the rows `shape`, `scale`, `shape_lower`, `shape_upper`, `n`, `failures`,
 * `loglik`, `exponent`, `p_weakest_link`, `p_common_shape`, `slope_shape` and `note`. By name only: `scale_lower`,
 * `scale_upper`, `p_scaling` and `skipped`.
 *
 * The model is F = 1 − exp(−size^γ × (x / scale)^shape) with γ = 1, and the bounds are likelihood-ratio bounds.
 * `exponent` is γ set free, and `p_weakest_link` tests γ = 1. `p_common_shape` tests one shape for all sizes.
 * `slope_shape` is the shape that the fall of mean strength with size implies. The verdict in `note` rests on
 * `p_scaling` alone: one simulated test of the whole model against a free fit at each size.
 * @example =SIZE.FIT({3;4;5;1.5;2;2.5}, {1;1;1;16;16;16}, "slope_shape") → 4
 */
export function SIZE_FIT(
  data: unknown[][],
  sizes: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  confidence?: unknown[][],
  size?: unknown[][],
): unknown[][] {
  return pooledResult(
    readData(data, censored, "data", { paired: [sizes] }),
    sizes,
    readConfidence(confidence),
    output,
    size,
  );
}
