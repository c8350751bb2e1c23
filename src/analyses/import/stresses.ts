import { InputError } from "../../core/errors";
import type { Flaws } from "../../core/multiaxial/field";
import type { Finding, FindingCaution } from "../../finding/finding";
import { loadField } from "../../import/load";
import type { LoadedField } from "../../import/source";
import { reportProgress } from "../../worker/serve";
import type { StudyInput } from "../input";
import { type SourceChoices, sourceOf } from "./source";

/** A part's stresses in the model's own units, with all that a finding says of them. */
export interface Stresses
  extends
    Pick<LoadedField, "field" | "label" | "coordinates" | "description" | "references">,
    Pick<Finding, "picture" | "leftOut" | "inputs"> {
  /** Those that the table or the file states. */
  units: { stress?: string; length?: string };
  cautions: FindingCaution[];
}

type Input = StudyInput<{ source: SourceChoices }>;

export const hasStresses = (input: Input): boolean => sourceOf(input) !== undefined;

/** The volumes or the surfaces of a study's part. */
export async function loadStresses(input: Input, flaws: Flaws): Promise<Stresses> {
  const source = sourceOf(input);
  if (!source) throw new InputError("The part's stresses are missing.");
  return loadField(source, flaws, reportProgress);
}
