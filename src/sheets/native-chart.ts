// A chart of the spreadsheet's own, described once for Excel's API and for xlsx files. It is always an XY scatter chart.
import type { Area } from "./address";

/** One column of cells on the chart's own sheet, counted from A1. */
export type ChartCells = Omit<Area, "sheet">;

export interface NativeAxis {
  title: string;
  min: number;
  max: number;
  /** To the base 10. */
  log?: boolean;
  /** Whether the axis draws its own numbers, ticks and grid. If not, a series with `labels` stands in for them. */
  ticks: boolean;
  /** An Excel number format for its own numbers. */
  format?: string;
}

export interface NativeSeries {
  name: string;
  inLegend: boolean;
  /** Blank cells leave a gap in a line. */
  x: ChartCells;
  y: ChartCells;
  /** "#RRGGBB". */
  color: string;
  /** Straight segments, `width` in points. Without it the points are not joined. A `grid` should hide nothing. */
  line?: { width: number; dash?: "dash" | "dot" | "dashDot"; grid?: boolean };
  /** `size` is in points. An open marker is filled white. Without it the points are not marked. */
  marker?: { shape: "circle" | "square" | "diamond" | "triangle" | "x" | "plus"; size: number; open?: boolean };
  /** A text beside each point, in order; "" for none. */
  labels?: { texts: string[]; position: "left" | "right" | "above" | "below" };
}

/** Each axis crosses the other at its minimum, and the legend is at the bottom. */
export interface NativeChart {
  /** "" for none. */
  title: string;
  /** For those who cannot see it. */
  description: string;
  /** In points. */
  width: number;
  height: number;
  x: NativeAxis;
  y: NativeAxis;
  series: NativeSeries[];
  /** The inside of the axes, as fractions of the chart. It leaves room for the labels that series draw. */
  plotArea: { left: number; top: number; width: number; height: number };
  /** A base64 PNG of the same size, for a spreadsheet that cannot draw charts. */
  png?: string;
}
