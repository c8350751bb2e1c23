// What was said of one model's stresses would quietly give a wrong result for another's. These are patches to the choices.
import { PARTS } from "../../analyses/import/source";
import type { PartChoices } from "../../analyses/part/choices";
import type { StudyControl } from "../kit";

export const NO_UNITS = { stressUnit: undefined, lengthUnit: undefined, typedFactors: undefined };

/** Has the load in the model asked about, unless it was entered before any stresses. */
export function doubtLoad({ choices, cells }: StudyControl<PartChoices>): Partial<PartChoices> {
  return cells[PARTS.table] || choices.source.fileName ? { earlierLoad: choices.modelLoad } : {};
}
