import { type Chart, type Dot, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { plottingPositions } from "../../core/fitting/ranks";
import { formatNumber, formatPercent } from "../../core/format";
import { rateStrength } from "../../core/life/fit";
import { strengthShape } from "../../core/life/likelihood";
import type { GrowthRegression } from "../../core/life/regression";
import { type GrowthTest, logTestTime } from "../../core/life/tests";
import { logRiskOfProbability } from "../../core/multiaxial/risk";
import { extent, logGrid } from "../../core/numeric/grids";
import { roughNumber } from "../../input/specimens/cells";
import { call, literal } from "../../sheets/formulas";
import { convert } from "../../units/units";
import { lifeNeeds } from "./choices";
import type { FittedTests } from "./material";
import { tableOf } from "../table/table";

const REGRESSION = { kind: "line", name: "Customary regression", color: 1, dashed: true } as const;

/** The tests that `xOf` places. A click on one leaves it out. */
function dots(read: FittedTests, xOf: (test: GrowthTest) => number | undefined, runOut: "runout-x" | "runout-y") {
  const { tests, specimens } = read;
  const pointsOf = (ranOut: boolean) =>
    thinned(
      tests.flatMap((test, i): Dot[] => {
        const x = xOf(test);
        const tip = `${formatNumber(test.stress)} in ${specimens.cell(i)}`;
        return x && test.runOut === ranOut ? [{ x, y: test.stress, tip, id: specimens.id(i) }] : [];
      }),
    );
  const layers: (Layer & { kind: "points" })[] = [
    { kind: "points", points: pointsOf(false), name: "Broke" },
    { kind: "points", points: pointsOf(true), name: "Run-out", marker: runOut },
  ];
  return layers.filter(({ points }) => points.length);
}

/** The coupons that the user left out, as crosses. A click restores one. */
function crosses({ input, specimens, conversions }: FittedTests, part: "rate" | "time"): Layer[] {
  if (!specimens.omitted.length) return [];
  const { columns } = tableOf(input.cells.data ?? [], input.choices.table, lifeNeeds(input.choices));
  const index = columns.find(({ chosen }) => chosen === `factor:${part}`)?.index ?? -1;
  const points = specimens.omitted
    .map(({ id, cell, value, row }) => ({
      id,
      tip: cell,
      y: value,
      x: roughNumber(row[index]) * (conversions[part]?.factor ?? 1),
    }))
    .filter(({ x }) => x > 0);
  return points.length ? [{ kind: "points", points, marker: "cross", name: "Left out", color: "gray" }] : [];
}

/** The fit's median, between its 10% and 90% points. */
function fittedLines(xs: number[], strength: (x: number, logRisk: number) => number): Layer[] {
  return [0.5, 0.1, 0.9].map((share) => ({
    kind: "line",
    points: xs.map((x) => ({ x, y: strength(x, logRiskOfProbability(share)) })),
    ...(share === 0.5 ? { name: "Fit: median" } : { name: "10% and 90%", color: "gray", faint: true }),
  }));
}

export function rateChart(read: FittedTests, line: GrowthRegression | undefined): Chart[] {
  const { fit, tests } = read;
  const [slowest, fastest] = extent(tests.flatMap((test) => (test.kind === "rate" ? [test.rate] : [])));
  if (!(slowest <= fastest)) return [];
  const rates = logGrid(slowest / 3, fastest * 3, 21);
  const layers: Layer[] = [
    ...fittedLines(rates, (rate, logRisk) => fit.strength({ kind: "rate", rate }, logRisk)),
    ...dots(read, (test) => (test.kind === "rate" ? test.rate : undefined), "runout-y"),
    ...crosses(read, "rate"),
  ];
  if (line) {
    const unit = rateStrength(line.logTimeStrength, line.exponent);
    const points = [slowest / 3, fastest * 3].map((x) => ({ x, y: unit * x ** (1 / (line.exponent + 1)) }));
    layers.push({ ...REGRESSION, points });
  }
  if (fit.hasInert) {
    // Inert strengths have no rate, so they stand apart, to the right of the fastest.
    const apart = dots(read, (test) => (test.kind === "inert" ? 20 * fastest : undefined), "runout-y");
    layers.push(...apart.map((layer): Layer => ({ ...layer, name: "Inert (no rate)", color: 2 })));
  }
  return [
    {
      title: "Rate",
      description: "Each coupon's strength against its stress rate, with the fit.",
      x: { label: withUnit("Stress rate", read.rateUnit), scale: "log" },
      y: { label: withUnit("Strength", read.stressUnit), scale: "log" },
      layers,
    },
  ];
}

export function ruptureChart(read: FittedTests, line: GrowthRegression | undefined): Chart[] {
  const { fit, tests } = read;
  const [shortest, longest] = extent(tests.flatMap((test) => (test.kind === "time" ? [test.time] : [])));
  if (!(shortest <= longest)) return [];
  const times = logGrid(shortest / 3, longest * 3, 21);
  const layers: Layer[] = [
    ...fittedLines(times, (time, logRisk) => fit.strength({ kind: "time", time }, logRisk)),
    ...dots(read, (test) => (test.kind === "time" ? test.time : undefined), "runout-x"),
    ...crosses(read, "time"),
  ];
  if (line) {
    const at = (x: number) => ({ x, y: Math.exp(line.logTimeStrength - Math.log(x) / line.exponent) });
    layers.push({ ...REGRESSION, points: [shortest / 3, longest * 3].map(at) });
  }
  return [
    {
      title: "Rupture",
      description: "The stress that each coupon held against its time to failure, with the fit.",
      x: { label: withUnit("Time to failure", read.timeUnit), scale: "log" },
      y: { label: withUnit("Stress", read.stressUnit), scale: "log" },
      layers,
    },
  ];
}

export const SPT_TITLE = "Strength and time";

/** The strength-probability-time diagram of the coupons. `reference` is formula text for the tests. */
export function couponDiagram(read: FittedTests, reference: string, exponent?: string): Chart {
  const { fit, tests, timeUnit } = read;
  const timeOf = (test: GrowthTest) => Math.exp(logTestTime(test, fit.exponent));
  const [shortest, longest] = extent(tests.map(timeOf).filter(Boolean));
  const times = logGrid(shortest / 2, Math.max(convert(30, "years", timeUnit), 10 * longest), 15);
  // A unit cube in tension, as both coupon and part, stands for the coupon itself.
  const load = (share: number) =>
    call("LIFE.LOAD", reference, literal("TENSION"), "{1,1,1}", 1, 1, "{x}", share, ...Array<undefined>(8), exponent);
  const lines = [0.5, 0.01, 1e-4].map((share, i): Layer => ({
    kind: "line",
    points: times.map((time) => ({ x: time, y: fit.strength({ kind: "time", time }, logRiskOfProbability(share)) })),
    name: `${formatPercent(share)} fail`,
    color: i,
    live: { y: `=${load(share)}` },
  }));
  return {
    title: SPT_TITLE,
    description:
      "The strength-probability-time diagram: the stress that coupons hold for a time. Ramps stand at their equivalent time.",
    x: { label: withUnit("Time under stress", timeUnit), scale: "log" },
    y: { label: withUnit("Stress on a coupon", read.stressUnit), scale: "log" },
    layers: [
      ...lines,
      ...dots(read, timeOf, "runout-x").map((layer): Layer => ({ ...layer, color: "gray" })),
      { kind: "rule", x: convert(1, "days", timeUnit), label: "1 day", color: "gray" },
      { kind: "rule", x: convert(10, "years", timeUnit), label: "10 years", color: "gray" },
    ],
  };
}

/** Every test carried to the same risk in unit time, where all must lie on one Weibull line. */
export function scatterChart({ fit, timeUnit, stressUnit }: FittedTests): Chart {
  const { tests, level, likelihood, growth, logTimeStrength } = fit;
  const carried = (logRisk: number) => Math.exp(logTimeStrength + logRisk / strengthShape(growth));
  const sample = {
    values: tests.map((test) => carried(level + likelihood.logRisk(test, growth))),
    censored: tests.map(({ runOut }) => Number(runOut)),
    counts: tests.map(({ count }) => count),
  };
  const points = thinned(plottingPositions(sample, "MEDIAN")).map(({ value, probability }) => ({
    x: value,
    y: probability,
  }));
  const ends = [points[0].y / 2, (1 + points[points.length - 1].y) / 2];
  return {
    title: "Scatter",
    description: `All tests, carried to the stress that would last 1 ${timeUnit}, on Weibull paper.`,
    x: { label: withUnit(`Equivalent stress for 1 ${timeUnit}`, stressUnit), scale: "log" },
    y: { label: "Probability of failure", scale: "weibull" },
    layers: [
      { kind: "line", points: ends.map((y) => ({ x: carried(logRiskOfProbability(y)), y })), name: "Fit" },
      { kind: "points", points, name: "All tests" },
    ],
  };
}
