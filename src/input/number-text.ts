import { InputError } from "../core/errors";

export type DecimalMark = "." | ",";

function pattern(mark: string, group: string): RegExp {
  const whole = `\\d+|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d{0,2}(?:[\\s'’]\\d{3})+`;
  return new RegExp(`^[-+−]?(?:(?:${whole})(?:${mark}\\d*)?|${mark}\\d+)(?:[eE][-+−]?\\d+)?$`);
}

const PATTERNS = { ".": pattern("\\.", ","), ",": pattern(",", "\\.") };

/** The number that a text spells under a decimal mark, or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const trimmed = text.trim();
  if (trimmed.length > 60 || !PATTERNS[mark].test(trimmed)) return NaN;
  const digits = mark === "." ? trimmed.replace(/[,\s'’]/g, "") : trimmed.replace(/[.\s'’]/g, "").replace(",", ".");
  return Number(digits.replaceAll("−", "-"));
}

export const spellsNumber = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, ".")) || !Number.isNaN(parseNumber(text, ","));

/**
 * The decimal mark of the texts in a range. "412,5" and "1,000,000" each settle it; "1,681" settles nothing, and
 * alone is an error. "1.681" alone is read as written, unless the plain numbers beside it, such as 812, are
 * nearer to 1681.
 */
export function decideDecimalMark(name: string, cells: Iterable<unknown>): DecimalMark {
  const proof: Partial<Record<DecimalMark, string>> = {};
  let open: string | undefined;
  let [plainCount, plainLogSum] = [0, 0];
  function addPlain(value: number) {
    if (!value) return;
    plainCount++;
    plainLogSum += Math.log10(Math.abs(value));
  }
  for (const cell of cells) {
    if (typeof cell === "number") addPlain(cell);
    if (typeof cell !== "string") continue;
    const [point, comma] = [parseNumber(cell, "."), parseNumber(cell, ",")];
    if (Number.isNaN(point) !== Number.isNaN(comma)) proof[Number.isNaN(point) ? "," : "."] ??= cell.trim();
    else if (Object.is(point, comma)) addPlain(point);
    else if (!open || (!open.includes(",") && cell.includes(","))) open = cell.trim();
  }
  if (proof["."] && proof[","]) {
    throw new InputError(
      `${name} mixes decimal separators, as in "${proof["."]}" and "${proof[","]}". Convert the text to numbers.`,
    );
  }
  if (proof[","]) return ",";
  if (proof["."] || !open) return ".";
  // The two readings are three decades apart.
  const nearerThousands = plainLogSum / plainCount > Math.log10(Math.abs(parseNumber(open, "."))) + 1.5;
  if (!open.includes(",") && !nearerThousands) return ".";
  throw new InputError(
    `${name} holds the text "${open}", whose separator could mark decimals or thousands. Convert the text to numbers.`,
  );
}

/**
 * Reads the cells of one range as numbers: a blank is 0, and what is no number is NaN. The decimal mark is decided
 * from `cells` when the first text is met, so a range of true numbers costs nothing more.
 */
export function numberReader(name: string, cells: () => Iterable<unknown>): (cell: unknown) => number {
  let mark: DecimalMark | undefined;
  return (cell) => {
    if (typeof cell === "number") return cell;
    if (cell == null) return 0;
    if (typeof cell !== "string") return NaN;
    if (cell.trim() === "") return 0;
    return parseNumber(cell, (mark ??= decideDecimalMark(name, cells())));
  };
}
