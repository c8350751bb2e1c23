import { condenseStresses, inspectStresses, tabulateStresses } from "./import/jobs";
import { inspectModel, tabulateModel } from "./import/model";
import { analyzeStudy } from "./outcome";

/** What the pane's Worker can be asked to do. Arguments and results are plain data. */
export const JOBS = {
  study: analyzeStudy,
  inspectStresses,
  tabulateStresses,
  condenseStresses,
  inspectModel,
  tabulateModel,
};
