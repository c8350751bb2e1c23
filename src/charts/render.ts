import * as Plot from "@observablehq/plot";
import { type Chart, inDrawingOrder } from "./chart";
import { layOutLegend, type Shape } from "./legend";
import { fitText, type Look, lookOf, textWidth, type Theme } from "./look";
import { type Frame, marksOf, tipMark } from "./marks";
import { listenForPicks } from "./picking";
import { heatRange, length, spansOf, squared } from "./scales";
import { chooseTicks, type Tick } from "./ticks";

export interface RenderOptions {
  width: number;
  /** Of the whole picture. Only a legend of very many entries makes it taller. */
  height?: number;
  theme?: Theme;
  /** Written above the plot. */
  title?: string;
  /** Shows a point's tip when the pointer is near. */
  tips?: boolean;
  /** Called with the `id` of a dot that is clicked. */
  onPick?(id: string | number): void;
}

const FONT = '"Segoe UI", -apple-system, "Helvetica Neue", Arial, sans-serif';
const LEAST_HEIGHT = 150;

/** A chart as one self-contained SVG element. */
export function renderChart(chart: Chart, options: RenderOptions): SVGSVGElement {
  const { width, theme = "light", title } = options;
  const look = lookOf(theme, width);
  const legendAt = (top: number) => layOutLegend(chart, look, top, width < 420 ? 4 : 40, width - 2);
  // Of the plot with its axes, without the legend.
  const height = options.height
    ? Math.max(LEAST_HEIGHT, options.height - legendAt(0).height - 2)
    : Math.round(Math.min(Math.max(0.8 * width, 260), 400));
  const { frame, xTicks, yTicks, margins, slanted } = layOutAxes(
    chart,
    look,
    width,
    height,
    title ? 2.2 * look.fontSize : 8,
  );
  const legend = legendAt(height);
  const heat = chart.layers.find((layer) => layer.kind === "heat");
  const grid = { stroke: look.grid, strokeOpacity: 1 };
  const axis = (ticks: Tick[]) => ({ text: (_: unknown, i: number) => ticks[i].label, tickSize: 3, label: null });
  const positions = (ticks: Tick[]) => ticks.map(({ position }) => position);

  const svg = Plot.plot({
    width,
    height: height + legend.height + 2,
    ...margins,
    marginBottom: margins.marginBottom + legend.height + 2,
    style: { color: look.ink, fontSize: `${look.fontSize}px`, fontFamily: FONT, background: look.paper },
    x: { type: "linear", domain: frame.x },
    y: { type: "linear", domain: frame.y },
    color: heat && { type: "log", domain: heatRange(heat), range: look.heat, interpolate: "rgb" },
    marks: [
      Plot.gridX(positions(xTicks), grid),
      Plot.gridY(positions(yTicks), grid),
      Plot.axisX(positions(xTicks), { ...axis(xTicks), tickRotate: slanted ? -45 : 0 }),
      Plot.axisY(positions(yTicks), axis(yTicks)),
      Plot.frame({ stroke: look.gray }),
      ...inDrawingOrder(chart.layers).map((layer) => marksOf(layer, frame)),
      options.tips ? tipMark(frame) : null,
    ],
  }) as SVGSVGElement & Plot.Plot;

  const middleX = (margins.marginLeft + width - margins.marginRight) / 2;
  const middleY = (margins.marginTop + height - margins.marginBottom) / 2;
  const titles: Shape[] = [
    {
      tag: "text",
      attributes: { x: middleX, y: height - 7 },
      text: fitText(chart.x.label, 2 * (width - middleX), look),
    },
    {
      tag: "text",
      attributes: { transform: `translate(${look.fontSize},${middleY}) rotate(-90)` },
      text: fitText(chart.y.label, 2 * middleY, look),
    },
  ];
  if (title) {
    const text = fitText(title, 0.92 * width, look);
    titles.push({ tag: "text", attributes: { x: width / 2, y: 1.3 * look.fontSize, "font-weight": 600 }, text });
  }
  if (options.onPick) listenForPicks(svg, frame, options.onPick);
  addShapes(svg, titles, "middle");
  addShapes(svg, legend.shapes, "start");

  // To a screen reader the chart is one image, with one description.
  for (const group of svg.querySelectorAll("[aria-label]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
  }
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", chart.description);
  return svg;
}

function layOutAxes(chart: Chart, look: Look, width: number, height: number, marginTop: number) {
  const { fontSize } = look;
  let [x, y] = spansOf(chart);
  const widest = (ticks: Tick[]) => Math.max(0, ...ticks.map(({ label }) => textWidth(label, look)));

  const names = chart.x.categories?.map((label) => ({ position: 0, label: fitText(label, 80, look) })) ?? [];
  const slanted = (widest(names) + 6) * names.length > width - 60;
  const marginBottom = Math.round(2.2 * fontSize + 14 + (slanted ? 0.7 * widest(names) : 0));
  const marginRight = 12;
  const tall = height - marginTop - marginBottom;
  const ticksUp = () =>
    chooseTicks(chart.y, y, (a, b) => (Math.abs(a.position - b.position) * tall) / length(y) > 1.45 * fontSize);
  const leftOf = (ticks: Tick[]) => Math.round(1.4 * fontSize + 12 + widest(ticks));

  if (chart.square) [x, y] = squared(x, y, width - leftOf(ticksUp()) - marginRight, tall);
  const yTicks = ticksUp();
  const marginLeft = leftOf(yTicks);
  const pixels = (distance: number) => (Math.abs(distance) * (width - marginLeft - marginRight)) / length(x);
  const xTicks = chooseTicks(
    { ...chart.x, categories: chart.x.categories && names.map(({ label }) => label) },
    x,
    (a, b) => pixels(a.position - b.position) > (textWidth(a.label, look) + textWidth(b.label, look)) / 2 + 9,
  ).map((tick) => {
    const overhangs = !slanted && textWidth(tick.label, look) / 2 > pixels(x[1] - tick.position) + marginRight + 1;
    return overhangs ? { ...tick, label: "" } : tick;
  });

  const frame: Frame = { chart, x, y, look };
  return { frame, xTicks, yTicks, slanted, margins: { marginTop, marginRight, marginBottom, marginLeft } };
}

/** Adds shapes beneath the last mark, which is the tip where there is one. Their text is only ever text. */
function addShapes(svg: SVGSVGElement, shapes: Shape[], anchor: string): void {
  const create = (tag: string) => svg.ownerDocument.createElementNS(svg.namespaceURI, tag);
  const group = create("g");
  group.setAttribute("text-anchor", anchor);
  for (const { tag, attributes, text } of shapes) {
    const element = group.appendChild(create(tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    if (text) element.textContent = text;
  }
  svg.insertBefore(group, svg.lastChild);
}
