// BASIS.CHECKS: names the evidence behind a basis value.
import { checkPool, type PoolChecks } from "../../core/basis/condition";
import { outlierCautions } from "../../core/basis/explanation";
import type { CvKind } from "../../core/basis/modified-cv";
import { criticalResidual, maximumNormedResidual } from "../../core/basis/outliers";
import { caution } from "../../core/caution";
import { NoEstimateError } from "../../core/errors";
import { type Argument, type Result, rowsOf } from "../../input/cell";
import { asksAloneFor, type Outputs } from "../../output/results";
import { noteOf } from "../fit";
import { layOut, pickCondition } from "./layout";
import type { Qualification, QualifiedCondition } from "./qualification";

const ROWS = [
  ...["n", "mnr", "mnr_critical", "outliers", "batch_outliers", "adk", "adk_critical", "batches_agree"],
  ...[
    "p_batch_variance",
    "osl_normal",
    "osl_lognormal",
    "osl_weibull",
    "osl_pooled",
    "p_equal_sd",
    "p_equal_cv",
    "note",
  ],
];

const WIDENED = caution(
  "widened",
  "minor",
  "adk, osl_normal and the checks of pooling are made on data widened to the modified CV.",
);

export type OutlierFlag = "batch" | "condition" | "both";

/** Where each outlier is one, by its index among the condition's values. */
export function flagOutliers({ outliers }: QualifiedCondition): Map<number, OutlierFlag> {
  const flags = new Map<number, OutlierFlag>(outliers().batch.map((i) => [i, "batch"]));
  for (const i of outliers().condition) flags.set(i, flags.has(i) ? "both" : "condition");
  return flags;
}

/** A function for each condition's outputs. */
export function checkOutputs(conditions: readonly QualifiedCondition[], cv: CvKind): (index: number) => Outputs {
  const members = conditions.filter(({ n }) => n > 1);
  const checks = checkPool(members, cv);
  function pool(): PoolChecks {
    if (members.length > 1) return checks;
    throw new NoEstimateError("The checks of pooling need two conditions.");
  }
  return (index) => {
    const condition = conditions[index];
    const { n, values, outliers, batchVariance } = condition;
    const { batchTest, normalOsl } = condition.scatter[cv];
    return {
      n: () => n,
      mnr: () => maximumNormedResidual(values),
      mnr_critical: () => criticalResidual(n),
      outliers: () => outliers().condition.length,
      batch_outliers: () => outliers().batch.length,
      adk: () => batchTest().statistic,
      adk_critical: () => batchTest().critical,
      batches_agree: () => (batchTest().statistic <= batchTest().critical ? "yes" : "no"),
      f_batch_variance: () => batchVariance().f,
      p_batch_variance: () => batchVariance().pValue,
      osl_normal: normalOsl,
      osl_lognormal: condition.lognormalOsl,
      osl_weibull: condition.weibullOsl,
      osl_pooled: () => pool().normalOsl(),
      f_equal_sd: () => pool().equalSd().f,
      p_equal_sd: () => pool().equalSd().pValue,
      f_equal_cv: () => pool().equalCv().f,
      p_equal_cv: () => pool().equalCv().pValue,
    };
  };
}

/** `values` is the range that the qualification was read from. */
export function checksResult(
  qualification: Qualification,
  values: Argument,
  condition: Argument,
  output: Argument,
  cv: CvKind,
): Result {
  const { data, conditions } = qualification;
  const figuresOf = checkOutputs(conditions, cv);
  const outputsOf = (index: number): Outputs => ({
    ...figuresOf(index),
    skipped: () => data.skipped,
    note: () => noteOf(data, () => [...outlierCautions(conditions[index]), ...(cv === "MODIFIED" ? [WIDENED] : [])]),
  });
  if (!asksAloneFor(output, "flags", ["condition", ...Object.keys(outputsOf(0))])) {
    return layOut(qualification, condition, output, ROWS, outputsOf);
  }
  const picked = pickCondition(qualification, condition);
  const cells = rowsOf("data", values).map((row) => row.map(() => ""));
  for (const one of picked === undefined ? conditions : [conditions[picked]]) {
    for (const [i, flag] of flagOutliers(one)) {
      const { row, column } = data.position(one.observations[i]);
      cells[row][column] = flag;
    }
  }
  return cells;
}
