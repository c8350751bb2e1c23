// Reads the groups of GROUPS.TEST and GROUPS.PAIRS, and names their results.
import { lazy } from "../core/cache";
import { InputError } from "../core/errors";
import { groupSample } from "../core/fitting/sample";
import { formatNumber } from "../core/format";
import {
  fitGroups,
  floorCautions,
  type Group,
  GROUP_DISTRIBUTIONS,
  type GroupDistribution,
  MAX_GROUPS,
  P_FLOOR,
  testGroups,
} from "../core/groups/compare";
import { HYPOTHESES, type Hypothesis } from "../core/groups/observed";
import { comparePairs } from "../core/groups/pairs";
import { type Argument, isAbsent, type Result } from "../input/cell";
import { readOptionalNumber } from "../input/numbers";
import { readOption } from "../input/options";
import { type Data, readData } from "../input/specimens/data";
import type { Labels } from "../input/specimens/pairing";
import { asksAloneFor, headedTable, outputColumns, type Outputs } from "../output/results";
import { ALPHA } from "./basis/accept";
import { sampleOutputs, tableOrOutputs } from "./fit";

const ROWS = [
  "distribution",
  "groups",
  "n",
  "failures",
  "p_same",
  "p_common_shape",
  "p_common_scale",
  "verdict",
  "note",
];
const COLUMNS = ["first", "second", "ratio", "statistic", "p_value", "p_adjusted", "different"];

/** How the outputs of each hypothesis end. */
export const SUFFIXES: Record<Hypothesis, string> = { SAME: "same", SHAPE: "common_shape", SCALE: "common_scale" };

export interface GroupedData {
  data: Data;
  groups: Group[];
  distribution: GroupDistribution;
}

export function readGroups(
  values: Argument,
  groups: Argument,
  censored: Argument,
  distribution: Argument,
): GroupedData {
  const sideBySide = isAbsent(groups);
  const data = readData(values, censored, "data", { paired: [groups], sideBySide });
  return {
    data,
    groups: splitIntoGroups(data, sideBySide ? data.columnLabels() : data.pairedLabels("groups", groups)),
    distribution: readOption("distribution", distribution, GROUP_DISTRIBUTIONS, "WEIBULL"),
  };
}

function splitIntoGroups({ sample }: Data, { labels, indexes }: Labels): Group[] {
  if (labels.length < 2) {
    throw new InputError("data holds one group. Label each value in groups, or give each group a column of its own.");
  }
  if (labels.length > MAX_GROUPS) {
    throw new InputError(
      `There are ${formatNumber(labels.length, 9)} groups; the limit is ${MAX_GROUPS}. Select fewer.`,
    );
  }
  const samples = groupSample(sample, indexes);
  return labels.map((name, i) => ({ name, sample: samples.get(i) ?? { values: [] } }));
}

export function groupsResult({ data, groups, distribution }: GroupedData, output: Argument): Result {
  const fitted = lazy(() => fitGroups(groups, distribution));
  const outputs: Outputs = { distribution: () => distribution, groups: () => groups.length };
  for (const hypothesis of HYPOTHESES) {
    const test = lazy(() => testGroups(fitted(), hypothesis));
    outputs[`p_${SUFFIXES[hypothesis]}`] = () => test().pValue();
    outputs[`lr_${SUFFIXES[hypothesis]}`] = () => test().statistic;
    outputs[`chisq_${SUFFIXES[hypothesis]}`] = () => test().chiSquare();
  }
  outputs.verdict = () => (Number(outputs.p_same()) <= 0.05 ? "different" : "not shown");
  const atFloor = () => ROWS.filter((name) => name.startsWith("p_") && outputs[name]() === P_FLOOR);
  return tableOrOutputs(output, ROWS, { ...outputs, ...sampleOutputs(data, () => floorCautions(atFloor())) }, fitted);
}

export function pairsResult(
  { groups, distribution }: GroupedData,
  output: Argument,
  test: Argument,
  alpha: Argument,
): Result {
  const hypothesis = readOption("test", test, HYPOTHESES, "SAME");
  const level = readOptionalNumber("alpha", alpha, ALPHA) ?? 0.05;
  const wantsLetters = asksAloneFor(output, "letters", COLUMNS);
  const { pairs, letters } = comparePairs(fitGroups(groups, distribution), hypothesis, level);
  if (wantsLetters) return letters().map((word, i) => [groups[i].name, word]);
  const rows = pairs.map((pair): Outputs => ({
    first: () => groups[pair.first].name,
    second: () => groups[pair.second].name,
    ratio: () => pair.ratio,
    statistic: () => pair.test().statistic,
    p_value: () => pair.test().pValue(),
    p_adjusted: pair.adjusted,
    different: () => (pair.different() ? "yes" : "no"),
  }));
  return outputColumns(output, rows) ?? headedTable(COLUMNS, rows);
}
