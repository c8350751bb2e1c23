// A part's study with everything read: its material, its stresses in that material's units, and its loads.
import { CRITERIA, criteriaFor, type CriterionName, type FailureModel } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { SPECIMENS } from "../../core/specimens/specimens";
import { readFailureModel } from "../../input/mechanics";
import { hasStresses, loadStresses, type Stresses } from "../import/stresses";
import type { StudyInput } from "../input";
import type { Material } from "../material/material";
import { readMaterial, requireFlaws, requirePoisson } from "../material/read";
import { Question, requireInputs } from "../needs";
import type { PartChoices } from "./choices";
import { type Loads, loadsOf, requireCurrentLoad } from "./loads";
import { type Conversion, conversionOf, convertField } from "./units";

export interface Part {
  input: StudyInput<PartChoices>;
  choices: PartChoices;
  material: Material;
  /** Its `field` is converted. Its `references` are to the cells as they are. */
  table: Stresses;
  conversion: Conversion;
  loads: Loads;
  /** The chosen criterion and flaws. */
  model: FailureModel;
  /** It stands for one of a material's populations of flaws, and the prediction names the criteria of all. */
  pooled?: boolean;
}

/** What is `known` is not read again. */
export async function readPart(
  input: StudyInput<PartChoices>,
  known: { material?: Material; stresses?: Stresses } = {},
): Promise<Part> {
  const { choices } = input;
  const { flaws, criterion, designBy, load, modelLoad } = choices;
  requireInputs(!hasStresses(input) && "the part's stresses", !input.material && "its material");
  if (!criteriaFor(flaws).includes(criterion)) {
    const answers = criteriaFor(flaws).map((name) => ({ label: CRITERIA[name].label, choices: { criterion: name } }));
    throw new Question(
      `"${CRITERIA[criterion].label}" is not for ${flaws.toLowerCase()} flaws. Which is to be used?`,
      answers,
    );
  }
  const material = known.material ?? readMaterial(input);
  const needsPoisson =
    CRITERIA[criterion].needsPoisson || (material.coupon && SPECIMENS[material.coupon.specimen].needsPoisson);
  if (needsPoisson) requirePoisson(material);
  requireInputs(designBy === "load" && load !== undefined && !modelLoad && "the load in the model");
  requireFlaws(material, flaws);
  const given = known.stresses ?? (await loadStresses(input, flaws));
  const conversion = conversionOf(choices, given, material);
  requireCurrentLoad(choices);
  return {
    input,
    choices,
    material,
    table: { ...given, field: convertField(given.field, conversion, flaws) },
    conversion,
    loads: loadsOf(choices),
    model: modelOf({ choices, material }, criterion),
  };
}

export const modelOf = (
  { choices, material }: Pick<Part, "choices" | "material">,
  criterion: CriterionName,
  flaws: Flaws = choices.flaws,
): FailureModel => readFailureModel([[criterion]], [[material.poisson]], [[flaws]], [[choices.shetty]]);
