// A chart as plain data. Analyses describe charts; render.ts draws them, and native/ makes them Excel's own.

/** `weibull` and `normal` are probability papers, for values between 0 and 1. */
export type Scale = "linear" | "log" | "weibull" | "normal";

export interface Axis {
  label: string;
  scale?: Scale;
  /** Labels fractions in percent. Probability papers always do. */
  percent?: boolean;
  /** By default the axis spans every layer. Whatever falls outside it is clipped. */
  domain?: [number, number];
  /** Names for the positions 0, 1, 2, … on an axis of categories. */
  categories?: string[];
}

export interface Point {
  x: number;
  y: number;
}

/** A point that is drawn by itself. `tip` shows when the pointer is near, and one with an `id` can be clicked. */
export interface Dot extends Point {
  tip?: string;
  id?: string | number;
}

/**
 * The Weaklink formula that gives a layer's points in a live chart. It may use the keys of its finding's `formulas`.
 * - `x` spills an x for each of the layer's y values, which are the column `{y}`; `y` does the reverse.
 * - `table` spills a header and a row for each point, `columns` wide; `x` and `y` count its columns from 0.
 */
export type Feed = { x: string } | { y: string } | { table: string; columns: number; x: number; y: number };

interface Styled {
  /** Puts the layer in the legend. Layers with one name share an entry. */
  name?: string;
  /** A place in the palette, or gray. Default 0. */
  color?: number | "gray";
}

export type Layer = Styled &
  /** A `closed` line is a contour. `label` is written at the line's end. */
  (
    | {
        kind: "line";
        points: Point[];
        dashed?: boolean;
        faint?: boolean;
        closed?: boolean;
        label?: string;
        live?: Feed;
      }
    /** A filled outline: a confidence band, or any shaded region. `live` feeds the two curves given to `between`. */
    | { kind: "region"; outline: Point[]; live?: [Feed, Feed] }
    /** Run-outs are open triangles that point along the x or the y axis. A cross marks an outlier or a point left out. */
    | { kind: "points"; points: Dot[]; marker?: "dot" | "open" | "cross" | "runout-x" | "runout-y"; live?: Feed }
    /** A thin labeled line across the whole chart, at `x` or at `y`. `live` is a formula for that value. */
    | { kind: "rule"; x?: number; y?: number; label?: string; live?: string }
    /** Points colored by `value` on a log scale, with a color bar; the highest are drawn last. */
    | { kind: "heat"; points: (Dot & { value: number })[]; label: string }
  );

export interface Chart {
  /** A few words, to choose the chart by. */
  title: string;
  /** What it shows, for those who cannot see it. */
  description: string;
  x: Axis;
  y: Axis;
  layers: Layer[];
  /** Draws one unit equally long on both axes. */
  square?: boolean;
  /** The point that a report's what-if block moves, as formulas in that block's keys: { x: "={load}", y: "={chance}" }. */
  whatIf?: { x: string; y: string };
}

/** The outline of the band between two curves. */
export const between = (lower: Point[], upper: Point[]): Point[] => [...lower, ...[...upper].reverse()];

/** "Strength (MPa)". */
export const withUnit = (label: string, unit: string | undefined): string => (unit ? `${label} (${unit})` : label);

const DRAWING_ORDER = ["region", "heat", "rule", "line", "points"];

/** From the bottom up. */
export const inDrawingOrder = (layers: Layer[]): Layer[] =>
  DRAWING_ORDER.flatMap((kind) => layers.filter((layer) => layer.kind === kind));

/** Whether any layer has a formula to feed it. */
export const hasFeeds = ({ layers }: Chart): boolean => layers.some((layer) => "live" in layer && layer.live);
