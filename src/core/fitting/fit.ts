import { lazy } from "../cache";
import { type Caution, missing } from "../caution";
import { createModel, type Model } from "../distributions/model";
import { DISTRIBUTIONS, type Parameter } from "../distributions/table";
import { attempt, InputError, NoEstimateError } from "../errors";
import type { Bounder } from "./bounds/bounder";
import { type BoundsKind, createBounder, resolveBounds } from "./bounds/choose";
import { fitCautions } from "./cautions";
import { estimate, toPlacement } from "./estimate";
import { expandLikelihood, toCoefficients } from "./likelihood";
import { logJacobian } from "./observations";
import { type FitOptions, levelOf, METHODS, type Side, withDefaults } from "./options";
import { plottedValues, type PlottingPosition, plottingPositions, rankFailures, type Ranking } from "./ranks";
import { regress, toPaper } from "./regression";
import { countSpecimens, hasIntervals, type Sample } from "./sample";

/** A failure on probability paper; x and y are the axes that make the fitted distribution a straight line. */
export interface PlotPoint extends PlottingPosition {
  x: number;
  y: number;
}

/** A fitted distribution. Its methods compute on demand, and throw `NoEstimateError` for what does not exist. */
export interface Fit {
  sample: Sample;
  options: FitOptions;
  model: Model;
  n: number;
  failures: number;
  /** The kind of bounds in use, with AUTO resolved. */
  bounds: BoundsKind;
  parameter(name: string, side?: Side): number;
  standardError(name: string): number;
  /** The value by which that share of specimens has failed. */
  percentile(probability: number, side?: Side): number;
  /** The probability of failure at or below a value. */
  probability(value: number, side?: Side): number;
  loglik(): number;
  aicc(): number;
  /** The correlation of the straightened plot. */
  r(): number;
  ranking(): Ranking;
  points(): PlotPoint[];
  cautions(): Caution[];
}

export function placeOnPaper(positions: PlottingPosition[], { distribution, straighten }: Model): PlotPoint[] {
  const { quantile } = DISTRIBUTIONS[distribution].family;
  // Adding 0 turns the −0 of a median into 0.
  return positions.map(({ index, value, rank, probability }) => ({
    index,
    value,
    rank,
    probability,
    x: straighten(value),
    y: quantile(probability) + 0,
  }));
}

export function fitDistribution(sample: Sample, chosen: Partial<FitOptions> = {}): Fit {
  const options = withDefaults(chosen);
  const { distribution, method, shape, confidence } = options;
  const { family, logarithmic, parameters } = DISTRIBUTIONS[distribution];
  const { n, failures } = countSpecimens(sample);
  const ranking = lazy(() => rankFailures(sample, options.ranks));
  const paper = lazy(() => toPaper(family, ranking()));
  const own = estimate(sample, options, paper);
  const model = createModel(distribution, toPlacement(own));
  if (shape) model.parameters.shape = shape;
  if (!(model.spread > 0 && Object.values(model.parameters).every(Number.isFinite))) {
    throw new NoEstimateError("The fit is beyond the range of numbers. Check the sizes and units of data.");
  }

  const bounds = resolveBounds(sample, options);
  const likeliest = lazy(() => (method === "MLE" ? own : estimate(sample, { ...options, method: "MLE" }, paper)));
  const bounder = lazy(() => createBounder(bounds, sample, options, own, likeliest));
  const errors = lazy(() =>
    createBounder(METHODS[method].regression ? "PIVOTAL" : "FISHER", sample, options, own, likeliest),
  );
  function bound(side: Side, compute: (bounder: Bounder, level: number) => number | undefined): number {
    if (confidence > 1 - 1e-9) throw new NoEstimateError("confidence is too near 1 to set bounds. Lower it.");
    return compute(bounder(), levelOf(side, confidence)) ?? NaN;
  }
  function estimated(name: string): Parameter {
    const parameter = parameters.find((candidate) => candidate.name === name);
    if (!parameter) throw new InputError(`${distribution} has no parameter ${name}.`);
    if (shape && name === "shape") throw new NoEstimateError("A known shape has no bounds or standard error.");
    return parameter;
  }
  const loglik = lazy(
    () =>
      expandLikelihood(family, own.observations, toCoefficients(own.line)).loglik +
      logJacobian(own.observations, logarithmic),
  );

  const fit: Fit = {
    sample,
    options,
    model,
    n,
    failures,
    bounds,
    loglik,
    ranking,
    parameter(name, side = "estimate") {
      if (side === "estimate") return model.parameters[name] ?? estimated(name);
      const { part, fromPart, slope } = estimated(name);
      const falling = slope(model[part]) < 0;
      return fromPart(bound(side, (way, level) => way[part]?.(falling ? 1 - level : level)));
    },
    standardError(name) {
      const { part, slope } = estimated(name);
      if (own.search && method !== "MLE")
        throw new NoEstimateError("With a threshold, standard errors need method MLE.");
      const unbiasing = method === "UNBIASED" && part === "spread" ? own.line.spread / likeliest().line.spread : 1;
      return Math.abs(slope(model[part])) * unbiasing * (errors().standardError?.(part) ?? NaN);
    },
    percentile: (probability, side = "estimate") =>
      side === "estimate"
        ? model.quantile(probability)
        : bound(side, (way, level) => way.valueAt(family.quantile(probability), level)),
    probability: (value, side = "estimate") =>
      side === "estimate" ? model.cdf(value) : family.cdf(bound(side, (way, level) => way.standardize(value, level))),
    aicc() {
      const k = parameters.length - (shape ? 1 : 0);
      if (n < k + 2) throw new NoEstimateError(`aicc needs at least ${k + 2} specimens for ${distribution}.`);
      return -2 * loglik() + (2 * k * n) / (n - k - 1);
    },
    r: lazy(() => {
      const { origin, unit, y } = own.observations;
      const middles = (value: number) => (model.straighten(value) - origin) / unit;
      const plotted = hasIntervals(sample) ? Float64Array.from(plottedValues(sample), middles) : y;
      const { indexes } = paper();
      const { r } = regress(plotted, paper());
      if (plotted[indexes[0]] < plotted[indexes[failures - 1]] && r > 0) return r;
      throw new NoEstimateError("r needs 2 different failures, all above the threshold.");
    }),
    points: () => placeOnPaper(plottingPositions(sample, options.ranks, ranking()), model),
    cautions() {
      const way = attempt(bounder);
      return [
        ...fitCautions(sample, options, model, bounds),
        ...(way instanceof NoEstimateError
          ? [missing("no-bounds", way)]
          : (way.cautions?.(levelOf("lower", confidence)) ?? [])),
      ];
    },
  };
  return fit;
}
