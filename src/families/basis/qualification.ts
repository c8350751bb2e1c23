// Reads qualification data: the values, with the batch and the condition of each.
import { type Condition, createCondition } from "../../core/basis/condition";
import { CV_KINDS, type CvKind } from "../../core/basis/modified-cv";
import { InputError } from "../../core/errors";
import { hasIntervals, hasRunOuts, type Sample } from "../../core/fitting/sample";
import { formatList, formatNumber } from "../../core/format";
import { type Argument, describeCell, isAbsent } from "../../input/cell";
import { readOption } from "../../input/options";
import { labelKey } from "../../input/specimens/cells";
import { type Data, readData } from "../../input/specimens/data";
import type { Labels } from "../../input/specimens/pairing";

const LIMITS = { batches: 1000, conditions: 100 };

export interface QualifiedCondition extends Condition {
  /** In the order of `batches`; "" where the data name none. */
  batchNames: string[];
  /** For each of `values`, its observation in the data. */
  observations: number[];
}

export interface Qualification {
  data: Data;
  /** Whether conditions were given. Otherwise there is one, with no name. */
  named: boolean;
  conditions: QualifiedCondition[];
}

export const readCv = (cv: Argument): CvKind => readOption("cv", cv, CV_KINDS, "MEASURED");

export function readQualification(values: Argument, batches: Argument, conditions: Argument): Qualification {
  const data = readData(values, null, "data", { paired: [batches, conditions] });
  const labels = (name: string, argument: Argument) =>
    isAbsent(argument) ? undefined : data.pairedLabels(name, argument);
  return {
    data,
    named: !isAbsent(conditions),
    conditions: sortIntoConditions(data.sample, labels("batches", batches), labels("conditions", conditions)),
  };
}

export function sortIntoConditions(sample: Sample, batches?: Labels, conditions?: Labels): QualifiedCondition[] {
  checkCount("batches", batches);
  checkCount("conditions", conditions);
  const names = conditions?.labels ?? [""];
  const members = names.map(() => new Map<number, number[]>());
  for (const i of listSpecimens(sample, "data")) {
    const [byBatch, batch] = [members[conditions?.indexes[i] ?? 0], batches?.indexes[i] ?? 0];
    if (!byBatch.get(batch)?.push(i)) byBatch.set(batch, [i]);
  }
  return members.map((byBatch, c) => {
    const lists = [...byBatch.values()];
    const values = lists.map((list) => list.map((i) => sample.values[i]));
    return {
      ...createCondition(names[c], values),
      batchNames: [...byBatch.keys()].map((batch) => batches?.labels[batch] ?? ""),
      observations: lists.flat(),
    };
  });
}

/** The observation of each specimen: one with a count is repeated. */
export function listSpecimens(sample: Sample, name: string): number[] {
  if (hasRunOuts(sample) || hasIntervals(sample)) {
    throw new InputError(
      `${name} holds ${hasRunOuts(sample) ? "run-outs" : "intervals"}, but these methods need every value exactly. ` +
        "For a basis value, use the lower bound of DIST.PERCENTILE at 0.1 (B) or 0.01 (A).",
    );
  }
  const indexes = Array.from(sample.values, (_, i) => i);
  const { counts } = sample;
  return counts ? indexes.flatMap((i) => new Array<number>(counts[i]).fill(i)) : indexes;
}

function checkCount(name: keyof typeof LIMITS, given: Labels | undefined): void {
  if (!given || given.labels.length <= LIMITS[name]) return;
  throw new InputError(
    `${name} holds more than ${formatNumber(LIMITS[name])} different labels. Select the column that names the ${name}.`,
  );
}

/** The index of the condition that a cell names. */
export function findCondition({ named, conditions }: Qualification, place: string, cell: unknown): number {
  if (!named)
    throw new InputError(`${place} is ${describeCell(cell)}, but conditions is not given. Give both, or neither.`);
  const index = conditions.findIndex(({ name }) => labelKey(name) === labelKey(cell));
  if (index >= 0) return index;
  const names = formatList(conditions.map(({ name }) => name));
  throw new InputError(`${place} is ${describeCell(cell)}, which is not in conditions. Use ${names}.`);
}
