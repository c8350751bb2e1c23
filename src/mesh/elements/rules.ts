// Quadrature rules for each shape, with the shape functions tabulated at their points.
import { boundedCache } from "../../core/cache";
import { gaussLegendre } from "../../core/numeric/quadrature";
import type { Shape } from "./shapes";

export interface ElementRule {
  count: number;
  weights: Float64Array;
  /** How many functions each point has in `values`. */
  stride: number;
  values: Float64Array;
  /** For each entry of `values`, its derivatives along the three natural coordinates. */
  slopes: Float64Array;
}

/** Natural coordinates and a weight. */
type Point = [u: number, v: number, w: number, weight: number];

const tables = new Map<Shape, ReturnType<typeof boundedCache<ElementRule>>>();

function cached(shape: Shape, key: number, make: () => ElementRule): ElementRule {
  const table = tables.get(shape) ?? boundedCache<ElementRule>(200);
  tables.set(shape, table);
  return table(key, make);
}

/**
 * A rule about as exact as Gauss's with `a`, `b` and `c` points along the natural coordinates. A tet or a triangle
 * heeds `a` alone, and at order 1 its one point takes each function's mean, so that it has the cell's mean stress.
 */
export function elementRule(shape: Shape, a: number, b = a, c = a): ElementRule {
  return cached(shape, a + 32 * (b + 32 * c), () =>
    a === 1 && isSimplex(shape) ? meanOf(elementRule(shape, 2)) : tabulate(shape, pointsOf(shape, a, b, c)),
  );
}

export const isSimplex = ({ name }: Shape): boolean => name === "tet" || name === "triangle";

// prettier-ignore
const CORNERS = {
  line: [[0, 0], [1, 0]],
  triangle: [[0, 0], [1, 0], [0, 1]],
  quad: [[0, 0], [1, 0], [1, 1], [0, 1]],
};

/** The nodes of a face, with no weight. */
export function nodeRule(shape: Shape): ElementRule {
  return cached(shape, 0, () => {
    const corners = CORNERS[shape.name as keyof typeof CORNERS];
    const middles = Array.from(shape.edgeAxes, (_, e) =>
      [0, 1].map((k) => (corners[shape.edges[2 * e]][k] + corners[shape.edges[2 * e + 1]][k]) / 2),
    );
    return tabulate(
      shape,
      [...corners, ...middles].map(([u, v]) => [u, v, 0, 0]),
    );
  });
}

function pointsOf({ name }: Shape, a: number, b: number, c: number): Point[] {
  // A triangle or a tet is a square or a cube with one side collapsed (Duffy 1982), which costs a point more.
  const collapse = ([u, v, w, weight]: Point): Point => [u * (1 - v), v, w, weight * (1 - v)];
  switch (name) {
    case "line":
      return gauss(a, 1, 1);
    case "quad":
      return gauss(a, b, 1);
    case "brick":
      return gauss(a, b, c);
    case "pyramid":
      return gauss(a, b, c + 1);
    case "triangle":
      return gauss(a, a + 1, 1).map(collapse);
    case "wedge":
      return gauss(a, a + 1, c).map(collapse);
    case "tet":
      if (a <= 3) return a === 2 ? TET_4 : TET_14;
      return gauss(a, a + 1, a + 1)
        .map(collapse)
        .map(([u, v, w, weight]) => [u * (1 - w), v * (1 - w), w, weight * (1 - w) ** 2]);
  }
}

function gauss(...counts: number[]): Point[] {
  const [a, b, c] = counts.map(gaussLegendre);
  const points: Point[] = [];
  a.nodes.forEach((u, i) =>
    b.nodes.forEach((v, j) =>
      c.nodes.forEach((w, k) => points.push([u, v, w, a.weights[i] * b.weights[j] * c.weights[k]])),
    ),
  );
  return points;
}

/** Four points, one toward each corner of a tet. */
const towardCorners = (t: number, weight: number): Point[] =>
  [0, 1, 2, 3].map((k) => [...[0, 1, 2].map((axis) => (axis === k ? 1 - 3 * t : t)), weight] as Point);

/** Six points, one toward each edge. */
const towardEdges = (t: number, weight: number): Point[] =>
  [1, 2, 3, 4, 5, 6].map((bits) => [...[1, 2, 4].map((bit) => (bits & bit ? t : 0.5 - t)), weight] as Point);

/** Exact to degree 2 (Hammer, Marlowe and Stroud 1956). */
const TET_4 = towardCorners((5 - Math.sqrt(5)) / 20, 1 / 24);
/** Exact to degree 5 (Walkington 2000). */
const TET_14 = [
  ...towardCorners(0.3108859192633006, 0.018781320953002643),
  ...towardCorners(0.09273525031089122, 0.012248840519393659),
  ...towardEdges(0.04550370412564965, 0.007091003462846911),
];

function tabulate({ functions, corners, edgeAxes, dimension }: Shape, points: Point[]): ElementRule {
  const stride = corners + edgeAxes.length;
  const values = new Float64Array(points.length * stride);
  const slopes = new Float64Array(3 * values.length);
  points.forEach(([u, v, w], q) => {
    values.set(functions(u, v, w), q * stride);
    for (let axis = 0; axis < dimension; axis++) {
      // A central difference of a quadratic is exact.
      const [du, dv, dw] = [axis === 0 ? 0.5 : 0, axis === 1 ? 0.5 : 0, axis === 2 ? 0.5 : 0];
      const [after, before] = [functions(u + du, v + dv, w + dw), functions(u - du, v - dv, w - dw)];
      for (let i = 0; i < stride; i++) slopes[3 * (q * stride + i) + axis] = after[i] - before[i];
    }
  });
  return { count: points.length, weights: Float64Array.from(points, (point) => point[3]), stride, values, slopes };
}

function meanOf({ weights, stride, values, slopes }: ElementRule): ElementRule {
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean = (table: Float64Array, width: number) =>
    new Float64Array(width).map((_, i) => weights.reduce((sum, w, q) => sum + w * table[q * width + i], 0) / total);
  return {
    count: 1,
    weights: Float64Array.of(total),
    stride,
    values: mean(values, stride),
    slopes: mean(slopes, 3 * stride),
  };
}
