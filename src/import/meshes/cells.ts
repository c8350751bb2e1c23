// Which of a file's cells make the part: its solids or, where it has none, its plane cells.
import { caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import { CELL, type CellKind, NODES } from "../../mesh/mesh";
import { cellName, cellsWhere, type Grid, keepCells, leaveOut } from "./grid";

/** VTK's numbers for cells that are never assessed. */
export const [EMPTY, LINE] = [0, 3];
const POINTS_AND_LINES = [1, 2, LINE, 4, 21, 35, 60, 68, 75];
const OTHER_SURFACES = [6, 7, 8, 28, 30, 34, 36, 61, 62, 63, 69, 70, 76, 77];
const PLANE: number[] = [CELL.tri3, CELL.tri6, CELL.quad4, CELL.quad8];

/** The dimension of each of VTK's kinds of cell. One that is not known counts as a solid, and is then refused. */
const DIMENSIONS = Uint8Array.from({ length: 256 }, (_, kind) =>
  kind === EMPTY ? 0 : POINTS_AND_LINES.includes(kind) ? 1 : [...PLANE, ...OTHER_SURFACES].includes(kind) ? 2 : 3,
);

/** Further kinds of VTK whose first nodes are those of a kind that we integrate, by their number of nodes. */
const RELATIVES: Record<number, Record<number, CellKind | undefined> | undefined> = {
  28: { 9: CELL.quad8 },
  29: { 27: CELL.hex20 },
  32: { 18: CELL.wedge15 },
  33: { 24: CELL.hex20 },
  34: { 7: CELL.tri6 },
  69: { 3: CELL.tri3, 6: CELL.tri6 },
  70: { 4: CELL.quad4, 9: CELL.quad8 },
  71: { 4: CELL.tet4, 10: CELL.tet10 },
  72: { 8: CELL.hex8 },
  73: { 6: CELL.wedge6, 18: CELL.wedge15 },
};

export const isPlane = ({ kinds }: Grid): boolean => DIMENSIONS[kinds[0]] === 2;

/** The highest dimension among the cells. Throws unless there are cells to assess. */
export function dimensionOf(kinds: Uint8Array, leftOut: string[] = []): number {
  let dimension = 0;
  for (let cell = 0; cell < kinds.length && dimension < 3; cell++)
    dimension = Math.max(dimension, DIMENSIONS[kinds[cell]]);
  if (dimension > 1) return dimension;
  const others = [...(dimension ? ["lines or points, as a one-dimensional model has"] : []), ...leftOut.slice(0, 3)];
  throw new InputError(
    `It has no solid elements${others.length ? `, only ${others.join(", ")}` : ""}. Export a solid or an ` +
      "axisymmetric mesh, or else a table with the stresses and the volume of each element.",
  );
}

/** The grid with only the cells that are assessed, and their positions among all. It may change `all.kinds`. */
export function partOf(all: Grid): { grid: Grid; cells: Int32Array } {
  const { kinds, offsets } = all;
  const dimension = dimensionOf(kinds, all.leftOut);
  const cells = cellsWhere(all, (cell) => DIMENSIONS[kinds[cell]] === dimension);
  let simplified = false;
  for (const cell of cells) {
    const count = offsets[cell + 1] - offsets[cell];
    if (NODES[kinds[cell] as CellKind]?.all === count) continue;
    const kind = RELATIVES[kinds[cell]]?.[count];
    if (!kind) throw unknownCell(all, cell, count);
    kinds[cell] = kind;
    simplified ||= NODES[kind].all < count;
  }
  if (simplified) {
    const text =
      "Nodes at the centers of faces and elements were passed over; those at corners and on edges were used.";
    all.cautions.push(caution("center-nodes", "minor", text));
  }
  if (cells.length === kinds.length && !simplified) return { grid: all, cells };
  recordOthers(all, cells, dimension);
  return { grid: keepCells(all, cells, (cell) => NODES[kinds[cell] as CellKind].all), cells };
}

function unknownCell(grid: Grid, cell: number, count: number): InputError {
  const kind = grid.kinds[cell];
  const what = kind === 42 ? "a polyhedron" : `of VTK's cell type ${kind} with ${count} nodes`;
  return new InputError(
    `Its ${cellName(grid, cell)} is ${what}, which is not read. Export linear or quadratic tets, wedges, bricks ` +
      "and pyramids. In ParaView, the Tetrahedralize filter makes tets of any cell.",
  );
}

/** Meshers add cells on the part's boundary, which mean nothing here. Cells with nodes of their own are structure. */
function recordOthers(grid: Grid, cells: Int32Array, dimension: number): void {
  const { kinds, offsets, connectivity } = grid;
  const inPart = new Uint8Array(grid.points.length / 3);
  for (const cell of cells) for (let i = offsets[cell]; i < offsets[cell + 1]; i++) inPart[connectivity[i]] = 1;
  for (let lower = 1; lower < dimension; lower++) {
    const others = cellsWhere(grid, (cell) => DIMENSIONS[kinds[cell]] === lower);
    const apart = others.some((cell) =>
      connectivity.subarray(offsets[cell], offsets[cell + 1]).some((node) => !inPart[node]),
    );
    const severity = !apart ? undefined : lower === 2 ? "serious" : "minor";
    leaveOut(grid, others.length, lower === 2 ? "shell or face element" : "line or point element", severity);
  }
}
