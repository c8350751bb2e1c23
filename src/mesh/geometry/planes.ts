// Planes of symmetry: how they are written, and how many copies of the model they make.
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import type { Cells } from "../elements/shapes";
import type { Reals } from "../mesh";
import { AXES, coordinateText, dot, type Vector } from "./box";

/** The points p with normal · p = offset. The normal has length 1. */
export interface Plane {
  normal: Vector;
  offset: number;
}

/** Reads "x=0", or "0.5x-0.866025y=0" for a plane at a slant. */
export function readPlane(text: string): Plane {
  const [left, right, ...more] = text.toLowerCase().replace(/\s/g, "").split("=");
  const normal: Vector = [0, 0, 0];
  const rest = left.replace(/([+-]?)(\d[\d.]*|\.\d+)?\*?([xyz])/g, (_, sign, size = "1", axis) => {
    normal[AXES.indexOf(axis)] += Number(sign + size);
    return "";
  });
  const length = Math.hypot(...normal);
  if (rest || more.length || !right || !(length > 0) || !Number.isFinite(Number(right))) {
    throw new InputError(`"${text}" is not a plane. Write it like x=0, or like 0.5x-0.866025y=0 if it is at a slant.`);
  }
  return { normal: normal.map((part) => part / length) as Vector, offset: Number(right) / length };
}

export function planeText({ normal, offset }: Plane): string {
  const parts = normal.map((part) => Number(part.toFixed(6)));
  const sign = Math.sign(parts.find(Boolean) ?? 1);
  const terms = parts.map((part, axis) =>
    part ? `${sign * part < 0 ? "-" : "+"}${Math.abs(part) === 1 ? "" : Math.abs(part)}${AXES[axis]}` : "",
  );
  return `${terms.join("").slice(1)}=${coordinateText(sign * offset)}`;
}

export const heightOf = ({ normal, offset }: Plane, points: Reals, node: number): number =>
  normal[0] * points[3 * node] + normal[1] * points[3 * node + 1] + normal[2] * points[3 * node + 2] - offset;

export function liesOn(plane: Plane, points: Reals, faces: Cells, face: number, tolerance: number): boolean {
  for (let i = faces.offsets[face]; i < faces.offsets[face + 1]; i++) {
    if (Math.abs(heightOf(plane, points, faces.connectivity[i])) > tolerance) return false;
  }
  return true;
}

/** The plane with its normal pointing away from the faces' nodes, or undefined if it has nodes on both sides. */
export function facingOut(plane: Plane, points: Reals, faces: Cells, tolerance: number): Plane | undefined {
  let [above, below] = [false, false];
  for (let i = 0; i < faces.connectivity.length; i++) {
    const height = heightOf(plane, points, faces.connectivity[i]);
    above ||= height > tolerance;
    below ||= height < -tolerance;
    if (above && below) return undefined;
  }
  return above ? { normal: plane.normal.map((part) => -part) as Vector, offset: -plane.offset } : plane;
}

/** Each plane doubles the model, but two that meet at a slant bound a sector, which fills a turn. Normals face out. */
export function countCopies(planes: Plane[]): number {
  const slanted = planes.flatMap((a, i) =>
    planes.slice(0, i).flatMap((b) => {
      const cosine = -dot(a.normal, b.normal);
      return Math.abs(cosine) < 1e-3 || Math.abs(cosine) > 1 - 1e-6 ? [] : [{ a, b, angle: Math.acos(cosine) }];
    }),
  );
  if (!slanted.length) return 2 ** planes.length;
  const [{ a, b, angle }] = slanted;
  const sectors = (2 * Math.PI) / angle;
  if (slanted.length > 1 || Math.abs(sectors / Math.round(sectors) - 1) > 2e-3) {
    throw new InputError(
      `The planes ${planeText(b)} and ${planeText(a)} meet at ${formatNumber((180 * angle) / Math.PI)}°, and copies of ` +
        "the model between the chosen planes do not fill a turn. Check that each is a plane of symmetry.",
    );
  }
  return Math.round(sectors) * 2 ** (planes.length - 2);
}
