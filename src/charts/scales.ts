// Every axis is drawn as a linear one; a scale says where a value lies on it.
import { normalCdf, normalQuantile } from "../core/numeric/special";
import { extent } from "../core/numeric/grids";
import type { Axis, Chart, Layer, Point, Scale } from "./chart";

export const SCALES: Record<Scale, { position(value: number): number; value(position: number): number }> = {
  linear: { position: (x) => x, value: (x) => x },
  log: { position: Math.log10, value: (x) => 10 ** x },
  weibull: { position: (p) => Math.log(-Math.log1p(-p)), value: (x) => -Math.expm1(-Math.exp(x)) },
  normal: { position: normalQuantile, value: normalCdf },
};

export type Span = [number, number];

export const scaleOf = (axis: Axis) => SCALES[axis.scale ?? "linear"];

/** The positions of an axis's two ends: its domain, or else the values with a little room around them. */
function spanOf(axis: Axis, values: number[]): Span {
  if (axis.categories) return [-0.5, axis.categories.length - 0.5];
  const { position } = scaleOf(axis);
  const given = axis.domain?.map(position);
  if (given?.every(Number.isFinite) && given[0] < given[1]) return [given[0], given[1]];

  const [low, high] = extent(values.map(position).filter(Number.isFinite));
  if (low > high) return [0, 1];
  const linear = (axis.scale ?? "linear") === "linear";
  const room = high - low > 1e-12 * Math.abs(high) ? 0.04 * (high - low) : 0.1 * ((linear && Math.abs(high)) || 1);
  return [
    linear && low >= 0 ? Math.max(0, low - room) : low - room,
    linear && axis.percent && high <= 1 ? Math.min(1, high + room) : high + room,
  ];
}

export function pointsOf(layer: Layer): Point[] {
  if (layer.kind === "rule") return [{ x: layer.x ?? NaN, y: layer.y ?? NaN }];
  return layer.kind === "region" ? layer.outline : layer.points;
}

/** The spans of a chart's x and y axes. */
export function spansOf(chart: Chart): Span[] {
  const points = chart.layers.flatMap(pointsOf);
  return (["x", "y"] as const).map((axis) =>
    spanOf(
      chart[axis],
      points.map((point) => point[axis]),
    ),
  );
}

export const within = (position: number, [low, high]: Span): boolean => position >= low && position <= high;

export const length = ([low, high]: Span): number => high - low;

/** Widens one of two spans, so that a unit is equally long on both in a frame of that size. */
export function squared(x: Span, y: Span, width: number, height: number): Span[] {
  const stretch = ([low, high]: Span, to: number): Span => [(low + high - to) / 2, (low + high + to) / 2];
  const perUnit = Math.max(length(x) / width, length(y) / height);
  return [stretch(x, perUnit * width), stretch(y, perUnit * height)];
}

/** The values at the ends of the color bar: the highest, and down to six decades below it. */
export function heatRange(layer: Layer & { kind: "heat" }): Span {
  const positive = layer.points.map(({ value }) => value).filter((value) => value > 0 && value < Infinity);
  const most = positive.reduce((a, b) => Math.max(a, b), 0) || 1;
  const least = positive.reduce((a, b) => Math.min(a, b), most);
  return [Math.min(Math.max(least, most * 1e-6), most / 10), most];
}
