// Reads a fatigue test, and names the results of its S-N curve.
import { lazy } from "../core/cache";
import { caution } from "../core/caution";
import type { DistributionName } from "../core/distributions/table";
import {
  CURVE_BOUNDS,
  FATIGUE_DISTRIBUTIONS,
  type FatigueCurve,
  fitFatigueCurve,
  scatterParameter,
} from "../core/fatigue/curve";
import { formatNumber } from "../core/format";
import type { Argument, Result } from "../input/cell";
import type { Data } from "../input/specimens/data";
import { noteOf, sampleOutputs, sideOutputs, tableOrOutputs } from "./fit";
import { InputError } from "../core/errors";
import { magnitudes } from "../input/specimens/states";
import { type Domain, readConfidence } from "../input/numbers";
import { readOption } from "../input/options";
import type { Outputs } from "../output/results";

interface FatigueTest {
  data: Data;
  distribution: DistributionName;
  curve(): FatigueCurve;
}

const STRESS: Domain = { accepts: (x) => x !== 0, expected: "a number above 0, or below 0 for every specimen" };

export function readFatigueTest(
  data: Data,
  stresses: Argument,
  given: Partial<Record<"distribution" | "confidence" | "model" | "bounds", Argument>>,
): FatigueTest {
  const paired = magnitudes(data.pairedNumbers("stresses", stresses, STRESS), (i) => {
    throw new InputError(
      `stresses has both signs, as in row ${data.position(i).row + 1}. Give every stress the same sign.`,
    );
  });
  const options = {
    distribution: readOption("distribution", given.distribution, FATIGUE_DISTRIBUTIONS, "WEIBULL"),
    confidence: readConfidence(given.confidence),
    model: readOption("model", given.model, ["LINE"], "LINE"),
    bounds: readOption("bounds", given.bounds, CURVE_BOUNDS, "AUTO"),
  };
  return { data, distribution: options.distribution, curve: lazy(() => fitFatigueCurve(data.sample, paired, options)) };
}

export function fatigueResult({ data, distribution, curve }: FatigueTest, output: Argument): Result {
  const scatter = scatterParameter(distribution).name;
  const outputs: Outputs = {
    distribution: () => distribution,
    intercept: () => curve().intercept,
    slope: () => curve().slope,
    [scatter]: () => curve().scatter.value,
    slope_lower: () => curve().slopeBound("lower"),
    slope_upper: () => curve().slopeBound("upper"),
    bounds: () => curve().bounds,
    loglik: () => curve().loglik,
    p_constant_scatter: () => curve().constantScatter(),
    ...sampleOutputs(data, () => curve().cautions()),
  };
  const names = [
    ...["distribution", "intercept", "slope", scatter, "slope_lower", "slope_upper"],
    ...["n", "failures", "loglik", "p_constant_scatter", "note"],
  ];
  return tableOrOutputs(output, names, outputs, curve);
}

export function lifeOutputs({ data, curve }: FatigueTest): Outputs<{ stress: number; probability: number }> {
  const notes = lazy(() => curve().cautions());
  return {
    ...sideOutputs(({ stress, probability }, side) => curve().life(stress, probability, side)),
    bounds: () => curve().bounds,
    note: ({ stress }) =>
      noteOf(data, () => {
        const [least, greatest] = curve().stressRange;
        if (stress >= least && stress <= greatest) return notes();
        const range = `${formatNumber(least)} to ${formatNumber(greatest)}`;
        const text = `This extrapolates: specimens failed only at stresses from ${range}.`;
        return [caution("extrapolation", "serious", text), ...notes()];
      }),
  };
}
