// An analysis that cannot go on without the user throws one of these. The pane asks; nothing is guessed.
import { InputError } from "../core/errors";
import { formatList } from "../core/format";
import type { Remedy } from "../finding/finding";

/** A doubt that could change the number. Each answer is a button. */
export class Question extends InputError {
  constructor(
    message: string,
    readonly answers: Remedy[],
  ) {
    super(message);
  }
}

/** Inputs that have not been given yet, such as "the coupons' dimensions". */
export class Missing extends InputError {
  constructor(readonly inputs: string[]) {
    super(`Still to enter: ${formatList(inputs, "and")}.`);
  }
}

/** Throws `Missing` for the entries that are words. */
export function requireInputs(...inputs: (string | false | undefined)[]): void {
  const missing = inputs.filter((input) => typeof input === "string");
  if (missing.length) throw new Missing(missing);
}
