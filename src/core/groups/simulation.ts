// Repeats the tests where a hypothesis is true, to learn how large its likelihood-ratio statistic gets by chance.
import { boundedCache } from "../cache";
import { EXTREME_VALUE, type Family } from "../distributions/families";
import { NoEstimateError } from "../errors";
import { seededRandom } from "../numeric/random";
import { createLikelihood, type GroupLikelihood, JointLikelihood } from "./likelihood";
import type { Hypothesis } from "./observed";
import type { Run } from "./plan";
import { SharedFit } from "./shared-fit";

const { log } = Math;

export const REPLICATES = 20_000;

/** Enough for a contour's confidence to be right within half a percent. */
const CONTOUR_REPLICATES = 4000;

const SEED = 1979;

/** Of a simulated fit. It moves a statistic by about 0.001, far less than the simulation's own noise does. */
const TOLERANCE = 0.005;

/** In the simulation, every group has its location at 0. */
export interface Experiment {
  family: Family;
  /** `KNOWN` holds every group at its true line, as a confidence contour does. */
  hypothesis: Hypothesis | "KNOWN";
  plans: readonly Run[][];
  /** The true spread of each group. Only their ratios matter, and only to `SCALE`. */
  spreads: readonly number[];
}

const simulations = boundedCache<Float32Array>(200);

/** The statistics of the replicates. Experiments that are alike, as complete groups of the same sizes are, share them. */
export function nullStatistics(experiment: Experiment): Float32Array {
  const { family, ...design } = experiment;
  return simulations(`${family === EXTREME_VALUE} ${JSON.stringify(design)}`, () => simulate(experiment));
}

/** The real data count as one more replicate, so the result is never 0. */
export function simulatedPValue(experiment: Experiment, statistic: number): number {
  const statistics = nullStatistics(experiment);
  let count = 1;
  for (let i = 0; i < statistics.length; i++) if (statistics[i] >= statistic - 1e-9) count++;
  return count / (statistics.length + 1);
}

function simulate({ family, hypothesis, plans, spreads }: Experiment): Float32Array {
  const random = seededRandom(SEED);
  const groups = plans.map((runs) =>
    createLikelihood(
      family,
      runs.reduce((sum, { failures }) => sum + failures + 1, 0),
      TOLERANCE,
    ),
  );
  const draws = groups.map((group, g) => createDraw(family, plans[g], spreads[g], group, random));
  const ownFits = groups.map((group) => new SharedFit([group], "steepness"));
  const fitNull = createNullFit(hypothesis, groups, spreads);

  const statistics = new Float32Array(hypothesis === "KNOWN" ? CONTOUR_REPLICATES : REPLICATES);
  for (let done = 0, tries = 0; done < statistics.length; tries++) {
    if (tries > 2 * done + 100) {
      throw new NoEstimateError("Groups like these can seldom be fitted, so there is no p-value. Add failures.");
    }
    for (let g = 0; g < draws.length; g++) while (draws[g]() < 2);
    let lost = -fitNull();
    for (let g = 0; g < ownFits.length; g++) {
      const fit = ownFits[g];
      fit.shared = 1 / spreads[g];
      fit.own[0] = 0;
      lost += fit.climb(TOLERANCE);
    }
    if (lost > -1) statistics[done++] = lost > 0 ? 2 * lost : 0;
  }
  return statistics;
}

/** Each fit starts from the truth, and returns its log-likelihood. */
function createNullFit(hypothesis: Experiment["hypothesis"], groups: GroupLikelihood[], spreads: readonly number[]) {
  const joint = new JointLikelihood(groups);
  if (hypothesis === "KNOWN") {
    return () => {
      joint.expand(1, 0);
      return joint.loglik;
    };
  }
  const byLocation = hypothesis === "SCALE";
  const fit = new SharedFit(hypothesis === "SAME" ? [joint] : groups, byLocation ? "location" : "steepness");
  return () => {
    fit.shared = byLocation ? 0 : 1;
    for (let g = 0; g < fit.own.length; g++) fit.own[g] = byLocation ? 1 / spreads[g] : 0;
    return fit.climb(TOLERANCE);
  };
}

/**
 * Fills `group` with a new sample, and returns its number of failures. Failures are drawn in order: between two of
 * them, the specimens still on test together take up a standard exponential amount of cumulative hazard.
 */
function createDraw(family: Family, runs: Run[], spread: number, group: GroupLikelihood, random: () => number) {
  const lastRisks = runs.map(({ limit }) => -family.logSurvival(limit));
  const { atRisk } = family;
  return () => {
    group.clear();
    let total = 0;
    for (let r = 0; r < runs.length; r++) {
      const { count, size, limit, failures } = runs[r];
      let failed = 0;
      let risk = 0;
      let z = 0;
      for (; failed < failures; failed++) {
        risk -= log(random()) / (size * (count - failed));
        if (risk > lastRisks[r]) break;
        z = atRisk(risk);
        group.addFailure(spread * z, 1, size);
      }
      if (failed < count) group.addRunOut(spread * (failed < failures ? limit : z), count - failed, size);
      total += failed;
    }
    return total;
  };
}
