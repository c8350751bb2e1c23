// The shape functions of each kind of cell, in hierarchical form: one function for each corner, and a bubble for each
// edge, which multiplies how far the midside node's value lies from the mean of the edge's ends. They span the usual
// Lagrange and serendipity functions (Zienkiewicz and Taylor), and for the pyramid those of Bedrosian (1992).
// A linear cell is a quadratic one without its bubbles.
import { CELL, type Mesh } from "../mesh";

/** A list of cells: those of a mesh, or its faces. */
export type Cells = Pick<Mesh, "connectivity" | "offsets" | "kinds">;

/** The faces of an axisymmetric model, under VTK's numbers. */
export const LINE = { line2: 3, line3: 21 } as const;

export interface Shape {
  name: "line" | "triangle" | "quad" | "tet" | "pyramid" | "wedge" | "brick";
  dimension: number;
  corners: number;
  /** The two corners of each edge in turn, in the order of the midside nodes. */
  edges: Uint8Array;
  /** For each edge, a bit for each natural coordinate that may change along it. */
  edgeAxes: Uint8Array;
  /** The corners of each face, anticlockwise from outside when the Jacobian is positive. */
  faces: number[][];
  /** The corners' functions and then the bubbles, at natural coordinates from 0 to 1. None is more than quadratic in any. */
  functions(u: number, v: number, w: number): number[];
}

const digits = (text: string) => text.split(" ").map((word) => [...word].map(Number));

function shape(name: Shape["name"], edges: string, axes: string, faces: string, functions: Shape["functions"]): Shape {
  const ends = digits(edges).flat();
  return {
    name,
    dimension: name === "line" ? 1 : name === "triangle" || name === "quad" ? 2 : 3,
    corners: Math.max(...ends) + 1,
    edges: Uint8Array.from(ends),
    edgeAxes: Uint8Array.from(digits(axes)[0]),
    faces: digits(faces),
    functions,
  };
}

const bubble = (t: number) => 4 * t * (1 - t);
const times = (values: number[], factor: number) => values.map((value) => value * factor);
const triangleCorners = (u: number, v: number) => [1 - u - v, u, v];
const triangleEdges = (u: number, v: number) => [4 * (1 - u - v) * u, 4 * u * v, 4 * v * (1 - u - v)];
const quadCorners = (u: number, v: number) => [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
const quadEdges = (u: number, v: number) => [bubble(u) * (1 - v), bubble(v) * u, bubble(u) * v, bubble(v) * (1 - u)];

/** A triangle or a quad, drawn out along w. */
const prism = (corners: number[], edges: number[], w: number) => [
  ...times(corners, 1 - w),
  ...times(corners, w),
  ...times(edges, 1 - w),
  ...times(edges, w),
  ...times(corners, bubble(w)),
];

const line = shape("line", "01", "1", "0 1", (u) => [1 - u, u, bubble(u)]);
const triangle = shape("triangle", "01 12 20", "333", "01 12 20", (u, v) => [
  ...triangleCorners(u, v),
  ...triangleEdges(u, v),
]);
const quad = shape("quad", "01 12 23 30", "1212", "01 12 23 30", (u, v) => [...quadCorners(u, v), ...quadEdges(u, v)]);
const tet = shape("tet", "01 12 20 03 13 23", "777777", "021 013 123 203", (u, v, w) => {
  const t = 1 - u - v - w;
  return [t, u, v, w, 4 * t * u, 4 * u * v, 4 * v * t, 4 * t * w, 4 * u * w, 4 * v * w];
});
/** Its natural coordinates fill a cube, whose top is the apex. */
const pyramid = shape("pyramid", "01 12 23 30 04 14 24 34", "77777777", "0321 014 124 234 304", (u, v, w) => [
  ...times(quadCorners(u, v), 1 - w),
  w,
  ...times(quadEdges(u, v), (1 - w) ** 2),
  ...times(quadCorners(u, v), bubble(w)),
]);
const wedge = shape("wedge", "01 12 20 34 45 53 03 14 25", "333333444", "021 345 0143 1254 2035", (u, v, w) =>
  prism(triangleCorners(u, v), triangleEdges(u, v), w),
);
const brick = shape(
  "brick",
  "01 12 23 30 45 56 67 74 04 15 26 37",
  "121212124444",
  "0321 4567 0154 1265 2376 3047",
  (u, v, w) => prism(quadCorners(u, v), quadEdges(u, v), w),
);

/** The shape of each kind of cell, by its number. */
export const SHAPES: Shape[] = [];
const KINDS = new Map<Shape, number[]>([
  [line, [LINE.line2, LINE.line3]],
  [triangle, [CELL.tri3, CELL.tri6]],
  [quad, [CELL.quad4, CELL.quad8]],
  [tet, [CELL.tet4, CELL.tet10]],
  [pyramid, [CELL.pyramid5, CELL.pyramid13]],
  [wedge, [CELL.wedge6, CELL.wedge15]],
  [brick, [CELL.hex8, CELL.hex20]],
]);
for (const [each, kinds] of KINDS) for (const kind of kinds) SHAPES[kind] = each;

/** The position among a quadratic cell's nodes of the one between two corners. */
export function midsideOf({ edges, corners }: Shape, a: number, b: number): number {
  for (let e = 0; e < edges.length; e += 2) {
    if ((edges[e] === a && edges[e + 1] === b) || (edges[e] === b && edges[e + 1] === a)) return corners + e / 2;
  }
  return -1;
}

/** The kind of a face with 2, 3 or 4 corners. */
export const faceKind = (corners: number, quadratic: boolean): number =>
  (KINDS.get([line, triangle, quad][corners - 2]) as number[])[Number(quadratic)];
