import { type Chart, type Dot, type Layer, withUnit } from "../../charts/chart";
import { thinned } from "../../charts/thinning";
import { plottingPositions } from "../../core/fitting/ranks";
import { capitalize, formatQuantity } from "../../core/format";
import { extent, logGrid } from "../../core/numeric/grids";
import { flawsName } from "./choices";
import type { FittedPool } from "./material";
import type { Series } from "./series";

const MAX_DOTS = 500;

const chanceOf = (risk: number) => -Math.expm1(-risk);

/** The range of a probability axis that shows these, with room to spare. */
function domainOf(probabilities: number[]): [number, number] {
  const [least, most] = extent([0.02, 0.98, ...probabilities]);
  return [least / 2, 1 - (1 - most) / 2];
}

function dotOf({ tests, specimens, stressUnit }: FittedPool, i: number, name: string, x: number, y: number): Dot {
  const { strength, origin } = tests.coupons[i];
  const fate = origin ? `Origin: ${origin.toLowerCase()}` : "Run-out";
  return {
    x,
    y,
    id: specimens.id(i),
    tip: `${name}, ${specimens.cell(i)}: ${formatQuantity(strength, stressUnit, 5)}\n${fate}`,
  };
}

export function probabilityChart(pool: FittedPool, series: Series[]): Chart {
  const { coupons } = pool.tests;
  const plotted = series.map(({ sample }) => plottingPositions(sample, "MEDIAN"));
  const [bottom, top] = domainOf(plotted.flatMap((points) => points.map(({ probability }) => probability)));
  const chances = logGrid(-Math.log1p(-bottom), -Math.log1p(-top), 24).map(chanceOf);
  // Run-outs and coupons left out have no probability of their own, so they stand along the bottom edge.
  const edge = 1.2 * bottom;
  const omitted = pool.forces ? [] : pool.specimens.omitted;

  const layers: Layer[] = [
    ...series.flatMap(({ name, members, strength }, color): Layer[] => [
      {
        ...{ kind: "points", name, color },
        points: thinned(plotted[color], MAX_DOTS).map(({ index, value, probability }) =>
          dotOf(pool, members[index], name, value, probability),
        ),
      },
      { kind: "line", name, color, points: chances.map((y) => ({ x: strength(y), y })) },
    ]),
    ...series.map(({ name, members }, color): Layer => {
      const runOuts = members.filter((i) => !coupons[i].origin);
      const points = thinned(runOuts, MAX_DOTS).map((i) => dotOf(pool, i, name, coupons[i].strength, edge));
      return { kind: "points", name: "Run-outs", marker: "runout-x", color, points };
    }),
    {
      ...{ kind: "points", name: "Left out", marker: "cross", color: "gray" },
      points: omitted.map(({ id, cell, value }) => ({ x: value, y: edge, id, tip: `${cell}: left out` })),
    },
  ];
  return {
    title: "By specimen",
    description: "Weibull probability plot of each type of specimen, with the curve that the one pooled fit gives it.",
    x: { label: withUnit("Strength", pool.stressUnit), scale: "log" },
    y: { label: "Probability of failure", scale: "weibull", domain: [bottom, top] },
    layers: layers.filter((layer) => "points" in layer && layer.points.length),
  };
}

/**
 * Each population by itself, with every strength carried to the size of the largest series. A fracture from another flaw
 * is a run-out, and one of unknown origin counts by the fitted chance that it is this population's.
 */
export function populationChart(pool: FittedPool, series: Series[], ofPieces: number[][]): Chart {
  const { populations, tests } = pool.fit;
  const reference = series.reduce((a, b) => (b.members.length > a.members.length ? b : a));
  const nameOf = new Map(series.flatMap(({ name, members }) => members.map((i) => [i, name] as const)));

  const plotted = populations.map(({ model: { flaws }, shape }, j) => {
    const carried = tests.coupons.map(({ strength, piece, origin, count }, i) => {
      const hazards = populations.map(
        (one, k) => one.shape * Math.exp(ofPieces[k][piece] + one.shape * Math.log(strength / one.scale)),
      );
      const share = origin === "UNKNOWN" ? hazards[j] / hazards.reduce((a, b) => a + b) : Number(origin === flaws);
      return { i, count, share, x: strength * Math.exp((ofPieces[j][piece] - reference.logSizes[j]) / shape) };
    });
    // The Kaplan–Meier estimate, at the middle of each step.
    let [remaining, surviving] = [pool.fit.n, 1];
    return carried
      .sort((a, b) => a.x - b.x || b.share - a.share)
      .flatMap(({ i, count, share, x }) => {
        const step = (surviving * share * count) / remaining;
        [remaining, surviving] = [remaining - count, surviving - step];
        return share === 1 ? [dotOf(pool, i, nameOf.get(i) ?? "", x, 1 - surviving - step / 2)] : [];
      });
  });
  const domain = domainOf(plotted.flat().map(({ y }) => y));
  return {
    title: "By flaw",
    description: `Weibull probability plot of each population of flaws by itself, with all strengths carried to the size of ${reference.name}.`,
    x: {
      label: withUnit(series.length > 1 ? `Strength as ${reference.name}` : "Strength", pool.stressUnit),
      scale: "log",
    },
    y: { label: "Probability of failure", scale: "weibull", domain },
    layers: populations.flatMap(({ model, shape, scale }, color): Layer[] => {
      const name = capitalize(flawsName(model.flaws));
      const strength = (y: number) => scale * Math.exp((Math.log(-Math.log1p(-y)) - reference.logSizes[color]) / shape);
      return [
        { kind: "points", name, color, points: thinned(plotted[color], MAX_DOTS) },
        { kind: "line", name, color, points: domain.map((y) => ({ x: strength(y), y })) },
      ];
    }),
  };
}
