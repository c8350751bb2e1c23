import { type Cells, SHAPES } from "../elements/shapes";
import type { Reals } from "../mesh";

export type Vector = [x: number, y: number, z: number];

export const AXES = ["x", "y", "z"] as const;

export interface Box {
  low: Vector;
  high: Vector;
  /** The longest side. */
  extent: number;
  /** Points nearer than this are in one place, as far as a file with six digits can tell. */
  tolerance: number;
}

/** The box round the nodes that are marked as used. */
export function boxOf(points: Reals, used: Uint8Array): Box {
  const bounds = Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity);
  for (let node = 0; node < used.length; node++) {
    for (let axis = 0; axis < 3 * used[node]; axis++) {
      const value = points[3 * node + axis];
      if (value < bounds[axis]) bounds[axis] = value;
      if (!(value <= bounds[3 + axis])) bounds[3 + axis] = Number.isNaN(value) ? Infinity : value;
    }
  }
  const [low, high] = [pointAt(bounds, 0), pointAt(bounds, 1)];
  const extent = Math.max(...high.map((most, axis) => most - low[axis]));
  const reach = Math.max(...[...low, ...high].map(Math.abs));
  return { low, high, extent, tolerance: Math.min(1e-3 * extent, 1e-5 * Math.max(extent, reach)) };
}

export const pointAt = (points: Reals, node: number): Vector => [
  points[3 * node],
  points[3 * node + 1],
  points[3 * node + 2],
];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const distance = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The mean of a cell's corners. */
export function centerOf(points: Reals, { connectivity, offsets, kinds }: Cells, cell: number): Vector {
  const { corners } = SHAPES[kinds[cell]];
  const center: Vector = [0, 0, 0];
  for (let i = 0; i < corners; i++) {
    for (let axis = 0; axis < 3; axis++) center[axis] += points[3 * connectivity[offsets[cell] + i] + axis] / corners;
  }
  return center;
}

/** A coordinate as the user would type it. */
export const coordinateText = (value: number): string => String(Number(value.toPrecision(6)));

/** Such as "x=20 y=0 z=1.5". A mesher's rounding error, such as 3e-16, reads as 0. */
export function pointText(point: Vector): string {
  const noise = Math.max(1e-14, 1e-9 * Math.hypot(...point));
  return point.map((value, axis) => `${AXES[axis]}=${coordinateText(Math.abs(value) < noise ? 0 : value)}`).join(" ");
}
