import type { Finding } from "../finding/finding";
import { analyzeFitStudy } from "./fit/job";
import { FIT_DEFAULTS } from "./fit/settings";
import type { StudyInput } from "./input";
import { analyzeTypedMaterial, TYPED_DEFAULTS } from "./material/typed";
import { analyzePart } from "./part/analyze";
import { PART_DEFAULTS } from "./part/choices";

interface Analysis {
  analyze(input: StudyInput<never>): Finding | Promise<Finding>;
  defaults: object;
}

/** Each kind of study's way to a finding. Its form is registered in taskpane/studies/kinds.ts. */
export const ANALYSES: Record<string, Analysis> = {
  fit: { analyze: analyzeFitStudy, defaults: FIT_DEFAULTS },

  part: { analyze: analyzePart, defaults: PART_DEFAULTS },
  material: { analyze: analyzeTypedMaterial, defaults: TYPED_DEFAULTS },
};
