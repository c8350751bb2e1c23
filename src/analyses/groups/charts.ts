import { type Chart, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { capitalize, formatPercent, formatQuantity } from "../../core/format";
import { confidenceContour } from "../../core/groups/contour";
import { extent } from "../../core/numeric/grids";
import { call, literal } from "../../sheets/formulas";
import { orMissing } from "../figures";
import type { Comparison } from "./comparison";

const MAX_DOTS = 500;

export function probabilityChart({ members, choices, terms, quantity, unit }: Comparison): Chart {
  const { distribution } = choices;
  const plotted = members.map(({ fit }) => fit.points());
  const [least, most] = extent([
    0.02,
    0.98,
    ...plotted.flatMap((points) => extent(points.map(({ probability }) => probability))),
  ]);
  const [bottom, top] = [least / 2, 1 - (1 - most) / 2];

  const layers = members.flatMap(({ name, fit, specimens }, color): Layer[] => {
    const { values, censored } = specimens.sample;
    const { data, censored: flags } = specimens.references();
    const dot = (i: number, y: number, what = "") => ({
      ...{ x: values[i], y, id: specimens.id(i) },
      tip: `${name}, ${specimens.cell(i)}: ${formatQuantity(values[i], unit, 7)}${what}`,
    });
    const points = thinned(plotted[color], MAX_DOTS).map(({ index, probability }) => dot(index, probability));
    const table = `=${call("DIST.POINTS", data, literal(distribution), flags)}`;
    // Run-outs and specimens left out have no probability of their own, so they stand along the bottom edge.
    const edge = 1.2 * bottom;
    const runOuts = Array.from(values, (_, i) => i).filter((i) => censored?.[i]);
    const omitted = specimens.omitted.map(({ id, cell, value }) => ({
      x: value,
      y: edge,
      id,
      tip: `${cell}: left out`,
    }));
    const marked: Layer[] = [
      {
        kind: "points",
        name: "Run-outs",
        marker: "runout-x",
        color,
        points: thinned(runOuts, MAX_DOTS).map((i) => dot(i, edge, "\nRun-out")),
      },
      { kind: "points", name: "Left out", marker: "cross", color, points: omitted },
    ];
    return [
      {
        kind: "points",
        name,
        color,
        points,
        live: points.length === plotted[color].length ? { table, columns: 5, x: 0, y: 2 } : undefined,
      },
      {
        ...{ kind: "line", name, color },
        points: [bottom, top].map((y) => ({ x: fit.percentile(y), y })),
        live: { x: `=${call("DIST.PERCENTILE", data, literal(distribution), "{y}", literal("estimate"), flags)}` },
      },
      ...marked.filter((layer) => layer.kind === "points" && layer.points.length),
    ];
  });
  const isLast = ({ name }: Layer) => name === "Run-outs" || name === "Left out";
  return {
    title: "Probability",
    description: `${capitalize(terms.title)} probability plot of each group, with its fitted line`,
    x: { label: withUnit(quantity, unit), scale: distribution === "NORMAL" ? "linear" : "log" },
    y: {
      label: "Probability of failure",
      scale: distribution === "WEIBULL" ? "weibull" : "normal",
      domain: [bottom, top],
    },
    layers: [...layers.filter((layer) => !isLast(layer)), ...layers.filter(isLast)],
  };
}

export function contourChart({ members, fitted, choices, terms, unit, draft }: Comparison): Chart {
  const { distribution, confidence } = choices;
  const layers = members.flatMap(({ name, shape, scale }, color): Layer[] => {
    const contour = draft ? undefined : orMissing(() => confidenceContour(fitted, fitted.groups[color], confidence));
    const points = contour?.map(({ scale: x, spread }) => ({ x, y: distribution === "WEIBULL" ? 1 / spread : spread }));
    return [
      { kind: "points", name, color, points: [{ x: scale("estimate"), y: shape("estimate"), tip: name }] },
      ...(points ? [{ kind: "line", name, color, closed: true, points } as const] : []),
    ];
  });
  const [low, high] = extent(layers.flatMap((layer) => ("points" in layer ? layer.points.map(({ x }) => x) : [])));
  return {
    title: `${formatPercent(confidence)} contours`,
    description: `For each group, the ${formatPercent(confidence)} confidence contour of ${terms.shape.words} against ${terms.scale.words}`,
    x: { label: withUnit(capitalize(terms.scale.words), unit), scale: low > 0 && high > 10 * low ? "log" : "linear" },
    y: { label: withUnit(capitalize(terms.shape.words), distribution === "NORMAL" ? unit : undefined) },
    layers,
  };
}
