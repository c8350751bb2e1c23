// The parts of a finding that a larger part and a vessel have in common.
import { formatPercent } from "../../core/format";
import type { Figure } from "../../finding/figure";
import type { Input, Table } from "../../finding/finding";
import { materialInputs } from "../material/material";
import { oneSidedPercent } from "../wording";
import type { Basis } from "./basis";
import { MODEL_NAMES, type ScaledChoices } from "./choices";

/** Estimates that lead from the coupons to the answer. An undefined one is left out. */
export function stepsTable(steps: (Omit<Figure, "value"> & { value?: number | string })[]): Table {
  const rows = steps.flatMap(({ label, value, unit = "", percent }) =>
    value === undefined ? [] : [percent ? [label, 100 * Number(value), "%"] : [label, value, unit]],
  );
  return { title: "Step by step, by the estimates", header: ["Result", "Value", "Unit"], rows };
}

export const scaledInputs = ({ reliability = NaN, confidence, model }: ScaledChoices, { material }: Basis): Input[] => [
  { label: "Reliability", value: formatPercent(reliability, 9) },
  ...(material.tests ? [{ label: "Confidence of each bound", value: oneSidedPercent(confidence) }] : []),
  { label: "Model", value: MODEL_NAMES[model] },
  ...materialInputs(material),
];
