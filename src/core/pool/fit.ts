// The maximum-likelihood fit of volume and surface flaws to unlike coupons, with likelihood-ratio bounds.
import { lazy } from "../cache";
import { type Caution, caution } from "../caution";
import { attempt, InputError, NoEstimateError } from "../errors";
import { formatCount, formatPValue } from "../format";
import { type FailureModel, FLAWS } from "../multiaxial/criteria";
import type { Flaws } from "../multiaxial/field";
import { MAX_SHAPE } from "../multiaxial/orientations";
import { type Box, maximize, type Maximum } from "../numeric/maximize";
import { type Profile, profileBound } from "../numeric/profile";
import { chiSquareSurvival, normalQuantile } from "../numeric/special";
import { type Origin, type PoolLikelihood, poolLikelihood, type PoolTests, type Population } from "./likelihood";

export interface FittedPopulation extends Population {
  model: FailureModel;
  /** Of a unit volume or area. */
  scale: number;
  /** Those that are known to be its own. */
  failures: number;
  /** The true shape lies below it with confidence `level`. */
  shapeBound(level: number): number;
  scaleBound(level: number): number;
}

export interface PoolFit {
  tests: PoolTests;
  likelihood: PoolLikelihood;
  /** Volume first. Only those that some coupon is known to have broken from. */
  populations: FittedPopulation[];
  loglik: number;
  n: number;
  /** The p-value of the test that each population's risk grows in proportion to the effective size. */
  weakestLink(): number;
  /** The p-value of the test that no group of coupons needs a factor of its own on its risk. It notices what no power of size explains. */
  alike(groups: readonly number[][]): number;
  cautions(): Caution[];
}

/** Of the test of weakest-link scaling. */
export const SCALING_ALPHA = 0.05;

/** The walls of ln shape, of a level and of a power. */
export const SHAPES = [Math.log(0.02), Math.log(MAX_SHAPE)] as const;
export const LEVELS = [-700, 700] as const;
const POWERS = [-20, 20] as const;

export const countOrigin = ({ coupons }: PoolTests, wanted: Origin | undefined): number =>
  coupons.reduce((sum, { origin, count }) => sum + (origin === wanted ? count : 0), 0);

/** The coordinates of the search are ln shape and the level of each population in turn. */
const populationsAt = (at: readonly number[], count: number): Population[] =>
  Array.from({ length: count }, (_, j) => ({
    shape: Math.exp(at[2 * j]),
    level: at[2 * j + 1],
    power: at[2 * count + j] ?? 1,
  }));

/** `modelOf` is asked only about the populations that the origins name. */
export function fitPool(tests: PoolTests, modelOf: (flaws: Flaws) => FailureModel): PoolFit {
  const named = FLAWS.filter((flaws) => countOrigin(tests, flaws));
  if (!named.length) {
    throw new InputError(
      "origins names no failure as VOLUME or SURFACE. If all are of one kind, give that word alone.",
    );
  }
  const unknown = countOrigin(tests, "UNKNOWN");
  const failures = named.map((flaws) => countOrigin(tests, flaws) + (named.length === 1 ? unknown : 0));
  const lone = named.find((_, j) => failures[j] < 2);
  if (lone) {
    throw new NoEstimateError(
      `Only one coupon broke from a ${lone.toLowerCase()} flaw, which gives that population no shape. Test more, or mark it OTHER.`,
    );
  }
  const models = named.map(modelOf);
  const likelihood = poolLikelihood(tests, models);
  const loglik = (at: number[]) => likelihood.loglik(populationsAt(at, models.length));
  const box: Box = models.flatMap(() => [SHAPES, LEVELS]);
  const top = findMaximum(likelihood, failures, named.length > 1 ? unknown : 0, loglik, box);
  const populations = populationsAt(top.at, models.length);
  const edge = named.find((_, j) => SHAPES.some((wall) => top.at[2 * j] === wall));
  if (edge || !Number.isFinite(top.value)) {
    throw new NoEstimateError(
      `The ${(edge ?? named[0]).toLowerCase()} flaws have no shape up to 1,000. Check that data holds measured strengths.`,
    );
  }

  /** `quantity` takes the place of the coordinate `held`, which `coordinate` gives back from it and the others. */
  function bound(
    held: number,
    level: number,
    quantity: Pick<Profile, "estimate" | "range" | "step">,
    coordinate: (value: number, rest: number[]) => number = (value) => value,
  ): number {
    const without = <T>(list: readonly T[]) => list.filter((_, i) => i !== held);
    const { value, reached } = profileBound(
      {
        ...quantity,
        loglik: (value, rest) => loglik([...rest.slice(0, held), coordinate(value, rest), ...rest.slice(held)]),
        top: { at: without(top.at), value: top.value },
        box: without(box),
      },
      normalQuantile(level),
    );
    if (reached) return Math.exp(value);
    throw new NoEstimateError("The coupons set no such bound. Test more of them.");
  }

  function fitted(population: Population, j: number): FittedPopulation {
    const { shape, level } = population;
    const logScale = likelihood.logUnit + (likelihood.meanLogSize(j, shape) - level) / shape;
    const step = 0.5 / Math.sqrt(failures[j]);
    function levelAt(given: number, rest: number[]) {
      const held = Math.exp(rest[2 * j]);
      return likelihood.meanLogSize(j, held) + held * (likelihood.logUnit - given);
    }
    return {
      ...population,
      model: models[j],
      scale: Math.exp(logScale),
      failures: failures[j],
      shapeBound: (at) => bound(2 * j, at, { estimate: top.at[2 * j], range: SHAPES, step }),
      scaleBound: (at) =>
        bound(
          2 * j + 1,
          at,
          { estimate: logScale, range: [logScale - 50, logScale + 50], step: step / shape },
          levelAt,
        ),
    };
  }

  const weakestLink = lazy(() => {
    if (tests.pieces.length < 2) throw new NoEstimateError("p_weakest_link needs specimens of two geometries or more.");
    const free = maximize(loglik, [...top.at, ...models.map(() => 1)], [...box, ...models.map(() => POWERS)]);
    return chiSquareSurvival(2 * Math.max(0, free.value - top.value), models.length);
  });

  function alike(groups: readonly number[][]): number {
    const isFitted = (origin?: Origin) => origin !== undefined && origin !== "OTHER";
    const broken = groups.map((members) =>
      members.reduce((sum, i) => sum + (isFitted(tests.coupons[i].origin) ? tests.coupons[i].count : 0), 0),
    );
    // A group's best factor is its failures over its risk. The factors make the first level redundant, so it is held.
    function withFactors([logShape, ...rest]: number[]): number {
      const given = populationsAt([logShape, top.at[1], ...rest], models.length);
      const risks = likelihood.risks(given);
      return groups.reduce((sum, members, g) => {
        const risk = members.reduce((all, i) => all + risks[i], 0);
        return sum + risk - broken[g] + (broken[g] && broken[g] * Math.log(broken[g] / risk));
      }, likelihood.loglik(given));
    }
    const free = <T>(list: readonly T[]) => list.filter((_, i) => i !== 1);
    const { value } = maximize(withFactors, free(top.at), free(box));
    return chiSquareSurvival(2 * Math.max(0, value - top.value), groups.length - 1);
  }

  const fit: PoolFit = {
    tests,
    likelihood,
    populations: populations.map(fitted),
    loglik: top.value,
    n: tests.coupons.reduce((sum, { count }) => sum + count, 0),
    weakestLink,
    alike,
    cautions: () => cautionsOf(fit),
  };
  return fit;
}

/** With unknown origins the likelihood may have several peaks, so the search starts with either population the steeper. */
function findMaximum(
  likelihood: PoolLikelihood,
  failures: number[],
  unknown: number,
  loglik: (at: number[]) => number,
  box: Box,
): Maximum {
  const known = failures.reduce((sum, count) => sum + count);
  const startAt = (ratio: number) =>
    failures.flatMap((count, j) => {
      const shape = likelihood.roughShape * (j ? ratio : 1 / ratio);
      const total = likelihood.logTotalRisk(j, { shape, level: 0, power: 1 });
      return [Math.log(shape), Math.log(count * (1 + unknown / known)) - total];
    });
  return (unknown ? [1, 1.6, 1 / 1.6] : [1])
    .map((ratio) => maximize(loglik, startAt(ratio), box))
    .reduce((best, next) => (next.value > best.value + 1e-9 ? next : best));
}

function cautionsOf({ tests, populations, weakestLink }: PoolFit): Caution[] {
  const cautions: Caution[] = [];
  const others = countOrigin(tests, "OTHER");
  if (others) {
    const text =
      `${formatCount(others, "coupon")} broke from some other flaw, and ${others > 1 ? "count as run-outs" : "counts as a run-out"}. ` +
      "That flaw is missing from a part's risk.";
    cautions.push(caution("other-origin", "serious", text));
  }
  const unknown = countOrigin(tests, "UNKNOWN");
  if (unknown && populations.length === 1) {
    const flaws = populations[0].model.flaws.toLowerCase();
    const text = `${formatCount(unknown, "fracture")} of unknown origin ${unknown > 1 ? "count" : "counts"} as from ${flaws} flaws, the only kind that is named.`;
    cautions.push(caution("unknown-origins", 2 * unknown > populations[0].failures ? "serious" : "minor", text));
  }
  const p = attempt(weakestLink);
  if (typeof p === "number" && p < SCALING_ALPHA) {
    const text =
      `Strength does not follow effective size as a weakest link would (${formatPValue(p)}). The specimens may differ ` +
      "in their finish or their flaws, so do not pool them.";
    cautions.push(caution("scaling-rejected", "serious", text));
  }
  for (const { model, failures } of populations) {
    if (failures >= 10) continue;
    const text = `Only ${failures} coupons are known to have broken from ${model.flaws.toLowerCase()} flaws, so the bounds are optimistic.`;
    cautions.push(caution("optimistic-bounds", "serious", text));
  }
  return [
    ...cautions,
    ...tests.pieces
      .flatMap((piece) => piece.cautions)
      .filter(({ kind }, i, all) => all.findIndex((one) => one.kind === kind) === i),
  ];
}
