// Reads a fatigue test, and names the results of its S-N curve.
import { lazy } from "../core/cache";
import type { DistributionName } from "../core/distributions/table";
import { extrapolationCautions } from "../core/fatigue/cautions";
import {
  CURVE_BOUNDS,
  CURVE_MODELS,
  FATIGUE_DISTRIBUTIONS,
  type FatigueCurve,
  scatterParameter,
} from "../core/fatigue/curve";
import { CURVE_FITS } from "../core/fatigue/limit";
import type { Side } from "../core/fitting/options";
import type { Argument, Result } from "../input/cell";
import { type Data, readData } from "../input/specimens/data";
import { boundsCost, noteOf, sampleOutputs, sideOutputs, tableOrOutputs } from "./fit";
import { InputError, NoEstimateError } from "../core/errors";
import { magnitudes } from "../input/specimens/states";
import { type Domain, POSITIVE, PROBABILITY, readConfidence } from "../input/numbers";
import { readOption } from "../input/options";
import { broadcastOutputs } from "../output/broadcast";
import type { Outputs } from "../output/results";

interface FatigueTest {
  data: Data;
  distribution: DistributionName;
  model: FatigueCurve["model"];
  curve(): FatigueCurve;
}

const STRESS: Domain = { accepts: (x) => x !== 0, expected: "a number above 0, or below 0 for every specimen" };

export function readFatigueTest(
  lives: Argument,
  stresses: Argument,
  given: Partial<Record<"censored" | "distribution" | "confidence" | "model" | "bounds", Argument>>,
): FatigueTest {
  const data = readData(lives, given.censored, "data", { paired: [stresses] });
  const paired = magnitudes(data.pairedNumbers("stresses", stresses, STRESS), (i) => {
    throw new InputError(
      `stresses has both signs, as in row ${data.position(i).row + 1}. Give every stress the same sign.`,
    );
  });
  const options = {
    distribution: readOption("distribution", given.distribution, FATIGUE_DISTRIBUTIONS, "WEIBULL"),
    confidence: readConfidence(given.confidence),
    model: readOption("model", given.model, CURVE_MODELS, "LINE"),
    bounds: readOption("bounds", given.bounds, CURVE_BOUNDS, "AUTO"),
  };
  return { ...options, data, curve: lazy(() => CURVE_FITS[options.model](data.sample, paired, options)) };
}

export function fatigueResult({ data, distribution, model, curve }: FatigueTest, output: Argument): Result {
  const scatter = scatterParameter(distribution);
  const ofLimit = (read: () => number) => () => {
    if (model === "LINE") throw new NoEstimateError("A straight line has no fatigue limit. Set model to LIMIT.");
    return read();
  };
  const outputs: Outputs = {
    distribution: () => distribution,
    intercept: () => curve().intercept,
    slope: () => curve().slope,
    [scatter.name]: () => {
      const value = scatter.fromPart(curve().spread);
      if (value === Infinity) throw new NoEstimateError("Life has no scatter of its own, so its shape is infinite.");
      return value;
    },
    slope_lower: () => curve().slopeBound("lower"),
    slope_upper: () => curve().slopeBound("upper"),
    bounds: () => curve().bounds,
    loglik: () => curve().loglik,
    p_constant_scatter: () => curve().constantScatter(),
    p_curvature: () => curve().curvature(),
    limit: ofLimit(() => curve().limit()),
    limit_lower: ofLimit(() => curve().limit("lower")),
    limit_upper: ofLimit(() => curve().limit("upper")),
    limit_sigma: ofLimit(() => curve().limitSigma),
    ...sampleOutputs(data, () => curve().cautions()),
  };
  const names = [
    ...["distribution", "intercept", "slope", scatter.name, "slope_lower", "slope_upper"],
    ...[
      "n",
      "failures",
      "loglik",
      "p_constant_scatter",
      ...(model === "LIMIT" ? ["limit", "limit_sigma"] : []),
      "note",
    ],
  ];
  return tableOrOutputs(output, names, outputs, curve);
}

/** Microseconds for each row, for a bound from LIMIT. */
const LIMIT_COST = 1000;

/** The life at each stress, or the stress at each life. */
export function readCurve(
  { data, model, curve }: FatigueTest,
  given: "stress" | "life",
  values: Argument,
  probabilities: Argument,
  output: Argument,
): Result {
  type Input = Record<string, number>;
  const read = (input: Input, side?: Side) =>
    curve()[given === "stress" ? "life" : "strength"](input[given], input.probability, side);
  const notes = lazy(() => curve().cautions());
  const outputs: Outputs<Input> = {
    ...sideOutputs(read),
    bounds: () => curve().bounds,
    note: (input) => noteOf(data, () => [...extrapolationCautions(curve(), input.stress ?? read(input)), ...notes()]),
  };
  const calibrated = boundsCost(data, "CALIBRATED");
  const cost = (input: Input, name: string) =>
    model === "LINE"
      ? calibrated(input, name) * (given === "life" ? 10 : 1)
      : calibrated(input, name) && LIMIT_COST * Math.min(2000, 20 + data.sample.values.length);
  return broadcastOutputs(
    { [given]: [values, POSITIVE], probability: [probabilities, PROBABILITY] },
    output,
    outputs,
    cost,
  );
}
