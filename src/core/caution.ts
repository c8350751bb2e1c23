/**
 * - `invalid`: the result lies outside what its model covers. The headline says so, and no verdict is given.
 * - `serious`: the result may be wrong on the unsafe side.
 * - `minor`: worth knowing, and no reason to distrust the result.
 */
export type Severity = "invalid" | "serious" | "minor";

/** A reason to read a result with care. Code tests its `kind`, never its text. */
export interface Caution {
  /** A stable name, such as "few-specimens". */
  kind: string;
  severity: Severity;
  /** Whole sentences: what is the matter, and what to do. */
  text: string;
}

export const caution = (kind: string, severity: Severity, text: string): Caution => ({ kind, severity, text });

const ORDER: Severity[] = ["invalid", "serious", "minor"];

/** The gravest first, each text once. */
export function ranked<T extends Caution>(cautions: readonly T[]): T[] {
  const distinct = cautions.filter(({ text }, i) => cautions.findIndex((other) => other.text === text) === i);
  return distinct.sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
}

/** Why a result, or a part of one, does not exist. */
export const missing = (kind: string, { message }: Error): Caution => caution(kind, "minor", message);

export const textsOf = (cautions: readonly Caution[]): string[] => cautions.map(({ text }) => text);

/** The `note` of a worksheet function. */
export const noteOf = (cautions: readonly Caution[]): string => textsOf(cautions).join(" ");
