// Values that may not be what they seem: slips of the decimal point, and unmarked run-outs.
import { testLimitCautions } from "../../core/fitting/cautions";
import { isComplete, type Sample } from "../../core/fitting/sample";
import { formatNumber } from "../../core/format";
import { extent } from "../../core/numeric/grids";
import type { Doubt, Source } from "./doubt";
import { tiedAtLargest } from "./flags";

/** The most slips that are looked for at either end. */
const MAX_FAR = 5;

/** The observations with the `count` greatest of `sign` times the value, the greatest first. */
function extremes(values: readonly number[], sign: number, count: number): number[] {
  const found: number[] = [];
  let bar = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (sign * values[i] <= bar) continue;
    found.push(i);
    found.sort((a, b) => sign * (values[b] - values[a])).splice(count);
    if (found.length === count) bar = sign * values[found[count - 1]];
  }
  return found;
}

/** The few values that lie farther from the next, in ratio, than all the others span, as after slips of the decimal point. */
function farAmong(values: readonly number[], ratio: number): number[] {
  if (values.length < 5) return [];
  const most = Math.min(MAX_FAR, Math.max(1, Math.floor(values.length / 5)));
  const [highs, lows] = [1, -1].map((sign) => extremes(values, sign, most + 1));
  const [high, low] = [highs, lows].map((those) => those.map((i) => values[i]));
  const far: number[][] = [[], []];
  for (let count = 1; count <= most; count++) {
    const least = count > 1 ? Math.max(5, ratio) : ratio;
    if (high[count - 1] / high[count] > Math.max(least, high[count] / low[1])) far[0] = highs.slice(0, count);
    // A Weibull sample has a long lower tail.
    if (low[count] / low[count - 1] > Math.max(least, (high[1] / low[count]) ** 2)) far[1] = lows.slice(0, count);
  }
  return far.flat();
}

/** The failures among `members`, or among all, that are far from the others. */
export function findFarValues(
  source: Source,
  sample: Sample & { values: number[] },
  cellIndexes: Int32Array,
  members?: number[],
): Doubt[] {
  const { values, censored, upper } = sample;
  if (upper) return [];
  const width = source.rows[0].length;
  // Of many small groups, one will have a straggler by chance.
  const far = members
    ? farAmong(
        members.map((i) => values[i]),
        6,
      ).map((k) => members[k])
    : farAmong(values, 3);
  return far.flatMap((i): Doubt[] => {
    const [row, column] = [Math.floor(cellIndexes[i] / width), cellIndexes[i] % width];
    if (censored?.[i] || !values[i] || source.verdict?.(row, column)) return [];
    const others = far.length > 1 ? "most" : "all";
    const text = `${formatNumber(values[i], 9)} in ${source.place(row, column)} is far from ${others} other values. Check its decimal point.`;
    return [{ kind: "cell", row, column, usable: true, isFar: true, text }];
  });
}

/** Failures that tie at the largest value, as run-outs do. Rounded values tie anywhere, so the tie must stand out. */
export function findTies(sample: Sample & { values: number[] }, areLives: boolean): Doubt[] {
  const tied = isComplete(sample) ? tiedAtLargest(sample.values) : [];
  if (!tied.length) return [];
  const value = sample.values[tied[0]];
  const times = new Map<number, number>();
  for (const other of sample.values) if (other !== value) times.set(other, (times.get(other) ?? 0) + 1);
  const [, most] = extent(times.values());
  const standsOut = tied.length > most && (tied.length > 2 || areLives);
  if (!standsOut && !testLimitCautions(sample).length) return [];
  return [
    {
      kind: "ties",
      value,
      text: `${tied.length} rows tie at the largest value, ${formatNumber(value, 9)}, as run-outs do.`,
    },
  ];
}
