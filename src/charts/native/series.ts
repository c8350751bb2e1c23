// A chart's layers as the series of a scatter chart, which has only lines and markers to draw with.
import { formatNumber } from "../../core/format";
import type { NativeSeries } from "../../sheets/native-chart";
import type { Chart, Feed, Layer, Point } from "../chart";
import { colorOf, type Look } from "../look";
import { heatRange } from "../scales";
import { lineRank } from "../symbols";
import { thinned } from "../thinning";
import { type Ruler, shareOf, valueAlong } from "./axes";
import type { ChartColumns } from "./columns";

export interface Drawing {
  chart: Chart;
  x: Ruler;
  y: Ruler;
  look: Look;
  columns: ChartColumns;
  /** Whether layers are fed by their formulas. */
  live: boolean;
}

/** `fed` marks a series whose cells a formula spills. */
export type Series = NativeSeries & { fed?: boolean };

const SHAPES = ["circle", "square", "diamond", "triangle", "plus"] as const;
const DASHES = [undefined, "dashDot", "dot", "dash"] as const;
const MOST_HEAT_POINTS = 300;

export function seriesOf(layer: Layer, drawing: Drawing): Series[] {
  const { chart, look, columns, live } = drawing;
  const name = layer.name ?? ("label" in layer && layer.label ? layer.label : KIND_NAMES[layer.kind]);
  const style = { name, inLegend: layer.name !== undefined, color: colorOf(layer, look) };
  const cells = (points: Point[], feed?: Feed) =>
    live && feed
      ? { ...columns.fed(name, points, feed), fed: true }
      : columns.values(live ? `${name} (fixed values)` : name, points);

  if (layer.kind === "rule") return rule(layer, style, drawing);
  if (layer.kind === "heat") return heat(layer, drawing);
  if (layer.kind === "region") {
    const line = { width: 0.75, dash: "dash" } as const;
    return edgesOf(layer).map((edge, i) => ({ ...style, ...cells(edge, layer.live?.[i]), line }));
  }
  if (!layer.points.length) return [];
  if (layer.kind === "points") return [{ ...style, ...cells(layer.points, layer.live), marker: markerOf(layer) }];

  const points = layer.closed && !(live && layer.live) ? [...layer.points, layer.points[0]] : layer.points;
  const dash = layer.dashed ? "dash" : DASHES[lineRank(layer, chart) % DASHES.length];
  const labels = layer.label ? endLabel(points, layer.label, drawing) : undefined;
  return [{ ...style, ...cells(points, layer.live), line: { width: layer.faint ? 0.75 : 1.5, dash }, labels }];
}

const KIND_NAMES = { line: "Line", region: "Region", points: "Points", rule: "Line", heat: "Points" };

/** A region cannot be filled, so a band is drawn as its two curves, and any other region as its outline. */
function edgesOf({ outline, live }: Layer & { kind: "region" }): Point[][] {
  if (!outline.length) return [];
  const [first, second] = [outline.slice(0, outline.length / 2), outline.slice(outline.length / 2).reverse()];
  const paired = (axis: "x" | "y") => first.every((point, i) => point[axis] === second[i][axis]);
  const band = live || (first.length === second.length && (paired("x") || paired("y")));
  return band ? [first, second] : [[...outline, outline[0]]];
}

function markerOf({ marker = "dot", color = 0, points }: Layer & { kind: "points" }): NativeSeries["marker"] {
  const size = points.length > 200 ? 3 : 5;
  if (marker === "cross") return { shape: "x", size: size + 1, open: true };
  if (marker === "runout-x" || marker === "runout-y") return { shape: "triangle", size: size + 1, open: true };
  return { shape: color === "gray" ? "circle" : SHAPES[color % SHAPES.length], size, open: marker === "open" };
}

const inView = (share: number) => share >= 0 && share <= 1;

function endLabel(points: Point[], text: string, { x, y }: Drawing): NativeSeries["labels"] {
  const end = points.filter((point) => inView(shareOf(x, point.x)) && inView(shareOf(y, point.y))).at(-1);
  if (!end) return undefined;
  const last = points.lastIndexOf(end);
  return {
    texts: points.map((_, i) => (i === last ? text : "")),
    position: shareOf(x, end.x) > 0.5 ? "left" : "right",
  };
}

/** A line of three points across the chart, of which the middle one carries the label. */
function rule(layer: Layer & { kind: "rule" }, style: Omit<Series, "x" | "y">, drawing: Drawing): Series[] {
  const { chart, x, y, columns, live } = drawing;
  const upright = layer.y === undefined;
  const value = layer.y ?? layer.x ?? NaN;
  const share = shareOf(upright ? x : y, value);
  if (!inView(share)) return [];
  const at = (live && layer.live) || value;
  const turn = chart.layers.filter((other) => other.kind === "rule" && other.x !== undefined).indexOf(layer) % 3;
  const points = [0.001, upright ? 0.95 - 0.07 * turn : 0.16, 0.999].map((along) =>
    upright ? { x: at, y: valueAlong(y, along) } : { x: valueAlong(x, along), y: at },
  );
  const position = upright ? (share > 0.5 ? "left" : "right") : share > 0.9 ? "below" : "above";
  const labels: Series["labels"] = layer.label ? { texts: ["", layer.label, ""], position } : undefined;
  const name = live && !layer.live ? `${style.name} (fixed values)` : style.name;
  return [{ ...style, ...columns.values(name, points), line: { width: 0.75, dash: "dot" }, labels }];
}

/** A series has one color, so the color bar becomes classes of value. */
function heat(layer: Layer & { kind: "heat" }, { look, columns }: Drawing): Series[] {
  const [least, most] = heatRange(layer);
  const top = (i: number) => least * (most / least) ** ((i + 1) / look.heat.length);
  const sorted = [...layer.points].sort((a, b) => a.value - b.value);
  return look.heat.flatMap((color, i) => {
    const last = i === look.heat.length - 1;
    const points = sorted.filter(({ value }) => (!i || value > top(i - 1)) && (last || value <= top(i)));
    const name = `${i ? "" : `${layer.label} `}≤ ${formatNumber(top(i), 2)}`;
    if (!points.length) return [];
    const cells = columns.values(name, thinned(points, MOST_HEAT_POINTS));
    return [{ name, inLegend: true, color, ...cells, marker: { shape: "circle", size: 4 } }];
  });
}

/** The grid lines and the numbers of an axis that does not draw its own. */
export function scaleSeries(axis: "x" | "y", drawing: Drawing): Series[] {
  const { ticks } = drawing[axis];
  const { min, max, log } = drawing[axis === "x" ? "y" : "x"].native;
  if (!ticks.length) return [];
  const at = (position: number, other: number) =>
    axis === "x" ? { x: position, y: other } : { x: other, y: position };
  const helper = (name: string, points: (Point | undefined)[]) => ({
    name,
    inLegend: false,
    color: drawing.look.grid,
    ...drawing.columns.plain(name, points),
  });
  // A point on the very edge may be rounded out of the chart, and its label with it.
  const edge = min + 1e-6 * (log ? min : max - min);
  const grid = ticks.flatMap(({ position }) => [undefined, at(position, min), at(position, max)]).slice(1);
  return [
    { ...helper(`Grid, ${axis}`, grid), line: { width: 0.5, grid: true } },
    {
      ...helper(
        `Labels, ${axis}`,
        ticks.map(({ position }) => at(position, edge)),
      ),
      labels: { texts: ticks.map(({ label }) => label), position: axis === "x" ? "below" : "left" },
    },
  ];
}
