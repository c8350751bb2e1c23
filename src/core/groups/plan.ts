// How each group was tested, so that a simulation can cut its specimens off in the same way.
import type { Family } from "../distributions/families";
import { countSpecimens } from "../fitting/sample";
import type { GroupLine, ObservedGroup, Straightened } from "./observed";

/** Like specimens that go on test together, until they reach a limit or a number of failures. */
export interface Run {
  count: number;
  size: number;
  /** In z; Infinity for none. */
  limit: number;
  failures: number;
}

/** A larger group is stood in for by one with about this many failures. */
const MAX_FAILURES = 200;

/** A group that would expect fewer failures than this almost never has the two that a fit needs. */
const LEAST_EXPECTED = 0.2;

/** The runs of each group, where `lines` are the truth. */
export function planTests(family: Family, groups: readonly ObservedGroup[], lines: readonly GroupLine[]): Run[][] {
  const ends = groups.map(({ sample }) => findEnds(sample));
  const atFailures = ends.every(({ stopsAtFailure }) => stopsAtFailure);
  const lastRunOut = Math.max(...ends.map(({ runOut }) => runOut));
  return groups.map(({ sample, likelihood }, g) => {
    const { failure, runOut } = ends[g];
    const complete = runOut === -Infinity;
    if (atFailures && !complete) return stopAtFailures(sample);

    const end = complete ? lastRunOut : runOut;
    const ofFailures = atFailures || failure > end ? Infinity : end;
    const { b, h } = lines[g];
    const runs = gather(
      sample,
      (i) => b * ((sample.censored?.[i] ? sample.values[i] : ofFailures) - likelihood.center) + h,
    );
    const expected = runs.reduce(
      (sum, { count, size, limit }) => sum - count * Math.expm1(size * family.logSurvival(limit)),
      0,
    );
    return expected >= LEAST_EXPECTED ? runs : stopAtFailures(sample);
  });
}

function findEnds({ values, censored, sizes }: Straightened) {
  let [failure, runOut, firstRunOut, oneSize] = [-Infinity, -Infinity, Infinity, true];
  for (let i = 0; i < values.length; i++) {
    if (censored?.[i]) [runOut, firstRunOut] = [Math.max(runOut, values[i]), Math.min(firstRunOut, values[i])];
    else failure = Math.max(failure, values[i]);
    if (sizes && sizes[i] !== sizes[0]) oneSize = false;
  }
  const stopsAtFailure = runOut === -Infinity || (oneSize && firstRunOut === failure && runOut === failure);
  return { failure, runOut, stopsAtFailure };
}

function stopAtFailures(sample: Straightened): Run[] {
  const { n, failures } = countSpecimens(sample);
  const kept = Math.min(failures, MAX_FAILURES);
  return [{ count: Math.round((n * kept) / failures), size: sample.sizes?.[0] ?? 1, limit: Infinity, failures: kept }];
}

/** One run for each size and limit. Of a large group, 200 specimens evenly spaced in rank stand for the rest. */
function gather(sample: Straightened, limitOf: (i: number) => number): Run[] {
  const { n, failures } = countSpecimens(sample);
  const specimens = Array.from(sample.values, (_, i) => ({
    count: sample.counts?.[i] ?? 1,
    size: sample.sizes?.[i] ?? 1,
    limit: limitOf(i),
  })).sort((a, b) => a.size - b.size || a.limit - b.limit || 0);
  const share = Math.min(1, MAX_FAILURES / n);
  // Run-outs cost nothing to draw, so a group that is mostly run-outs keeps its failures.
  const weight = Math.max(1, Math.round(n / Math.max(failures, MAX_FAILURES)));

  const runs: Run[] = [];
  let seen = 0;
  for (const { count, size, limit } of specimens) {
    const kept = weight * (Math.round((seen + count) * share) - Math.round(seen * share));
    seen += count;
    const last = runs.at(-1);
    if (last?.size === size && last.limit === limit) last.failures = last.count += kept;
    else if (kept) runs.push({ count: kept, size, limit, failures: kept });
  }
  return runs;
}
