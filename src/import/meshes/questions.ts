// What a set of files leaves open. A reader asks, and never guesses.

export interface MeshQuestion {
  /** "step", "field", "order", "axis", "file", "decimal" or "component:" and a file's name. */
  key: string;
  text: string;
  /** Empty where a further file is wanted; the key is then "mesh", "stresses" or "include". */
  answers: Answer[];
  /** The id of the answer that was given. */
  chosen?: string;
}

export interface Answer {
  id: string;
  label: string;
}

/** The id of the answer to each question, by its key. */
export type MeshChoices = Record<string, string | undefined>;

/** Stops the reading until the user has answered. */
export class OpenQuestion extends Error {
  constructor(readonly question: MeshQuestion) {
    super(question.text);
  }
}

export const missingFile = (key: "mesh" | "stresses" | "include", text: string): OpenQuestion =>
  new OpenQuestion({ key, text, answers: [] });

export class Questions {
  /** Those that the choices have answered. */
  readonly asked: MeshQuestion[] = [];

  constructor(readonly choices: MeshChoices) {}

  /** The answer that the user gave. Even a single one must be confirmed. */
  ask<T extends Answer>(key: string, text: string, offered: T[], given = this.choices[key]): T {
    const answers = offered.map(({ id, label }) => ({ id, label }));
    const answer = offered.find(({ id }) => id === given);
    if (!answer) {
      const refusal = given === undefined ? "" : `"${given}" is not on offer. `;
      throw new OpenQuestion({ key, text: refusal + text, answers });
    }
    this.asked.push({ key, text, answers, chosen: answer.id });
    return answer;
  }

  /** As `ask`, but a single answer is taken unless the user named another. */
  pick<T extends Answer>(key: string, text: string, offered: T[], given = this.choices[key]): T {
    const settled = offered.length === 1 && (given === undefined || given === offered[0].id);
    return settled ? offered[0] : this.ask(key, text, offered, given);
  }

  /** One of a file's sets of results, which are numbered from 1. The last may be chosen as "last". */
  pickStep<T extends { label: string }>(fileName: string, steps: T[]): T {
    const offered = steps.map((step, i) => ({ id: String(i + 1), label: step.label, step }));
    const given = this.choices.step === "last" ? String(steps.length) : this.choices.step;
    const text = `${fileName} has ${steps.length} ${steps.length > 1 ? "sets" : "set"} of results. Which step is to be assessed?`;
    return this.pick("step", text, offered, given).step;
  }
}
