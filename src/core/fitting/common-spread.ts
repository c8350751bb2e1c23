import { type Caution, caution } from "../caution";
import type { Family } from "../distributions/families";
import { attempt, NoEstimateError } from "../errors";
import { solveIncreasing } from "../numeric/roots";
import { chiSquareSurvival } from "../numeric/special";
import { lineSurface, maximizeLikelihood } from "./maximum-likelihood";
import { observe } from "./observations";
import { countSpecimens, type Sample } from "./sample";
import { climb } from "./surface";

export interface CommonSpreadTest {
  pValue: number;
  cautions: Caution[];
}

/**
 * The likelihood-ratio test of one spread of the logarithms against one for each group, every group keeping its own
 * location. A group with no spread of its own takes no part. `noun` is what the groups are, in the plural.
 */
export function testCommonSpread(family: Family, samples: Sample[], noun: string): CommonSpreadTest {
  const groups = samples.flatMap((sample) => {
    const { failures } = countSpecimens(sample);
    if (!failures || sample.values.length < 2) return [];
    const group = attempt(() => {
      const observations = observe(sample, true);
      return { observations, failures, ...maximizeLikelihood(family, observations) };
    });
    return group instanceof NoEstimateError ? [] : [group];
  });
  if (groups.length < 2) {
    throw new NoEstimateError(`Comparing the scatter needs 2 or more ${noun} with several different failures each.`);
  }

  const sum = (term: (group: (typeof groups)[number]) => number) =>
    groups.reduce((total, group) => total + term(group), 0);
  const atSpread = ({ observations }: (typeof groups)[number], logSpread: number) => {
    const steepness = observations.unit / Math.exp(logSpread);
    return climb(lineSurface(family, observations, true), [steepness, -steepness, 0]);
  };
  const failures = sum((group) => group.failures);
  const start = Math.log(sum((group) => group.failures * group.spread * group.observations.unit) / failures);
  const slope = (logSpread: number) => sum((group) => group.observations.unit * atSpread(group, logSpread).gradient[0]);
  const common = solveIncreasing(slope, start, 0.1, 1e-8);

  const cautions: Caution[] = [];
  if (groups.length < samples.length) {
    const text = `The test of scatter leaves out ${samples.length - groups.length} of the ${noun}, for too few failures.`;
    cautions.push(caution("groups-left-out", "minor", text));
  }
  if (failures < 10 * groups.length) {
    const text = `With few failures at each of the ${noun}, the test of scatter rejects too readily.`;
    cautions.push(caution("liberal-test", "minor", text));
  }
  const deviance = 2 * sum((group) => group.loglik - atSpread(group, common).loglik);
  return { pValue: chiSquareSurvival(deviance, groups.length - 1), cautions };
}
