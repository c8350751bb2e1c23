// A chart's layers as Observable Plot marks.
import * as Plot from "@observablehq/plot";
import type { Chart, Dot, Layer, Point } from "./chart";
import { colorOf, type Look } from "./look";
import { heatRange, pointsOf, scaleOf, type Span, within } from "./scales";
import { dashOf, symbolOf } from "./symbols";

export interface Frame {
  chart: Chart;
  x: Span;
  y: Span;
  look: Look;
}

/** Values as positions on the axes. Infinity, such as 0 on a log axis, is brought to a distance that can be drawn. */
function place<P extends Point>(points: P[], { chart, x, y }: Frame): P[] {
  const near = (position: number, [low, high]: Span) =>
    Math.min(Math.max(position, low - 50 * (high - low)), high + 50 * (high - low));
  const [across, up] = [scaleOf(chart.x), scaleOf(chart.y)];
  return points.map((point) => ({ ...point, x: near(across.position(point.x), x), y: near(up.position(point.y), y) }));
}

const visible = <P extends Point>(points: P[], frame: Frame) =>
  place(points, frame).filter(({ x, y }) => within(x, frame.x) && within(y, frame.y));

/** How near the pointer must come to a dot, in pixels. */
export const REACH = 20;

const XY = { x: "x", y: "y" };

export function marksOf(layer: Layer, frame: Frame): Plot.Markish {
  const { look } = frame;
  const color = colorOf(layer, look);
  switch (layer.kind) {
    case "line":
      return line(layer, frame);
    case "region": {
      const outline = place(layer.outline, frame).filter(({ x, y }) => !Number.isNaN(x + y));
      return Plot.line(outline, { ...XY, fill: color, fillOpacity: 0.16, curve: "linear-closed", clip: true });
    }
    case "points":
      return dots(layer, frame);
    case "heat": {
      const points = visible(layer.points, frame).sort((a, b) => a.value - b.value);
      const [least] = heatRange(layer);
      const fill = ({ value }: { value: number }) => Math.max(value, least);
      return Plot.dot(points, { ...XY, fill, r: points.length > 1500 ? 1.8 : 3, sort: null });
    }
    case "rule":
      return rule(layer, frame);
  }
}

function line(layer: Layer & { kind: "line" }, frame: Frame): Plot.Markish {
  const { chart, look } = frame;
  const path = Plot.line(place(layer.points, frame), {
    ...XY,
    stroke: colorOf(layer, look),
    strokeWidth: layer.faint ? 1 : 1.75,
    strokeOpacity: layer.faint && !look.patterned ? 0.6 : 1,
    strokeDasharray: dashOf(layer, chart, look),
    curve: layer.closed ? "linear-closed" : "linear",
    clip: true,
  });
  const end = visible(layer.points, frame).at(-1);
  if (!layer.label || !end) return path;
  // The label lies on the side of the line's end that faces the middle, so that the frame never cuts it.
  const right = share(end.x, frame.x) > 0.5;
  const words = {
    ...XY,
    ...haloed(layer.label, look),
    dx: right ? -3 : 3,
    dy: (share(end.y, frame.y) > 0.9 ? 0.7 : -0.7) * look.fontSize,
  };
  return [path, Plot.text([end], { ...words, textAnchor: right ? "end" : "start" })];
}

const share = (position: number, [low, high]: Span) => (position - low) / (high - low);

const haloed = (text: string, look: Look) => ({ text: () => text, fill: look.ink, stroke: look.paper });

function dots(layer: Layer & { kind: "points" }, frame: Frame): Plot.Markish {
  const { outline, open } = symbolOf(layer);
  const color = colorOf(layer, frame.look);
  const symbol = {
    draw(path: CanvasPath, area: number) {
      const radius = Math.sqrt(area / Math.PI);
      outline.forEach(([x, y], i) => path[i ? "lineTo" : "moveTo"](x * radius, y * radius));
      path.closePath();
    },
  };
  return Plot.dot(visible(layer.points, frame), {
    ...XY,
    symbol,
    r: frame.look.fontSize * (layer.points.length > 200 ? 0.17 : 0.28),
    fill: open ? frame.look.paper : color,
    stroke: open ? color : undefined,
    strokeWidth: 1.2,
  });
}

function rule(layer: Layer & { kind: "rule" }, frame: Frame): Plot.Markish {
  const { look } = frame;
  const [{ x, y }] = place(pointsOf(layer), frame);
  const stroke = { stroke: colorOf(layer, look), strokeDasharray: "2 3" };
  const words = haloed(layer.label ?? "", look);
  // Upright rules take turns in height, so that the labels of two that are close do not cover each other.
  const turn = frame.chart.layers
    .filter((other) => other.kind === "rule" && other.label && other.x !== undefined)
    .indexOf(layer);
  if (within(y, frame.y)) {
    const dy = (share(y, frame.y) > 0.9 ? 0.7 : -0.7) * look.fontSize;
    return [Plot.ruleY([y], stroke), Plot.text([y], { ...words, y, frameAnchor: "left", dx: 4, dy })];
  }
  if (!within(x, frame.x)) return null;
  const right = share(x, frame.x) > 0.5;
  const textAnchor = right ? "end" : "start";
  return [
    Plot.ruleX([x], stroke),
    Plot.text([x], {
      ...words,
      x,
      frameAnchor: "top",
      textAnchor,
      dx: right ? -4 : 4,
      dy: 4 + (Math.max(turn, 0) % 3) * 1.2 * look.fontSize,
    }),
  ];
}

/** The dots in view, at their positions on the axes. */
export const dotsIn = (frame: Frame): Dot[] =>
  visible(
    frame.chart.layers.flatMap((layer): Dot[] =>
      layer.kind === "points" || layer.kind === "heat" ? layer.points : [],
    ),
    frame,
  );

/** Shows the tip of the point nearest to the pointer. */
export function tipMark(frame: Frame): Plot.Markish {
  const tipped = dotsIn(frame).filter(({ tip }) => tip);
  if (!tipped.length) return null;
  const style = { fill: frame.look.paper, stroke: frame.look.gray, lineWidth: 16, pointerEvents: "none" };
  return Plot.tip(tipped, Plot.pointer({ ...XY, ...style, title: "tip", maxRadius: REACH }));
}
