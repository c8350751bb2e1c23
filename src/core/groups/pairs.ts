// Which groups differ from which.
import { InputError, NoEstimateError } from "../errors";
import { formatNumber, roundTo } from "../format";
import { lazy } from "../cache";
import { type FittedGroups, type GroupTest, P_FLOOR, testGroups } from "./compare";
import type { Hypothesis } from "./observed";

export interface Pair {
  /** Indexes of the groups. */
  first: number;
  second: number;
  /** Of the fitted medians, second over first. */
  ratio: number;
  test(): GroupTest;
  adjusted(): number;
  different(): boolean;
}

export interface Pairs {
  pairs: Pair[];
  /** For each group. Groups that share a letter are not shown to differ. */
  letters(): string[];
}

/** Each pair is tested on its own data. */
export function comparePairs(fitted: FittedGroups, hypothesis: Hypothesis, alpha: number): Pairs {
  const { family, groups } = fitted;
  const medians = groups.map((group) => fitted.valueAt(group, family.quantile(0.5)));
  const adjusted = lazy(() => adjustByHolm(pairs.map(({ test }) => test().pValue())));
  const pairs: Pair[] = groups
    .flatMap((_, first) => groups.slice(first + 1).map((_, k) => [first, first + 1 + k]))
    .map(([first, second], i) => ({
      first,
      second,
      ratio: medians[second] / medians[first],
      test: lazy(() => testGroups({ family, groups: [groups[first], groups[second]] }, hypothesis)),
      adjusted: () => adjusted()[i],
      different: () => adjusted()[i] <= alpha,
    }));
  if (alpha < pairs.length * P_FLOOR) {
    throw new InputError(
      `alpha is ${alpha}, which no simulated p-value of ${groups.length} groups can reach. ` +
        `Use ${formatNumber(roundTo(pairs.length * P_FLOOR, 2, "up"))} or more.`,
    );
  }
  return {
    pairs,
    letters: lazy(() =>
      assignLetters(
        medians,
        pairs.filter(({ different }) => different()),
      ),
    ),
  };
}

/** Holm (1979): the chance of any false difference among all pairs stays within alpha. */
export function adjustByHolm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let running = 0;
  [...pValues.keys()]
    .sort((a, b) => pValues[a] - pValues[b])
    .forEach((index, rank) => {
      adjusted[index] = running = Math.min(1, Math.max(running, (pValues.length - rank) * pValues[index]));
    });
  return adjusted;
}

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * A letter for each maximal set of groups with no different pair inside it, by inserting and absorbing (Piepho 2004).
 * The strongest group has the first letter.
 */
export function assignLetters(
  medians: readonly number[],
  different: readonly Pick<Pair, "first" | "second">[],
): string[] {
  // A set is a word of bits with the strongest group highest, so that numeric order is dictionary order, reversed.
  const ranked = [...medians.keys()].sort((a, b) => medians[b] - medians[a]);
  const bits = medians.map((_, group) => 1 << (medians.length - 1 - ranked.indexOf(group)));
  let sets = [(1 << medians.length) - 1];
  for (const { first, second } of different) {
    const [one, other] = [bits[first], bits[second]];
    const split = [...new Set(sets.flatMap((set) => (set & one && set & other ? [set ^ one, set ^ other] : [set])))];
    sets = split.filter((set) => !split.some((larger) => larger !== set && (larger & set) === set));
  }
  if (sets.length > LETTERS.length) {
    throw new NoEstimateError("The differences are too tangled for 52 letters. Read the table of pairs instead.");
  }
  sets.sort((a, b) => b - a);
  return bits.map((bit) => sets.map((set, i) => (set & bit ? LETTERS[i] : "")).join(""));
}
