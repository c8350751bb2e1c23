import { inspectStresses, tabulateStresses } from "./import/jobs";
import { analyzeStudy } from "./outcome";

/** What the pane's Worker can be asked to do. Arguments and results are plain data. */
export const JOBS = {
  study: analyzeStudy,
  inspectStresses,
  tabulateStresses,
};
