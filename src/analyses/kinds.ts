import type { Finding } from "../finding/finding";
import { analyzeFitStudy } from "./fit/job";
import type { StudyInput } from "./input";
import { analyzeTypedMaterial } from "./material/typed";

/** Each kind of study's way to a finding. Its form is registered in taskpane/studies/kinds.ts. */
export const ANALYSES: Record<string, (input: StudyInput<never>) => Finding | Promise<Finding>> = {
  fit: analyzeFitStudy,

  material: analyzeTypedMaterial,
};
