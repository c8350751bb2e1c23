// How a skin is shown, the same in the still picture and in the one that turns.
import { distance, dot, pointAt, type Vector } from "../geometry/box";
import { boundsOf, vertexNormals } from "./simplify";
import type { Skin } from "./skin";

/** From no risk to the most. They darken steadily, so that they can be read in gray and by the color-blind. */
export const RAMP = ["#dfe6ec", "#f6d365", "#ee7b30", "#b3132c", "#6b0026"];
const CHANNELS = RAMP.map((color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)));

export const SHADES = 1024;

/** Red, green, blue and alpha for each step of tension. Risk goes as tension to the `power` of the Weibull modulus. */
export function colorTable(power: number): Uint8Array {
  return new Uint8Array(4 * SHADES).map((_, i) => {
    const place = ((i >> 2) / (SHADES - 1)) ** power * (RAMP.length - 1);
    const below = Math.min(RAMP.length - 2, Math.floor(place));
    const [from = 255, to = 255] = [CHANNELS[below][i % 4], CHANNELS[below + 1][i % 4]];
    return Math.round(from + (place - below) * (to - from));
  });
}

export interface View {
  /** What is in the middle of the picture. */
  center: Vector;
  /** Unit vectors: to the right and up in the picture, and toward the viewer. */
  right: Vector;
  up: Vector;
  toward: Vector;
  /** Toward the lamp, in those three directions. It is on the side of the model that is in sight. */
  light: Vector;
  /** The axis of the model that points up. */
  upright: Vector;
  /** What the picture must hold, and the depth of the model. */
  width: number;
  height: number;
  depth: number;
}

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const unit = (vector: Vector) => vector.map((part) => part / Math.hypot(...vector)) as Vector;

/** A view at a slant, with the model lying flat and the side of its hot spot in sight. */
export function viewOf(skin: Skin): View {
  const { low, high, extent } = boundsOf(skin);
  const [longest, middle, thinnest] = [0, 1, 2].sort((a, b) => high[b] - low[b] - (high[a] - low[a]));
  let [nearest, gap] = [0, Infinity];
  skin.tensions.forEach((_, vertex) => {
    const away = distance(pointAt(skin.positions, vertex), skin.hotSpot);
    if (away < gap - 1e-3 * extent) [nearest, gap] = [vertex, away];
  });
  const outward = unit(pointAt(vertexNormals(skin), nearest));
  const side = (k: number) =>
    (outward[k] || 0) + (0.3 * (skin.hotSpot[k] - (low[k] + high[k]) / 2)) / extent < 0 ? -1 : 1;
  const toward = unit([0, 1, 2].map((k) => side(k) * (k === longest ? 0.4 : k === middle ? 0.7 : 0.6)) as Vector);
  const upright = [0, 1, 2].map((k) => Number(k === thinnest)) as Vector;
  const right = unit(cross(upright, toward));
  const up = cross(toward, right);

  const center: Vector = [0, 0, 0];
  const [width, height] = [right, up, toward].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    skin.tensions.forEach((_, vertex) => {
      const along = dot(axis, pointAt(skin.positions, vertex));
      [least, most] = [Math.min(least, along), Math.max(most, along)];
    });
    axis.forEach((part, k) => (center[k] += (part * (least + most)) / 2));
    return most - least;
  });
  const light: Vector = [-0.25, 0.6 * side(thinnest), 0.76];
  return { center, right, up, toward, light, upright, width, height, depth: distance(low, high) };
}
