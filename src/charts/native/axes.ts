// A spreadsheet has no probability paper, and numbers a log axis only at whole decades. Such an axis is drawn without
// numbers of its own, and two helper series stand in: one for the grid lines, and one whose points carry the labels.
import type { NativeAxis } from "../../sheets/native-chart";
import type { Axis } from "../chart";
import { length, scaleOf, type Span } from "../scales";
import { type Apart, chooseTicks, type Tick } from "../ticks";

export interface Ruler {
  source: Axis;
  native: NativeAxis;
  /** The ends, as positions on the scale. */
  span: Span;
  /** What the helper series draw, at plotted coordinates. Empty where the axis numbers itself. */
  ticks: Tick[];
}

export const isPaper = ({ scale }: Axis): boolean => scale === "weibull" || scale === "normal";

/** The formula for the position on probability paper of the probability `p`. */
export const paperFormula = ({ scale }: Axis, p: string): string =>
  scale === "weibull" ? `LN(-LN(1-${p}))` : `NORM.S.INV(${p})`;

/** From this many decades on, a log axis reads well enough with the spreadsheet's own numbers. */
const MANY_DECADES = 3;

const tidy = (value: number) => Number(value.toPrecision(12));

/** With `exact`, the ends stay where they are. Otherwise they may move out to round numbers. */
export function rulerOf(axis: Axis, span: Span, apart: Apart, exact = false): Ruler {
  const log = axis.scale === "log";
  const plotted = (position: number) => tidy(log ? 10 ** position : position);
  const ruler = (ends: Span, ticks: Tick[], format?: string): Ruler => ({
    source: axis,
    native: { title: axis.label, min: plotted(ends[0]), max: plotted(ends[1]), log, ticks: !!format, format },
    span: ends,
    ticks: ticks.map(({ position, label }) => ({ position: plotted(position), label })),
  });
  const outTo = (step: number): Span => [
    step * Math.floor(span[0] / step + 1e-9),
    step * Math.ceil(span[1] / step - 1e-9),
  ];

  const ticks = chooseTicks(axis, span, apart);
  if (exact || isPaper(axis) || axis.categories || ticks.length < 2) return ruler(span, ticks);
  if (log)
    return length(span) < MANY_DECADES || axis.percent
      ? ruler(span, ticks)
      : ruler(outTo(1), [], span[0] < -4 || span[1] > 5 ? "0E+0" : "General");
  const step = ticks[1].position - ticks[0].position;
  return ruler(outTo(step), [], linearFormat(axis, tidy(step), span));
}

function linearFormat({ percent }: Axis, step: number, span: Span): string {
  if (step < 1e-5 || Math.max(...span.map(Math.abs)) >= 1e6) return "0.0##E+0";
  const places = String(tidy(percent ? 100 * step : step)).split(".")[1]?.length ?? 0;
  return `#,##0${places ? `.${"0".repeat(places)}` : ""}${percent ? "%" : ""}`;
}

/** The value that lies a `share` of the way along an axis. */
export const valueAlong = ({ source, span }: Ruler, share: number): number =>
  scaleOf(source).value(span[0] + share * length(span));

/** How far along its axis a value lies, from 0 to 1. */
export const shareOf = ({ source, span }: Ruler, value: number): number =>
  (scaleOf(source).position(value) - span[0]) / length(span);
