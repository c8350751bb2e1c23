import { type DecimalMark, decideDecimalMark, parseNumber } from "../input/number-text";

const FIELD = /[^\t\r\n]+/g;

/**
 * Pasted text with its numbers as Univer reads them. Left alone, it would take 412,125 for 412125 beside a 398,5 that
 * stays text, and would keep a number of 17 digits as text. `usualMark` decides where the text itself does not.
 */
export function plainNumbers(text: string, usualMark: DecimalMark): string {
  let mark = usualMark;
  try {
    mark = decideDecimalMark("The pasted text", text.match(FIELD) ?? []);
  } catch {
    // The text leaves it open.
  }
  return text.replace(FIELD, (field) => {
    const value = parseNumber(field, mark);
    const misread = mark === "," ? /\d\D+\d/.test(field) : field.includes(".") && /(\d\.?){16}/.test(field);
    return misread && Number.isFinite(value) ? String(Number(value.toPrecision(15))) : field;
  });
}
