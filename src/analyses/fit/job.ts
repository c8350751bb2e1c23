import type { Finding } from "../../finding/finding";
import type { StudyInput } from "../input";
import { comparisonFinding } from "./comparison";
import { groupedFinding } from "./grouped";
import { populationsFinding } from "./populations";
import type { FitSettings } from "./settings";
import { singleFinding } from "./single";
import { prepareStudy } from "./study";

export function analyzeFitStudy(input: StudyInput<FitSettings>): Finding {
  const study = prepareStudy(input);
  if (study.settings.question === "compare") return comparisonFinding(study);
  if (study.groups[0].factors.origin) return populationsFinding(study);
  return study.groups.length > 1 ? groupedFinding(study) : singleFinding(study);
}
