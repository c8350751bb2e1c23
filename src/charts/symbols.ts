import type { Chart, Layer } from "./chart";
import type { Look } from "./look";

type Outline = readonly (readonly [number, number])[];

const RIGHT: Outline = [
  [-0.9, -1.2],
  [1.4, 0],
  [-0.9, 1.2],
];
const UP: Outline = RIGHT.map(([x, y]) => [y, -x]);
const SQUARE: Outline = [
  [-0.9, -0.9],
  [0.9, -0.9],
  [0.9, 0.9],
  [-0.9, 0.9],
];
const DIAMOND: Outline = [
  [0, -1.3],
  [1.2, 0],
  [0, 1.3],
  [-1.2, 0],
];
const CIRCLE: Outline = Array.from({ length: 16 }, (_, i) => [
  Math.cos((i * Math.PI) / 8),
  Math.sin((i * Math.PI) / 8),
]);

const DOWN: Outline = UP.map(([x, y]) => [x, -y]);
const STAR: Outline = Array.from({ length: 10 }, (_, i) => {
  const radius = i % 2 ? 0.65 : 1.5;
  return [radius * Math.sin((i * Math.PI) / 5), -radius * Math.cos((i * Math.PI) / 5)];
});
/** Four strokes from the middle, which enclose nothing. */
const CROSS: Outline = SQUARE.flatMap(([x, y]): Outline => [
  [0, 0],
  [1.3 * x, 1.3 * y],
]);

const GROUPS = [CIRCLE, SQUARE, DIAMOND, DOWN, STAR];
const MARKERS = { "runout-x": RIGHT, "runout-y": UP, cross: CROSS };

/** The outline of a layer's points, of about unit radius. Groups differ in shape too, for print in black and white. */
export function symbolOf(layer: Layer & { kind: "points" }): { outline: Outline; open: boolean } {
  const { marker = "dot", color = 0 } = layer;
  if (marker !== "dot" && marker !== "open") return { outline: MARKERS[marker], open: true };
  return { outline: color === "gray" ? CIRCLE : GROUPS[color % GROUPS.length], open: marker === "open" };
}

const DASHED = "5 4";
const PATTERNS = [undefined, "9 3", "1.5 2.5", "9 3 1.5 3", "3 2", "9 3 1.5 3 1.5 3", "15 4"];

/** The place of a line's color among those of the chart's lines, with the lines that stand out first. */
export function lineRank(line: Layer, { layers }: Chart): number {
  const solid = layers.flatMap((layer) => (layer.kind === "line" && !layer.dashed ? [layer] : []));
  const ordered = [...solid.filter(({ faint }) => !faint), ...solid.filter(({ faint }) => faint)];
  return [...new Set(ordered.map(({ color = 0 }) => color))].indexOf(line.color ?? 0);
}

/** A line's SVG dash pattern. In print, lines that differ in color differ in pattern too. */
export function dashOf(line: Layer & { kind: "line" }, chart: Chart, look: Look): string | undefined {
  if (line.dashed) return DASHED;
  return look.patterned ? PATTERNS[lineRank(line, chart) % PATTERNS.length] : undefined;
}
