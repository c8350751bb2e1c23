import { lazy } from "../cache";
import { weibullShape } from "./maximum-likelihood";
import { sortedOrder } from "./ranks";
import { countSpecimens, type Sample } from "./sample";

/**
 * The plan of a test as a simulation repeats it: the order in which specimens failed and were taken off. Every
 * replicate has the same number of failures and the same ranks, and the plan is the same for every distribution.
 */
export interface Design {
  /** The steps in order, as a sample whose values only count them. Each failure is a step of its own. */
  steps: Sample & { censored: number[]; counts: number[] };
  /** How much of the exposure between two failures passes before each step. */
  shares: number[];
  /** Below 1 where a smaller test of the same make-up stands in for a large one. */
  fraction: number;
  /** The same for designs that simulate alike. */
  key: string;
}

/** The run-outs at one value. */
interface Removal {
  value: number;
  count: number;
}

/** How the run-outs between two failures leave, and the share of the exposure that is left for the next failure. */
interface Gap {
  groups: { count: number; share: number }[];
  rest: number;
}

/** Run-outs at up to this many values between two failures are spaced evenly. More keep the spacing that they had. */
const FEW_VALUES = 4;

export function findDesign(sample: Sample, maxFailures: number): Design {
  const { n, failures } = countSpecimens(sample);
  const kept = Math.min(failures, maxFailures);
  const fraction = kept / failures;
  const [censored, counts, shares]: number[][] = [[], [], []];
  const addStep = (runOut: number, count: number, share: number) => {
    censored.push(runOut);
    counts.push(count);
    shares.push(share);
  };
  // Between two failures, a Weibull hazard describes any of the distributions well enough.
  const shape = lazy(() => weibullShape(sample) ?? 1);

  // Run-outs at the value of a failure leave with it. The others wait for the next failure, or the end.
  let [tied, start, onTest] = [0, 0, n];
  let waiting: Removal[] = [];
  function closeGap(end?: number) {
    onTest -= tied;
    const { groups, rest } =
      waiting.length > FEW_VALUES
        ? spacedAsTested(waiting, start, end, onTest, shape())
        : spacedEvenly(kept > 50 && waiting.length ? [pooled(waiting)] : waiting, end !== undefined);
    if (tied) addStep(1, tied * fraction, 0);
    for (const { count, share } of groups) addStep(1, count * fraction, share);
    if (end !== undefined) addStep(0, 1, rest);
    onTest -= pooled(waiting).count + 1 / fraction;
    [tied, start, waiting] = [0, end ?? start, []];
  }

  if (failures === n) for (let i = 0; i < kept; i++) addStep(0, 1, 1);
  else {
    let [seen, placed, previous] = [0, 0, NaN];
    for (const i of sortedOrder(sample)) {
      const [value, count] = [sample.values[i], sample.counts?.[i] ?? 1];
      if (!sample.censored?.[i]) for (seen += count; placed < Math.round(seen * fraction); placed++) closeGap(value);
      else if (value !== previous) waiting.push({ value, count });
      else if (waiting.length) waiting[waiting.length - 1].count += count;
      else tied += count;
      previous = value;
    }
    closeGap();
  }
  const key = failures === n ? String(kept) : [censored, counts, shares].join(";");
  return { steps: { values: counts.map((_, i) => i + 1), censored, counts }, shares, fraction, key };
}

const pooled = (removals: Removal[]) => ({ count: removals.reduce((sum, { count }) => sum + count, 0) });

function spacedEvenly(removals: { count: number }[], endsInFailure: boolean): Gap {
  const share = 1 / (removals.length + (endsInFailure ? 1 : 0));
  return { groups: removals.map(({ count }) => ({ count, share })), rest: share };
}

/**
 * Each group takes the share of the exposure that it had in the real test, with a cumulative hazard of value^shape. A
 * group ends when a fifth of those on test have left. That follows the last few specimens one by one, which matters:
 * how long they lasted often decides the K-S distance.
 */
function spacedAsTested(removals: Removal[], start: number, end: number | undefined, onTest: number, shape: number) {
  const hazard = (value: number) => (value / (end ?? removals[removals.length - 1].value)) ** shape;
  const groups: Gap["groups"] = [];
  let [before, total, endsBelow] = [hazard(start), 0, Infinity];
  const exposureUpTo = (value: number) => {
    const exposure = Math.max(onTest, 1) * (hazard(value) - before);
    before = hazard(value);
    total += exposure;
    return exposure;
  };
  for (const { value, count } of removals) {
    if (onTest <= endsBelow) {
      groups.push({ count: 0, share: 0 });
      endsBelow = 0.8 * onTest;
    }
    groups[groups.length - 1].count += count;
    groups[groups.length - 1].share += exposureUpTo(value);
    onTest -= count;
  }
  const rest = end === undefined ? 0 : exposureUpTo(end);
  // A step needs some exposure before it, or it would lie at minus infinity.
  const shareOf = (exposure: number) => Math.max(exposure / total || 0, 1e-9);
  return { groups: groups.map(({ count, share }) => ({ count, share: shareOf(share) })), rest: shareOf(rest) };
}
