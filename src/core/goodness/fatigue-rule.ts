// Kang weighs overall fit, tail fit and physics by eye. This is the rule that stands in for that.
import { attempt, NoEstimateError } from "../errors";
import type { Candidate } from "./candidate";

/** Lower is better. */
type Measure = (candidate: Candidate) => number;

const OVERALL: Measure[] = [({ fit }) => -fit().loglik(), ({ fit }) => -fit().r(), ({ modified }) => modified()];

/** An error on the unsafe side counts double. */
const tailSize: Measure = ({ tail }) => [tail(1), tail(2)].reduce((sum, error) => sum + Math.max(2 * error, -error), 0);

/** A negative threshold would let specimens fail before the first cycle. */
const isPhysical = (candidate: Candidate) => candidate.physics().agrees && candidate.fit().model.threshold >= 0;

/** How many of the others do clearly better. */
function place(candidate: Candidate, all: Candidate[], measure: Measure): number {
  const score = (one: Candidate) => {
    const value = attempt(() => measure(one));
    return value instanceof NoEstimateError ? Infinity : value;
  };
  return all.filter((other) => score(other) < score(candidate) - 1e-9).length;
}

const overallPlace = (candidate: Candidate, all: Candidate[]) =>
  OVERALL.reduce((sum, measure) => sum + place(candidate, all, measure), 0) / OVERALL.length;

/** Physical fits first; then by the sum of the places for overall and tail fit; a tie goes to the earlier. */
export function fatigueOrder(all: Candidate[]): Candidate[] {
  const points = (candidate: Candidate) => overallPlace(candidate, all) + place(candidate, all, tailSize);
  const compare = (a: Candidate, b: Candidate) =>
    Number(isPhysical(b)) - Number(isPhysical(a)) || Math.round(OVERALL.length * (points(a) - points(b)));
  return [...all].sort(compare);
}

export function fatigueReason(order: Candidate[]): string {
  const { title } = order[0];
  const physical = order.filter(isPhysical).length;
  const physics = "fatigue physics (a rising failure rate, a positive skew and no negative threshold)";
  if (!physical) return `No fit agrees with ${physics}, and ${title} does best on overall and tail fit together`;
  if (physical === 1) return `${title} is the only fit that agrees with ${physics}`;
  return `${title} does best on overall and tail fit together, among the fits that agree with ${physics}`;
}
