// A scatter chart as a DrawingML part (ECMA-376 Part 1, 21.2), whose schema fixes the order of the elements.
// It is written by hand because ExcelJS and SheetJS's open edition write no charts, and the small packages that do
// make a whole file around one chart, with no way to add it to a sheet of ours.
import { formatAddress } from "../address";
import type { ChartCells, NativeAxis, NativeChart, NativeSeries } from "../native-chart";
import type { FileSheet } from "./file-sheet";
import { escapeXml, RELATIONSHIPS, SCHEMAS, tag } from "./xml";

export const CHART_NAMESPACE = `${SCHEMAS}/drawingml/2006/chart`;

const [INK, FRAME, GRID, PAPER] = ["#242424", "#707070", "#E4E4E4", "#FFFFFF"];
const DASHES = { dash: "dash", dot: "sysDot", dashDot: "dashDot" };
const SIDES = { left: "l", right: "r", above: "t", below: "b" };
const AXIS_IDS = { x: 1, y: 2 };

/** Elements that each hold one value, in the order given. */
const settings = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .map(([name, val]) => (val === undefined ? "" : tag(`c:${name}`, { val })))
    .join("");

const fill = (color?: string) =>
  color ? tag("a:solidFill", {}, tag("a:srgbClr", { val: color.slice(1).toUpperCase() })) : tag("a:noFill");

/** Excel draws the first series at the bottom, but LibreOffice draws it on top. */
const SEE_THROUGH = tag("a:solidFill", {}, tag("a:srgbClr", { val: "000000" }, tag("a:alpha", { val: 11_000 })));

const stroke = (color?: string, { width, dash, grid }: NonNullable<NativeSeries["line"]> = { width: 0.75 }) =>
  tag("a:ln", { w: Math.round(width * 12_700) }, [
    grid ? SEE_THROUGH : fill(color),
    dash ? tag("a:prstDash", { val: DASHES[dash] }) : "",
  ]);

const shape = (...parts: string[]) => tag("c:spPr", {}, parts);

const font = (name: string, size: number, bold = false) =>
  tag(name, { sz: 100 * size, b: Number(bold) }, [fill(INK), tag("a:latin", { typeface: "Arial" })]);

function richText(text: string, { size = 9, bold = false, turned = false, wrap = "square" } = {}): string {
  const run = tag("a:r", {}, [font("a:rPr", size, bold), tag("a:t", {}, escapeXml(text))]);
  const body = tag("a:bodyPr", { rot: turned ? -5_400_000 : 0, vert: "horz", wrap });
  return tag("c:tx", {}, tag("c:rich", {}, [body, tag("a:p", {}, run)]));
}

const title = (text: string, options?: Parameters<typeof richText>[1]) =>
  text ? tag("c:title", {}, [richText(text, options), settings({ overlay: 0 })]) : "";

const PLAIN_TEXT = tag("c:txPr", {}, [tag("a:bodyPr"), tag("a:p", {}, tag("a:pPr", {}, font("a:defRPr", 9)))]);

/** `sheet` holds the chart's cells, and has its final name. */
export function chartXml(chart: NativeChart, sheet: FileSheet): string {
  const { left: x, top: y, width: w, height: h } = chart.plotArea;
  const layout = settings({ layoutTarget: "inner", xMode: "edge", yMode: "edge", x, y, w, h });
  const plotArea = tag("c:plotArea", {}, [
    tag("c:layout", {}, tag("c:manualLayout", {}, layout)),
    tag("c:scatterChart", {}, [
      settings({ scatterStyle: "lineMarker", varyColors: 0 }),
      ...chart.series.map((series, i) => seriesXml(series, i, sheet)),
      ...Object.values(AXIS_IDS).map((axId) => settings({ axId })),
    ]),
    axisXml("x", chart.x, chart.y),
    axisXml("y", chart.y, chart.x),
    shape(fill(), stroke(FRAME)),
  ]);
  const namespaces = {
    "xmlns:c": CHART_NAMESPACE,
    "xmlns:a": `${SCHEMAS}/drawingml/2006/main`,
    "xmlns:r": RELATIONSHIPS,
  };
  return tag("c:chartSpace", namespaces, [
    settings({ roundedCorners: 0 }),
    tag("c:chart", {}, [
      title(chart.title, { size: 11, bold: true }),
      settings({ autoTitleDeleted: Number(!chart.title) }),
      plotArea,
      legendXml(chart.series),
      // The chart stays whole when the reader hides its cells.
      settings({ plotVisOnly: 0, dispBlanksAs: "gap" }),
    ]),
    shape(fill(PAPER), stroke()),
    PLAIN_TEXT,
  ]);
}

function seriesXml(series: NativeSeries, index: number, sheet: FileSheet): string {
  const { name, color, line, marker, labels } = series;
  const symbol = marker
    ? [settings({ symbol: marker.shape, size: marker.size }), shape(markerFill(marker, color), stroke(color))]
    : settings({ symbol: "none" });
  return tag("c:ser", {}, [
    settings({ idx: index, order: index }),
    tag("c:tx", {}, tag("c:v", {}, escapeXml(name))),
    // LibreOffice takes a marker's color from the series.
    shape(marker ? fill(color) : "", stroke(line && color, line)),
    tag("c:marker", {}, symbol),
    labels ? labelsXml(labels) : "",
    tag("c:xVal", {}, referenceXml(series.x, sheet)),
    tag("c:yVal", {}, referenceXml(series.y, sheet)),
    settings({ smooth: 0 }),
  ]);
}

/** LibreOffice draws no outline around a marker, so a white one would vanish. One without a fill it draws solid. */
const markerFill = ({ open, shape }: NonNullable<NativeSeries["marker"]>, color: string) =>
  fill(open || shape === "plus" ? undefined : color);

function labelsXml({ texts, position }: NonNullable<NativeSeries["labels"]>): string {
  const shows = (showVal: number) =>
    settings({ showLegendKey: 0, showVal, showCatName: 0, showSerName: 0, showPercent: 0, showBubbleSize: 0 });
  const label = (text: string, idx: number) =>
    tag("c:dLbl", {}, [
      settings({ idx }),
      richText(text, { wrap: "none" }),
      settings({ dLblPos: SIDES[position] }),
      shows(1),
    ]);
  return tag("c:dLbls", {}, [...texts.map((text, i) => (text ? label(text, i) : "")), shows(0)]);
}

/** The cells' address, and their numbers for a viewer that does not calculate. */
function referenceXml(cells: ChartCells, sheet: FileSheet): string {
  const points = Array.from({ length: cells.rows }, (_, idx) => {
    const value = sheet.cells[cells.row + idx]?.[cells.column]?.value;
    return Number.isFinite(value) ? tag("c:pt", { idx }, tag("c:v", {}, String(value))) : "";
  });
  return tag("c:numRef", {}, [
    tag("c:f", {}, escapeXml(formatAddress({ ...cells, sheet: sheet.name }, "$"))),
    tag("c:numCache", {}, [tag("c:formatCode", {}, "General"), settings({ ptCount: cells.rows }), ...points]),
  ]);
}

function axisXml(which: "x" | "y", axis: NativeAxis, other: NativeAxis): string {
  // Numbers that show as spaces keep the axis's title clear of the labels that a series draws in their place.
  const blank = `"${" ".repeat(which === "x" ? 1 : 13)}"`;
  const formatCode = axis.ticks ? (axis.format ?? "General") : `${blank};${blank}`;
  return tag("c:valAx", {}, [
    settings({ axId: AXIS_IDS[which] }),
    tag(
      "c:scaling",
      {},
      settings({ logBase: axis.log ? 10 : undefined, orientation: "minMax", max: axis.max, min: axis.min }),
    ),
    settings({ delete: 0, axPos: which === "x" ? "b" : "l" }),
    axis.ticks ? tag("c:majorGridlines", {}, shape(stroke(GRID, { width: 0.5 }))) : "",
    title(axis.title, { turned: which === "y" }),
    tag("c:numFmt", { formatCode, sourceLinked: 0 }),
    settings({ majorTickMark: axis.ticks ? "out" : "none", minorTickMark: "none", tickLblPos: "low" }),
    shape(stroke(FRAME)),
    PLAIN_TEXT,
    settings({ crossAx: AXIS_IDS[which === "x" ? "y" : "x"], crossesAt: other.min, crossBetween: "midCat" }),
  ]);
}

function legendXml(series: NativeSeries[]): string {
  if (!series.some(({ inLegend }) => inLegend)) return "";
  const hidden = series.map(({ inLegend }, idx) =>
    inLegend ? "" : tag("c:legendEntry", {}, settings({ idx, delete: 1 })),
  );
  return tag("c:legend", {}, [settings({ legendPos: "b" }), ...hidden, settings({ overlay: 0 }), PLAIN_TEXT]);
}
