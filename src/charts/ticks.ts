// Round values to label on an axis, as many as fit.
import type { Axis } from "./chart";
import { scaleOf, type Span } from "./scales";

export interface Tick {
  position: number;
  label: string;
}

/** Whether two labels leave each other room. */
export type Apart = (a: Tick, b: Tick) => boolean;

export function chooseTicks(axis: Axis, span: Span, apart: Apart): Tick[] {
  if (axis.categories) return axis.categories.map((label, position) => ({ position, label }));
  const scale = scaleOf(axis);
  const paper = axis.scale === "weibull" || axis.scale === "normal";
  const factor = paper || axis.percent ? 100 : 1;
  const [low, high] = span.map((end) => factor * scale.value(end));
  const slack = 1e-9 * (span[1] - span[0]);
  const inView = ({ position }: Tick) => position >= span[0] - slack && position <= span[1] + slack;
  const toTicks = (values: number[], labels: string[]) =>
    values
      .map((value, i) => ({ position: scale.position(value / factor), label: labels[i] + (factor > 1 ? "%" : "") }))
      .filter(inView);

  if (paper) return thinOut(toTicks(PAPER_PERCENTS, PAPER_PERCENTS.map(paperLabel)), apart);
  const series = axis.scale === "log" && high > 4 * low ? logSeries(low, high) : linearSeries(low, high);
  let ticks: Tick[] = [];
  for (const all of series) {
    const values = all.filter((value) => toTicks([value], [""]).length);
    ticks = toTicks(values, labelsFor(values));
    if (ticks.every((tick, i) => !i || apart(ticks[i - 1], tick))) break;
  }
  return ticks;
}

const round = (value: number) => Number(value.toPrecision(14));

const range = (from: number, to: number) => Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);

/** Evenly spaced round values, from about ten of them to ever fewer. */
function* linearSeries(low: number, high: number): Generator<number[]> {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 10));
  if (!(unit > 1e-15 * Math.abs(high) && unit < Infinity)) return;
  for (const step of [1, 2, 5, 10, 20, 25, 50].map((multiple) => multiple * unit)) {
    if ((high - low) / step > 10.5) continue;
    yield range(Math.floor(low / step), Math.ceil(high / step)).map((i) => round(i * step));
  }
}

/** Each set is for axes whose ends differ by at most the factor `widest`. */
const WITHIN_A_DECADE = [
  { multiples: [1, 1.5, 2, 3, 5, 7], widest: 30 },
  { multiples: [1, 2, 3, 5], widest: 30 },
  { multiples: [1, 2, 5], widest: 1000 },
  { multiples: [1, 3], widest: 1000 },
];

/** Round multiples in each decade, from many a decade to one in many decades. */
function* logSeries(low: number, high: number): Generator<number[]> {
  const decades = range(Math.max(-320, Math.floor(Math.log10(low))), Math.min(308, Math.ceil(Math.log10(high))));
  for (const { multiples, widest } of WITHIN_A_DECADE) {
    if (high > widest * low) continue;
    yield decades.flatMap((decade) => multiples.map((multiple) => Number(`${multiple}e${decade}`)));
  }
  for (const step of [1, 2, 3, 5, 10, 20, 50, 100]) {
    yield decades.filter((decade) => decade % step === 0).map((decade) => Number(`1e${decade}`));
  }
}

/** In the order in which they earn a label. */
const PAPER_PERCENTS = [
  ...[50, 10, 90, 1, 99, 0.1, 99.9, 0.01, 99.99],
  ...[-4, -6, -8, -10, -3, -5, -7, -9].map((power) => Number(`1e${power}`)),
  ...[5, 20, 70, 2, 30, 0.5, 0.2, 95, 80, 40, 60, 3],
];

const paperLabel = (percent: number) => (percent < 1e-4 ? powerLabel(percent) : String(percent));

function thinOut(candidates: Tick[], apart: Apart): Tick[] {
  const kept: Tick[] = [];
  for (const tick of candidates) if (kept.every((other) => apart(tick, other))) kept.push(tick);
  return kept.sort((a, b) => a.position - b.position);
}

/** All in digits, or all in powers of ten where digits would run long. */
function labelsFor(values: number[]): string[] {
  const sizes = values.map(Math.abs).filter(Boolean);
  const powers = sizes.some((size) => size >= 1e6 || size < 1e-4);
  return values.map((value) => {
    const label =
      powers && value ? powerLabel(value) : (value + 0).toLocaleString("en-US", { maximumFractionDigits: 14 });
    return label.replace("-", "−");
  });
}

function powerLabel(value: number): string {
  const [digits, exponent] = value.toExponential().split(/e\+?/);
  if (exponent === "0" || exponent === "1") return String(value);
  const raised = exponent.replace("-", "⁻").replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return `${digits === "1" ? "" : `${digits}×`}10${raised}`;
}
