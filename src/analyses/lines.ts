// Lines of a calculation that the views share.
import { capitalize } from "../core/format";
import type { Calculation, Line } from "../sheets/calculation";
import { oneSided } from "./wording";

export const P_VALUE = "0.0000";

export const percentLine = (key: string, label: string, value: number): Line => ({
  key,
  label,
  value,
  format: "0.0#######%",
});

export const ESTIMATE_ONLY = {
  note: "These are best estimates. A confidence bound, such as the conclusion's, is more cautious.",
};

export const where = (condition: unknown, ...lines: Calculation): Calculation => (condition ? lines : []);

/** A line for a factor between two units, such as "mm per in". None is needed for a factor of 1. */
export const factorLine = (key: string, value: number, to?: string, from?: string, name = "unit"): Calculation =>
  where(value !== 1, { key, label: to && from ? `${to} per ${from}` : `Factor for the ${name}`, value });

interface DimensionOptions {
  /** Starts their labels. */
  owner?: string;
  unit?: string;
  /** Repeats them in another unit: `by` follows each cell in a formula, as "*{toMillimeters}" does. */
  converted?: { by: string; unit?: string } | false;
}

/** A line for each dimension, and formula text for all of them and for each. */
export function dimensionLines(
  key: string,
  names: readonly string[],
  values: (number | undefined)[],
  { owner = "", unit, converted }: DimensionOptions,
) {
  const label = (name: string) => capitalize(`${owner} ${name}`.trim());
  const lines: Calculation = names.map((name, i) => ({
    key: key + i,
    label: label(name),
    value: values[i] ?? 0,
    unit,
  }));
  const used = converted ? `${key}Converted` : key;
  if (converted) {
    names.forEach((name, i) =>
      lines.push({
        key: used + i,
        label: `${label(name)}, converted`,
        formula: `={${key + i}}${converted.by}`,
        unit: converted.unit,
      }),
    );
  }
  return { lines, reference: `{${used}0:${used}${names.length - 1}}`, cell: (i: number) => `{${used + i}}` };
}

/** The confidence as the pane states it, and formula text for the two-sided one that the functions take. */
export const confidenceLine = (confidence: number): Line =>
  percentLine("confidence", "Confidence of each bound", oneSided(confidence));

export const TWO_SIDED = "2*{confidence}-1";
