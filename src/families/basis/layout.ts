import { type Argument, isAbsent, type Result, singleCell } from "../../input/cell";
import { headedTable, nameValueTable, outputColumns, type Outputs, pickOutputs } from "../../output/results";
import { findCondition, type Qualification } from "./qualification";

export const pickCondition = (qualification: Qualification, condition: Argument): number | undefined =>
  isAbsent(condition) ? undefined : findCondition(qualification, "condition", singleCell("condition", condition));

/** A plain table for one condition, or a row for each of several. */
export function layOut(
  qualification: Qualification,
  condition: Argument,
  output: Argument,
  names: string[],
  outputsOf: (index: number) => Outputs,
): Result {
  const { named, conditions } = qualification;
  if (named && isAbsent(condition)) {
    const rows = conditions.map(({ name }, i) => ({ condition: () => name, ...outputsOf(i) }));
    return outputColumns(output, rows) ?? headedTable(["condition", ...names], rows);
  }
  const outputs = outputsOf(pickCondition(qualification, condition) ?? 0);
  return pickOutputs(output, outputs, () => nameValueTable(names, outputs));
}
