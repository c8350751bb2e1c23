// Everything that the finding, the charts and the formulas are made from.
import { readFailureModel } from "../../input/mechanics";
import { boundedCache } from "../../core/cache";
import { CRITERIA, criteriaFor, type CriterionName, type FailureModel } from "../../core/multiaxial/criteria";
import type { StressField } from "../../core/multiaxial/field";
import { type PartPrediction, predictPart } from "../../core/multiaxial/prediction";
import { fieldRisk, requireTension, type Risk, type TotalRisk } from "../../core/multiaxial/risk";
import type { LoadedField } from "../../import/source";
import { type Material, readMaterial } from "./material";
import type { PartCells, PartSettings } from "./settings";

export interface Outcome {
  criterion: CriterionName;
  model: FailureModel;
  risk: TotalRisk;
}

export interface Assessment {
  settings: PartSettings;
  cells: PartCells;
  table: LoadedField;
  material: Material;
  chosen: Outcome & { risk: Risk };
  /** Every criterion that suits the flaws and has the constants it needs, the chosen one included. */
  outcomes: Outcome[];
  prediction?: PartPrediction;
  stressUnit?: string;
}

/** A large table takes seconds, and a new load or probability needs none of that work again. */
const memories = new WeakMap<StressField, ReturnType<typeof newMemory>>();
const newMemory = () => ({
  totals: boundedCache<TotalRisk>(32),
  risk: boundedCache<Risk>(1),
  prediction: boundedCache<PartPrediction>(1),
});

export function assess(
  settings: PartSettings,
  cells: PartCells,
  table: LoadedField,
  onProgress?: (fraction: number) => void,
): Assessment {
  const { field } = table;
  const { criterion, flaws, poisson, shetty, coupon } = settings;
  const memory = memories.get(field) ?? newMemory();
  memories.set(field, memory);
  const modelOf = (name: CriterionName) => readFailureModel([[name]], [[poisson]], [[flaws]], [[shetty]]);
  const model = modelOf(criterion);
  const material = readMaterial(settings, cells);
  const { shape, test } = material;

  const key = (...parts: unknown[]) => JSON.stringify([shape, ...parts]);
  const prediction =
    test && memory.prediction(key(model, test, coupon, poisson), () => predictPart(test, field, model));
  const risk = prediction?.risk ?? memory.risk(key(model), () => fieldRisk(field, model, shape));
  requireTension(risk);
  const chosen = { criterion, model, risk };

  const names = criteriaFor(flaws).filter((name) => poisson !== undefined || !CRITERIA[name].needsPoisson);
  const outcomes = names.map((name, i): Outcome => {
    onProgress?.(i / names.length);
    if (name === criterion) return chosen;
    const other = modelOf(name);
    const total = memory.totals(key(other), () => {
      const { stress, logSize } = fieldRisk(field, other, shape);
      return { shape, stress, logSize };
    });
    return { criterion: name, model: other, risk: total };
  });
  const stressUnit = table.stressUnit ?? (settings.material === "fit" ? cells.fit?.unit : undefined);
  return { settings, cells, table, material, chosen, outcomes, prediction, stressUnit };
}
