// Draws a chart of Excel's own. Nothing here is newer than ExcelApi 1.9.
import type { NativeAxis, NativeChart, NativeSeries } from "../../sheets/native-chart";
import { rangeOf } from "./run";

const DASHES = { dash: "Dash", dot: "Dot", dashDot: "DashDot" } as const;
const SHAPES = {
  circle: "Circle",
  square: "Square",
  diamond: "Diamond",
  triangle: "Triangle",
  x: "X",
  plus: "Plus",
} as const;
const SIDES = { left: "Left", right: "Right", above: "Top", below: "Bottom" } as const;

export async function placeChart(sheet: Excel.Worksheet, row: number, column: number, content: NativeChart) {
  const { context } = sheet;
  const corner = sheet.getRangeByIndexes(row, column, 1, 1).load(["left", "top"]);
  // Excel wants cells to start from, and guesses series from them. Ours replace those.
  const chart = sheet.charts.add(
    "XYScatter",
    content.series[0] ? rangeOf(sheet, content.series[0].y) : corner,
    "Columns",
  );
  const guessed = chart.load("name").series.load("count");
  await context.sync();
  try {
    Object.assign(chart, { left: corner.left, top: corner.top, width: content.width, height: content.height });
    // Filtering the rows beside the chart's cells must not take points out of it.
    Object.assign(chart, { displayBlanksAs: "NotPlotted", plotVisibleOnly: false });
    for (let i = guessed.count - 1; i >= 0; i--) chart.series.getItemAt(i).delete();
    const added = content.series.map((series) => addSeries(sheet, chart, series));
    await context.sync();
    // Points, axes and legend entries exist only once the series do.
    content.series.forEach((series, i) => labelPoints(added[i], series));
    setAxis(chart.axes.categoryAxis, content.x);
    setAxis(chart.axes.valueAxis, content.y);
    layOut(chart, content);
    await context.sync();
  } catch (error) {
    // Half a chart could be taken for a whole one.
    chart.delete();
    await context.sync().catch(() => undefined);
    throw error;
  }
  // A chart has no description of its own, and not every Excel lists it among the shapes.
  sheet.shapes.getItem(chart.name).altTextDescription = content.description;
  await context.sync().catch(() => undefined);
}

function addSeries(sheet: Excel.Worksheet, chart: Excel.Chart, { name, x, y, color, line, marker }: NativeSeries) {
  const series = chart.series.add(name);
  series.setValues(rangeOf(sheet, y));
  series.setXAxisValues(rangeOf(sheet, x));
  series.chartType = !line ? "XYScatter" : marker ? "XYScatterLines" : "XYScatterLinesNoMarkers";
  if (line) {
    const lineStyle = line.dash ? DASHES[line.dash] : "Continuous";
    Object.assign(series.format.line, { color, weight: line.width, lineStyle });
  }
  series.markerStyle = marker ? SHAPES[marker.shape] : "None";
  if (marker) {
    series.markerSize = Math.max(2, Math.round(marker.size));
    series.markerForegroundColor = color;
    // A cross that is filled with its own color shows as a square.
    series.markerBackgroundColor = marker.open || ["x", "plus"].includes(marker.shape) ? "#FFFFFF" : color;
  }
  return series;
}

function labelPoints(series: Excel.ChartSeries, { labels }: NativeSeries): void {
  labels?.texts.forEach((text, i) => {
    if (!text) return;
    const point = series.points.getItemAt(i);
    point.hasDataLabel = true;
    Object.assign(point.dataLabel, { text, position: SIDES[labels.position] });
  });
}

function setAxis(axis: Excel.ChartAxis, { title, min, max, log, ticks, format }: NativeAxis): void {
  if (log) axis.scaleType = "Logarithmic";
  Object.assign(axis, { minimum: min, maximum: max, position: "Minimum" });
  if (title) axis.title.text = title;
  axis.majorGridlines.visible = ticks;
  if (!ticks) Object.assign(axis, { tickLabelPosition: "None", majorTickMark: "None", minorTickMark: "None" });
  else if (format) axis.numberFormat = format;
}

function layOut(chart: Excel.Chart, { title, series, width, height, plotArea }: NativeChart): void {
  if (title) chart.title.text = title;
  chart.title.visible = title !== "";
  const hasLegend = series.some(({ inLegend }) => inLegend);
  chart.legend.visible = hasLegend;
  if (hasLegend) {
    chart.legend.position = "Bottom";
    // From the last, since hiding an entry may renumber those after it.
    for (let i = series.length - 1; i >= 0; i--) {
      if (!series[i].inLegend) chart.legend.legendEntries.getItemAt(i).visible = false;
    }
  }
  Object.assign(chart.plotArea, {
    position: "Custom",
    insideWidth: plotArea.width * width,
    insideHeight: plotArea.height * height,
    insideLeft: plotArea.left * width,
    insideTop: plotArea.top * height,
  });
}
