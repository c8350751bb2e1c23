// A solid mesh with its nodal stresses, as every reader delivers it and as the integration takes it.
import type { Caution } from "../core/caution";

/**
 * The kinds of cell, under VTK's numbers and with VTK's order of nodes: corners first, then the middles of the edges.
 * Either winding serves. A brick may repeat nodes to stand for a wedge, a pyramid or a tet, and a quad for a triangle.
 * Triangles and quads are the sections of rings in an axisymmetric model.
 */
export const CELL = {
  tri3: 5,
  quad4: 9,
  tet4: 10,
  hex8: 12,
  wedge6: 13,
  pyramid5: 14,
  tri6: 22,
  quad8: 23,
  tet10: 24,
  hex20: 25,
  wedge15: 26,
  pyramid13: 27,
} as const;

export type CellName = keyof typeof CELL;
export type CellKind = (typeof CELL)[CellName];

/** How many nodes a kind of cell has, and how many of them are corners. */
export const NODES: Record<CellKind, { all: number; corners: number }> = {
  [CELL.tri3]: { all: 3, corners: 3 },
  [CELL.tri6]: { all: 6, corners: 3 },
  [CELL.quad4]: { all: 4, corners: 4 },
  [CELL.quad8]: { all: 8, corners: 4 },
  [CELL.tet4]: { all: 4, corners: 4 },
  [CELL.tet10]: { all: 10, corners: 4 },
  [CELL.pyramid5]: { all: 5, corners: 5 },
  [CELL.pyramid13]: { all: 13, corners: 5 },
  [CELL.wedge6]: { all: 6, corners: 6 },
  [CELL.wedge15]: { all: 15, corners: 6 },
  [CELL.hex8]: { all: 8, corners: 8 },
  [CELL.hex20]: { all: 20, corners: 8 },
};

export type Reals = Float32Array | Float64Array;

export interface NodalStresses {
  /** "tensor": six values a node, xx yy zz xy yz zx. "principal": three values a node, in any order. */
  form: "tensor" | "principal";
  /**
   * Node after node. NaN marks a node without stresses. A cell that lacks them at a midside node is interpolated from
   * its corners; one that lacks them at a corner is an error.
   */
  values: Reals;
}

/** Where a mesh came from, for the record. */
export interface MeshSource {
  /** The names of the files, without folders. */
  files: string[];
  /** Such as "CalculiX .frd". */
  format: string;
  /** The step, mode or time that was read, in words. */
  step?: string;
  /** The name of the stress field. */
  field?: string;
  /** Units, only if the file states them, as symbols of src/units. */
  stressUnit?: string;
  lengthUnit?: string;
  /** What the reader passed over, such as "120 shell elements". */
  leftOut?: string[];
}

export interface Mesh {
  /** x, y and z of each node. Nodes may coincide, and nodes that no cell uses are ignored. */
  points: Reals;
  /** The nodes of each cell in turn, as positions in `points` from 0. */
  connectivity: Int32Array;
  /** Cell i has the nodes from `offsets[i]` up to `offsets[i + 1]`, so there is one more offset than cells. */
  offsets: Int32Array;
  /** The CellKind of each cell. */
  kinds: Uint8Array;
  stresses: NodalStresses;
  /**
   * Set when the cells are triangles and quads that turn about an axis: which coordinates (0 for x) are the radius and
   * the axis. The third direction is the hoop. Most solvers have { radial: 0, axial: 1 }.
   */
  axisymmetric?: { radial: 0 | 1 | 2; axial: 0 | 1 | 2 };
  /** The solver's number of each cell, for messages. Without them, cells count from 1. */
  labels?: Int32Array;
  /** The material of each cell, as a position in `names`. Deliver the cells of all materials: one is chosen later. */
  materials?: { ofCell: Int32Array; names: string[] };
  source: MeshSource;
  cautions: Caution[];
}
