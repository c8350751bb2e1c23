// The arguments and tables of the BATDORF and PART functions.
import { lazy } from "../core/cache";
import { type Caution, noteOf } from "../core/caution";
import { RISK_BOUNDS } from "../core/fitting/risk-bounds";
import { criteriaFor, type CriterionName, failureModel } from "../core/multiaxial/criteria";
import { riskCautions } from "../core/multiaxial/diagnosis";
import type { Flaws, StressField } from "../core/multiaxial/field";
import { type CouponTest, predictPart } from "../core/multiaxial/prediction";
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
): CouponTest & { cautions(): Caution[] } {
  const { sample, cautions } = readData(data, censored);
  const piece = readTestPiece(specimen, dimensions, poisson);
  return { sample, piece, bounds: readOption("bounds", bounds, RISK_BOUNDS, "AUTO"), cautions };
}

/** The prediction for one direction of load, with the `note` on it and on all that it rests on. */
export function predictWithNote(
  coupons: ReturnType<typeof readCouponTest>,
  { model, cautions }: ReturnType<typeof readPart>,
  field: StressField,
) {
  const part = predictPart(coupons, field, model);
  const note = lazy(() =>
    noteOf([
      ...cautions,
      ...coupons.cautions(),
      ...part.cautions(),
      ...coupons.piece.cautions,
      ...riskCautions(field, model, part.risk),
    ]),
  );
  return { ...part, note };
}

interface Comparison {
  shape: number;
  scale: number;
  load: number;
  flaws: Flaws;
  poisson: number;
  shetty?: number;
  cautions: Caution[];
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
      note: () => noteOf([...rest.cautions, ...riskCautions(field, model, risk())]),
    };
  };
  return headedTable(
    ["criterion", "probability", "effective_size", "mean_load", "note"],
    criteriaFor(flaws).map(outputs),
  );
}
