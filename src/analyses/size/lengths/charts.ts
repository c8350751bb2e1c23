import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { thinned } from "../../../charts/thinning";
import { NoEstimateError } from "../../../core/errors";
import { formatPercent, formatQuantity } from "../../../core/format";
import { scaleStrength } from "../../../core/size/scaling";
import { AT_SCALE } from "../../figures";
import { curve, failures, paperAxes, paperProbabilities } from "../layers";
import type { LengthsModel } from "./model";
import { strengthAt } from "../strengths";

export const lengthsCharts = (model: LengthsModel, reliability: number): Chart[] => [
  ...(model.groups.length ? [eachLength(model)] : []),
  pooledPlot(model),
  againstLength(model, reliability),
];

function eachLength({ groups, at, unit, lengthUnit }: LengthsModel): Chart {
  const probabilities = paperProbabilities(0.02);
  return {
    title: "Each length",
    description: "A Weibull plot for each gauge length, with the lines of the pooled fit.",
    ...paperAxes("Strength", unit),
    layers: groups.flatMap(({ size, sample }, color) => {
      const style = { name: formatQuantity(size, lengthUnit), color };
      return [curve(probabilities, (p) => strengthAt(p, at(size)), style), failures(sample, style, unit)];
    }),
  };
}

function pooledPlot({ data: { sample }, lengths, pooled, designLength, at, unit, lengthUnit }: LengthsModel): Chart {
  const values = lengths.map((length, i) => scaleStrength(sample.values[i], pooled.shape, length, designLength));
  const length = formatQuantity(designLength, lengthUnit);
  return {
    title: "Pooled",
    description: `One Weibull plot of all specimens, each carried to a length of ${length}.`,
    ...paperAxes(`Strength at ${length}`, unit),
    layers: [
      curve(paperProbabilities(2 / pooled.n), (p) => strengthAt(p, at(designLength)), { name: "Pooled fit" }),
      failures({ ...sample, values }, { name: "All specimens" }, unit),
    ],
  };
}

function againstLength(model: LengthsModel, reliability: number): Chart {
  const { data, lengths, groups, designLength, unit } = model;
  const ends = [Math.min(model.shortest, designLength) / 1.5, Math.max(model.longest, designLength) * 1.5];
  const line = (probability: number, name: string, dashed: boolean): Layer => {
    const points = ends.map((x) => ({ x, y: strengthAt(probability, model.at(x)) }));
    return { kind: "line", points, name, dashed };
  };
  const broken = lengths.flatMap((x, i) => (data.sample.censored?.[i] ? [] : [{ x, y: data.sample.values[i] }]));
  const scales = groups.flatMap(({ size, fit }) =>
    fit instanceof NoEstimateError ? [] : [{ x: size, y: fit.parameter("scale") }],
  );
  return {
    title: "Against length",
    description: "Strength against gauge length on log axes, where a weakest link gives a straight line.",
    x: { label: withUnit("Gauge length", model.lengthUnit), scale: "log" },
    y: { label: withUnit("Strength", unit), scale: "log" },
    layers: [
      {
        kind: "points",
        points: thinned(broken.sort((a, b) => a.y - b.y)),
        marker: "open",
        name: "Failures",
        color: "gray",
      },
      line(AT_SCALE, "Characteristic, pooled", false),
      line(1 - reliability, `${formatPercent(reliability)} reliability`, true),
      ...(scales.length
        ? [{ kind: "points", points: scales, name: "Characteristic, each length", color: 1 } as const]
        : []),
    ],
  };
}
