// The arguments and tables of the BATDORF and PART functions.
import { lazy } from "../core/cache";
import { RISK_BOUNDS } from "../core/fitting/risk-bounds";
import { criteriaFor, type CriterionName, failureModel } from "../core/multiaxial/criteria";
import { riskWarnings } from "../core/multiaxial/diagnosis";
import type { Flaws, StressField } from "../core/multiaxial/field";
import type { CouponTest } from "../core/multiaxial/prediction";
import { effectiveSize, failureProbability, fieldRisk, meanLoad } from "../core/multiaxial/risk";
import type { Argument, Result } from "../input/cell";
import { readData } from "../input/specimens/data";
import { readFailureModel, readTestPiece } from "../input/mechanics";
import { readOption } from "../input/options";
import { headedTable } from "../output/results";
import { readStressField } from "../input/stresses/table";

/** The options are read first, since a mistake in them should not wait for a million rows. */
export function readPart(
  stresses: Argument,
  sizes: Argument,
  criterion: Argument,
  poisson: Argument,
  flaws: Argument,
  shetty: Argument,
) {
  const model = readFailureModel(criterion, poisson, flaws, shetty);
  return { model, ...readStressField(stresses, sizes, model.flaws) };
}

export function readCouponTest(
  data: Argument,
  censored: Argument,
  specimen: Argument,
  dimensions: Argument,
  poisson: Argument,
  bounds?: Argument,
): CouponTest {
  const { sample, warnings } = readData(data, censored);
  return {
    sample,
    piece: readTestPiece(specimen, dimensions, poisson),
    bounds: readOption("bounds", bounds, RISK_BOUNDS, "AUTO"),
    warnings,
  };
}

interface Comparison {
  shape: number;
  scale: number;
  load: number;
  flaws: Flaws;
  poisson: number;
  shetty?: number;
  warnings: string[];
}

export function comparisonTable(field: StressField, { shape, scale, load, flaws, ...rest }: Comparison): Result {
  const outputs = (name: CriterionName) => {
    const model = failureModel(name, flaws, rest.poisson, rest.shetty);
    const risk = lazy(() => fieldRisk(field, model, shape));
    return {
      criterion: () => name,
      probability: () => failureProbability(risk(), scale, Math.abs(load)),
      effective_size: () => effectiveSize(risk()),
      mean_load: () => Math.sign(load) * meanLoad(risk(), scale),
      note: () => [...rest.warnings, ...riskWarnings(field, model, risk())].join(" "),
    };
  };
  return headedTable(
    ["criterion", "probability", "effective_size", "mean_load", "note"],
    criteriaFor(flaws).map(outputs),
  );
}
