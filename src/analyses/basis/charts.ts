import { type Chart, type Dot, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { formatNumber, formatQuantity } from "../../core/format";
import { normalQuantile } from "../../core/numeric/special";
import { flagOutliers } from "../../families/basis/checks";
import { labelKey } from "../../input/specimens/cells";
import { lowerLimit, upperLimit } from "../wording";
import type { Allowable, Allowables } from "./allowables";
import type { LotVerdict } from "./lot";

const MAX_DOTS = 300;

/** With more batches than colors, a legend tells nothing. */
const MAX_NAMED = 10;

const PLACES = { batch: "its batch", condition: "its condition", both: "its batch and its condition" };

/** Each specimen of a condition, with its value as y. */
function dotsOf({ condition }: Allowable, { specimens, unit }: Allowables) {
  const flags = flagOutliers(condition);
  const batches = condition.batches.flatMap((batch, k) => batch.map(() => k));
  return condition.values.map((y, i) => {
    const [observation, flag] = [condition.observations[i], flags.get(i)];
    const tip = `${specimens.cell(observation)}: ${formatQuantity(y, unit, 6)}${flag ? `\nAn outlier in ${PLACES[flag]}` : ""}`;
    return { batch: batches[i], outlier: flag !== undefined, dot: { y, tip, id: specimens.id(observation) } };
  });
}

/** Conditions side by side, and within each its batches. A single condition has its batches along the axis. */
export function batchChart(allowables: Allowables): Chart {
  const { results, specimens, quantity, unit } = allowables;
  const { batch, condition } = specimens.factors;
  const names = batch?.labels().labels ?? [""];
  const byBatch = results.length === 1 && names.length > 1 && names.length <= 20;
  const categories = byBatch ? names : results.map(({ title }) => title);
  const series = names.length > MAX_NAMED ? [[] as Dot[]] : names.map((): Dot[] => []);
  const outliers: Dot[] = [];
  const lines: Layer[] = [];

  results.forEach((result, c) => {
    const { batchNames } = result.condition;
    const dots = dotsOf(result, allowables);
    const shown = new Set(
      thinned(
        [...dots].sort((a, b) => a.dot.y - b.dot.y),
        MAX_DOTS,
      ),
    );
    dots.forEach((one, i) => {
      const place = names.indexOf(batchNames[one.batch]);
      const width = byBatch ? 1 : 0.8 / batchNames.length;
      // Neighbors are set a little apart, so that equal values do not hide each other.
      const x = (byBatch ? place : c - 0.4 + width * (one.batch + 0.5)) + width * 0.12 * ((i % 3) - 1);
      if (one.outlier) outliers.push({ ...one.dot, x });
      else if (shown.has(one)) series[place % series.length].push({ ...one.dot, x });
    });
    const ends = byBatch ? [-0.45, names.length - 0.55] : [c - 0.45, c + 0.45];
    for (const [basis, y] of [
      ["B", result.b],
      ["A", result.a],
    ] as const) {
      if (y === undefined) continue;
      const label = results.length === 1 ? lowerLimit(y) : undefined;
      const points = ends.map((x) => ({ x, y }));
      lines.push({ kind: "line", name: `${basis}-basis`, color: "gray", dashed: basis === "A", points, label });
    }
  });

  const omitted = specimens.omitted.flatMap(({ id, cell, value, row }) => {
    const x = categories.findIndex(
      (name) => categories.length === 1 || row.some((one) => labelKey(one) === labelKey(name)),
    );
    return x < 0 ? [] : [{ x, y: value, id, tip: `${cell}: ${formatQuantity(value, unit, 6)} as measured\nLeft out` }];
  });
  const marked: (Layer & { kind: "points" })[] = [
    { kind: "points", name: "Outlier, kept", marker: "open", color: 9, points: outliers },
    { kind: "points", name: "Left out", marker: "cross", color: "gray", points: omitted },
  ];
  const isNamed = !byBatch && series.length > 1;
  return {
    title: "By batch",
    description: `${quantity} of each specimen by batch${condition ? " and condition" : ""}, with the basis values`,
    x: { label: (byBatch ? batch : condition)?.name ?? "", categories, domain: [-0.5, categories.length - 0.5] },
    y: { label: withUnit(quantity, unit) },
    layers: [
      ...series.map((points, color): Layer => ({
        ...{ kind: "points", points, color },
        name: isNamed ? batchTitle(batch?.name, names[color]) : undefined,
      })),
      ...marked.filter(({ points }) => points.length),
      ...lines,
    ],
  };
}

const batchTitle = (header = "", name: string) => (name.length <= 3 && header.length <= 8 ? `${header} ${name}` : name);

/** For judging a check of normality by eye. */
export function normalChart(allowables: Allowables): Chart {
  const { results, quantity, unit } = allowables;
  const layers = results.flatMap((result, color): Layer[] => {
    const { n, mean, sd } = result.condition;
    const name = results.length > 1 ? result.title : undefined;
    const points = dotsOf(result, allowables)
      .sort((a, b) => a.dot.y - b.dot.y)
      .map(({ dot }, i) => ({ ...dot, x: dot.y, y: (i + 0.7) / (n + 0.4) }));
    const line = [0.01, 0.99].map((y) => ({ x: mean + sd * normalQuantile(y), y }));
    return [
      { kind: "points", name, color, points: thinned(points, MAX_DOTS) },
      { kind: "line", name, color, points: line },
    ];
  });
  return {
    title: "Normal plot",
    description: `Normal probability plot of ${quantity}, as measured`,
    x: { label: withUnit(quantity, unit) },
    y: { label: "Probability of failure", scale: "normal" },
    layers,
  };
}

export function lotChart({ against, limits, lot }: LotVerdict, { quantity, unit }: Allowables): Chart {
  const column = (values: readonly number[], place: number) =>
    thinned([...values], MAX_DOTS).map((y, i) => ({
      x: place + 0.06 * ((i % 5) - 2),
      y,
      tip: formatQuantity(y, unit, 6),
    }));
  const rule = (words: string, y: number | undefined, round = lowerLimit): Layer[] =>
    y === undefined ? [] : [{ kind: "rule", y, label: `${words} ${round(y)}` }];
  const mean: Layer[] = lot
    ? [
        {
          kind: "line",
          name: `The lot's mean, ${formatNumber(lot.mean)}`,
          color: 1,
          points: [0.7, 1.3].map((x) => ({ x, y: lot.mean })),
        },
      ]
    : [];
  return {
    title: "New lot",
    description: "The new lot beside the qualification, with its acceptance limits",
    x: { label: against.condition.name, categories: ["Qualification", "New lot"], domain: [-1.2, 1.5] },
    y: { label: withUnit(quantity, unit) },
    layers: [
      { kind: "points", color: "gray", points: column(against.condition.values, 0) },
      { kind: "points", color: 1, points: column(lot?.values ?? [], 1) },
      ...mean,
      ...rule("Mean ≥", limits.mean, upperLimit),
      ...rule("Mean ≤", limits.meanUpper),
      ...rule("Lowest ≥", limits.minimum, upperLimit),
    ],
  };
}
