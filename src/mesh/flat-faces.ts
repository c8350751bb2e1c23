// The planes that could be planes of symmetry: flat faces with the whole model on one side. A file does not say which
// are, so they are offered to the user. The stress across them tells which cannot be a free surface.
import { ElementGeometry } from "./elements/geometry";
import { elementRule } from "./elements/rules";
import { SHAPES } from "./elements/shapes";
import { centerOf, dot, type Vector } from "./geometry/box";
import { facingOut, liesOn, type Plane, planeText } from "./geometry/planes";
import type { Model } from "./model";

export interface FlatFace {
  /** Such as "x=0". */
  name: string;
  /** With its normal facing out. */
  plane: Plane;
  /** Its share of the model's outside. */
  share: number;
  /** Whether stress acts across it with little shear, as on a plane of symmetry, a frictionless support or a load. */
  looksCut: boolean;
}

/** How many of the largest flat faces at a slant are looked at. */
const SLANTS = 8;

/** Those that look cut come first, then those through the origin. */
export function findFlatFaces(model: Model): FlatFace[] {
  const { mesh, box, outside, areas } = model;
  const upright = [0, 1, 2].flatMap((axis) =>
    [-box.low[axis], box.high[axis]].map((at, high) => ({
      normal: [0, 1, 2].map((k) => (k === axis ? 2 * high - 1 : 0)) as Vector,
      offset: Math.abs(at) < box.tolerance ? 0 : at,
    })),
  );
  // Only a plane across the axis mirrors an axisymmetric part.
  const axial = mesh.axisymmetric?.axial;
  const planes = axial === undefined ? [...upright, ...slantedPlanes(model)] : upright.slice(2 * axial, 2 * axial + 2);
  const total = areas.sizes.reduce((sum, area) => sum + area, 0);
  const found: FlatFace[] = [];
  for (const given of planes) {
    const plane = upright.includes(given) ? given : facingOut(given, mesh.points, outside, box.tolerance);
    if (!plane || found.some((other) => dot(other.plane.normal, plane.normal) > 1 - 1e-6)) continue;
    const { area, looksCut } = loadOn(model, plane);
    if (area > 0 && (looksCut || upright.includes(given))) {
      found.push({ name: planeText(plane), plane, share: area / total, looksCut });
    }
  }
  const rank = ({ looksCut, plane }: FlatFace) => 2 * Number(looksCut) + Number(plane.offset === 0);
  return found.sort((a, b) => rank(b) - rank(a));
}

function slantedPlanes({ mesh, outside, areas, box }: Model): Plane[] {
  const geometry = new ElementGeometry(mesh, outside);
  // Faces are grouped by their rounded normal. Each group sums its area, and that times its normal and its center.
  const groups = new Map<number, number[]>();
  areas.sizes.forEach((area, face) => {
    geometry.load(face);
    geometry.density(elementRule(geometry.shape, 1), 0);
    const { normal } = geometry;
    if (!(area > 0) || normal.some((part) => Math.abs(part) > 1 - 1e-6)) return;
    const key = normal.reduce((sum, part) => 512 * sum + Math.floor(200 * part + 200.37), 0);
    const sums = groups.get(key) ?? [0, 0, 0, 0, 0, 0, 0];
    groups.set(key, sums);
    [1, ...normal, ...centerOf(mesh.points, outside, face)].forEach((value, k) => (sums[k] += area * value));
  });
  return [...groups.values()]
    .sort((a, b) => b[0] - a[0])
    .slice(0, SLANTS)
    .map(([area, ...sums]) => {
      const length = Math.hypot(...sums.slice(0, 3));
      const normal = sums.slice(0, 3).map((part) => (Math.abs(part) < 1e-5 * length ? 0 : part / length)) as Vector;
      const offset = dot(normal, sums.slice(3) as Vector) / area;
      return { normal, offset: Math.abs(offset) < box.tolerance ? 0 : offset };
    });
}

/** The area on a plane, and what the stresses at its corners say of it. */
function loadOn({ mesh, outside, areas, box, stresses, peak }: Model, plane: Plane) {
  const [nx, ny, nz] = plane.normal;
  let [area, across, shear, whole, most] = [0, 0, 0, 0, 0];
  for (let face = 0; face < areas.sizes.length; face++) {
    if (!liesOn(plane, mesh.points, outside, face, box.tolerance)) continue;
    const size = areas.sizes[face];
    area += size;
    for (let i = 0; i < SHAPES[outside.kinds[face]].corners; i++) {
      const at = 6 * outside.connectivity[outside.offsets[face] + i];
      const t = stresses.tensors;
      const tx = t[at] * nx + t[at + 3] * ny + t[at + 5] * nz;
      const ty = t[at + 3] * nx + t[at + 1] * ny + t[at + 4] * nz;
      const tz = t[at + 5] * nx + t[at + 4] * ny + t[at + 2] * nz;
      const normal = tx * nx + ty * ny + tz * nz;
      across += size * normal ** 2;
      shear += size * (tx ** 2 + ty ** 2 + tz ** 2 - normal ** 2);
      whole += size * Math.max(stresses.extremes[at / 3] ** 2, stresses.extremes[at / 3 + 1] ** 2);
      most = Math.max(most, Math.abs(normal));
    }
  }
  return { area, looksCut: stresses.directed && most > 0.1 * peak && across > 0.09 * whole && shear < 0.02 * across };
}
