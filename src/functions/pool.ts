import { lazy } from "../core/cache";
import { columnsOf, fitPoolArguments, poolResult, readPoolTests } from "../families/pool";
import { readConfidence } from "../input/numbers";
import { readData } from "../input/specimens/data";

/**
 * Fits bars and disks of unlike sizes together, with volume and surface flaws competing, and gives a part's risk from both.
 * @customfunction PART.POOL
 * @param data The coupons' strengths, as peak stresses.
 * @param specimens The kind of each coupon, as in SIZE.EFFECTIVE, or one kind for all.
 * @param dimensions A row beside each strength, or one row for all. Blanks that end a row are ignored.
 * @param origins Where each fracture started, or one word for all: VOLUME (V), SURFACE (S), UNKNOWN or blank (one of those two), or OTHER.
 * @param output One result by name, such as volume_shape or upper, or a range of names. Left out, the whole table.
 * @param volume_stresses The part's stress table for volume flaws, with its own volume column.
 * @param surface_stresses The part's stress table for surface flaws, with its own area column.
 * @param load A factor on every stress. Default 1; a negative one reverses them. A range needs output.
 * @param criterion The failure criterion, as in BATDORF.PF, or two: for volume flaws, then for surface flaws. Default NORMAL.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param probability The part's accepted probability of failure, for the outputs load, load_lower and load_upper.
 * @remarks The table has `volume_shape`, `volume_scale` (of a unit volume), `volume_shape_lower`, `volume_shape_upper`,
 * `volume_failures`, the same five for `surface_`, `n`, `loglik`, `p_weakest_link`, then the part's probability of failure
 * as `estimate`, `lower` and `upper`, and `note`. By name only: `volume_scale_lower`, `volume_scale_upper`, the same for
 * `surface_`, `volume_share` of the part's risk, and the factor on its stresses at `probability` as `load`, `load_lower` and `load_upper`.
 *
 * Only a population that some coupon is known to have broken from is fitted, and it needs two failures and its stress
 * table. An `OTHER` origin, such as an edge chip, is a run-out for both, so that flaw is missing from the part. A small
 * `p_weakest_link` says that the geometries do not scale as one material would. Bounds are by the likelihood ratio, and
 * a little optimistic with few failures.
 * @example =PART.POOL({612;655;689;733;540;571;590;633}, "BEND4", {40,20,4,3;40,20,4,3;40,20,4,3;40,20,4,3;80,40,8,6;80,40,8,6;80,40,8,6;80,40,8,6}, "VOLUME", "volume_shape") → 16.0242
 */
export function PART_POOL(
  data: unknown[][],
  specimens: unknown[][],
  dimensions: unknown[][],
  origins: unknown[][],
  output?: unknown[][],
  volume_stresses?: unknown[][],
  surface_stresses?: unknown[][],
  load?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  confidence?: unknown[][],
  shetty?: unknown[][],
  censored?: unknown[][],
  probability?: unknown[][],
): unknown[][] {
  const level = readConfidence(confidence);
  const read = readData(data, censored, "data", { paired: [specimens, origins, ...columnsOf(dimensions)] });
  const tests = readPoolTests(read, specimens, dimensions, origins, poisson);
  const fit = lazy(() => fitPoolArguments(tests, criterion, poisson, shetty));
  const stresses = { VOLUME: volume_stresses, SURFACE: surface_stresses };
  return poolResult({ data: read, fit, stresses, load, probability, confidence: level }, output);
}
