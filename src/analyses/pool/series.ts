// The coupons that belong on one curve: those of one type, unless its dimensions are of several nominal sizes.
import { logAdd } from "../../core/numeric/logarithms";
import { solveIncreasing } from "../../core/numeric/roots";
import { logRiskOfProbability } from "../../core/multiaxial/risk";
import type { PoolFit } from "../../core/pool/fit";
import type { Sample } from "../../core/fitting/sample";
import { meanOf, type Pool } from "./read";

export interface Series {
  name: string;
  members: number[];
  sample: Sample;
  /** For each population, the mean of the coupons' ln effective size. */
  logSizes: number[];
  /** The fitted strength at a probability of failure, from both populations. */
  strength(probability: number): number;
}

/** Dimensions within this ratio of each other are of one nominal size. */
const ALIKE = 1.15;

/** For each population, the ln effective size of each piece. */
export const logSizesOf = ({ populations, tests }: PoolFit): number[][] =>
  populations.map(({ model, shape }) => tests.pieces.map((piece) => Math.log(piece.effectiveSize(model, shape))));

export function seriesOf({ types, geometries, tests }: Pool, fit: PoolFit, ofPieces: number[][]): Series[] {
  const sizesOf = (i: number) => geometries[tests.coupons[i].piece].dimensions;
  const areAlike = (a: number, b: number) =>
    sizesOf(a).every((size, k) => Math.abs(Math.log(size / sizesOf(b)[k])) < Math.log(ALIKE));

  return types.flatMap(({ label, members: all }) => {
    const sized: number[][] = [];
    for (const i of all) (sized.find(([first]) => areAlike(first, i)) ?? sized[sized.push([]) - 1]).push(i);
    return sized.map((members) => {
      const coupons = members.map((i) => tests.coupons[i]);
      const logSizes = ofPieces.map((sizes) => meanOf(coupons.map(({ piece }) => sizes[piece])));
      const nominal = sizesOf(members[0]).map((_, k) =>
        Number(meanOf(members.map((i) => sizesOf(i)[k])).toPrecision(2)),
      );
      const logRisk = (logStress: number) =>
        fit.populations
          .map(({ shape, scale }, j) => logSizes[j] + shape * (logStress - Math.log(scale)))
          .reduce(logAdd);
      return {
        name: sized.length > 1 ? `${label} ${nominal.join("×")}` : label,
        members,
        sample: {
          values: coupons.map(({ strength }) => strength),
          censored: coupons.map(({ origin }) => Number(!origin)),
          counts: coupons.map(({ count }) => count),
        },
        logSizes,
        strength: (probability: number) =>
          Math.exp(
            solveIncreasing(
              (logStress) => logRisk(logStress) - logRiskOfProbability(probability),
              fit.likelihood.logUnit,
            ),
          ),
      };
    });
  });
}
