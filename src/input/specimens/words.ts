// Looks the words of a table up in the vocabulary.
import { lazy } from "../../core/cache";
import { splitHeader } from "../../units/header";
import { findRateUnit, findSizeUnit, findUnit } from "../../units/units";
import * as words from "./vocabulary";

export type HeaderKind = keyof typeof words.HEADERS;
export type Meaning = keyof typeof words.MEANINGS;
export type Mark = keyof typeof words.MARKS;
export type Statistic = keyof typeof words.SUMMARIES;

/** Lower case words without accents or punctuation: "peakForce_(N)" is "peak force n". */
function fold(text: string): string {
  return text
    .slice(0, 200)
    .normalize("NFKD")
    .replace(/x[\u0304\u0305]/gi, "xbar")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/([a-z])([A-Z][a-z])/g, "$1 $2")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
    .trim();
}

const whole = (text: string) => fold(text).replaceAll(" ", "");
const entries = <Key extends string>(table: Partial<Record<Key, string>>) => Object.entries(table) as [Key, string][];

/** Finds the list that holds a whole text. */
function lookUp<Key extends string>(table: Partial<Record<Key, string>>): (text: string) => Key | undefined {
  const index = lazy(
    () => new Map(entries(table).flatMap(([key, list]) => list.split(",").map((word) => [whole(word), key] as const))),
  );
  return (text) => index().get(whole(text));
}

/** Finds the first list that has a word within a text, or at its start. Japanese and Chinese put no spaces around words. */
function search<Key extends string>(table: Record<Key, string>, atStart = false): (text: string) => Key | undefined {
  function pattern(word: string): string {
    if (/[\u3040-\u9fff]/.test(word)) return fold(word);
    return `${word.includes("*") ? "" : "(?:^| )"}${fold(word)}s?(?: |$)`;
  }
  const source = (list: string) => `${atStart ? "^" : ""}(?:${list.split(",").map(pattern).join("|")})`;
  const patterns = lazy(() => entries(table).map(([key, list]) => [key, new RegExp(source(list))] as const));
  return (text) => {
    const folded = fold(text);
    return patterns().find(([, expression]) => expression.test(folded))?.[0];
  };
}

/** Columns repeat a few words many times over. */
function remembered<T>(find: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size > 2000) known.clear();
    const found = find(text);
    known.set(text, found);
    return found;
  };
}

const findHeader = lookUp(words.HEADERS);
const findHeaderStart = search(words.HEADER_STARTS, true);
const findMark = remembered(lookUp(words.MARKS));

/** A unit or a key in brackets, or a question mark, is passed over. */
export const headerKind = (header: string): HeaderKind | undefined =>
  findHeader(header.replace(/[([?（].*/s, "")) ?? findHeaderStart(header) ?? (keyOf(header) && "status");

/** What 1 means by a key in the header, as in "Status (1 = failed)" or "Censored (0: yes)". */
export function keyOf(header: string): "runOut" | "failure" | "yes" | "no" | undefined {
  const opposites = { runOut: "failure", failure: "runOut", yes: "no", no: "yes" } as const;
  const entries = header.slice(0, 200).matchAll(/\b([01])\s*[=:]\s*([^\d,;/=()[\]]+)|([^\d,;/=()[\]]+)=\s*([01])\b/g);
  for (const [, before, after, word = after, digit = before] of entries) {
    const mark = findMark(word);
    if (mark === "runOut" || mark === "failure") return digit === "1" ? mark : opposites[mark];
    if ((mark === "yes" || mark === "no") && findHeader(header.replace(/[([?（].*/s, "")))
      return digit === "1" ? mark : opposites[mark];
  }
  return undefined;
}

const findIdWord = lookUp({ id: words.ID_WORDS });

export const namesIds = (header: string): boolean =>
  /^\s*[#№]\s*$/.test(header) || (/\p{L}/u.test(header) && fold(header).split(" ").every(findIdWord));

/** "Number" and "n" may also be counts. */
export const mayCount = (header: string): boolean => /^(n|num|number|units?|no)$/.test(fold(header));

export const endOf = search(words.ENDS);

const findSize = search(words.SIZES);

/** A symbol serves too, but for d, which is a depth as often as a diameter. */
export const sizeOf = (name: string): keyof typeof words.SIZES | undefined =>
  /^[bw]0?$/i.test(name) ? "width" : /^([ht]0?|a0)$/i.test(name) ? "thickness" : findSize(name);

const findBatch = search({ batch: words.BATCHES });

export const namesBatch = (name: string): boolean => findBatch(name) !== undefined;

const findMeaning = search(words.MEANINGS);
const findCycles = lookUp({ cycles: words.CYCLES });

export const countsCycles = (unit: string): boolean => findCycles(unit) !== undefined;

/** What a column measures, by its name and its unit. Where they disagree, as in "Load (MPa)", the unit decides. */
export function meaningOf(name: string, unit = ""): Meaning | undefined {
  // "Load at tensile strength" is a load.
  const subject = name.replace(/\s(at|bei|à|a la|en la|@)\s.*/is, "");
  const named = /^(ε\w{0,3}|[dΔ][Ll])$/.test(subject) ? "strain" : findMeaning(subject);
  const dimension = findUnit(unit)?.dimension;
  if (findRateUnit(unit)) return "rate";
  if (/^(k?Hz|°\s?[CF]?|℃)$/i.test(unit)) return "condition";
  if (dimension === "stress") {
    if (/^E_?([a-z]|mod)?$/.test(name)) return "modulus";
    return named === "strength" || named === "modulus" ? named : "stress";
  }
  if (dimension === "force") return "force";
  if (dimension === "length" || findSizeUnit(unit))
    return named === "dimension" || named === "strain" ? named : "length";
  return named ?? (dimension === "time" || countsCycles(unit) ? "life" : undefined);
}

export function meaningOfHeader(header: string): Meaning | undefined {
  const { name, unit } = splitHeader(header);
  return meaningOf(name, unit);
}

/** What a cell says of its specimen. A sign or a question mark makes it another word, as in "-1" and "failed?". */
export function markOf(cell: unknown): Mark | undefined {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  if (typeof cell === "number") return cell === 1 ? "yes" : undefined;
  return typeof cell !== "string" || /^\s*[-−.,]|\?/.test(cell) ? undefined : findMark(cell);
}

const findOrigin = remembered(lookUp(words.ORIGINS));

/** Where a cell says that a fracture started, or that there was none. A doubt, as in "V?", makes it another word. */
export function originOf(cell: unknown): keyof typeof words.ORIGINS | "RUN-OUT" | undefined {
  if (typeof cell !== "string") return undefined;
  if (cell.includes("?")) return /^[\s?]+$/.test(cell) ? "UNKNOWN" : undefined;
  return findOrigin(cell) ?? (markOf(cell) === "runOut" && /\S\S/.test(cell) ? "RUN-OUT" : undefined);
}

export const loadingOf = search(words.LOADINGS);

const findRod = search({ rod: words.RODS });

export const namesRod = (name: string): boolean => findRod(name) !== undefined;

/** A cross or a tick, which says yes to its column's header. */
export const isTick = (cell: unknown): boolean => typeof cell === "string" && /^\s*[x×✗✘✓✔√○◯〇]\s*$/i.test(cell);

/** Reads a column of marks. A cross alone says yes, but beside ticks or yeses it says no, as a dash does. */
export function markReader(cells: unknown[]): (cell: unknown) => Mark | undefined {
  const isCross = (cell: unknown) => typeof cell === "string" && /^\s*[x×✗✘]\s*$/i.test(cell);
  const affirms = (cell: unknown) => (isTick(cell) && !isCross(cell)) || cell === "+";
  const hasYes = lazy(() =>
    cells.some((cell) => affirms(cell) || markOf(cell) === "yes" || /^ok$/i.test(String(cell))),
  );
  return (cell) => {
    if (isCross(cell)) return hasYes() ? "no" : "yes";
    if (cell === "-" || cell === "–") return hasYes() || cells.some(isCross) ? "no" : undefined;
    return affirms(cell) ? "yes" : markOf(cell);
  };
}

const findHint = remembered(search({ hint: words.RUN_OUT_HINTS }));
const findExclusion = remembered(search({ exclusion: words.EXCLUSIONS }, true));

export const hintsAtRunOut = (cell: unknown): boolean => typeof cell === "string" && findHint(cell) !== undefined;

const findFailureHint = search({ hint: words.FAILURE_HINTS });

export const hintsAtFailure = (header: string): boolean => findFailureHint(header) !== undefined;

export const excludes = (cell: unknown): boolean => typeof cell === "string" && findExclusion(cell) !== undefined;

const findDoubt = remembered(search({ exclusion: words.EXCLUSION_HINTS, stop: words.STOP_HINTS }));

/** Whether a remark leaves it open that its specimen counts, or that it failed. */
export const doubtIn = (cell: string): "exclusion" | "stop" | undefined =>
  /^\s*[→↗]\s*$/.test(cell) ? "stop" : findDoubt(cell);

const findStopAtStart = search({ stop: words.STOP_HINTS }, true);

/** Whether a remark says just that the test was stopped, unlike "burr removed". */
export function saysStopped(remark: string): boolean {
  const [clause] = remark.replace(/^\s*(test|versuch|essai|ensayo)\s+/i, "").split(/[,;:(]/);
  return !/\p{L}/u.test(remark) || (findStopAtStart(clause) !== undefined && clause.trim().split(/\s+/).length <= 3);
}

const findSummary = lookUp(words.SUMMARIES);
const findSummaryStart = search(words.SUMMARIES, true);
const findShortSummary = lookUp(words.SHORT_SUMMARIES);

export interface SummaryLabel {
  statistic: Statistic;
  /** `short` may be a name, as "N" or "Max"; `start` only starts like a summary's label. */
  match: "whole" | "short" | "start";
}

export const summaryLabel = remembered((text): SummaryLabel | undefined => {
  const bare = text.replace(/[([（].*/s, "");
  const [full, short] = [findSummary(bare), findShortSummary(bare.replace(/=\s*\d+\s*$/, ""))];
  if (full) return { statistic: full, match: "whole" };
  if (short) return { statistic: short, match: "short" };
  // "SD-12" and "CV 3" are specimens.
  const start = /^\s*\p{L}{1,3}[\s_.-]*\d/u.test(text) ? undefined : findSummaryStart(text);
  return start && { statistic: start, match: "start" };
});
