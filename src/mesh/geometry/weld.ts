import { type Cells, SHAPES } from "../elements/shapes";
import type { Reals } from "../mesh";
import type { Box } from "./box";

/** Mixes three integers for a hash table. */
export function hash(a: number, b: number, c: number): number {
  let h = Math.imul(a ^ (a >>> 15), 0x9e3779b1);
  h = Math.imul(h ^ (h >>> 15) ^ b ^ (b >>> 13), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13) ^ c ^ (c >>> 14), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

export interface Welding {
  /** For each corner node, the number of its place, counted from 0; -1 for other nodes. */
  places: Int32Array;
  count: number;
}

/** Finds the corners that lie in one place. Files repeat them between pieces, and to keep stresses unaveraged. */
export function weld(points: Reals, { connectivity, offsets, kinds }: Cells, { low, extent }: Box): Welding {
  const places = new Int32Array(points.length / 3).fill(-1);
  let corners = 0;
  for (let cell = 0; cell < kinds.length; cell++) {
    for (let i = offsets[cell], end = i + SHAPES[kinds[cell]].corners; i < end; i++) {
      if (places[connectivity[i]] < 0) corners++;
      places[connectivity[i]] = 0;
    }
  }
  const mask = 2 ** Math.ceil(Math.log2(2 * corners)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const keys = new Int32Array(3 * corners);
  // An odd scale, so that round coordinates do not fall on the border between two keys.
  const scale = 98_765_431 / extent;
  let count = 0;
  for (let node = 0; node < places.length; node++) {
    if (places[node] < 0) continue;
    const x = Math.floor((points[3 * node] - low[0]) * scale + 0.37);
    const y = Math.floor((points[3 * node + 1] - low[1]) * scale + 0.37);
    const z = Math.floor((points[3 * node + 2] - low[2]) * scale + 0.37);
    let slot = hash(x, y, z) & mask;
    for (let at; (at = 3 * slots[slot]) >= 0 && (keys[at] !== x || keys[at + 1] !== y || keys[at + 2] !== z);) {
      slot = (slot + 1) & mask;
    }
    if (slots[slot] < 0) {
      keys[3 * count] = x;
      keys[3 * count + 1] = y;
      keys[3 * count + 2] = z;
      slots[slot] = count++;
    }
    places[node] = slots[slot];
  }
  return { places, count };
}
