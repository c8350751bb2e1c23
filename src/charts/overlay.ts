import { extent } from "../core/numeric/grids";
import type { Chart, Layer } from "./chart";
import { scaleOf, spansOf } from "./scales";

/** Whether one chart's points mean the same on the other's axes. The labels hold the units. */
const sameAxes = (a: Chart, b: Chart) =>
  (["x", "y"] as const).every(
    (axis) => a[axis].label === b[axis].label && scaleOf(a[axis]) === scaleOf(b[axis]) && !b[axis].categories,
  );

/** The layers that tell a chart's own story, without those that are there for comparison. */
const mainLayers = ({ layers }: Chart) =>
  layers.filter((layer) => layer.kind !== "rule" && !(layer.kind === "line" && layer.faint));

/** Whether a chart needs no more than one color: it shows one model, and not several groups. */
function hasOneSubject(chart: Chart): boolean {
  const layers = mainLayers(chart);
  const lines = layers.filter(({ kind }) => kind === "line");
  return !layers.some(({ kind }) => kind === "heat") && new Set(lines.map(({ color = 0 }) => color)).size <= 1;
}

/** Charts in one frame, each in one color under its name. Undefined unless they share their axes. */
export function overlay(charts: Chart[], names: string[]): Chart | undefined {
  const [first] = charts;
  if (!charts.every((chart) => sameAxes(first, chart) && hasOneSubject(chart))) return undefined;
  const rules = charts.flatMap(({ layers }, i) =>
    layers.flatMap((rule) => (rule.kind === "rule" ? [{ rule, i }] : [])),
  );
  const sharedRules = rules.flatMap(({ rule, i }): Layer[] => {
    const alike = rules.filter(
      ({ rule: other }) => other.x === rule.x && other.y === rule.y && other.label === rule.label,
    );
    if (alike.length < charts.length) return [{ ...rule, color: i }];
    return i ? [] : [rule];
  });
  const layers = charts.flatMap((chart, color) =>
    mainLayers(chart).map((layer): Layer => {
      const name = layer.kind === "region" ? layer.name && `${names[color]}: ${layer.name}` : names[color];
      const plain = layer.kind !== "points" || !layer.marker || layer.marker === "dot";
      return { ...layer, color, name: plain ? name : layer.name && `${names[color]}: ${layer.name}` };
    }),
  );
  const [x, y] = (["x", "y"] as const).map((axis, k) => {
    const [low, high] = extent(charts.flatMap((chart) => spansOf(chart)[k])).map(scaleOf(first[axis]).value);
    return { ...first[axis], domain: [low, high] as [number, number] };
  });
  return {
    title: first.title,
    description: `${first.description} For ${names.join(" and ")}.`,
    x,
    y,
    layers: [...layers, ...sharedRules],
  };
}
