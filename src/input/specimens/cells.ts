// What a single cell of a lab's table can be.
import { InputError } from "../../core/errors";
import { findRateUnit, findSizeUnit, findUnit } from "../../units/units";
import { isBlank } from "../cell";
import { spellsNumber } from "../number-text";
import { countsCycles, markOf } from "./words";

export const isMissing = (cell: unknown): boolean =>
  isBlank(cell) || (typeof cell === "string" && /^(n\/a|n\.?a\.?|nan|[-–—]+|\*)$/i.test(cell.trim()));

export const isText = (cell: unknown): cell is string => typeof cell === "string" && !isMissing(cell);

/** The usual spelling of a unit that a value may carry. */
export function unitSymbol(text: string): string | undefined {
  const isOther = findSizeUnit(text) ?? findRateUnit(text) ?? countsCycles(text);
  return findUnit(text)?.symbol ?? (isOther ? text.toLowerCase() : undefined);
}

export const twoUnits = (name: string, first: string, second: string): InputError =>
  new InputError(`${name} mixes two units, ${first} and ${second}. Convert the values to one.`);

/** A value as people type it: "1000+", ">1000", "<5" or "412 MPa". */
export interface ValueText {
  number: string;
  /** The specimen outlasted the number, or failed before it. */
  side?: "above" | "below";
  unit?: string;
}

/** Turns full-width digits into plain ones, and "2.9×10^5" or "2.9×10⁵" into "2.9E5". */
const respell = (text: string) =>
  text
    .replace(
      /\s*[x×*·]\s*10(?:\^([-−]?\d+)|(⁻?[⁰¹²³⁴-⁹]+))/,
      (_, plain, raised) => `E${plain ?? raised.normalize("NFKC")}`,
    )
    .replace(/[！-～]/g, (letter) => letter.normalize("NFKC"));

/** Undefined for a text that holds no such value. */
export function splitValue(text: string): ValueText | undefined {
  if (!/^\s*[-+−.,<>≤≥\d０-９]/.test(text) || text.trim().length > 80) return undefined;
  if (spellsNumber(text)) return { number: text.trim() };
  const trimmed = respell(text.trim());
  const [, reached = "", word] = /^(.*\d)\s*\(?(\p{L}[\p{L} /-]+)\)?$/u.exec(trimmed) ?? [];
  if (spellsNumber(reached) && markOf(word) === "runOut") return { number: reached, side: "above" };
  const [, sign, number = "", plus, name, lastPlus] =
    /^([<>]=?|[≤≥])?\s*([-+−]?[\d.,\s'’]*\d\.?(?:[eE][-+−]?\d+)?)\s*(\+)?\s*(\p{L}[^+]*?)?\s*(\+)?$/u.exec(trimmed) ??
    [];
  // "1000 S" is more likely a suspension than seconds.
  const unit = name === "S" ? undefined : name && unitSymbol(name);
  const below = /[<≤]/.test(sign ?? "");
  if (!spellsNumber(number) || (name && !unit) || (below && (plus || lastPlus))) return undefined;
  return { number, unit, side: below ? "below" : sign || plus || lastPlus ? "above" : undefined };
}

/** A number other than 0, perhaps as text or with the mark of a run-out, but without a unit. */
export function holdsNumber(cell: unknown): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  const value = splitValue(cell);
  return value !== undefined && !value.unit;
}

/** The unit of a cell such as "412 MPa". */
export const unitIn = (cell: unknown): string | undefined =>
  typeof cell === "string" ? splitValue(cell)?.unit : undefined;

/** A cell's number, near enough to judge what its column holds: the decimal mark is guessed. NaN for any other cell. */
export function roughNumber(cell: unknown): number {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0 ? cell : NaN;
  const digits = splitValue(cell)
    ?.number.replace(/[\s'’]/g, "")
    .replace("−", "-");
  if (digits === undefined) return NaN;
  return Number(
    /,.*[.,]/.test(digits) ? digits.replaceAll(",", "") : digits.replace(/\.(?=.*[.,])/g, "").replace(",", "."),
  );
}

const ROUGH = /^\s*([~≈約约]|(ca|circa|approx|about|est)\b\.?)|(\*+|\?)\s*$/gi;

/** An error value such as #DIV/0!, or a rough value such as "~300" or "412*": a datum that cannot be used, never a header. */
const isBrokenDatum = (text: string) =>
  /^#(N\/A|[A-Z/0]+[!?])$/.test(text) ||
  /^\s*\d{2,}[.,]\d+\s*\(\p{L}{4}/u.test(text) ||
  (text.length < 40 && spellsNumber(text.replace(ROUGH, "")));

/** Text that can be a title or a header. */
export const isHeading = (cell: unknown): cell is string => isText(cell) && !holdsNumber(cell) && !isBrokenDatum(cell);

/** The number of rows at the top that hold only text, with the blank rows between them. */
export function countHeadingRows(rows: unknown[][]): number {
  let count = 0;
  for (let i = 0; i < rows.length && rows[i].every((cell) => isHeading(cell) || isMissing(cell)); i++) {
    if (rows[i].some(isHeading)) count = i + 1;
  }
  return count;
}

/** What two cells must share to be the same label: letter case and outer spaces do not count. */
export const labelKey = (cell: unknown): string => (isBlank(cell) ? "" : String(cell).trim().toLowerCase());

/** What the names of a series of specimens share: "T-12" and "T-3" are both "t-#". */
export const patternOf = (cell: unknown): string => labelKey(cell).replace(/\d+([.,]\d+)?/g, "#");
