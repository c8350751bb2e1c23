// Pairs the faces of cells. A face that belongs to one cell alone is on the outside.
import { type Cells, faceKind, midsideOf, SHAPES } from "../elements/shapes";
import type { Sizes } from "./sizes";
import type { Welding } from "./weld";

export interface Faces extends Cells {
  /** The cell that each face belongs to. */
  owners: Int32Array;
}

export interface Pairing {
  /** The faces that no other cell shares, each as 8 × its cell + its number in the cell. */
  outer: number[];
  /** Two cells that lie on the same side of a face that they share. */
  overlap?: [number, number];
}

/** A cell this small beside its neighbor may owe the sign of its Jacobian to the rounding of coordinates. */
const SLIVER = 1e-3;

/**
 * A face is known by its least corner and that corner's two neighbors on it, in the order seen from outside the cell.
 * The cell across it has the same neighbors the other way round. Cells that are 0 in `chosen` are passed over.
 */
export function pairFaces(
  cells: Cells,
  { sizes, windings }: Sizes,
  { places, count }: Welding,
  chosen?: Float64Array,
): Pairing {
  const { connectivity, offsets, kinds } = cells;
  let total = 0;
  for (let cell = 0; cell < kinds.length; cell++) total += SHAPES[kinds[cell]].faces.length;
  // The faces that wait for their partner hang in a list at their least corner: next, before, after, face.
  const heads = new Int32Array(count).fill(-1);
  const waiting = new Int32Array(4 * total);
  let [used, spare] = [0, -1];
  const corner = new Int32Array(8);
  const ring = new Int32Array(4);
  for (let cell = 0; cell < kinds.length; cell++) {
    if (chosen && !chosen[cell]) continue;
    const { faces, corners, dimension } = SHAPES[kinds[cell]];
    for (let i = 0; i < corners; i++) corner[i] = places[connectivity[offsets[cell] + i]];
    for (let f = 0; f < faces.length; f++) {
      const face = faces[f];
      let size = 0;
      let first = 0;
      for (let i = 0, previous = corner[face[face.length - 1]]; i < face.length; i++) {
        const place = corner[face[i]];
        if (place === previous) continue;
        ring[size] = previous = place;
        if (place < ring[first]) first = size;
        size++;
      }
      if (size < dimension) continue;
      // The edge of a ring's section has one neighbor, and -1 stands for the other.
      const back = size === 2 && first === 0 ? -1 : ring[first === 0 ? size - 1 : first - 1];
      const forth = size === 2 && first === 1 ? -1 : ring[first === size - 1 ? 0 : first + 1];
      const before = windings[cell] > 0 ? back : forth;
      const after = windings[cell] > 0 ? forth : back;

      const least = ring[first];
      let previous = -1;
      let at = heads[least];
      for (; at >= 0; previous = at, at = waiting[at]) {
        if (waiting[at + 1] === after && waiting[at + 2] === before) break;
        if (waiting[at + 1] !== before || waiting[at + 2] !== after) continue;
        const other = waiting[at + 3] >> 3;
        if (Math.min(sizes[cell], sizes[other]) <= SLIVER * Math.max(sizes[cell], sizes[other])) break;
        return { outer: [], overlap: [other, cell] };
      }
      if (at >= 0) {
        if (previous < 0) heads[least] = waiting[at];
        else waiting[previous] = waiting[at];
        waiting[at] = spare;
        spare = at;
        continue;
      }
      at = spare >= 0 ? spare : 4 * used++;
      if (spare >= 0) spare = waiting[spare];
      waiting[at] = heads[least];
      waiting[at + 1] = before;
      waiting[at + 2] = after;
      waiting[at + 3] = 8 * cell + f;
      heads[least] = at;
    }
  }
  const outer: number[] = [];
  for (const head of heads) for (let at = head; at >= 0; at = waiting[at]) outer.push(waiting[at + 3]);
  return { outer };
}

/** Faces as cells of their own, anticlockwise from outside. A quad with a repeated corner becomes a triangle. */
export function listFaces(cells: Cells, windings: Int8Array, { places }: Welding, codes: number[]): Faces {
  const connectivity = new Int32Array(8 * codes.length);
  const offsets = new Int32Array(codes.length + 1);
  const kinds = new Uint8Array(codes.length);
  codes.forEach((code, i) => {
    const cell = code >> 3;
    const shape = SHAPES[cells.kinds[cell]];
    const start = cells.offsets[cell];
    const node = (local: number) => cells.connectivity[start + local];
    const face = windings[cell] > 0 ? shape.faces[code & 7] : [...shape.faces[code & 7]].reverse();
    const next = (k: number) => face[(k + 1) % face.length];
    const sides = face.map((_, k) => k).filter((k) => places[node(face[k])] !== places[node(next(k))]);
    const quadratic = cells.offsets[cell + 1] - start > shape.corners;
    let end = offsets[i];
    for (const k of sides) connectivity[end++] = node(face[k]);
    if (quadratic) {
      for (const k of sides.length > 2 ? sides : [0]) connectivity[end++] = node(midsideOf(shape, face[k], next(k)));
    }
    offsets[i + 1] = end;
    kinds[i] = faceKind(sides.length, quadratic);
  });
  const owners = Int32Array.from(codes, (code) => code >> 3);
  return { connectivity: connectivity.subarray(0, offsets[codes.length]), offsets, kinds, owners };
}

/** How many bodies there are that share no corner. */
export function countBodies({ connectivity, offsets, kinds }: Cells, { places, count }: Welding): number {
  const parents = new Int32Array(count).map((_, i) => i);
  function root(place: number): number {
    while (parents[place] !== place) place = parents[place] = parents[parents[place]];
    return place;
  }
  let bodies = count;
  for (let cell = 0; cell < kinds.length; cell++) {
    const first = root(places[connectivity[offsets[cell]]]);
    for (let i = 1; i < SHAPES[kinds[cell]].corners; i++) {
      const other = root(places[connectivity[offsets[cell] + i]]);
      if (other !== first) bodies--;
      parents[other] = first;
    }
  }
  return bodies;
}
