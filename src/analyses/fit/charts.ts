// Distributions laid over samples: probability paper, CDF, density and hazard.
import { type Axis, between, type Chart, type Feed, type Layer, type Point, withUnit } from "../../charts/chart";
import { SCALES } from "../../charts/scales";
import { thinned } from "../../charts/thinning";
import type { Model } from "../../core/distributions/model";
import { type DistributionName, DISTRIBUTIONS } from "../../core/distributions/table";
import type { Fit } from "../../core/fitting/fit";
import type { Inference } from "../../core/fitting/no-failures";
import type { PlottingPosition } from "../../core/fitting/ranks";
import { formatPercent, formatQuantity } from "../../core/format";
import { extent, linearGrid, logGrid } from "../../core/numeric/grids";
import type { Quantity } from "../../units/header";
import { orMissing } from "../figures";
import type { Specimens } from "../table/specimens";
import { boundsLabel } from "../wording";

interface Styled {
  name: string;
  color: number | "gray";
}

export interface Overlay {
  quantity: Quantity;
  /** Whose probability paper it is drawn on. */
  paper: DistributionName;
  /** A `shared` sample has the specimens of the one before it, whose run-outs are drawn once. */
  samples: (Styled & { group: Specimens; failures: PlottingPosition[]; live?: Feed; shared?: boolean })[];
  curves: (Styled & { model: Model; dashed?: boolean; live?: Feed })[];
  /** The curve of several competing distributions together. */
  combined?: { name: string; quantile(probability: number): number };
  /** The one fit whose confidence band is drawn. Its threshold is taken off on probability paper. */
  band?: { fit: Fit; live: [Feed, Feed] };
  /** A probability of failure that the axis must reach. */
  reach: number;
  whatIf?: Chart["whatIf"];
}

export const MAX_POINTS = 1500;

export function distributionCharts(overlay: Overlay): Chart[] {
  const { quantity, samples, curves, combined, whatIf } = overlay;
  const band = overlay.band?.fit;
  const distinct = samples.filter(({ shared }) => !shared);
  const { title, logarithmic } = DISTRIBUTIONS[overlay.paper];
  const scale = overlay.paper.startsWith("WEIBULL") ? "weibull" : "normal";
  const paper = SCALES[scale];
  const ends = samples.flatMap(({ failures }) => failures.filter((_, i) => !i || i === failures.length - 1));
  const [least, most] = extent([0.015, 0.985, overlay.reach, ...ends.map(({ probability }) => probability)]);
  const [bottom, top] = [paper.position(least) - 0.45, paper.position(most) + 0.2];
  const levels = (count: number) => linearGrid(bottom, top, count).map(paper.value);

  const bounds = band && boundsOf(band, levels(21));
  const bandName = band && boundsLabel(band.options.confidence);
  const layers = (runOutLevel: number): Layer[] => [
    ...samples.map(({ name, color, group, failures, live }): Layer => {
      const points = thinned(failures, MAX_POINTS).map(({ index, value, probability }) => ({
        x: value,
        y: probability,
        id: group.id(index),
        tip: `${describe(group, index, quantity)}\n${formatPercent(probability)} failed`,
      }));
      return { kind: "points", name, color, points, live: points.length === failures.length ? live : undefined };
    }),
    ...distinct.flatMap((sample) =>
      runOutLayers(
        distinct.length < samples.length ? { ...sample, color: "gray" } : sample,
        runOutLevel,
        quantity,
        distinct.length > 1,
      ),
    ),
    ...omittedLayers(
      distinct.flatMap(({ group }) => group.omitted),
      runOutLevel,
      quantity,
    ),
    ...curves.map(({ model, ...style }): Layer => {
      return { kind: "line", ...style, points: levels(121).map((y) => ({ x: model.quantile(y), y })) };
    }),
    ...(combined
      ? [
          {
            kind: "line",
            name: combined.name,
            color: "gray",
            dashed: true,
            points: levels(41).map((y) => ({ x: combined.quantile(y), y })),
          } satisfies Layer,
        ]
      : []),
    ...(bounds ? [{ kind: "region", name: bandName, outline: bounds, live: overlay.band?.live } satisfies Layer] : []),
  ];

  const [low, high] = extent(
    samples.flatMap(({ group }) => [
      ...extent(Array.from(group.sample.values).filter(Boolean)),
      ...group.omitted.map(({ value }) => value),
    ]),
  );
  const reached = band ? [overlay.reach, 0.02, 0.98].map((p) => band.model.quantile(p)) : [];
  const shift = band?.model.threshold ?? 0;
  const label = withUnit(quantity.name, quantity.unit);
  const axis = (log: boolean, less = 0): Axis => {
    const name = less ? withUnit(`${quantity.name} minus threshold`, quantity.unit) : label;
    return {
      label: name,
      scale: log ? "log" : "linear",
      domain: padded(
        [low, high, ...reached].map((x) => x - less),
        log,
      ),
    };
  };
  const plain = axis(high > 30 * low);
  const of = `of ${quantity.name}, with ${curves.length === 1 ? "the fitted distribution" : "the fitted distributions"}`;
  const failure = "Probability of failure";

  return [
    {
      title: "Probability",
      description: `${title} probability plot ${of}`,
      x: axis(logarithmic, shift),
      y: { label: failure, scale, domain: [paper.value(bottom), paper.value(top)] },
      layers: layers(paper.value(bottom + 0.025 * (top - bottom))).map((layer) => shifted(layer, shift)),
      whatIf: shift ? undefined : whatIf,
    },
    {
      title: "CDF",
      description: `Cumulative distribution ${of}`,
      x: plain,
      y: { label: failure, percent: true, domain: [0, 1] },
      layers: layers(0.025),
      whatIf,
    },
    rateChart("Density", "density", `Probability density ${of}`, plain, overlay),
    rateChart("Hazard", "hazard", `Failure rate ${of}`, plain, overlay),
  ];
}

/** "B7: 412.5 MPa". */
export function describe(group: Specimens, index: number, { unit }: Quantity): string {
  const { values, upper, counts } = group.sample;
  const value = formatQuantity(values[index], unit, 7);
  const what = upper?.[index] ? `${value} to ${formatQuantity(upper[index], unit, 7)}` : value;
  return `${group.cell(index)}: ${what}${counts && counts[index] > 1 ? ` × ${counts[index]}` : ""}`;
}

/** Run-outs have no probability of their own, so they stand along the bottom edge. */
function runOutLayers(
  { group, color }: Pick<Overlay["samples"][number], "group" | "color">,
  y: number,
  quantity: Quantity,
  many: boolean,
): Layer[] {
  const { values, censored, counts } = group.sample;
  const byValue = new Map<number, { first: number; rows: number }>();
  let total = 0;
  for (let i = 0; censored && i < values.length; i++) {
    if (!censored[i]) continue;
    const { first = i, rows = 0 } = byValue.get(values[i]) ?? {};
    byValue.set(values[i], { first, rows: rows + 1 });
    total += counts?.[i] ?? 1;
  }
  const points = thinned(
    [...byValue].sort(([a], [b]) => a - b),
    MAX_POINTS,
  ).map(([x, { first, rows }]) => {
    return {
      x,
      y,
      id: group.id(first),
      tip: `${describe(group, first, quantity)}\nRun-out${rows > 1 ? `, with ${rows - 1} more` : ""}`,
    };
  });
  const name = many ? "Run-outs" : `Run-outs (${total})`;
  return total ? [{ kind: "points", marker: "runout-x", name, color, points }] : [];
}

/** So do the specimens that the user left out. */
function omittedLayers(omitted: Specimens["omitted"], y: number, { unit }: Quantity): Layer[] {
  const points = omitted.map(({ id, cell, value }) => ({
    x: value,
    y,
    id,
    tip: `${cell}: ${formatQuantity(value, unit, 7)}\nLeft out`,
  }));
  return points.length
    ? [{ kind: "points", marker: "cross", name: `Left out (${points.length})`, color: "gray", points }]
    : [];
}

/** A test in which nothing broke: the run-outs, and the weakest distribution that they leave possible. */
export function survivorsChart(quantity: Quantity, group: Specimens, bound: Inference, live: Feed): Chart {
  const points = [0.005, 0.01, 0.1, 0.5, 0.9, 0.99].map((y) => ({ x: bound.percentile(y, "lower"), y }));
  return {
    title: "Probability",
    description: `Weibull probability plot of ${quantity.name}, with the lower bound that the run-outs give`,
    x: { label: withUnit(quantity.name, quantity.unit), scale: "log" },
    y: { label: "Probability of failure", scale: "weibull", domain: [0.005, 0.99] },
    layers: [
      ...runOutLayers({ group, color: 0 }, 0.006, quantity, false),
      ...omittedLayers(group.omitted, 0.006, quantity),
      { kind: "line", name: "Lower bound", dashed: true, points, live },
    ],
  };
}

/** The outline of the band, or nothing if any part of it is missing. */
function boundsOf(fit: Fit, levels: number[]): Point[] | undefined {
  return orMissing(() => {
    const [lower, upper] = (["lower", "upper"] as const).map((side) =>
      levels.map((y) => ({ x: fit.percentile(y, side), y })),
    );
    return between(lower, upper);
  });
}

function shifted(layer: Layer, shift: number): Layer {
  const move = <P extends Point>(points: P[]) => points.map((point) => ({ ...point, x: Math.max(point.x - shift, 0) }));
  if (!shift || layer.kind === "rule" || layer.kind === "heat") return layer;
  return layer.kind === "region"
    ? { ...layer, outline: move(layer.outline), live: undefined }
    : { ...layer, points: move(layer.points), live: undefined };
}

function padded(values: number[], log: boolean): [number, number] {
  const { position, value } = SCALES[log ? "log" : "linear"];
  const [low, high] = extent(values.map(position).filter(Number.isFinite));
  const room = 0.06 * (high - low || (log ? 1 : high));
  return [value(low - room), value(high + room)];
}

function rateChart(title: string, rate: "density" | "hazard", description: string, x: Axis, overlay: Overlay): Chart {
  const [from, to] = x.domain ?? [0, 1];
  const log = x.scale === "log";
  const layers = overlay.curves.map(({ model, name, color, dashed }) => {
    // Each curve is drawn where its own specimens could fall, which the data says something about.
    const [low, high] = [Math.max(from, model.quantile(1e-3)), Math.min(to, model.quantile(1 - 1e-3))];
    const points = (log ? logGrid : linearGrid)(low, high, 161).map((value) => ({ x: value, y: model[rate](value) }));
    return { kind: "line", name, color, dashed, points: low < high ? points : [] } satisfies Layer;
  });
  const per = overlay.quantity.unit && `per ${overlay.quantity.unit.replace(/^(cycle|hour)s$/, "$1")}`;
  const label = withUnit(rate === "density" ? "Probability density" : "Failure rate", per);
  return { title, description, x, y: { label, scale: log ? "log" : "linear" }, layers };
}
