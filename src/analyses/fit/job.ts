import type { Finding } from "../../finding/finding";
import type { StudyInput } from "../input";
import { Missing, Question } from "../needs";
import { analyzeFit } from "./analyze";
import { findValues, listColumns, valueCandidates } from "./columns";
import type { FitSettings } from "./settings";

export function analyzeFitStudy({ choices, cells }: StudyInput<FitSettings>): Finding {
  const [range] = cells.data ?? [];
  if (!range) throw new Missing(["the cells with the strengths or lives"]);
  const columns = listColumns(range);
  if (findValues(columns, choices) === "ask") {
    throw new Question("Which column holds the strengths or lives?", [
      ...valueCandidates(columns, choices).map(({ index, name }) => ({ label: name, choices: { valueColumn: index } })),
      { label: "Each column is a group", choices: { valueColumn: "each" } },
    ]);
  }
  return analyzeFit(choices, range);
}
