import type { Finding } from "../../finding/finding";
import type { SheetRange } from "../../sheets/address";
import { comparisonFinding } from "./comparison";
import { curveFinding } from "./curve";
import { groupedFinding } from "./grouped";
import type { FitSettings } from "./settings";
import { singleFinding } from "./single";
import { prepareStudy } from "./study";

export function analyzeFit(settings: FitSettings, range: SheetRange): Finding {
  const study = prepareStudy(settings, range);
  if (settings.question === "curve") return curveFinding(study);
  if (settings.question === "compare") return comparisonFinding(study);
  return study.groups.length > 1 ? groupedFinding(study) : singleFinding(study);
}
