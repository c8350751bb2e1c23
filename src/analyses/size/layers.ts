// Curves and points on Weibull paper, as the studies of size draw them.
import { between, type Chart, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { plottingPositions } from "../../core/fitting/ranks";
import type { Sample } from "../../core/fitting/sample";
import { formatPercent, formatQuantity } from "../../core/format";
import { logGrid } from "../../core/numeric/grids";
import type { Bounds } from "../uncertainty";
import { strengthAt, type Strengths } from "./strengths";

export const COLORS = { weakestLink: 0, multiStep: 1, tests: 2, coupon: "gray" } as const;

type Style = Pick<Layer, "name" | "color">;

/** Probabilities evenly spaced on Weibull paper, from below the design point to 99%. */
export function paperProbabilities(design: number): number[] {
  return logGrid(Math.min(0.005, design / 4), 4.6, 17).map((hazard) => -Math.expm1(-hazard));
}

export function curve(probabilities: number[], strength: (p: number) => number, style: Style, dashed = false): Layer {
  return { kind: "line", points: probabilities.map((y) => ({ x: strength(y), y })), dashed, ...style };
}

export function band(probabilities: number[], bounds: Bounds | undefined, name: string, color: number): Layer[] {
  if (!bounds) return [];
  const ends = probabilities.map((probability) => bounds.limit(probability));
  const edge = (side: "lower" | "upper") => probabilities.map((y, i) => ({ x: ends[i][side], y }));
  return [{ kind: "region", outline: between(edge("lower"), edge("upper")), name, color }];
}

export function failures(sample: Sample, style: Style, unit: string | undefined): Layer {
  const points = thinned(plottingPositions(sample, "MEDIAN")).map(({ value, probability }) => ({
    x: value,
    y: probability,
    tip: `${formatQuantity(value, unit)}, ${formatPercent(probability)}`,
  }));
  return { kind: "points", points, ...style };
}

/** A distribution's line, with its failures where it was fitted to some. */
export function distribution(probabilities: number[], strengths: Strengths, style: Style, unit?: string): Layer[] {
  const line = curve(probabilities, (p) => strengthAt(p, strengths), style);
  return strengths.sample ? [line, failures(strengths.sample, style, unit)] : [line];
}

export const reliabilityRule = (reliability: number): Layer => ({
  kind: "rule",
  y: 1 - reliability,
  label: `${formatPercent(reliability)} reliability`,
  color: "gray",
});

export const paperAxes = (quantity: string, unit: string | undefined): Pick<Chart, "x" | "y"> => ({
  x: { label: withUnit(quantity, unit), scale: "log" },
  y: { label: "Chance of failure", scale: "weibull" },
});
