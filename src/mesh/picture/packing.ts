// A skin as text, so that a table's record can hold the model's picture. Workbooks keep it, so the form must stay
// readable: base64 of zlib of little-endian numbers. Twelve float32 come first: the version, the counts of vertices and
// of triangles, the least x, y and z, the longest side, the peak, the hot spot, and one to spare. Then uint16: each
// coordinate of all vertices, their tensions, and the triangles' vertices, each as its step from the one before.
import { unzlibSync, zlibSync } from "fflate";
import type { Vector } from "../geometry/box";
import { boundsOf, simplify } from "./simplify";
import type { Skin } from "./skin";

const VERSION = 1;
const HEAD = 12;
/** About 50 kB of text at most. */
const TRIANGLES = 8000;
const STEPS = { place: 8191, tension: 1023 };
const MOST_BYTES = 1 << 19;

export function packSkin(given: Skin): string {
  const skin = simplify(given, TRIANGLES);
  const { low, extent } = boundsOf(skin);
  const numbers = [
    ...[0, 1, 2].flatMap((k) =>
      Array.from(skin.tensions, (_, i) => ((skin.positions[3 * i + k] - low[k]) / extent) * STEPS.place),
    ),
    ...Array.from(skin.tensions, (tension) => tension * STEPS.tension),
    ...skin.triangles,
  ].map(Math.round);
  const bytes = new Uint8Array(4 * HEAD + 2 * numbers.length);
  const counts = [skin.tensions.length, skin.triangles.length / 3];
  new Float32Array(bytes.buffer, 0, HEAD).set([VERSION, ...counts, ...low, extent, skin.peak, ...skin.hotSpot]);
  new Uint16Array(bytes.buffer, 4 * HEAD).set(numbers.map((number, i) => number - (numbers[i - 1] ?? 0)));
  return toBase64(zlibSync(bytes, { level: 9 }));
}

/** Undefined for text that was damaged, which costs the picture alone. */
export function unpackSkin(text: string): Skin | undefined {
  let bytes: Uint8Array;
  try {
    const packed = Uint8Array.from(atob(text.slice(0, MOST_BYTES)), (letter) => letter.charCodeAt(0));
    bytes = unzlibSync(packed, { out: new Uint8Array(MOST_BYTES) }).slice();
  } catch {
    return undefined;
  }
  if (bytes.length < 4 * HEAD) return undefined;
  const [version, vertices, count, ...head] = new Float32Array(bytes.buffer, 0, HEAD);
  if (version !== VERSION || bytes.length !== 4 * HEAD + 8 * vertices + 6 * count) return undefined;
  const numbers = new Uint16Array(bytes.buffer, 4 * HEAD);
  for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
  const triangles = Uint32Array.from(numbers.subarray(4 * vertices));
  if (!count || !head.every(Number.isFinite) || triangles.some((vertex) => vertex >= vertices)) return undefined;
  return {
    positions: new Float32Array(3 * vertices).map(
      (_, i) => head[i % 3] + (numbers[(i % 3) * vertices + Math.floor(i / 3)] / STEPS.place) * head[3],
    ),
    tensions: Float32Array.from(numbers.subarray(3 * vertices, 4 * vertices), (step) => step / STEPS.tension),
    triangles,
    peak: head[4],
    hotSpot: head.slice(5, 8) as Vector,
  };
}

export const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
