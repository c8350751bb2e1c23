// Draws a skin without WebGL or a canvas, for a report and for a pane that has no WebGL.
import { dot, pointAt, type Vector } from "../geometry/box";
import { toBase64 } from "./packing";
import { encodePng } from "./png";
import { normalOf } from "./simplify";
import type { Skin } from "./skin";
import { colorTable, SHADES, viewOf } from "./view";

/** Each pixel is the mean of this many samples each way. */
const SAMPLES = 2;
const MARGIN = 0.06;
const RING = { radius: 0.018, color: [0, 70, 160] };

export interface Still {
  /** Base64. */
  png: string;
  /** In pixels. */
  width: number;
  height: number;
}

/** The picture is as large as fits. It is colored by tension to the `power`, and a ring marks the hot spot. */
export function drawStill(skin: Skin, power: number, width: number, mostHeight: number): Still {
  const view = viewOf(skin);
  const margin = MARGIN * width;
  const scale = Math.min((width - margin) / view.width, (mostHeight - margin) / view.height);
  const height = Math.round(scale * view.height + margin);
  const canvas = new Canvas(SAMPLES * width, SAMPLES * height);
  function project(point: Vector): Vector {
    const from = point.map((part, k) => (part - view.center[k]) * scale * SAMPLES) as Vector;
    return [canvas.width / 2 + dot(from, view.right), canvas.height / 2 - dot(from, view.up), dot(from, view.toward)];
  }
  const places = Array.from(skin.tensions, (_, vertex) => project(pointAt(skin.positions, vertex)));
  const light = [0, 1, 2].map((k) => dot(view.light, [view.right[k], view.up[k], view.toward[k]])) as Vector;
  const colors = colorTable(power);
  for (let triangle = 0; 3 * triangle < skin.triangles.length; triangle++) {
    const normal = normalOf(skin, triangle);
    const lit = (dot(normal, light) * Math.sign(dot(normal, view.toward))) / Math.hypot(...normal);
    const corners = Array.from(skin.triangles.subarray(3 * triangle, 3 * triangle + 3));
    canvas.fill(
      corners.map((vertex) => [...places[vertex], skin.tensions[vertex]]),
      colors,
      0.68 + 0.32 * Math.max(0, lit),
    );
  }
  canvas.outline();
  if (skin.peak > 0) canvas.ring(project(skin.hotSpot));
  return { png: toBase64(encodePng(canvas.reduced(), width, height)), width, height };
}

class Canvas {
  private readonly pixels: Uint8Array;
  private readonly depths: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8Array(3 * width * height).fill(255);
    this.depths = new Float32Array(width * height).fill(-1e9);
  }

  /** Each corner is x, y, nearness and tension. */
  fill([a, b, c]: number[][], colors: Uint8Array, brightness: number): void {
    const { pixels, depths, width, height } = this;
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    if (!area) return;
    const [left, top] = [0, 1].map((k) => Math.max(0, Math.ceil(Math.min(a[k], b[k], c[k]))));
    const [right, bottom] = [width, height].map((end, k) => Math.min(end - 1, Math.max(a[k], b[k], c[k])));
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
        const v = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
        const depth = a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]);
        const at = y * width + x;
        if (u < -1e-6 || v < -1e-6 || u + v > 1 + 1e-6 || depth <= depths[at]) continue;
        depths[at] = depth;
        const shade = 4 * Math.round((SHADES - 1) * (a[3] + u * (b[3] - a[3]) + v * (c[3] - a[3])));
        for (let k = 0; k < 3; k++) pixels[3 * at + k] = brightness * colors[shade + k];
      }
    }
  }

  /** Darkens the pixels at which the surface bends sharply or ends. */
  outline(): void {
    const { pixels, depths, width } = this;
    for (let at = width; at < depths.length - width; at++) {
      const across = Math.abs(depths[at - 1] + depths[at + 1] - 2 * depths[at]);
      const down = Math.abs(depths[at - width] + depths[at + width] - 2 * depths[at]);
      if (across + down > 0.6) for (let k = 0; k < 3; k++) pixels[3 * at + k] = 0.3 * pixels[3 * at + k] + 30;
    }
  }

  ring([x, y]: Vector): void {
    const radius = RING.radius * this.width;
    for (let row = Math.max(0, Math.round(y - 2 * radius)); row < Math.min(this.height, y + 2 * radius); row++) {
      for (
        let column = Math.max(0, Math.round(x - 2 * radius));
        column < Math.min(this.width, x + 2 * radius);
        column++
      ) {
        const off = Math.abs(Math.hypot(column - x, row - y) / radius - 1);
        if (off < 0.24) this.pixels.set(off < 0.12 ? RING.color : [255, 255, 255], 3 * (row * this.width + column));
      }
    }
  }

  reduced(): Uint8Array {
    const { pixels, width, height } = this;
    const sums = new Uint16Array(pixels.length / SAMPLES ** 2);
    for (let y = 0, from = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const to = 3 * (Math.floor(y / SAMPLES) * (width / SAMPLES) + Math.floor(x / SAMPLES));
        for (let k = 0; k < 3; k++) sums[to + k] += pixels[from++];
      }
    }
    return new Uint8Array(sums.map((sum) => sum / SAMPLES ** 2));
  }
}
