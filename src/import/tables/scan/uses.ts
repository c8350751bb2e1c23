// What each column of a table is used for: as its name says, or as the user chose.
import {
  chooseStressColumns,
  type Column,
  columnsByPosition,
  type Problem,
  type StressColumns,
  withRole,
} from "../../../input/stresses/columns";
import { COMPONENTS, PRINCIPALS, type StressRole } from "../../../input/stresses/names";
import { chooseSizeColumn } from "../../../input/stresses/sizes";
import type { Flaws } from "../../../core/multiaxial/field";
import type { Block } from "../formats/reader";
import type { Use, Uses } from "../../source";

export const STRESS_USES: readonly StressRole[] = [...COMPONENTS, ...PRINCIPALS, "uniaxial"];
export const AXES = ["x", "y", "z"] as const;

/** A column's name, or its number where it has none. */
export const titleOf = ({ title, index }: Column): string => title || `Column ${index + 1}`;

export const sizeColumnOf = (uses: Uses): number | undefined => uses.size ?? uses.elementSize;

export const withoutStresses = (uses: Uses): Uses =>
  Object.fromEntries(Object.entries(uses).filter(([use]) => !STRESS_USES.includes(use as StressRole)));

/** Gives `roles` the columns at the same places in `indexes`, where -1 is none. */
export const assign = (roles: readonly Use[], indexes: number[]): Uses =>
  Object.fromEntries(roles.flatMap((role, i) => (indexes[i] >= 0 ? [[role, indexes[i]]] : [])));

/** The uses that the names prove. Where they leave the stresses open, none is used. */
export function usesByName(columns: Column[], flaws: Flaws): Uses {
  const labels = ["element", "instance", ...AXES] as const;
  const uses = assign(
    labels,
    labels.map((role) => withRole(columns, role)[0]?.index),
  );
  const [point] = [...withRole(columns, "point"), ...withRole(columns, "node")];
  if (point) uses.point = point.index;
  const size = chooseSizeColumn(columns, flaws);
  if (size && "index" in size) uses[size.role === "elementVolume" ? "elementSize" : "size"] = size.index;
  return { ...stressUsesByName(columns), ...uses };
}

export function stressUsesByName(columns: Column[]): Uses {
  const stresses = chooseStressColumns(columns);
  const taken = "tensor" in stresses ? columns.filter(({ index }) => stresses.tensor.includes(index)) : [];
  return Object.fromEntries(taken.map(({ role, index }) => [role, index]));
}

/** Without a header, only cells of a sheet follow the formulas' rule; even they leave the order of shears open. */
export function usesByPosition({ columns: { length } }: Block, onSheet: boolean): Uses {
  if (length === 1) return { uniaxial: 0 };
  const stresses = columnsByPosition(length);
  return onSheet && length <= 3 && "tensor" in stresses ? assign(PRINCIPALS, stresses.tensor) : {};
}

/** The state of stress that the uses give, under the same rules as names do. */
export function stressesOf(columns: Column[], uses: Uses): StressColumns | Problem {
  return chooseStressColumns(
    STRESS_USES.flatMap((role) => {
      const column = columns[uses[role] ?? -1];
      return column ? [{ ...column, title: titleOf(column), role, axes: column.role === role ? column.axes : "" }] : [];
    }),
  );
}
