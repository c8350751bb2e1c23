// A file spells a formula differently from the formula bar: newer functions, parameters and add-ins carry prefixes.
import { argumentsAt, isCall, spell, type Token, tokenize } from "../tokens";

export const ADD_IN_PREFIX = "_xldudf_";

/** The functions that came after Excel 2007. */
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV
  BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV
  CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P
  COVARIANCE.S CSC CSCH DAYS DECIMAL DETECTLANGUAGE DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST
  F.DIST.RT F.INV F.INV.RT F.TEST FIELDVALUE FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT
  FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE
  GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA
  ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT
  NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC
  PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY
  RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P
  SORTBY STDEV.P STDEV.S STOCKHISTORY SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER
  TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRANSLATE TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK
  WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(/\s+/),
);

/** The formula as a file holds it, without the "=". `addInFunctions` are names such as WEIBULL.FIT. */
export function savedFormula(formula: string, addInFunctions: readonly string[] = []): string {
  const tokens = tokenize(withSingle(tokenize(formula.replace(/^=/, ""))));
  const parameters = parameterNames(tokens);
  const saved: Token[] = [];
  tokens.forEach((token, i) => {
    const name = token.text.toUpperCase();
    if (token.text === "#" && saved.at(-1)?.kind === "word") {
      const reference = saved.splice(saved.at(-2)?.kind === "sheet" ? -2 : -1);
      saved.push({ kind: "word", text: `_xlfn.ANCHORARRAY(${spell(reference)})` });
    } else if (token.kind === "word" && parameters.has(name)) {
      saved.push({ ...token, text: `_xlpm.${token.text}` });
    } else {
      saved.push(isCall(tokens, i) ? { ...token, text: savedName(name, addInFunctions) ?? token.text } : token);
    }
  });
  return spell(saved);
}

/** The formula bar's @A1:A9 is saved as SINGLE(A1:A9). */
function withSingle(tokens: Token[]): string {
  const at = tokens.findIndex(({ text }, i) => text === "@" && operandEnd(tokens, i + 1) > i + 1);
  if (at < 0) return spell(tokens);
  const end = operandEnd(tokens, at + 1);
  return `${spell(tokens.slice(0, at))}SINGLE(${withSingle(tokens.slice(at + 1, end))})${withSingle(tokens.slice(end))}`;
}

/** The index after the reference, name, call or parenthesis that starts at token `i`; `i` if there is none. */
function operandEnd(tokens: Token[], i: number): number {
  const start = tokens[i]?.kind === "sheet" ? i + 1 : i;
  const first = tokens[start];
  if (!first || !(first.kind === "word" || first.kind === "number" || first.text === "(")) return i;
  let end =
    first.text === "("
      ? argumentsAt(tokens, start - 1).end
      : isCall(tokens, start)
        ? argumentsAt(tokens, start).end
        : start + 1;
  if (tokens[end]?.text === "#") end++;
  return tokens[end]?.text === ":" ? operandEnd(tokens, end + 1) : end;
}

/** Functions that have always taken a range whole. */
const TAKE_RANGES = /^(SUM|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV(\.[PS])?|VAR(\.[PS])?|SLOPE|INTERCEPT|RSQ|CORREL)$/i;

/** Functions that make an array out of single values. */
const MAKE_ARRAYS = /^(SEQUENCE|RANDARRAY|MUNIT|EXPAND|[HV]STACK|TEXTSPLIT|REGEXEXTRACT|OFFSET|INDIRECT)$/i;

/**
 * Whether a formula must be saved as a dynamic array although it gives one value. Otherwise Excel would take only one
 * cell of the range in SUM(LN(A1:A9)), as it did before formulas could spill, and show another number.
 */
export function worksOnArrays(formula: string): boolean {
  const tokens = tokenize(formula.replace(/^=/, ""));
  const isCell = ({ kind, text }: Token) => kind === "word" && /^\$?[A-Z]{1,3}\$?\d+$/i.test(text);
  const isPlainRange = (argument: Token[]) =>
    argument.every((token) => token.kind === "sheet" || token.text === ":" || isCell(token));
  for (let i = 0; i < tokens.length; i++) {
    const { kind, text } = tokens[i];
    if (isCall(tokens, i)) {
      const { args, end } = argumentsAt(tokens, i);
      if (TAKE_RANGES.test(text) && args.every(isPlainRange)) i = end - 1;
      else if (MAKE_ARRAYS.test(text)) return true;
    } else if (/^[:{@#]$/.test(text) || (kind === "word" && !isCell(tokens[i]) && !/^(TRUE|FALSE)$/i.test(text)))
      return true;
  }
  return false;
}

function savedName(name: string, addInFunctions: readonly string[]): string | undefined {
  if (NEWER.has(name)) return `_xlfn.${name}`;
  if (name === "FILTER" || name === "SORT") return `_xlfn._xlws.${name}`;
  const fromAddIn = addInFunctions.some((own) => name === own || name.endsWith(`.${own}`));
  return fromAddIn ? ADD_IN_PREFIX + name.replaceAll(".", "_") : undefined;
}

/** The names that LET and LAMBDA declare. */
function parameterNames(tokens: Token[]): Set<string> {
  const names = new Set<string>();
  tokens.forEach(({ text }, i) => {
    const step = { LET: 2, LAMBDA: 1 }[text.toUpperCase()];
    if (!step || !isCall(tokens, i)) return;
    const { args } = argumentsAt(tokens, i);
    for (let j = 0; j < args.length - 1; j += step) names.add(spell(args[j]).toUpperCase());
  });
  return names;
}
