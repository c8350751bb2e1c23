// Ways to read stress columns whose names leave their order open. One is taken unasked only if the numbers prove it.
import { type Column, withRole } from "../../../input/stresses/columns";
import { COMPONENTS, PRINCIPALS, type StressRole } from "../../../input/stresses/names";
import { principalStresses } from "../../../core/multiaxial/principal";
import { NumberReader } from "./numbers";
import type { Layout } from "./scan";
import type { Uses } from "../../source";
import { assign, stressesOf, stressUsesByName, titleOf, withoutStresses } from "./uses";

export interface Order {
  label: string;
  uses: Uses;
  check?: Check;
}

/** How a reading compares with the table's own principal or von Mises stress. */
export interface Check {
  column: string;
  agrees: boolean;
}

const ORDERS: Record<number, [label: string, roles: readonly (StressRole | "")[]][]> = {
  2: [["principal stresses", ["s1", "s2"]]],
  3: [
    ["principal stresses", PRINCIPALS],
    ["xx, yy, xy of plane stress", ["xx", "yy", "xy"]],
  ],
  4: [["xx, yy, zz, xy of a 2D model", ["xx", "yy", "zz", "xy"]]],
  6: [
    ["xx, yy, zz, xy, yz, xz (Ansys, VTK)", COMPONENTS],
    ["xx, yy, zz, xy, xz, yz (Abaqus, CalculiX)", ["xx", "yy", "zz", "xy", "zx", "yz"]],
    ["xx, yy, zz, yz, xz, xy (Voigt)", ["xx", "yy", "zz", "yz", "zx", "xy"]],
    ["xx, xy, xz, yy, yz, zz (upper triangle)", ["xx", "xy", "zx", "yy", "yz", "zz"]],
  ],
  9: [["the rows of the 3 × 3 tensor", ["xx", "xy", "zx", "", "yy", "yz", "", "", "zz"]]],
};

const INDEX = /(:\d+|\[\d+\]|\(\d+\)|\d)$/;
/** Solvers average invariants and components separately, so the two never agree exactly. */
const TOLERANCE = 0.01;

export function listOrders(layout: Layout, numbers: NumberReader): Order[] {
  const { columns, unnamed } = layout;
  const readings = [...(unnamed ? [columns] : arraysOf(columns)).flatMap(readArray), ...readResultSets(columns)];
  return readings.slice(0, 100).map(({ label, uses }) => ({
    label,
    uses: { ...withoutStresses(layout.uses), ...uses },
    check: checkUses({ ...layout, uses }, numbers),
  }));
}

/** The one order that reproduces the table's own principal stress, if there is just one. Von Mises proves none. */
export function provenOrder(layout: Layout, numbers: NumberReader): Uses | undefined {
  const orders = listOrders(layout, numbers);
  const agreeing = orders.filter(({ check }) => check?.agrees);
  const [{ uses, check } = { uses: undefined, check: undefined }] = agreeing;
  const whole = uses && COMPONENTS.every((role) => uses[role] !== undefined);
  return agreeing.length === 1 &&
    whole &&
    orders.every((order) => order.check) &&
    !/mises|seqv/i.test(check?.column ?? "")
    ? uses
    : undefined;
}

function groupBy(columns: Column[], keyOf: (title: string) => string | undefined): Map<string, Column[]> {
  const groups = new Map<string, Column[]>();
  for (const column of columns) {
    const key = keyOf(column.title);
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []).slice(0, 99), column]);
  }
  return groups;
}

/** Columns numbered alike, such as stress:0 to stress:5. Three vectors, such as stress_x to stress_z, make one tensor. */
function arraysOf(columns: Column[]): Column[][] {
  const numbered = withRole(columns, "otherStress").filter(({ title }) => INDEX.test(title));
  const stem = (title: string) => title.replace(INDEX, "");
  const tensors = [...groupBy(numbered, (title) => /^(.*)[xyz123]$/i.exec(stem(title))?.[1]).values()]
    .filter(({ length }) => length === 9)
    .map((group) => group.sort((a, b) => a.title.localeCompare(b.title, "en")));
  const others = numbered.filter((column) => !tensors.some((group) => group.includes(column)));
  return [...tensors, ...groupBy(others, stem).values()];
}

function readArray(array: Column[]): Order[] {
  const indexes = array.map(({ index }) => index);
  return (ORDERS[array.length] ?? []).map(([label, roles]) => ({
    label: `${titleOf(array[0])} to ${titleOf(array[array.length - 1])}: ${label}`,
    uses: assign(
      roles.filter((role) => role !== ""),
      indexes.filter((_, i) => roles[i]),
    ),
  }));
}

/** Sets of results side by side, as in "solid.sx @ t=1" and "solid.sx @ t=2". */
function readResultSets(columns: Column[]): Order[] {
  return [...groupBy(columns, (title) => /@(.*)/.exec(title)?.[1].trim())]
    .map(([set, group]) => ({ label: `The stresses at ${set}`, uses: stressUsesByName(group) }))
    .filter(({ uses }) => Object.keys(uses).length);
}

/** Undefined where the table has nothing to check the stresses in use against. */
export function checkUses({ columns, uses, sample }: Layout, numbers: NumberReader): Check | undefined {
  const stresses = stressesOf(columns, uses);
  if ("problem" in stresses || uses.xx === undefined) return undefined;
  const unused = columns.filter(({ index }) => !stresses.tensor.includes(index));
  const witness = findWitness(unused);
  if (!witness) return undefined;

  const reader = new NumberReader(numbers.mark);
  let [largest, worst] = [0, 0];
  for (const cells of sample) {
    const roots = principalStresses(stresses.tensor.map((column) => reader.read(cells[column]) ?? 0));
    const stated = Math.max(...witness.columns.map(({ index }) => reader.read(cells[index]) ?? NaN));
    const error = Math.abs(witness.measure(roots) - stated);
    if (!Number.isNaN(error)) [largest, worst] = [Math.max(largest, roots[0], -roots[2]), Math.max(worst, error)];
  }
  return largest ? { column: witness.columns[0].title, agrees: worst <= TOLERANCE * largest } : undefined;
}

/** A principal stress can tell the order of the shears; von Mises only tells shears from normal stresses. */
function findWitness(columns: Column[]) {
  const vector = withRole(columns, "otherStress").filter(({ title }) => /prin/i.test(title) && INDEX.test(title));
  const mises = withRole(columns, "invariant").filter(({ title }) => /mises|seqv/i.test(title));
  const candidates: { columns: Column[]; measure: (roots: number[]) => number }[] = [
    ...PRINCIPALS.map((role, k) => ({ columns: withRole(columns, role), measure: (roots: number[]) => roots[k] })),
    { columns: mises, measure: ([a, b, c]) => Math.hypot(a - b, b - c, c - a) / Math.SQRT2 },
  ];
  const single = candidates.find((candidate) => candidate.columns.length === 1);
  return vector.length === 3 ? { columns: vector, measure: (roots: number[]) => roots[0] } : single;
}
