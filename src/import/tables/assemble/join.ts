// Gives each row of stresses its size and its coordinates, where another table holds them.
import { caution, type Caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { formatNumber, formatPercent } from "../../../core/format";
import { elementKeys } from "./repeats";
import { gather, matchRows, type Rows } from "../scan/rows";
import { labelRow, type OpenTable } from "./tables";
import { AXES, titleOf } from "../scan/uses";

export interface Sizes {
  values: Float64Array;
  /** Ends the sentence "Volumes come from …". */
  origin: string;
  cautions: Caution[];
}

/** Divides each row's size by the number of rows that its element has. */
export function shareAmongPoints(rows: Rows, sizes: Float64Array): Float64Array {
  const first = matchRows(elementKeys(rows));
  const counts = new Uint32Array(first.length);
  for (const row of first) counts[row]++;
  return sizes.map((size, i) => size / counts[first[i]]);
}

export function joinSizes(table: OpenTable, other: OpenTable, origin: string): Sizes {
  const { size = new Float64Array(), element } = other.rows;
  if (!table.rows.element || !element) {
    return {
      values: sizesRowForRow(table, other, size),
      origin: `${origin}, row for row`,
      cautions: compareLabels(table, other),
    };
  }

  const perPoint = other.layout.uses.size !== undefined && other.rows.point !== undefined;
  const byPoint = perPoint && table.rows.point !== undefined && table.nodal === other.nodal;
  const [keys, otherKeys] = commonKeys(table, other, byPoint);
  const first = matchRows(otherKeys);
  const totals = byPoint ? size : totalsOfElements(other, size, first, perPoint);
  const matches = matchRows(keys, otherKeys);
  const missing = matches.indexOf(-1);
  if (missing >= 0) {
    throw new InputError(
      `${labelRow(table, missing)} (${table.place.toLowerCase()} ${table.rows.line[missing]} of ${table.name}) ` +
        `has no size in ${other.name}. Export both for the same elements, and check that neither was cut short.`,
    );
  }
  const values = gather(totals, matches);
  return {
    values: byPoint ? values : shareAmongPoints(table.rows, values),
    origin: `${origin}, ${byPoint ? "point by point" : "shared equally among each element's rows"}`,
    cautions: describeUnused(totals, first, matches),
  };
}

/** The columns that identify a row in both tables, with the other's instances renumbered to match. */
function commonKeys(table: OpenTable, other: OpenTable, byPoint: boolean): [Uint32Array[], Uint32Array[]] {
  const { element, instance, point } = table.rows;
  const numbers = new Map(table.instances.map((name, i) => [name, i]));
  const renumbered = other.instances.map((name, i) => numbers.get(name) ?? numbers.size + i);
  const pairs = [
    [element, other.rows.element],
    [instance, other.rows.instance?.map((i) => renumbered[i])],
    byPoint ? [point, other.rows.point] : [],
  ].filter((pair): pair is Uint32Array[] => Boolean(pair[0] && pair[1]));
  if (Boolean(instance) !== Boolean(other.rows.instance)) refuseSharedNumbers(instance ? table : other);
  return [pairs.map(([keys]) => keys), pairs.map(([, keys]) => keys)];
}

function refuseSharedNumbers({ rows: { element, instance }, name }: OpenTable): void {
  if (!element || !instance) return;
  const row = matchRows([element]).findIndex((first, i) => instance[first] !== instance[i]);
  if (row < 0) return;
  throw new InputError(
    `Several parts in ${name} have an element ${element[row]}, but the other table names no parts. ` +
      "Export both with the part's name.",
  );
}

/** Each element's size, at its first row: the sum over its points, or the value that its rows repeat. */
function totalsOfElements(table: OpenTable, size: Float64Array, first: Int32Array, perPoint: boolean): Float64Array {
  const totals = new Float64Array(size.length);
  const repeatable = table.layout.uses.elementSize !== undefined;
  first.forEach((row, i) => {
    if (perPoint || row === i) totals[row] += size[i];
    else if (!repeatable || size[i] !== size[row]) {
      throw new InputError(
        `${labelRow(table, i)} has a size in both ${table.place.toLowerCase()} ${table.rows.line[row]} and ` +
          `${table.rows.line[i]} of ${table.name}. Give one for each element, or add a column of point numbers.`,
      );
    }
  });
  return totals;
}

function describeUnused(totals: Float64Array, first: Int32Array, matches: Int32Array): Caution[] {
  const used = new Uint8Array(totals.length);
  for (const row of matches) used[row] = 1;
  let [count, unused, all] = [0, 0, 0];
  totals.forEach((size, i) => {
    if (first[i] !== i) return;
    all += size;
    if (size && !used[i]) [count, unused] = [count + 1, unused + size];
  });
  if (!count) return [];
  const text =
    `Sizes without stresses were left out: ${formatNumber(count, 9)} of them, ${formatPercent(unused / all, 2)} ` +
    "of the model. Check that the stresses cover the part and were not cut short.";
  return [caution("sizes-without-stresses", "serious", text)];
}

/** Without element numbers on both sides, the tables must stand row for row, gaps included. */
function sizesRowForRow(table: OpenTable, other: OpenTable, size: Float64Array): Float64Array {
  const [rows, otherRows] = [table.rows, other.rows];
  if (table.nodal && otherRows.element) throw new InputError(NODAL_ADVICE);
  const aligned = (_: number, i: number) =>
    rows.line[i] - rows.line[0] === otherRows.line[i] - otherRows.line[0] &&
    (!rows.point || !otherRows.point || rows.point[i] === otherRows.point[i]);
  if (size.length === rows.line.length && size.every(aligned)) return size;
  throw new InputError(
    `${table.name} has ${rows.line.length} rows and ${other.name} has ${size.length}, and they do not stand row ` +
      "for row. Give both a column of whole element numbers.",
  );
}

/** Columns that could number the rows, though their names do not say so, as "id" does not. */
function labelColumns({ layout: { columns, uses, sample } }: OpenTable) {
  return columns
    .filter(({ index, role }) => role === "element" || (!role && !Object.values(uses).includes(index)))
    .map((column) => ({ ...column, cells: sample.map((cells) => String(cells[column.index] ?? "").trim()) }))
    .filter(({ cells }) => new Set(cells).size > 1 && cells.every((cell) => /^\D*\d+$/.test(cell)));
}

/** Tables that are sorted differently would quietly give each row another's size. */
function compareLabels(table: OpenTable, other: OpenTable): Caution[] {
  const [labels, otherLabels] = [labelColumns(table), labelColumns(other)];
  const agree = (a: string[], b: string[]) => a.every((cell, i) => i >= b.length || cell === b[i]);
  if (!otherLabels.length || labels.some((a) => otherLabels.some((b) => agree(a.cells, b.cells)))) return [];
  const theirs = `${titleOf(otherLabels[0])} in ${other.name}`;
  if (!labels.length)
    return [
      caution(
        "unmatched-rows",
        "serious",
        `The stresses have no element numbers to match ${theirs}. Check that both are in one order.`,
      ),
    ];
  throw new InputError(
    `${titleOf(labels[0])} in ${table.name} and ${theirs} differ, so the tables do not stand row for row. ` +
      "Sort them alike, or pick a column of whole element numbers in each.",
  );
}

export const NODAL_ADVICE =
  "These stresses are at nodes, which have no volume. Give them as a file, together with the mesh: Abaqus's .inp " +
  "file, or Ansys's .cdb file or ds.dat.";

/** The coordinates of each row, or none unless every row has them. */
export function joinCoordinates(table: OpenTable, other: OpenTable): Pick<Rows, "x" | "y" | "z"> {
  if (!table.rows.element || !other.rows.element || !table.rows.instance !== !other.rows.instance) return {};
  const matches = matchRows(...commonKeys(table, other, table.nodal === other.nodal));
  if (matches.includes(-1)) return {};
  return Object.fromEntries(AXES.map((axis) => [axis, other.rows[axis] && gather(other.rows[axis], matches)]));
}
