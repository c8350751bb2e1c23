import { InputError } from "../core/errors";
import { formatList } from "../core/format";
import type { CriterionName } from "../core/multiaxial/criteria";
import type { Origin } from "../core/pool/likelihood";
import type { SpecimenName } from "../core/specimens/specimens";
import { checkNamed, type Range } from "./calculate";
import { outputsOf, type Prediction, predictionOf, recordOf } from "./results";

export interface PooledCoupon {
  strength: number;
  specimen: SpecimenName;
  dimensions: readonly number[];
  /** Default UNKNOWN. */
  origin?: Origin;
  /** True for a run-out. */
  censored?: boolean;
}

export interface PoolInput {
  coupons: readonly PooledCoupon[];
  /** One for both populations, or those for volume and for surface flaws. Default NORMAL. */
  criterion?: CriterionName | readonly [volume: CriterionName, surface: CriterionName];
  poisson?: number;
  shetty?: number;
  confidence?: number;
}

/** Each is a table under a header, with its own `volume` or `area` column. */
export interface PooledPartInput extends PoolInput {
  volumeStresses?: Range;
  surfaceStresses?: Range;
}

type OfPopulation = `${"volume" | "surface"}${"Shape" | "Scale" | "ShapeLower" | "ShapeUpper"}`;

/** What belongs to a population that no coupon broke from is undefined. */
export interface PooledFit extends Record<OfPopulation, number | undefined> {
  volumeFailures: number;
  surfaceFailures: number;
  n: number;
  loglik: number;
  pWeakestLink: number | undefined;
  note: string;
}

const KEYS = ["strength", "specimen", "dimensions", "origin", "censored"];

/** The arguments, with `coupons` as the columns that a sheet would hold. */
function withColumns(input: PoolInput): object {
  checkNamed(input);
  const { coupons, ...rest } = input;
  if (!Array.isArray(coupons as unknown) || !coupons.length) {
    throw new InputError(
      'coupons must be a list such as [{ strength: 610, specimen: "BEND3", dimensions: [20, 2, 1.5], origin: "SURFACE" }].',
    );
  }
  coupons.forEach((coupon, i) => {
    const stray = Object.keys(coupon ?? {}).find((key) => !KEYS.includes(key));
    if (stray === undefined && coupon?.strength > 0 && coupon.specimen && Array.isArray(coupon.dimensions)) return;
    const fault = stray === undefined ? "needs a positive strength, a specimen and dimensions" : `has the key ${stray}`;
    throw new InputError(`coupons[${i}] ${fault}. A coupon takes ${formatList(KEYS, "and")}.`);
  });
  const width = coupons.reduce((most, { dimensions }) => Math.max(most, dimensions.length), 2);
  return {
    ...rest,
    data: coupons.map(({ strength }) => strength),
    specimens: coupons.map(({ specimen }) => specimen),
    dimensions: coupons.map(({ dimensions }) => Array.from({ length: width }, (_, k) => dimensions[k] ?? null)),
    origins: coupons.map(({ origin = "UNKNOWN" }) => origin),
    censored: coupons.map(({ censored = false }) => censored),
  };
}

/** PART.POOL: volume and surface flaws, fitted to unlike specimens together. */
export function fitPooled(input: PoolInput): PooledFit {
  const table = Object.entries(recordOf<PooledFit>("PART.POOL", withColumns(input)));
  return Object.fromEntries(table.filter(([name]) => !/^(estimate|lower|upper)$/.test(name))) as unknown as PooledFit;
}

/** PART.POOL: a part's probability of failure from both populations. */
export const pooledFailureProbability = (input: PooledPartInput & { load?: number }): Prediction =>
  predictionOf("PART.POOL", withColumns(input));

/** PART.POOL: the factor on a part's stresses at which it fails with a given probability. */
export function pooledAllowableLoad(input: PooledPartInput & { probability: number }): Prediction {
  type Loads = { load: number; loadLower?: number; loadUpper?: number; note: string };
  const found = outputsOf<Loads>("PART.POOL", withColumns(input), ["load", "load_lower", "load_upper", "note"]);
  return { estimate: found.load, lower: found.loadLower, upper: found.loadUpper, note: found.note };
}
