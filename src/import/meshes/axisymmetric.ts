// Models that may stand for a body of revolution: plane cells, and the thin slice that CalculiX makes of them.
import { InputError } from "../../core/errors";
import { CELL, type CellKind, type Mesh, NODES } from "../../mesh/mesh";
import type { Grid } from "./grid";
import type { Questions } from "./questions";

const AXES = [0, 1, 2] as const;

const NOT_SOLID =
  "Its elements are shells, or are in plane stress or plane strain, and have no volume without a thickness. " +
  "Export a solid mesh (in CalculiX, *EL FILE, OUTPUT=3D), or a table with each integration point's stresses and volume.";

/** Asks whether plane cells turn about an axis. Only axes that the cells do not cross are offered. */
export function askAxis({ points, connectivity }: Grid, questions: Questions): Mesh["axisymmetric"] {
  const [low, high] = [AXES.map(() => Infinity), AXES.map(() => -Infinity)];
  for (const node of connectivity) {
    for (const axis of AXES) {
      low[axis] = Math.min(low[axis], points[3 * node + axis]);
      high[axis] = Math.max(high[axis], points[3 * node + axis]);
    }
  }
  const noise = 1e-6 * Math.max(...AXES.map((axis) => high[axis] - low[axis]));
  const inPlane = AXES.filter((axis) => high[axis] - low[axis] > noise);
  const turns = (inPlane.length === 2 ? [inPlane, [inPlane[1], inPlane[0]]] : [])
    .filter(([radial]) => low[radial] >= -noise)
    .map(([radial, axial]) => ({
      id: "xyz"[axial],
      label: `Axisymmetric about ${"xyz"[axial]}, with ${"xyz"[radial]} as the radius`,
      turn: { radial, axial } as Mesh["axisymmetric"],
    }));
  if (!turns.length) throw new InputError(NOT_SOLID);
  const none = { id: "none", label: "Plane stress, plane strain or shells", turn: undefined };
  const text = "The elements are plane, and the file does not say whether the model is axisymmetric. Is it?";
  const { turn } = questions.ask("axis", text, [...turns, none]);
  if (!turn) throw new InputError(NOT_SOLID);
  return turn;
}

const DEGREE = Math.PI / 180;

/** The plane cell that each solid of a slice was made from, and the places of its nodes in that solid. */
const SECTIONS: Record<number, { kind: CellKind; places: number[] } | undefined> = {
  [CELL.hex8]: { kind: CELL.quad4, places: [0, 1, 2, 3] },
  [CELL.hex20]: { kind: CELL.quad8, places: [0, 1, 2, 3, 8, 9, 10, 11] },
  [CELL.wedge6]: { kind: CELL.tri3, places: [0, 1, 2] },
  [CELL.wedge15]: { kind: CELL.tri6, places: [0, 1, 2, 6, 7, 8] },
};

/** For a slice that reaches 1° to either side of the x-y plane, the sign of z on its cells' first faces; otherwise 0. */
function sideOfSlice({ points, connectivity, offsets, kinds }: Grid): number {
  let side = 0;
  for (let cell = 0; cell < kinds.length; cell++) {
    if (!SECTIONS[kinds[cell]]) return 0;
    const { corners } = NODES[kinds[cell] as CellKind];
    for (let k = 0; k < corners; k++) {
      const at = 3 * connectivity[offsets[cell] + k];
      const depth = k < corners / 2 ? points[at + 2] : -points[at + 2];
      side ||= Math.sign(depth);
      if (Math.abs(side * depth - points[at] * Math.tan(DEGREE)) > 1e-4 * Math.abs(points[at]) + 1e-12) return 0;
    }
  }
  return side;
}

/** Where the grid is such a slice and the user agrees, its section. Points and `tensors` are turned in place. */
export function sectionOfSlice(grid: Grid, tensors: Float32Array | undefined, questions: Questions): Grid {
  const side = sideOfSlice(grid);
  if (!side) return grid;
  const { id } = questions.ask(
    "axis",
    "The mesh is a slice of 2°, as CalculiX writes an axisymmetric model. Is it one?",
    [
      { id: "y", label: "Axisymmetric about y: assess the whole ring" },
      { id: "none", label: "No: assess the slice as it is" },
    ],
  );
  if (id === "none") return grid;

  const { points } = grid;
  const [c, s] = [Math.cos(DEGREE), side * Math.sin(DEGREE)];
  for (let node = 0; node < points.length / 3; node++) {
    points.set([Math.hypot(points[3 * node], points[3 * node + 2]), points[3 * node + 1], 0], 3 * node);
    if (!tensors) continue;
    const [xx, yy, zz, xy, yz, zx] = tensors.subarray(6 * node, 6 * node + 6);
    const radial = c * c * xx + s * s * zz + 2 * c * s * zx;
    const shears = [c * xy + s * yz, c * yz - s * xy, c * s * (zz - xx) + (c * c - s * s) * zx];
    tensors.set([radial, yy, xx + zz - radial, ...shears], 6 * node);
  }
  const [nodes, offsets]: number[][] = [[], [0]];
  const kinds = grid.kinds.map((solid, cell) => {
    const { kind = solid, places = [] } = SECTIONS[solid] ?? {};
    offsets.push(nodes.push(...places.map((place) => grid.connectivity[grid.offsets[cell] + place])));
    return kind;
  });
  const connectivity = Int32Array.from(nodes);
  return { ...grid, kinds, connectivity, offsets: Int32Array.from(offsets), axisymmetric: { radial: 0, axial: 1 } };
}
