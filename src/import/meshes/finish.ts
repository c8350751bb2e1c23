// The last step of every reader: a grid and its stresses are checked against each other, and become a Mesh.
import { caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import { type CellKind, type Mesh, type MeshSource, type NodalStresses, NODES } from "../../mesh/mesh";
import { askAxis, sectionOfSlice } from "./axisymmetric";
import { isPlane } from "./cells";
import { cellName, type Grid, nodeName } from "./grid";
import type { Questions } from "./questions";

/** Seven digits are more than a solver's stresses are good for, and halve the memory. */
export interface Stresses extends NodalStresses {
  values: Float32Array;
}

const PRINCIPALS_ONLY =
  "Only principal stresses are given, so they were interpolated without their directions. That overstates the risk " +
  "where they turn within an element, and cannot tell which lie in a surface. Export the six components instead.";

export const MODE_SHAPE = caution(
  "mode-shape",
  "serious",
  "These stresses are those of a mode, whose scale and sign are arbitrary. " +
    "Scale the load to a known amplitude, and assess both signs.",
);

export const widthOf = ({ form }: Pick<Stresses, "form">): number => (form === "tensor" ? 6 : 3);

/** Whether each node has all its stresses. One that has only some is left with none. */
export function nodesWithStresses(stresses: Stresses): Uint8Array {
  const { values } = stresses;
  const width = widthOf(stresses);
  const given = new Uint8Array(values.length / width).fill(1);
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    const node = Math.floor(i / width);
    given[node] = 0;
    values.fill(NaN, node * width, (node + 1) * width);
    i = (node + 1) * width - 1;
  }
  return given;
}

/** The first corner of a cell that has no stresses, or -1. */
export function bareCorner({ kinds, offsets, connectivity }: Grid, given: Uint8Array, cell: number): number {
  const end = offsets[cell] + NODES[kinds[cell] as CellKind].corners;
  for (let i = offsets[cell]; i < end; i++) if (!given[connectivity[i]]) return connectivity[i];
  return -1;
}

function checkCorners(grid: Grid, stresses: Stresses): void {
  const given = nodesWithStresses(stresses);
  if (!given.includes(0)) return;
  for (let cell = 0; cell < grid.kinds.length; cell++) {
    const node = bareCorner(grid, given, cell);
    if (node < 0) continue;
    throw new InputError(
      `There are no stresses at ${nodeName(grid, node)}, a corner of ${cellName(grid, cell)}. Export them for all ` +
        "nodes of the same mesh, and check that the solution converged and the file was not cut short.",
    );
  }
}

/** `part` has only cells that are assessed: see `partOf`. */
export function finishMesh(part: Grid, stresses: Stresses, source: MeshSource, questions: Questions): Mesh {
  checkCorners(part, stresses);
  if (stresses.form === "principal") part.cautions.push(caution("principal-stresses", "minor", PRINCIPALS_ONLY));
  const grid = isPlane(part)
    ? { ...part, axisymmetric: part.axisymmetric ?? askAxis(part, questions) }
    : sectionOfSlice(
        { ...part, axisymmetric: undefined },
        stresses.form === "tensor" ? stresses.values : undefined,
        questions,
      );
  const { points, connectivity, offsets, kinds, axisymmetric, labels, materials, leftOut, cautions } = grid;
  return {
    points,
    connectivity,
    offsets,
    kinds,
    stresses,
    axisymmetric,
    labels,
    materials,
    source: leftOut.length ? { ...source, leftOut } : source,
    cautions,
  };
}
