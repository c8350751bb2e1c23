import { ADD_IN_PREFIX } from "../sheets/xlsx/saved-formula";

export interface OwnCall {
  /** Such as WEIBULL.FIT. */
  name: string;
  /** The namespace before it, in capitals and with dots for underscores, or "". */
  prefix: string;
}

export const plainSpelling = (name: string): string => name.toUpperCase().replaceAll("_", ".");

/** Recognizes one of `names` as typed (ACME.WEIBULL.FIT) or as Excel saves it (_xldudf_ACME_WEIBULL_FIT). */
export function ownCall(word: string, names: readonly string[]): OwnCall | undefined {
  const saved = word.toLowerCase().startsWith(ADD_IN_PREFIX);
  const spelled = `.${saved ? plainSpelling(word.slice(ADD_IN_PREFIX.length)) : word.toUpperCase()}`;
  // Excel's own functions and other kinds of add-in have prefixes such as _xlfn. and _xll.
  if (spelled.startsWith("._XL")) return undefined;
  const name = names.find((candidate) => spelled.endsWith(`.${candidate}`));
  return name === undefined ? undefined : { name, prefix: plainSpelling(spelled.slice(1, -name.length - 1)) };
}
