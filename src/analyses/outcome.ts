import { caution } from "../core/caution";
import type { Finding, Remedy } from "../finding/finding";
import { formatAddress } from "../sheets/address";
import type { StudyInput } from "./input";
import { ANALYSES } from "./kinds";
import { Missing, Question } from "./needs";

/** One of: the finding, a question for the user, or a sentence that lists the inputs still to give. */
export interface Outcome {
  finding?: Finding;
  question?: { text: string; answers: Remedy[] };
  missing?: string;
}

/** Analyzes a study of any kind. Bad input is thrown. */
export async function analyzeStudy(input: StudyInput): Promise<Outcome> {
  try {
    return { finding: completed(await ANALYSES[input.kind].analyze(input as StudyInput<never>), input) };
  } catch (error) {
    if (error instanceof Question) return { question: { text: error.message, answers: error.answers } };
    if (error instanceof Missing) return { missing: error.message };
    throw error;
  }
}

/** Adds what is true of every kind: the names, an example's credit, and rows that the cells stop short of. */
function completed(finding: Finding, input: StudyInput): Finding {
  const studies = input.material ? [input, input.material] : [input];
  const credits = new Set(studies.flatMap(({ credit }) => (credit ? [`It began as an example. ${credit}`] : [])));
  const cutShort = studies
    .flatMap(({ cells }) => Object.values(cells).flat())
    .flatMap((range) =>
      range?.grown ? [`Numbers go on beyond ${formatAddress(range.area)}, and those rows are not used.`] : [],
    );
  return {
    ...finding,
    names: { study: input.name, material: input.material?.name, ...finding.names },
    cautions: [...(finding.cautions ?? []), ...cutShort.map((text) => caution("rows-beyond", "serious", text))],
    source: { ...finding.source, description: [finding.source.description, ...credits].join(" ") },
  };
}
