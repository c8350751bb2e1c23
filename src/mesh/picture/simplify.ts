// Fewer triangles, by merging the vertices within each cell of a grid (Rossignac and Borrel 1993).
import { boxOf, pointAt, type Vector } from "../geometry/box";
import type { Skin } from "./skin";

/** Twice a triangle's area, along its normal. */
export function normalOf({ positions, triangles }: Skin, triangle: number): Vector {
  const [a, b, c] = [0, 1, 2].map((k) => 3 * triangles[3 * triangle + k]);
  const [ux, uy, uz] = [
    positions[b] - positions[a],
    positions[b + 1] - positions[a + 1],
    positions[b + 2] - positions[a + 2],
  ];
  const [vx, vy, vz] = [
    positions[c] - positions[a],
    positions[c + 1] - positions[a + 1],
    positions[c + 2] - positions[a + 2],
  ];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

/** For each vertex, the sum of its triangles' unit normals. */
export function vertexNormals(skin: Skin): Float32Array {
  const normals = new Float32Array(skin.positions.length);
  for (let triangle = 0; 3 * triangle < skin.triangles.length; triangle++) {
    const normal = normalOf(skin, triangle);
    const length = Math.hypot(...normal) || 1;
    for (let k = 0; k < 9; k++)
      normals[3 * skin.triangles[3 * triangle + (k % 3)] + Math.floor(k / 3)] += normal[Math.floor(k / 3)] / length;
  }
  return normals;
}

export const boundsOf = ({ positions, tensions }: Skin) => boxOf(positions, new Uint8Array(tensions.length).fill(1));

export function simplify(skin: Skin, most: number): Skin {
  if (skin.triangles.length <= 3 * most) return skin;
  // Vertices that face different ways stay apart, which keeps edges sharp and the two sides of a thin wall.
  const normals = vertexNormals(skin);
  const facings = Uint8Array.from(skin.tensions, (_, vertex) => {
    const normal = pointAt(normals, vertex);
    const least = 0.3 * Math.hypot(...normal);
    return normal.reduce((code, part) => 3 * code + (part > least ? 2 : part < -least ? 0 : 1), 0);
  });
  for (let steps = Math.min(1000, 1.5 * Math.sqrt(most)); ;) {
    const simpler = merge(skin, facings, steps);
    const count = simpler.triangles.length / 3;
    if (count <= most || steps < 2) return simpler;
    steps *= 0.95 * Math.sqrt(most / count);
  }
}

/** The vertex of highest tension stands for its cell, so that no hot spot fades. */
function merge(skin: Skin, facings: Uint8Array, steps: number): Skin {
  const { low, extent } = boundsOf(skin);
  const hottest = new Map<number, number>();
  const keys = Float64Array.from(skin.tensions, (tension, vertex) => {
    let key = facings[vertex];
    for (let k = 0; k < 3; k++)
      key = 1024 * key + Math.floor(((skin.positions[3 * vertex + k] - low[k]) / extent) * steps);
    const rival = hottest.get(key);
    if (rival === undefined || tension > skin.tensions[rival]) hottest.set(key, vertex);
    return key;
  });
  const kept = [...hottest.values()];
  const numbers = new Map([...hottest.keys()].map((key, i) => [key, i]));
  const merged = Uint32Array.from(keys, (key) => numbers.get(key) as number);
  const triangles: number[] = [];
  for (let i = 0; i < skin.triangles.length; i += 3) {
    const [a, b, c] = [merged[skin.triangles[i]], merged[skin.triangles[i + 1]], merged[skin.triangles[i + 2]]];
    if (a !== b && b !== c && c !== a) triangles.push(a, b, c);
  }
  return {
    ...skin,
    positions: Float32Array.from(kept.flatMap((vertex) => pointAt(skin.positions, vertex))),
    tensions: Float32Array.from(kept, (vertex) => skin.tensions[vertex]),
    triangles: Uint32Array.from(triangles),
  };
}
