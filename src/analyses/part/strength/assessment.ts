// A part's risk under each criterion, and the scale of a unit size that goes with it.
import { boundedCache } from "../../../core/cache";
import { CRITERIA, criteriaFor, type CriterionName, type FailureModel } from "../../../core/multiaxial/criteria";
import type { StressField } from "../../../core/multiaxial/field";
import { type PartPrediction, predictPart } from "../../../core/multiaxial/prediction";
import { fieldRisk, requireTension, type Risk, type TotalRisk } from "../../../core/multiaxial/risk";
import { scaleStrength } from "../../../core/size/scaling";
import type { TestPiece } from "../../../core/specimens/specimens";
import { reportProgress } from "../../../worker/serve";
import { testPieceOf } from "../../material/material";
import { modelOf, type Part } from "../part";

export interface Outcome {
  criterion: CriterionName;
  model: FailureModel;
  risk: TotalRisk;
  /** Undefined while only the modulus is known. Biaxial coupons give each criterion a scale of its own. */
  unitScale?: number;
}

export interface Assessment {
  piece?: TestPiece;
  chosen: Outcome & { risk: Risk };
  /** Every criterion that suits the flaws and has the constants it needs, the chosen one included. */
  outcomes: Outcome[];
  /** Only measured strengths give bounds. */
  bounds?: PartPrediction;
}

/** A large table takes seconds, and a new load or probability needs none of that work again. */
const memories = new WeakMap<StressField, ReturnType<typeof newMemory>>();
const newMemory = () => ({
  totals: boundedCache<TotalRisk>(32),
  risk: boundedCache<Risk>(1),
  bounds: boundedCache<PartPrediction>(1),
});

export function assess(part: Part): Assessment {
  const { choices, material, model } = part;
  const { field } = part.table;
  const { shape, scale, coupon, poisson, tests, unitOf } = material;
  const memory = memories.get(field) ?? newMemory();
  memories.set(field, memory);
  const piece = testPieceOf(material);
  const unitScaleOf = (of: FailureModel) =>
    unitOf ? scale : scale && piece && scaleStrength(scale, shape, piece.effectiveSize(of, shape), 1);

  const key = (...parts: unknown[]) => JSON.stringify([shape, ...parts]);
  const sample = tests?.fit.sample;
  const bounds =
    sample &&
    piece &&
    memory.bounds(key(model, sample, coupon, poisson), () => predictPart({ sample, piece }, field, model));
  const risk = bounds?.risk ?? memory.risk(key(model), () => fieldRisk(field, model, shape));
  requireTension(risk);
  const chosen = { criterion: choices.criterion, model, risk, unitScale: unitScaleOf(model) };

  const names = criteriaFor(choices.flaws).filter((name) => poisson !== undefined || !CRITERIA[name].needsPoisson);
  const outcomes = names.map((criterion, i): Outcome => {
    reportProgress(i / names.length);
    if (criterion === chosen.criterion) return chosen;
    const other = modelOf(part, criterion);
    const total = memory.totals(key(other), () => {
      const { stress, logSize } = fieldRisk(field, other, shape);
      return { shape, stress, logSize };
    });
    return { criterion, model: other, risk: total, unitScale: unitScaleOf(other) };
  });
  return { piece, chosen, outcomes, bounds };
}
