import { isCall, type Token, tokenize } from "../sheets/tokens";
import { ADD_IN_PREFIX } from "../sheets/xlsx/saved-formula";

export interface OwnCall {
  /** Such as WEIBULL.FIT. */
  name: string;
  /** The namespace before it, in capitals and with dots for underscores, or "". */
  prefix: string;
}

/** What Excel puts before the name of a function that it could not find. */
const UNKNOWN_PREFIX = /^(_xludf\.)+/i;

export const plainSpelling = (name: string): string => name.toUpperCase().replaceAll("_", ".");

/** Whether only Excel would have spelled a name so. */
export const isSavedName = (word: string): boolean =>
  UNKNOWN_PREFIX.test(word) || word.toLowerCase().startsWith(ADD_IN_PREFIX);

/**
 * Recognizes one of `names` as typed (ACME.WEIBULL.FIT), or as Excel saves it with the add-in
 * (_xldudf_ACME_WEIBULL_FIT) or without (_xludf.ACME.WEIBULL.FIT).
 */
export function ownCall(given: string, names: readonly string[]): OwnCall | undefined {
  const word = given.replace(UNKNOWN_PREFIX, "");
  const saved = word.toLowerCase().startsWith(ADD_IN_PREFIX);
  const spelled = `.${saved ? plainSpelling(word.slice(ADD_IN_PREFIX.length)) : word.toUpperCase()}`;
  // Excel's own functions and other kinds of add-in have prefixes such as _xlfn. and _xll.
  if (spelled.startsWith("._XL")) return undefined;
  const [name] = names.filter((candidate) => spelled.endsWith(`.${candidate}`)).sort((a, b) => b.length - a.length);
  return name === undefined ? undefined : { name, prefix: plainSpelling(spelled.slice(1, -name.length - 1)) };
}

/**
 * A formula's tokens, without the workbook that Excel names before a call that came from another one:
 * [2]!_xldudf_WEIBULL_FIT in a file, and 'C:\Lots\[Old.xlsx]'!… or Old.xlsx!… in the formula bar.
 */
export function tokensWithoutLinks(formula: string, isOwn: (word: string) => boolean): Token[] {
  const tokens = tokenize(formula);
  const kept: Token[] = [];
  tokens.forEach((token, i) => {
    if (isCall(tokens, i) && kept.at(-1)?.text.endsWith("!") && isOwn(token.text)) {
      kept.pop();
      if (kept.at(-1)?.kind === "bracket") kept.pop();
    }
    kept.push(token);
  });
  return kept;
}
