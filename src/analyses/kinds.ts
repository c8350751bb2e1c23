import type { Finding } from "../finding/finding";
import { analyzeBasis } from "./basis/analyze";
import { BASIS_DEFAULTS } from "./basis/choices";
import { analyzeCurve } from "./curve/analyze";
import { CURVE_DEFAULTS } from "./curve/choices";
import { analyzeFitStudy } from "./fit/job";
import { FIT_DEFAULTS } from "./fit/settings";
import { analyzeGroups } from "./groups/analyze";
import { GROUPS_DEFAULTS } from "./groups/choices";
import type { StudyInput } from "./input";
import { analyzeLife } from "./life/analyze";
import { LIFE_DEFAULTS } from "./life/choices";
import { analyzeTypedMaterial, TYPED_DEFAULTS } from "./material/typed";
import { analyzePart } from "./part/analyze";
import { PART_DEFAULTS } from "./part/choices";
import { analyzePool } from "./pool/analyze";
import { POOL_DEFAULTS } from "./pool/choices";
import { SIZE_DEFAULTS, VESSEL_DEFAULTS } from "./size/choices";
import { analyzeLengths } from "./size/lengths/analyze";
import { LENGTHS_DEFAULTS } from "./size/lengths/choices";
import { analyzeSize } from "./size/part/analyze";
import { analyzeVessel } from "./size/vessel/analyze";
import { analyzeThermal } from "./thermal/analyze";
import { THERMAL_DEFAULTS } from "./thermal/choices";

interface Analysis {
  analyze(input: StudyInput<never>): Finding | Promise<Finding>;
  defaults: object;
}

/** Each kind of study's way to a finding. Its form is registered in taskpane/studies/kinds.ts. */
export const ANALYSES: Record<string, Analysis> = {
  fit: { analyze: analyzeFitStudy, defaults: FIT_DEFAULTS },
  groups: { analyze: analyzeGroups, defaults: GROUPS_DEFAULTS },
  basis: { analyze: analyzeBasis, defaults: BASIS_DEFAULTS },
  curve: { analyze: analyzeCurve, defaults: CURVE_DEFAULTS },
  life: { analyze: analyzeLife, defaults: LIFE_DEFAULTS },
  lengths: { analyze: analyzeLengths, defaults: LENGTHS_DEFAULTS },
  pool: { analyze: analyzePool, defaults: POOL_DEFAULTS },

  part: { analyze: analyzePart, defaults: PART_DEFAULTS },
  size: { analyze: analyzeSize, defaults: SIZE_DEFAULTS },
  vessel: { analyze: analyzeVessel, defaults: VESSEL_DEFAULTS },
  thermal: { analyze: analyzeThermal, defaults: THERMAL_DEFAULTS },
  material: { analyze: analyzeTypedMaterial, defaults: TYPED_DEFAULTS },
};
