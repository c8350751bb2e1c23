// The lives and stresses of an S-N study: one set for each curve.
import { caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import type { FindingCaution } from "../../finding/finding";
import type { Value } from "../../input/cell";
import { labelKey, roughNumber, unitIn } from "../../input/specimens/cells";
import { countsCycles } from "../../input/specimens/words";
import type { Quantity } from "../../units/header";
import { findUnit } from "../../units/units";
import type { HeldRange, StudyInput } from "../input";
import { remedy, type TableChoices } from "../table/choices";
import { type Groups, readGroups, type Specimens } from "../table/specimens";
import { type Table, tableOf, withRoles } from "../table/table";
import { CURVE_NEEDS, type CurveChoices } from "./choices";

export interface Tests extends Groups {
  life: Quantity;
  stress: Quantity;
  /** The stress of a specimen that was left out, by its id. NaN where it is not known. */
  stressOf(id: string): number;
}

export const stressesOf = ({ factors }: Specimens): number[] => factors.stress?.numbers ?? [];

/** A fit's table choices, less any split that holds the stress fixed. */
export function acrossLevels(ranges: HeldRange[] | undefined, table: TableChoices = {}): TableChoices {
  function groupsOf(own: TableChoices): Specimens[] {
    try {
      return readGroups(ranges, { ...own, group: undefined }, CURVE_NEEDS).all;
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  }
  const splits = table.columns?.filter(({ role }) => role === "split") ?? [];
  const keeping = (k?: number): TableChoices => ({
    ...table,
    columns: table.columns?.map((one) =>
      one.role === "split" && splits.indexOf(one) !== k ? { ...one, role: "unused" } : one,
    ),
    positions: table.positions && {
      ...table.positions,
      splits: table.positions.splits?.filter((_, other) => other === k),
    },
  });
  const spans = (own: TableChoices) => groupsOf(own).some((group) => new Set(stressesOf(group)).size > 1);
  const found = [table, keeping(0), keeping(1), keeping()].find(spans) ?? table;
  const group = groupsOf(found).find(
    ({ label }) => label && table.group?.split(" / ").concat(table.group).includes(label),
  );
  return { ...found, group: group?.label };
}

export function readTests({ cells, choices }: StudyInput<CurveChoices>): Tests {
  const table = choices.fromFit ? acrossLevels(cells.data, choices.table) : choices.table;
  const read = readGroups(cells.data, table, CURVE_NEEDS);
  // Over columns side by side, the headers' unit is that of the stress.
  const headed = findUnit(read.unit, "stress") ? undefined : read.unit;
  const counted = countsCycles(read.name);
  const unit =
    choices.unit?.trim() || headed || (counted ? (/reversal/i.test(read.name) ? "reversals" : "cycles") : undefined);
  const { name = "Stress", unit: stressUnit } = read.shown[0].factors.stress ?? {};
  const laidOut = tableOf(cells.data ?? [], table, CURVE_NEEDS);
  const { conditions, cautions } = conditionsOf(laidOut, read.shown);
  return {
    ...read,
    life: { name: choices.name?.trim() || (counted ? "" : read.name) || "Life", unit },
    stress: { name, unit: stressUnit },
    stressOf(id) {
      const [row, column] = id.split(":").map(Number);
      const own = laidOut.columns.find(({ chosen }) => chosen === "factor:stress");
      if (own) return Math.abs(roughNumber(laidOut.grid.values[row][own.index]));
      const stresses = stressesOf(read.shown[0]);
      return stresses.find((_, i) => read.shown[0].id(i).endsWith(`:${column}`)) ?? NaN;
    },
    // The other cautions about pooling would offer the same again.
    cautions: [...cautions, ...read.cautions.filter(({ kind }) => !(cautions.length && kind.startsWith("pooled")))],
    inputs: [...conditions, ...read.inputs],
  };
}

/**
 * The columns that the curves take no notice of. One that is the same throughout is a condition of the test. One that
 * has several entries, each over several stresses, may hold several curves, which no comparison at one stress need show.
 */
function conditionsOf(table: Table, groups: Specimens[]) {
  const [conditions, cautions]: [Groups["inputs"], FindingCaution[]] = [[], []];
  for (const { index, title, role, meaning, kind } of table.columns) {
    if (kind || !/label|unused|unknown|measurement/.test(role) || meaning === "mode") continue;
    const entryOf = (group: Specimens, i: number) => table.grid.values[parseInt(group.id(i))][index];
    const entries = new Set(groups.flatMap((group) => stressesOf(group).map((_, i) => entryOf(group, i))));
    if (entries.size === 1 && meaning === "condition" && !entries.has(""))
      conditions.push({ label: title, value: [...entries][0] });
    const mixes = groups.some((group) => {
      const [byEntry, byStress] = [new Map<string, Set<unknown>>(), new Map<number, Set<unknown>>()];
      stressesOf(group).forEach((stress, i) => {
        const entry = entryOf(group, i) === 0 ? "0" : labelKey(entryOf(group, i));
        byEntry.set(entry, (byEntry.get(entry) ?? new Set()).add(stress));
        byStress.set(stress, (byStress.get(stress) ?? new Set()).add(entry));
      });
      const several = (sets: Map<unknown, Set<unknown>>) => [...sets.values()].some(({ size }) => size > 1);
      const repeats = byEntry.size > 1 && 3 * byEntry.size <= stressesOf(group).length;
      if (meaning === "condition") return several(byStress) || (byEntry.size > 1 && several(byEntry));
      return repeats && several(byEntry) && !several(byStress) && !byEntry.has("");
    });
    if (!mixes) continue;
    const text = `Specimens with different entries under "${title}" are taken as one curve. If it changes their life, as a stress ratio does, the curve holds for none of them.`;
    cautions.push({
      ...caution("pooled-curves", "serious", text),
      remedies: [remedy(`Fit a curve for each ${title}`, withRoles(table, [index, "split"]), {})],
    });
  }
  return { conditions, cautions };
}

/** Lives beside stresses that vary, or columns that are each headed by a stress. */
export function hasStressLevels(
  { columns, sideBySide }: Pick<Table, "columns" | "sideBySide">,
  rows: Value[][],
): boolean {
  const values = columns.filter(({ role }) => role === "value");
  if (sideBySide) return values.every(({ header }) => findUnit(unitIn(header), "stress"));
  const stress = columns.find(({ meaning, numeric }) => numeric && meaning === "stress");
  const isLife = columns.some(({ meaning, numeric }) => numeric && meaning === "life");
  return (
    isLife &&
    stress !== undefined &&
    new Set(rows.map((row) => roughNumber(row[stress.index]) || 0).filter(Boolean)).size > 1
  );
}
