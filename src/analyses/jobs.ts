import { condenseStresses, inspectStresses, tabulateStresses } from "./import/jobs";
import { inspectModel, tabulateModel } from "./import/model";
import { openSpecimenFile } from "../import/specimens/file";
import { analyzeStudy } from "./outcome";

/** What the pane's Worker can be asked to do. Arguments and results are plain data. */
export const JOBS = {
  study: analyzeStudy,
  openSpecimenFile,
  inspectStresses,
  tabulateStresses,
  condenseStresses,
  inspectModel,
  tabulateModel,
};
