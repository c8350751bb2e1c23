// Finds the rows that sum a table up, such as its mean and its standard deviation, by their labels or their numbers.
import { extent } from "../../core/numeric/grids";
import { isHeading, isMissing, isText, labelKey, roughNumber } from "./cells";
import { markOf, meaningOfHeader, type Statistic, summaryLabel, type SummaryLabel } from "./words";

type Statistics = Record<Statistic, () => number[]>;

/** Each statistic of `values` but for the last `drop`, in each way that people compute it. */
function statisticsOf(values: readonly number[], drop = 0): Statistics {
  const n = values.length - drop;
  let [sum, squares] = [0, 0];
  for (let i = 0; i < n; i++) {
    const x = values[i] - values[0];
    sum += x;
    squares += x * x;
  }
  const mean = values[0] + sum / n;
  const deviations = [n - 1, n].map((divisor) => Math.sqrt((squares - (sum * sum) / n) / divisor));
  const ends = () => extent(values.slice(0, n));
  return {
    mean: () => [mean],
    sd: () => deviations,
    cv: () => deviations.flatMap((sd) => [sd / Math.abs(mean), (100 * sd) / Math.abs(mean)]),
    n: () => [n],
    min: () => [ends()[0]],
    max: () => [ends()[1]],
    median() {
      const sorted = Float64Array.from(values.slice(0, n)).sort();
      return [(sorted[(n - 1) >> 1] + sorted[n >> 1]) / 2];
    },
    other: () => [mean * n, ends()[1] - ends()[0], ...deviations.flatMap((sd) => [sd * sd, sd / Math.sqrt(n)])],
  };
}

function decimalsOf(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().split("e");
  return Math.max(0, digits.replace(".", "").length - 1 - Number(exponent));
}

/** Whether `shown` is one of the `exact` numbers, to the digits that it shows. */
const shows = (shown: number, exact: number[]) =>
  exact.some((x) => {
    const excess = Math.abs(shown - x) - 1e-9 * Math.abs(x);
    // Counting the decimals is slow, and most numbers are off by more than a half.
    return excess <= 0.5 && excess <= 0.5 * 10 ** -decimalsOf(shown);
  });

const showsAny = (shown: number, statistics: Statistics) => Object.values(statistics).some((of) => shows(shown, of()));

export const isStatisticOf = (shown: number, values: number[]): boolean => showsAny(shown, statisticsOf(values));

export const showsMean = (shown: number, values: number[]): boolean => shows(shown, statisticsOf(values).mean());

/** Whether `shown` is the mean of `values` to so many digits that chance is unlikely. */
export function isSharpMeanOf(shown: number, values: number[]): boolean {
  const { mean, sd } = statisticsOf(values);
  return values.length > 3 && sd()[0] * 10 ** decimalsOf(shown) > 100 && shows(shown, mean());
}

const MAX_SUMMARY_ROWS = 8;

/**
 * How many of the last `values` are statistics of those above: they include the mean and the SD, or the mean after a
 * gap. `afterGap` is the number of values below the last gap, if that gap stands out.
 */
export function countUnlabeledSummaries(values: readonly number[], afterGap: number): number {
  const n = values.length;
  const most = Math.min(MAX_SUMMARY_ROWS, n - 3);
  // A long column is summed once: its last few values move the mean by less than this.
  if (n > 1000) {
    const { mean, sd } = statisticsOf(values, most);
    const slack = (sd()[0] * 100) / n + 0.5;
    if (!values.slice(-most).some((x) => Math.abs(x - mean()[0]) <= slack + Math.abs(mean()[0]) * (most / n))) return 0;
  }
  // The fewest first, since the last specimen may itself equal the mean of those above it.
  for (let count = afterGap === 1 ? 1 : 2; count <= most; count++) {
    const last = values.slice(n - count);
    const statistics = statisticsOf(values, count);
    const mean = last.findIndex((x) => shows(x, statistics.mean()));
    if (mean < 0) continue;
    const sd = last.findIndex((x, i) => i !== mean && shows(x, statistics.sd()));
    if (sd < 0 && count !== afterGap) continue;
    // A statistic that is not known here may follow the mean, but only a known one can come before it.
    const unknown = last.findIndex((x) => !showsAny(x, statistics));
    const isSharp = Math.abs(last[mean]) * 10 ** decimalsOf(last[mean]) >= (sd < 0 ? 1000 : 100);
    if (unknown < 0 || (unknown > mean && isSharp)) return count;
  }
  return 0;
}

/** Whether a run of values that a gap sets apart holds nothing but statistics of `values`. */
export const areStatisticsOf = (shown: number[], values: number[]): boolean =>
  shown.length > 1
    ? countUnlabeledSummaries([...values, ...shown], 0) === shown.length
    : isSharpMeanOf(shown[0], values);

export const hasMoreDecimals = (value: number, others: readonly number[]): boolean =>
  others.slice(0, 100).every((x) => decimalsOf(x) < decimalsOf(value));

interface Candidate extends SummaryLabel {
  row: number;
  column: number;
  text: string;
}

/** The rows from `firstRow` on that are labeled as summaries, each with its label. */
export function findLabeledSummaries(rows: unknown[][], firstRow: number): Map<number, string> {
  const found = new Map<number, string>();
  if (rows[0].length < 2) return found;
  for (let column = 0; column < rows[0].length; column++) {
    const candidates: Candidate[] = [];
    let otherTexts = 0;
    for (let row = firstRow; row < rows.length; row++) {
      const text = rows[row][column];
      if (!isText(text) || !Number.isNaN(roughNumber(text))) continue;
      const label = summaryLabel(text);
      // To the right of a number, "average finish" is a remark.
      const isRemark = label?.match === "start" && rows[row].slice(0, column).some((cell) => roughNumber(cell));
      if (label && !isRemark) candidates.push({ ...label, row, column, text: text.trim() });
      else otherTexts++;
    }
    for (const { row, text } of confirm(candidates, rows, firstRow, otherTexts > 0)) found.set(row, text);
  }
  return found;
}

/** How far down statistics beside a table are looked for. */
const REACH = 1000;

/**
 * The columns of a block of statistics that stands beside the specimens: one of labels such as "Mean", and the next,
 * whose few numbers each stand beside a label. Their rows are specimens all the same.
 */
export function findStatisticsAside(all: unknown[][]): number[] {
  const width = all[0].length;
  if (width < 3) return [];
  const rows = all.slice(0, REACH);
  const countIn = (column: number) => rows.filter((row) => roughNumber(row[column])).length;
  for (let column = 1; column < width - 1; column++) {
    const texts = rows.filter((row) => isHeading(row[column]) && roughNumber(row[column + 1]));
    const labeled = texts.filter((row) => summaryLabel(String(row[column]))?.match === "whole");
    if (!labeled.some((row) => row.slice(0, column).some((cell) => roughNumber(cell)))) continue;
    const isHeaded = rows.some(
      (row) => isHeading(row[column + 1]) && meaningOfHeader(String(row[column + 1])) && isHeading(row[column]),
    );
    if (isHeaded || new Set(texts.map((row) => row[column])).size < texts.length / 2) continue;
    const isLabeled = (j: number) => rows.every((row) => !roughNumber(row[j]) || isHeading(row[column]));
    const isShorter = rows[0].slice(0, column).some((_, j) => countIn(j) > texts.length);
    if (!isLabeled(column + 1) || (!isShorter && labeled.length <= texts.length / 2)) continue;
    const columns = [column];
    for (let j = column + 1; j < width && countIn(j) && isLabeled(j); j++) columns.push(j);
    return columns;
  }
  return [];
}

/** More rows than this with one label are specimens of a lot called "N", or of a finish called "Average". */
const MAX_REPEATS = 100;

function confirm(all: Candidate[], rows: unknown[][], firstRow: number, hasOtherTexts: boolean): Candidate[] {
  const repeats = new Map<string, number>();
  for (const { text } of all) repeats.set(labelKey(text), (repeats.get(labelKey(text)) ?? 0) + 1);
  const timesOf = ({ text }: Candidate) => repeats.get(labelKey(text)) ?? 0;
  const candidates = all.filter((one) => timesOf(one) <= MAX_REPEATS).slice(-10 * MAX_REPEATS);
  const byRow = new Map(candidates.map((one) => [one.row, one]));
  const isEmpty = (row: number) => rows[row].every(isMissing);

  /** Whether a number in the row is that statistic of the rows above: of all, or of those since the last summary. */
  function agrees({ row, statistic }: Candidate): boolean {
    let end = row;
    while (end > firstRow && (byRow.has(end - 1) || isEmpty(end - 1))) end--;
    let start = end;
    while (start > firstRow && !byRow.has(start - 1)) start--;
    return rows[row].some((cell, j) =>
      [...new Set([start, firstRow])].some((from) => {
        const above = rows
          .slice(from, end)
          .flatMap((cells, i) => (byRow.has(from + i) ? [] : roughNumber(cells[j]) || []));
        return above.length > 1 && shows(roughNumber(cell), statisticsOf(above)[statistic]());
      }),
    );
  }
  let lastSpecimen = rows.length - 1;
  while (lastSpecimen >= firstRow && (byRow.has(lastSpecimen) || isEmpty(lastSpecimen))) lastSpecimen--;

  const isHeaded = (column: number) => rows.slice(0, firstRow).some((row) => isText(row[column]));
  const sure = new Set<Candidate>();
  for (const one of candidates) {
    const isOnce = timesOf(one) === 1;
    const next = byRow.get(one.row + 1);
    const isPaired = next && next.statistic !== one.statistic && next.match !== "short";
    // To the right of a number, among the specimens or under a header, "maximum" or "average" is a remark.
    const isBeside =
      (one.row < lastSpecimen ||
        (candidates.length === 1 && isHeaded(one.column) && !rows[one.row].slice(one.column).some(roughNumber))) &&
      rows[one.row].slice(0, one.column).some((cell) => roughNumber(cell));
    if (isBeside) {
      if (/mean|sd/.test(one.statistic) && one.match === "whole" && agrees(one)) sure.add(one);
    } else if (one.match !== "short") {
      if (isOnce || isPaired || agrees(one)) sure.add(one);
    } else if (isOnce && one.row > lastSpecimen) {
      const isLetter = /^[A-Zx]$/.test(one.text) || markOf(one.text) !== undefined;
      const amongIds = rows
        .slice(firstRow, lastSpecimen + 1)
        .every((cells) => /\d|^$/.test(labelKey(cells[one.column])));
      const isLeftmost = rows[one.row].slice(0, one.column).every(isMissing);
      if ((amongIds && isLeftmost && (hasOtherTexts || !isLetter)) || (agrees(one) && (amongIds || !isLetter)))
        sure.add(one);
    }
  }
  // The rest of a block of summaries: any label below a sure one, and above it any but a capital letter.
  const joins = (one: Candidate, neighbor: Candidate | undefined) =>
    neighbor && sure.has(neighbor) && neighbor.statistic !== one.statistic;
  for (const one of candidates) {
    if (joins(one, byRow.get(one.row - 1)) && !(/^[A-Z]$/.test(one.text) && byRow.get(one.row + 1)?.text === one.text))
      sure.add(one);
  }
  for (const one of [...candidates].reverse()) {
    if (joins(one, byRow.get(one.row + 1)) && (agrees(one) || (timesOf(one) === 1 && !/^[A-Z]$/.test(one.text))))
      sure.add(one);
  }
  return [...sure];
}
