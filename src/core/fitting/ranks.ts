import { betaMedian } from "../numeric/beta";
import { countSpecimens, type Sample } from "./sample";

/** The probability of failure at which each rule plots the failure of a given, possibly fractional, rank. */
export const RANKS = {
  MEDIAN: { title: "Exact median", position: (rank: number, n: number) => betaMedian(rank, n - rank + 1) },
  BENARD: { title: "Benard, (i − 0.3)/(n + 0.4)", position: (rank: number, n: number) => (rank - 0.3) / (n + 0.4) },
  MEAN: { title: "Mean, i/(n + 1)", position: (rank: number, n: number) => rank / (n + 1) },
  HAZEN: { title: "Hazen, (i − 0.5)/n", position: (rank: number, n: number) => (rank - 0.5) / n },
} as const;

export type RanksName = keyof typeof RANKS;

/** One entry for each failed specimen, weakest first. */
export interface Ranking {
  /** The observation it belongs to. */
  indexes: Int32Array;
  ranks: Float64Array;
  probabilities: Float64Array;
}

export interface PlottingPosition {
  /** The observation it belongs to. */
  index: number;
  value: number;
  rank: number;
  probability: number;
}

/** The values, with a failure in an interval standing at its middle. */
export function plottedValues({ values, upper }: Sample): ArrayLike<number> {
  return upper ? Float64Array.from(values, (value, i) => (upper[i] ? value / 2 + upper[i] / 2 : value)) : values;
}

/** The observations from least to greatest; at a tie, failures come before run-outs. */
export function sortedOrder(sample: Sample): number[] {
  const values = plottedValues(sample);
  const { censored } = sample;
  return Array.from({ length: values.length }, (_, i) => i).sort(
    (i, j) => values[i] - values[j] || (censored ? censored[i] - censored[j] : 0),
  );
}

/** Johnson's method: a run-out could have failed at any later place, so it widens every later step in rank. */
export function rankFailures(sample: Sample, rule: RanksName): Ranking {
  const { n, failures } = countSpecimens(sample);
  const indexes = new Int32Array(failures);
  const ranks = new Float64Array(failures);
  let [remaining, rank, next] = [n, 0, 0];
  for (const index of sortedOrder(sample)) {
    const count = sample.counts?.[index] ?? 1;
    if (!sample.censored?.[index]) {
      const step = (n + 1 - rank) / (remaining + 1);
      for (let k = 0; k < count; k++, next++) {
        indexes[next] = index;
        ranks[next] = rank += step;
      }
    }
    remaining -= count;
  }
  return { indexes, ranks, probabilities: ranks.map((adjusted) => RANKS[rule].position(adjusted, n)) };
}

export function plottingPositions(
  sample: Sample,
  rule: RanksName,
  { indexes, ranks, probabilities } = rankFailures(sample, rule),
): PlottingPosition[] {
  const values = plottedValues(sample);
  return Array.from(indexes, (index, i) => ({
    index,
    value: values[index],
    rank: ranks[i],
    probability: probabilities[i],
  }));
}
