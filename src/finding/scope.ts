// What a finding rests on and where it ends, in the words that the pane and a report share.
import { formatList, formatQuantity } from "../core/format";
import type { Finding, Input } from "./finding";

const sentence = (text: string) => (/[.!?]$/.test(text) ? text : `${text}.`);

/** "Rows 4 and 9: broke in the grips." */
export const describeLeftOut = ({ leftOut = [] }: Finding): string[] =>
  leftOut.map(({ what, why }) => sentence(`${what}: ${why}`));

export function describeNotCovered({ notCovered = [] }: Pick<Finding, "notCovered">): string | undefined {
  if (!notCovered.length) return undefined;
  const hasClauses = notCovered.some((phrase) => /,| or /.test(phrase));
  return sentence(
    `The model does not cover${hasClauses ? `: ${notCovered.join("; ")}` : ` ${formatList(notCovered)}`}`,
  );
}

/** An input as it was given, unrounded. */
export function showInput({ value, unit }: Input): string {
  if (typeof value === "number") return formatQuantity(value, unit, 10);
  if (typeof value === "boolean") return value ? "yes" : "no";
  return unit ? `${value} ${unit}` : value;
}
