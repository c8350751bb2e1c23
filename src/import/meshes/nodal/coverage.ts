// Whether the stresses and the mesh's elements cover each other.
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import type { Deck } from "../decks/deck";
import { bareCorner, type Stresses, widthOf } from "../finish";
import { cellsWhere, type Grid, keepCells, nodeName } from "../grid";

/** A stress at a node of no element shows that elements are missing. */
export function refuseLooseNodes(grid: Grid, stresses: Stresses, given: Uint8Array, meshName: string): void {
  const loose = given.slice();
  for (const node of grid.connectivity) loose[node] = 0;
  const width = widthOf(stresses);
  const node = loose.findIndex(
    (isLoose, i) => isLoose > 0 && stresses.values.subarray(i * width, (i + 1) * width).some(Boolean),
  );
  if (node < 0) return;
  throw new InputError(
    `There are stresses at ${nodeName(grid, node)}, but no element of ${meshName} has it. Give the whole mesh of the same model, and check that it was not cut short.`,
  );
}

/**
 * The stresses may be those of some parts or materials only. The others are left out if they have none but at the
 * nodes that they share with those. Any other gap is left for `finishMesh` to refuse.
 */
export function keepCovered(grid: Grid, given: Uint8Array, { instances, grid: all }: Deck): Grid {
  const { kinds, offsets, connectivity, materials } = grid;
  if (kinds.length !== all.kinds.length) return grid;
  const names = new Map<number, string>();
  const groups = new Int32Array(kinds.length);
  const incomplete = new Set<number>();
  instances.forEach(({ name, cells: [start, end] }, i) => {
    for (let cell = start; cell < end; cell++) {
      const material = materials?.ofCell[cell] ?? 0;
      groups[cell] = i * (materials?.names.length ?? 1) + material;
      if (incomplete.has(groups[cell]) || bareCorner(grid, given, cell) < 0) continue;
      incomplete.add(groups[cell]);
      if (names.size < 10) names.set(groups[cell], [name, materials?.names[material]].filter(Boolean).join(", "));
    }
  });
  const kept = cellsWhere(grid, (cell) => !incomplete.has(groups[cell]));
  if (!incomplete.size || !kept.length) return grid;
  const unexplained = given.slice();
  for (const cell of kept) for (let at = offsets[cell]; at < offsets[cell + 1]; at++) unexplained[connectivity[at]] = 0;
  if (connectivity.some((node) => unexplained[node])) return grid;

  const what = `${kinds.length - kept.length} elements without stresses (${[...names.values()].join("; ")})`;
  grid.leftOut.push(what);
  grid.cautions.push(
    caution(
      "cells-left-out",
      "serious",
      `Left out: ${what}. If they are of the brittle material, their risk is missing; export their stresses too.`,
    ),
  );
  return keepCells(grid, kept);
}
