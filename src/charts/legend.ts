// The legend is part of the SVG, so that a picture carries it. Observable Plot's own is HTML.
import { formatNumber } from "../core/format";
import type { Chart, Layer } from "./chart";
import { colorOf, fitText, type Look, textWidth } from "./look";
import { heatRange } from "./scales";
import { dashOf, symbolOf } from "./symbols";

export interface Shape {
  tag: string;
  attributes: Record<string, string | number>;
  text?: string;
}

const swatchWidth = ({ patterned }: Look) => (patterned ? 30 : 18);

/** The legend's shapes, laid out in rows from `top`, and the height they take. */
export function layOutLegend(chart: Chart, look: Look, top: number, left: number, right: number) {
  const line = look.fontSize + 5;
  const length = swatchWidth(look);
  const shapes: Shape[] = [];
  let [x, y] = [Infinity, top - line / 2];
  const words = (text: string, at: number) => ({ tag: "text", attributes: { x: at, y, dy: "0.35em" }, text });
  function makeRoom(width: number): void {
    if (x + width > right) [x, y] = [left, y + line];
  }

  for (const name of new Set(chart.layers.flatMap((layer) => layer.name || []))) {
    const label = fitText(name, right - left - length - 4, look);
    const width = length + 4 + textWidth(label, look);
    makeRoom(width);
    const layers = chart.layers.filter((layer) => layer.name === name);
    const firstOfEachKind = layers.filter((layer) => layer === layers.find(({ kind }) => kind === layer.kind));
    shapes.push(...firstOfEachKind.flatMap((layer) => swatch(layer, chart, look, x, y)), words(label, x + length + 4));
    x += width + 10;
  }

  const heat = chart.layers.find((layer) => layer.kind === "heat");
  if (heat) {
    const [least, most] = heatRange(heat).map((value) => formatNumber(value, 2));
    const before = fitText(`${heat.label}: ≤ ${least}`, right - left - 110, look);
    makeRoom(right);
    shapes.push(words(before, x));
    x += textWidth(before, look) + 6;
    for (const fill of look.heat) {
      shapes.push({ tag: "rect", attributes: { x, y: y - 5, width: 12, height: 10, fill } });
      x += 12;
    }
    shapes.push(words(most, x + 4));
  }
  return { shapes, height: y + line / 2 - top };
}

function swatch(layer: Layer, chart: Chart, look: Look, x: number, y: number): Shape[] {
  const color = colorOf(layer, look);
  const length = swatchWidth(look);
  if (layer.kind === "heat") return [];
  if (layer.kind === "region") {
    return [{ tag: "rect", attributes: { x, y: y - 5, width: length, height: 10, fill: color, opacity: 0.22 } }];
  }
  if (layer.kind === "points") {
    const { outline, open } = symbolOf(layer);
    const points = outline.map(([dx, dy]) => `${(x + length / 2 + 3.2 * dx).toFixed(1)},${(y + 3.2 * dy).toFixed(1)}`);
    return [
      { tag: "polygon", attributes: { points: points.join(" "), fill: open ? look.paper : color, stroke: color } },
    ];
  }
  const [dash = "none", faint] = layer.kind === "line" ? [dashOf(layer, chart, look), layer.faint] : ["2 3", true];
  const stroke = { stroke: color, "stroke-width": faint ? 1 : 1.75, "stroke-dasharray": dash };
  return [{ tag: "line", attributes: { x1: x, x2: x + length, y1: y, y2: y, ...stroke } }];
}
