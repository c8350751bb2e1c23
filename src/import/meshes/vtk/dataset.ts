// From what either of VTK's formats holds, a grid and named arrays, to a Mesh.
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { CELL, type Mesh, type MeshSource } from "../../../mesh/mesh";
import { EMPTY, isPlane, partOf } from "../cells";
import { finishMesh, widthOf } from "../finish";
import { type Grid, numberMaterials, separateCells } from "../grid";
import { gather } from "../lists";
import type { Questions } from "../questions";
import { chooseField, type DataArray } from "./fields";
import { readField } from "./tensors";
import { damagedArray } from "./values";

export type Geometry = Pick<Grid, "points" | "connectivity" | "offsets" | "kinds">;

const MATERIAL = /^mat(erial)?s?[ _]?(ids?|no|number|index|tags?)?$/i;
const [PIXEL, VOXEL] = [8, 11];

const ELEMENT_MEANS =
  "The file has one stress for each element, which smooths away the peak at the surface. That understates the risk, " +
  "on a coarse mesh in bending more than tenfold. Export the stresses at the nodes (point data) instead.";

export function kindsOf(types: Int32Array): Uint8Array {
  if (types.some((type) => type < 0 || type > 255)) throw damagedArray("types", "holds no types of cell");
  return new Uint8Array(types);
}

/** `ends` says where each cell's nodes end. */
export function checkCells(nodes: Int32Array, ends: Int32Array, pointCount: number): void {
  let last = 0;
  for (let cell = 0; cell < ends.length; last = ends[cell++]) {
    if (ends[cell] < last) throw damagedArray("offsets", "does not rise");
  }
  if (last !== nodes.length) throw damagedArray("offsets", "does not match the cells' nodes");
  for (let i = 0; i < nodes.length; i++) {
    if (nodes[i] < 0 || nodes[i] >= pointCount) {
      throw new InputError(
        `It is damaged: a cell has node ${nodes[i]}, but there are only ${pointCount} points. Export it again.`,
      );
    }
  }
}

export async function meshOfDataset(
  geometry: Geometry,
  arrays: DataArray[],
  origin: MeshSource,
  questions: Questions,
): Promise<Mesh> {
  const { points, kinds } = geometry;
  for (let i = 0; i < points.length; i++) {
    if (!Number.isFinite(points[i])) throw damagedArray("Points", `has no position for node ${Math.floor(i / 3)}`);
  }
  const readOfCells = (name: RegExp) =>
    arrays.find((array) => array.place === "cell" && array.width === 1 && name.test(array.name))?.read(Int32Array);
  // A ghost is the copy of a cell that another piece owns.
  (await readOfCells(/^vtkGhostType$/))?.forEach((ghost, cell) => ghost & 1 && (kinds[cell] = EMPTY));
  reorderVoxels(geometry);
  const numbers = await readOfCells(MATERIAL);
  const materials = numbers && numberMaterials(numbers, (number) => `Material ${number}`);
  const { grid, cells } = partOf({ ...geometry, materials, leftOut: [], cautions: [] });

  const field = chooseField(arrays, isPlane(grid), questions);
  const stresses = await readField(field, questions);
  const source = { ...origin, field: field.name, stressUnit: field.unit };
  if (field.place === "point") return finishMesh(grid, stresses, source, questions);

  const separate = separateCells(grid);
  const cellOfNode = new Int32Array(grid.connectivity.length);
  cells.forEach((cell, i) => cellOfNode.fill(cell, grid.offsets[i], grid.offsets[i + 1]));
  separate.cautions.push(caution("element-means", "serious", ELEMENT_MEANS));
  return finishMesh(
    separate,
    { ...stresses, values: gather(stresses.values, cellOfNode, widthOf(stresses)) },
    source,
    questions,
  );
}

/** Pixels and voxels are quads and bricks whose nodes run in rows, and not around a face. */
function reorderVoxels({ kinds, offsets, connectivity }: Geometry): void {
  for (let cell = 0; cell < kinds.length; cell++) {
    if (kinds[cell] !== PIXEL && kinds[cell] !== VOXEL) continue;
    for (let at = offsets[cell] + 2; at + 2 <= offsets[cell + 1]; at += 4) connectivity.subarray(at, at + 2).reverse();
    kinds[cell] = kinds[cell] === PIXEL ? CELL.quad4 : CELL.hex8;
  }
}
