// A chart as the spreadsheet's own, with the cells that it is drawn from.
import { cellName, localAddress } from "../../sheets/address";
import type { ChartCells, NativeChart } from "../../sheets/native-chart";
import type { Block } from "../../sheets/sheet";
import { type Chart, inDrawingOrder } from "../chart";
import { fitText, type Look, lookOf, textWidth } from "../look";
import { length, spansOf, squared } from "../scales";
import { type Ruler, rulerOf } from "./axes";
import { ChartColumns } from "./columns";
import { type Drawing, scaleSeries, type Series, seriesOf } from "./series";

export interface NativeOptions {
  /** The top left corner of the chart's cells. */
  origin: { row: number; column: number };
  /** In points. */
  width: number;
  height: number;
  title?: string;
  /** Feeds the layers by their formulas, or adds the marker of a what-if block. `resolve` turns keys into addresses. */
  formulas?: { of: "layers" | "what-if"; resolve(formula: string): string };
}

export interface Native {
  cells: Block["cells"];
  chart: NativeChart;
  /** For a chart with live layers: a formula that counts the points that its axes or its series no longer hold. */
  unseen?: string;
}

/** Sizes here are in points, as is that of the type. */
const LOOK: Look = { ...lookOf("print", 0), fontSize: 9 };
const LINE = 14;
const LEGEND_KEY = 50;
const WHAT_IF = { color: "#c1121f", marker: { shape: "diamond", size: 9 } } as const;

export function nativeChart(chart: Chart, { origin, width, height, title = "", formulas }: NativeOptions): Native {
  const marker = formulas?.of === "what-if" ? chart.whatIf : undefined;
  const names = new Set([...chart.layers.flatMap(({ name }) => name ?? []), ...(marker ? ["What if"] : [])]);
  const legend = legendRows([...names], width) + (chart.layers.some(({ kind }) => kind === "heat") ? 3 : 0);
  const top = title ? 2.2 * LINE : 8;
  const tall = Math.max(0.35 * height, height - top - (2.7 + legend) * LINE - (legend ? 8 : 0));
  const left =
    2 * LINE + Math.min(70, Math.max(28, ...(chart.y.categories ?? []).map((text) => textWidth(text, LOOK))));
  const wide = width - left - LINE;

  const [x, y] = rulersOf(chart, wide, tall);
  const columns = new ChartColumns(chart, origin, formulas?.resolve ?? ((formula) => formula));
  const drawing: Drawing = { chart, x, y, look: LOOK, columns, live: formulas?.of === "layers" };
  const drawn = inDrawingOrder(chart.layers).flatMap((layer) => seriesOf(layer, drawing));
  if (marker) drawn.push({ name: "What if", inLegend: true, ...WHAT_IF, ...columns.values("What if", [marker]) });
  const series = [...scaleSeries("x", drawing), ...scaleSeries("y", drawing), ...withOneEntryEach(drawn)];

  const plotArea = { left: left / width, top: top / height, width: wide / width, height: tall / height };
  return {
    cells: columns.cells,
    chart: { title, description: chart.description, width, height, x: x.native, y: y.native, series, plotArea },
    unseen: countUnseen(drawn, x, y),
  };
}

/** A legend sets its entries in columns as wide as the widest. */
function legendRows(names: string[], width: number): number {
  const widest = LEGEND_KEY + Math.max(0, ...names.map((name) => textWidth(name, LOOK)));
  return Math.ceil(names.length / Math.max(1, Math.floor((0.9 * width) / widest)));
}

function rulersOf(chart: Chart, wide: number, tall: number): Ruler[] {
  const [across, up] = spansOf(chart);
  const [x, y] = chart.square ? squared(across, up, wide, tall) : [across, up];
  const categories = chart.x.categories?.map((name, _, all) => fitText(name, wide / all.length, LOOK));
  const room = (a: string, b: string) => (textWidth(a, LOOK) + textWidth(b, LOOK)) / 2 + 12;
  return [
    rulerOf(
      { ...chart.x, categories },
      x,
      (a, b) => (Math.abs(a.position - b.position) * wide) / length(x) > room(a.label, b.label),
      chart.square,
    ),
    rulerOf(chart.y, y, (a, b) => (Math.abs(a.position - b.position) * tall) / length(y) > LINE, chart.square),
  ];
}

/** Of the series that share a name, the legend shows the one drawn last, which is that of the points if there is one. */
const withOneEntryEach = (series: Series[]): Series[] =>
  series.map((one, i) => ({
    ...one,
    inLegend: one.inLegend && !series.slice(i + 1).some(({ name, inLegend }) => inLegend && name === one.name),
  }));

function countUnseen(series: Series[], x: Ruler, y: Ruler): string | undefined {
  const outside = (cells: ChartCells, { native: { min, max } }: Ruler) => {
    const range = localAddress(cells, "$");
    return `COUNTIF(${range},"<"&${min})+COUNTIF(${range},">"&${max})`;
  };
  const beyond = ({ row, rows, column }: ChartCells) => cellName(row + rows, column, "$");
  const counts = series
    .filter(({ fed, marker }) => fed && marker)
    .map((one) => `${outside(one.x, x)}+${outside(one.y, y)}+COUNT(${beyond(one.x)},${beyond(one.y)})`);
  // A formula may be 8,192 characters long.
  return counts.length ? counts.slice(0, 30).join("+") : undefined;
}
