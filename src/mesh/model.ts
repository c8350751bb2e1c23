// A mesh that has been checked and measured, with its outside found. It does not depend on any choice of the user's.
import { InputError } from "../core/errors";
import { formatCount } from "../core/format";
import { withTrueKinds } from "./elements/collapsed";
import { type Cells, SHAPES } from "./elements/shapes";
import { type Box, boxOf, centerOf, pointText } from "./geometry/box";
import { type Faces, listFaces, pairFaces } from "./geometry/faces";
import { measure, type Sizes } from "./geometry/sizes";
import { weld, type Welding } from "./geometry/weld";
import type { NodeStresses } from "./integration/element-stress";
import { solidRoots } from "./integration/principal";
import type { Mesh } from "./mesh";

export interface Model {
  mesh: Mesh;
  /** The mesh's cells, each under its true kind. */
  cells: Cells;
  volumes: Sizes;
  box: Box;
  welding: Welding;
  stresses: NodeStresses;
  /** The largest tension at a node. */
  peak: number;
  /** The faces that belong to one cell alone. */
  outside: Faces;
  areas: Sizes;
}

/** Levels of stress are kept as single floats, with room for their squares. */
const LARGEST_STRESS = 1e18;

export const labelOf = ({ labels }: Mesh, cell: number): number => labels?.[cell] ?? cell + 1;

export function openModel(mesh: Mesh): Model {
  if (!mesh.kinds.length) throw new InputError("The mesh has no solid elements.");
  const cells = withTrueKinds(mesh);
  const { used, stresses, peak } = readNodes(mesh, cells);
  const box = boxOf(mesh.points, used);
  if (!Number.isFinite(box.extent)) throw new InputError("A node of the mesh has a coordinate that is no number.");
  const radial = mesh.axisymmetric?.radial;
  if (radial !== undefined && box.low[radial] < -box.tolerance && box.high[radial] > box.tolerance) {
    throw new InputError("The mesh lies on both sides of the axis, so it is not the section of an axisymmetric part.");
  }

  const volumes = measure(mesh, cells);
  const where = (cell: number) => `${labelOf(mesh, cell)}, near ${pointText(centerOf(mesh.points, cells, cell))}`;
  const { tangled } = volumes;
  if (tangled.length) {
    const others =
      tangled.length > 1 ? ` So ${tangled.length > 2 ? "are" : "is"} ${formatCount(tangled.length - 1, "other")}.` : "";
    throw new InputError(
      `Element ${where(tangled[0])}, is tangled: it folds over itself, so that its Jacobian changes sign.${others} ` +
        (2 * tangled.length > cells.kinds.length
          ? "The nodes are probably listed in another order than the format's. Export the mesh again."
          : "Mend the mesh there, and solve again."),
    );
  }
  if (!volumes.sizes.some((size) => size > 0))
    throw new InputError("The mesh's elements are flat, and have no volume.");

  const welding = weld(mesh.points, cells, box);
  const { outer, overlap } = pairFaces(cells, volumes, welding);
  if (overlap) {
    throw new InputError(
      `The mesh is tangled: element ${where(overlap[1])}, overlaps element ${labelOf(mesh, overlap[0])}. ` +
        "One of them is turned inside out, or is listed twice. Mend the mesh there, and solve again.",
    );
  }
  const outside = listFaces(cells, volumes.windings, welding, outer);
  return { mesh, cells, volumes, box, welding, stresses, peak, outside, areas: measure(mesh, outside) };
}

/** Marks the nodes that cells use, and finds their principal stresses. */
function readNodes(mesh: Mesh, { connectivity, offsets, kinds }: Cells) {
  const directed = mesh.stresses.form === "tensor";
  const tensors = directed ? mesh.stresses.values : onDiagonal(mesh.stresses.values);
  const used = new Uint8Array(mesh.points.length / 3);
  for (let i = 0; i < connectivity.length; i++) used[connectivity[i]] = 1;
  const extremes = new Float32Array(2 * used.length);
  const roots = new Float64Array(3);
  let gaps = false;
  let peak = 0;
  for (let node = 0; node < used.length; node++) {
    if (!used[node]) continue;
    solidRoots(tensors, 6 * node, roots);
    extremes[2 * node] = roots[0];
    extremes[2 * node + 1] = roots[2];
    if (roots[0] > peak) peak = roots[0];
    if (roots[0] < LARGEST_STRESS && roots[2] > -LARGEST_STRESS) continue;
    gaps = true;
    if (tensors.subarray(6 * node, 6 * node + 6).some(Number.isNaN)) continue;
    throw new InputError("A stress in the mesh is beyond 1e18. Check that the solution converged.");
  }
  const dimension = mesh.axisymmetric ? 2 : 3;
  for (let cell = 0; cell < kinds.length; cell++) {
    const shape = SHAPES[kinds[cell]];
    if (shape.dimension !== dimension) {
      throw new InputError(
        `Element ${labelOf(mesh, cell)} is a ${shape.name}, which does not fit the model's other elements.`,
      );
    }
    for (let i = 0; gaps && i < shape.corners; i++) {
      if (!Number.isNaN(extremes[2 * connectivity[offsets[cell] + i]])) continue;
      throw new InputError(`Element ${labelOf(mesh, cell)} has a corner without stresses. Export them for all nodes.`);
    }
  }
  return { used, peak, stresses: { tensors, directed, extremes } };
}

/** Sorted, so that the largest is interpolated between the largest. */
function onDiagonal(principals: ArrayLike<number>): Float32Array {
  const tensors = new Float32Array(2 * principals.length);
  for (let i = 0; i < principals.length; i += 3) {
    const [a, b, c] = [principals[i], principals[i + 1], principals[i + 2]];
    tensors[2 * i] = Math.max(a, b, c);
    tensors[2 * i + 1] = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    tensors[2 * i + 2] = Math.min(a, b, c);
  }
  return tensors;
}
