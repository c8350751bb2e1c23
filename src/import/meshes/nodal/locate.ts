// Finds the mesh's node for each row of a table, and refuses a table that belongs to another mesh.
import { InputError } from "../../../core/errors";
import { formatList } from "../../../core/format";
import { factor, findUnit, unitsOf } from "../../../units/units";
import { labelRow } from "../../tables/assemble/tables";
import type { Deck } from "../decks/deck";
import type { Grid } from "../grid";
import { Numbering } from "../lists";
import type { NodalTable } from "./tables";

const SAME_MODEL = "Give the mesh and the stresses of the same model.";

export const placeOf = (table: NodalTable, row: number): string =>
  `${table.place.toLowerCase()} ${table.rows.line[row]} of ${table.name}`;

/** For each row, the position of its node or of its element in the deck's grid, or -1. */
export function locate(table: NodalTable, { grid, instances }: Deck, what: "nodes" | "cells"): Int32Array {
  const labels = (what === "nodes" ? grid.nodeLabels : grid.labels) ?? new Int32Array();
  const numbers = (what === "nodes" ? table.rows.point : table.rows.element) ?? new Uint32Array();
  const meshed = instances.filter(({ cells }) => cells[1] > cells[0]);
  const byName = new Map(instances.map((instance) => [instance.name, instance]));
  const ranges = (table.rows.instance ? table.instances : [undefined]).map((name) => {
    const instance =
      (name ? byName.get(name) : undefined) ??
      (meshed.length === 1 && table.instances.length < 2 ? meshed[0] : undefined);
    if (instance) return instance[what];
    // Without names, the parts can be told apart only if no two use one number.
    if (!name && new Numbering(labels).repeated === undefined) return [0, labels.length];
    throw new InputError(
      name
        ? `${table.name} has nodes of the part ${name}, but the mesh has ${formatList(
            meshed.slice(0, 5).map((other) => other.name || "no parts"),
            "and",
          )}. ${SAME_MODEL}`
        : `Several parts of the mesh use the same node numbers, but ${table.name} names no parts. Export it with the part's name.`,
    );
  });
  const numberings = ranges.map(([start, end]) => new Numbering(labels.subarray(start, end)));
  return new Int32Array(numbers.length).map((_, row) => {
    const instance = table.rows.instance?.[row] ?? 0;
    const found = numberings[instance].find(numbers[row]);
    return found < 0 ? found : ranges[instance][0] + found;
  });
}

export function locateNodes(table: NodalTable, deck: Deck, meshName: string): Int32Array {
  if (!table.rows.point)
    throw new InputError(`The node numbers in ${table.name} are not all whole numbers. Export it again.`);
  const nodes = locate(table, deck, "nodes");
  const row = nodes.indexOf(-1);
  if (row >= 0)
    throw new InputError(
      `${meshName} has no node ${table.rows.point[row]}, which stands in ${placeOf(table, row)}. ${SAME_MODEL}`,
    );
  return nodes;
}

/**
 * Where the table gives positions, they must be the mesh's in some unit of length. Returns the mesh's unit, if the
 * table states its own. They may differ by 5% of the model's size, as those of a deformed part do.
 */
export function comparePositions(
  table: NodalTable,
  nodes: Int32Array,
  { points }: Grid,
  meshName: string,
): string | undefined {
  const axes = [table.rows.x, table.rows.y, table.rows.z].flatMap((values, axis) => (values ? [{ values, axis }] : []));
  if (axes.length < 2) return undefined;
  let [product, square, size] = [0, 0, 0];
  for (const { values, axis } of axes) {
    let [low, high] = [Infinity, -Infinity];
    nodes.forEach((node, row) => {
      const position = points[3 * node + axis];
      [product, square] = [product + position * values[row], square + position * position];
      [low, high] = [Math.min(low, position), Math.max(high, position)];
    });
    size = Math.hypot(size, high - low);
  }
  const scale = product / square;
  const row = nodes.findIndex((node, i) =>
    axes.some(({ values, axis }) => !(Math.abs(values[i] / scale - points[3 * node + axis]) <= 0.05 * size)),
  );
  if (row >= 0) {
    throw new InputError(
      `${labelRow(table, row)} lies elsewhere in ${meshName} than in ${placeOf(table, row)}. ${SAME_MODEL} Positions must be in global axes.`,
    );
  }
  const unit = findUnit(table.layout.columns[table.layout.uses.x ?? -1]?.unit, "length")?.symbol;
  return unit && unitsOf("length").find((other) => Math.abs(factor(other, unit) / scale - 1) < 0.02);
}

/** For rows of an element and a node, their place in the connectivity, or -1 for an element that is not assessed. */
export function locateInCells(table: NodalTable, nodes: Int32Array, deck: Deck, meshName: string): Int32Array {
  const { connectivity, offsets, leftOut } = deck.grid;
  return locate(table, deck, "cells").map((cell, row) => {
    if (cell < 0 && leftOut.length) return -1;
    for (let at = offsets[cell]; at < offsets[cell + 1]; at++) if (connectivity[at] === nodes[row]) return at;
    throw new InputError(`${labelRow(table, row)}, in ${placeOf(table, row)}, is not in ${meshName}. ${SAME_MODEL}`);
  });
}
