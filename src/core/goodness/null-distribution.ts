// What a statistic comes to in samples that truly follow the distribution. A simulation is kept for later calls, runs
// only as far as it is asked to, and can measure several statistics on the same replicates.
import { boundedCache } from "../cache";
import { DISTRIBUTIONS } from "../distributions/table";
import { regress } from "../fitting/regression";
import { countSpecimens } from "../fitting/sample";
import { type Experiment, experimentKey, paperOf, type Replicate, REPLICATES, simulate } from "../fitting/simulation";
import { type DistanceName, DISTANCES, staircase } from "./distances";

/** A distance, or the correlation of the probability plot. */
type Statistic = DistanceName | "r";

/** The statistic in the first `count` replicates. The list is shared, so copy it before sorting. */
type Series = (count: number) => Float64Array;

const kept = boundedCache<Partial<Record<Statistic, Series>>>(48);

/** `others` are measured on the way, unless they are known already. The values do not depend on what they are. */
export function nullDistribution(experiment: Experiment, statistic: Statistic, others: Statistic[] = []): Series {
  const known = kept(experimentKey(experiment), () => ({}));
  const series = known[statistic];
  if (series) return series;

  const names = [statistic, ...others.filter((name) => !known[name])];
  const measures = names.map((name) => measurer(experiment, name));
  const values = names.map(() => new Float64Array(REPLICATES));
  const next = simulate(experiment);
  let done = 0;
  const all = values.map((list) => (count: number) => {
    for (; done < count; done++) {
      const replicate = next();
      for (let k = 0; k < measures.length; k++) values[k][done] = measures[k](replicate);
    }
    return list.subarray(0, count);
  });
  names.forEach((name, k) => (known[name] = all[k]));
  return all[0];
}

function measurer(experiment: Experiment, statistic: Statistic): (replicate: Replicate) => number {
  if (statistic === "r") {
    const paper = paperOf(experiment);
    return ({ observations }) => regress(observations.y, paper).r;
  }
  const { family } = DISTRIBUTIONS[experiment.options.distribution];
  const { measure } = DISTANCES[statistic];
  const { steps } = experiment.design;
  const levels = staircase(steps, 1);
  const { n } = countSpecimens(steps);
  return ({ observations, line }) => measure(family, observations.y, line, levels, n);
}
