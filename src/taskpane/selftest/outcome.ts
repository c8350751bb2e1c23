export interface Outcome {
  title: string;
  /** What went wrong. Undefined where the check passed. */
  failure?: string;
}

/** The outcomes as plain text for a bug report. It holds nothing from the user's workbook. */
export function describeOutcomes(outcomes: Outcome[], heading: string[]): string {
  const lines = outcomes.map(({ title, failure }) => (failure ? `FAILED  ${title}: ${failure}` : `ok  ${title}`));
  return [...heading, "", ...lines].join("\n");
}
