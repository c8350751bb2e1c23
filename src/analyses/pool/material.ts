// Unlike specimens, fitted, and each population of their flaws as a material.
import { boundedCache } from "../../core/cache";
import { caution } from "../../core/caution";
import { formatCount, formatList, formatPValue } from "../../core/format";
import { CRITERIA, type CriterionName, DEFAULT_SHETTY, FLAWS, usesShetty } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { countOrigin, fitPool, type FittedPopulation, type PoolFit, SCALING_ALPHA } from "../../core/pool/fit";
import type { FindingCaution, Input } from "../../finding/finding";
import { readFailureModel } from "../../input/mechanics";
import { formatAddress } from "../../sheets/address";
import { orMissing } from "../figures";
import type { StudyInput } from "../input";
import type { Material } from "../material/material";
import { requireInputs } from "../needs";
import { type Criteria, criterionOf, flawsName, type PoolChoices } from "./choices";
import { logSizesOf, type Series, seriesOf } from "./series";
import { describeType, type Pool, readPool } from "./read";

export interface FittedPool extends Pool {
  fit: PoolFit;
  /** For each population. */
  criteria: CriterionName[];
  /** Undefined unless a criterion uses it. */
  shetty?: number;
  series: Series[];
  /** For each population, the ln effective size of each piece. */
  logSizes: number[][];
  /** The p-value of weakest-link scaling. Undefined where the coupons are of one nominal size. */
  weakestLink?: number;
  /** That of the types being one material, where it is rejected. */
  unlike?: number;
  /** Where the numbers came from, in a sentence. */
  origin: string;
}

const OPTIMISTIC =
  "The bounds are a little optimistic. In simulations with 30 coupons or more, those of 95% held 92% of the time or more.";

/** Of the second test, which is stricter so that the two together seldom raise a false alarm. */
const UNLIKE_ALPHA = 0.01;

/** A part asks for its material's fit again at every edit. */
const fits = boundedCache<{ fit: PoolFit; logSizes: number[][] }>(4);

/** Disks give each criterion a fit of its own, so a part has its material fitted under the part's `criteria`. */
export function fitSpecimens(input: StudyInput<PoolChoices>, chosen: Criteria = input.choices): FittedPool {
  const pool = readPool(input);
  const { tests, geometries, types, specimens } = pool;
  const { poisson } = input.choices;
  const criteria = FLAWS.filter((flaws) => countOrigin(tests, flaws)).map((flaws) => criterionOf(chosen, flaws));
  requireInputs(poisson === undefined && criteria.some((name) => CRITERIA[name].needsPoisson) && "Poisson's ratio");
  const shetty = criteria.some(usesShetty) ? (chosen.shetty ?? DEFAULT_SHETTY) : undefined;
  const { fit, logSizes } = fits(JSON.stringify([tests.coupons, geometries, criteria, poisson, shetty]), () => {
    const fit = fitPool(tests, (flaws) =>
      readFailureModel([[criterionOf(chosen, flaws)]], [[poisson]], [[flaws]], [[shetty]]),
    );
    return { fit, logSizes: logSizesOf(fit) };
  });
  const series = seriesOf(pool, fit, logSizes);
  const weakestLink = series.length > 1 ? orMissing(fit.weakestLink) : undefined;
  const alike = series.length > 1 ? fit.alike(series.map(({ members }) => members)) : 1;
  const unlike = alike < UNLIKE_ALPHA && (weakestLink ?? 1) >= SCALING_ALPHA ? alike : undefined;
  const place = (input.cells.data ?? []).map(({ area }) => formatAddress(area)).join(", ");
  const counted = formatCount(fit.n, "coupon") + (types.length > 1 ? ` of ${types.length} types` : "");
  return {
    ...{ ...pool, fit, criteria, shetty, series, logSizes, weakestLink, unlike },
    cautions: [
      ...pool.cautions,
      ...fit.cautions().filter(({ kind }) => kind !== "scaling-rejected" || weakestLink !== undefined),
      ...(unlike === undefined ? [] : [unlikeCaution(unlike)]),
      caution("approximate-bounds", "minor", OPTIMISTIC),
    ],
    origin: `${counted}, in ${place}${specimens.label ? ` (${specimens.label})` : ""}: ${describeOrigins(fit)}.`,
  };
}

const unlikeCaution = (p: number): FindingCaution =>
  caution(
    "unlike-types",
    "serious",
    `The types of specimen differ in strength in a way that their sizes do not explain (${formatPValue(p)}). Check the ` +
      "dimensions and the finish of any whose points lie off its curve.",
  );

/** "31 broke from volume flaws, 20 from surface flaws and 9 from one of the two". */
function describeOrigins({ tests, populations }: PoolFit): string {
  const counts: [number, string][] = [
    ...populations.map(({ model: { flaws } }): [number, string] => [countOrigin(tests, flaws), flawsName(flaws)]),
    [countOrigin(tests, "UNKNOWN"), "an unknown origin"],
    [countOrigin(tests, "OTHER"), "another kind of flaw"],
  ];
  const runOuts = countOrigin(tests, undefined);
  const parts = counts
    .filter(([count]) => count)
    .map(([count, from], k) => `${count} ${k ? "" : "broke "}from ${from}`);
  return formatList(runOuts ? [...parts, `${runOuts} did not break`] : parts, "and");
}

/** The strength of a unit volume or area, from one population alone. */
export function populationMaterial(
  study: StudyInput<PoolChoices>,
  pool: FittedPool,
  population: FittedPopulation,
): Material {
  const { stressUnit, lengthUnit, origin, cautions, specimens } = pool;
  return {
    ...{ id: study.id, name: study.name, poisson: study.choices.poisson, stressUnit, lengthUnit, origin },
    ...{ shape: population.shape, scale: population.scale, unitOf: population.model.flaws },
    cautions: cautions.map((one) => ({
      ...one,
      remedies: one.remedies?.map((remedy) => ({ ...remedy, study: "material" })),
    })),
    leftOut: specimens.leftOut,
  };
}

export const flawsOf = ({ fit }: FittedPool): Flaws[] => fit.populations.map(({ model }) => model.flaws);

export const criteriaInputs = (pool: FittedPool): Input[] => [
  ...flawsOf(pool).map((flaws, j) => ({
    label: `Criterion for ${flawsName(flaws)}`,
    value: CRITERIA[pool.criteria[j]].label,
  })),
  ...(pool.shetty ? [{ label: "Shetty's constant", value: pool.shetty }] : []),
];

/** A population that no coupon broke from. */
export const unfitted = (pool: FittedPool): string[] =>
  FLAWS.filter((flaws) => !flawsOf(pool).includes(flaws)).map(
    (flaws) => `${flawsName(flaws)}, from which no coupon broke`,
  );

/** For a paper. */
export function fitSentences(pool: FittedPool): string {
  const { fit, types, criteria, weakestLink: p } = pool;
  const kinds = types.map((type) => describeType(pool, type).replace(/^./, (first) => first.toLowerCase())).join("; ");
  const populations = flawsOf(pool).map(
    (flaws, j) => `${flawsName(flaws)} (criterion "${CRITERIA[criteria[j]].label}")`,
  );
  const competing = populations.length > 1;
  return [
    `${competing ? "Competing two-parameter Weibull distributions" : "A two-parameter Weibull distribution"} of`,
    `${formatList(populations, "and")} ${competing ? "were" : "was"} fitted by maximum likelihood to ${fit.n} specimens (${kinds}),`,
    `each with its effective size at the fitted modulus. Of these, ${describeOrigins(fit)}.`,
    ...(competing && countOrigin(fit.tests, "UNKNOWN")
      ? ["A fracture of unknown origin entered with the sum of both hazards."]
      : []),
    ...(p === undefined
      ? []
      : [
          `Weakest-link scaling was tested against a free power of effective size by the likelihood ratio (${formatPValue(p)}).`,
        ]),
  ].join(" ");
}
