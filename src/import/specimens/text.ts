// A testing machine's text export as cells, whatever its encoding, its separator and its decimal mark.
import Papa from "papaparse";
import { InputError } from "../../core/errors";
import type { Value } from "../../input/cell";
import { type DecimalMark, parseNumber, spellsNumber } from "../../input/number-text";
import { headerKind, meaningOfHeader, namesIds } from "../../input/specimens/words";
import { decoderFor } from "../files/text";
import { detectSeparator, type Separator, splitNames, splitterFor } from "../tables/formats/separators";

/** The code pages of Windows in the languages of the vocabulary. The first stands unless another yields known words. */
const CODE_PAGES = ["windows-1252", "shift_jis", "gb18030"];

function decode(bytes: Uint8Array): string {
  const text = decoderFor(bytes.subarray(0, 4096))(bytes);
  if (text.includes("\0")) throw new InputError("It is not text. Save the results as CSV or xlsx.");
  const attempt = (encoding: string) => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return "";
    }
  };
  if (bytes.includes(0) || /^(255,254|254,255)$/.test(bytes.subarray(0, 2).join()) || attempt("utf-8")) return text;
  const isKnown = (word: string) => headerKind(word) ?? meaningOfHeader(word) ?? namesIds(word);
  const score = (reading: string) =>
    reading
      .slice(0, 4000)
      .split(/[\t;,|\r\n"]/)
      .filter(isKnown).length;
  return CODE_PAGES.map(attempt).reduce((best, other) => (score(other) > score(best) ? other : best));
}

function separatorOf(lines: string[]): Separator {
  const found = detectSeparator(lines);
  const data = lines.filter((line) => /\d/.test(line)).slice(-300);
  // Cells such as "412 MPa" or "1000+" spell no number, and hide the separator from that search.
  const plain = (["\t", ";"] as const).find(
    (mark) => data.filter((line) => line.includes(mark)).length > data.length / 2,
  );
  if (plain && !/^"?sep=/i.test(lines[0])) return plain;
  if (found === " " && !data.some((line) => line.trim().split(/\s+/).length > 1 && !spellsNumber(line))) return "";
  const first = lines.findIndex(spellsNumber);
  if (found !== "," || first < 0 || !lines.slice(first).every((line) => !/^\s*\d/.test(line) || spellsNumber(line)))
    return found;
  const header = lines
    .slice(0, first)
    .filter((line) => line.trim())
    .pop();
  if (header !== undefined) return header.includes(",") && !/,\s*\w*(Pa|si)\s*$/.test(header) ? "," : "";
  if (!lines.some((line) => line.includes(","))) return "";
  throw new InputError(
    `The comma in line ${first + 1}, "${lines[first]}", could mark decimals or a second column. Add a header line.`,
  );
}

function split(text: string, lines: string[], separator: Separator): string[][] {
  if (separator === "") return lines.map((line) => splitterFor("")(line) ?? []);
  if (separator === " ") {
    const rows = lines.map((line) => (line.trim() ? (splitterFor(" ")(line) ?? []) : []));
    const width = rows.filter((cells) => cells.some(spellsNumber)).pop()?.length ?? 0;
    return rows.map((cells, i) =>
      cells.length > width && !cells.some(spellsNumber) ? splitNames(lines[i], width) : cells,
    );
  }
  const padded = new RegExp(`(^|[${separator}]) +"`, "gm");
  const { data, errors } = Papa.parse<string[]>(text.replace(padded, '$1"'), { delimiter: separator, newline: "\n" });
  const open = errors.find(({ type }) => type === "Quotes");
  if (open)
    throw new InputError(
      `Line ${(open.row ?? 0) + 1} opens a quotation that is never closed. The file may have been cut short.`,
    );
  return data;
}

/** A row with more numbers than the header has names was cut at its decimal or thousands commas. */
function checkCommas(rows: string[][]): void {
  let names = 0;
  rows.forEach((cells, i) => {
    if (!cells.some(spellsNumber)) names = Math.max(names, cells.length);
    else if (names > 1 && cells.length > names && cells.slice(names).some((cell) => /^\d+$/.test(cell))) {
      throw new InputError(
        `Line ${i + 1} has more cells than the header. Its numbers may hold commas; export it with semicolons or tabs.`,
      );
    }
  });
}

/** The text of a number that the file leaves in doubt. */
export interface Ambiguous {
  ambiguous: string;
}

/** The mark that most numbers prove, since a title may hold a version such as 1.2. Else a number that could be either. */
function markOf(cells: string[], separator: Separator): DecimalMark | Ambiguous {
  const readings = cells
    .filter(spellsNumber)
    .map((cell) => ({ cell, point: parseNumber(cell, "."), comma: parseNumber(cell, ",") }));
  const points = readings.filter(({ comma }) => Number.isNaN(comma)).length;
  const commas = readings.filter(({ point }) => Number.isNaN(point)).length;
  if (points || commas) return commas > points ? "," : ".";
  const open = readings.find(({ point, comma }) => point !== comma);
  // Where commas part the columns, a point marks the decimals.
  return !open || (separator === "," && !open.cell.includes(",")) ? "." : { ambiguous: open.cell };
}

export function textCells(bytes: Uint8Array, chosen?: DecimalMark): Value[][] | Ambiguous {
  const text = decode(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff+/, "")
    .replace("\x1a", "");
  const lines = text.split("\n");
  const separator = separatorOf(lines);
  const rows = split(text, lines, separator)
    .slice(/^"?sep=/i.test(text) ? 1 : 0)
    .map((cells) => cells.map((cell) => cell.trim().replace(/^="(.*)"$/, "$1")));
  if (separator === ",") checkCommas(rows);
  const mark = chosen ?? markOf(rows.flat(), separator);
  if (typeof mark === "object") return mark;
  // A number with the other mark stays text, and the reader of specimens then deals with it.
  return rows.map((cells) =>
    cells.map((cell) => {
      const value = parseNumber(cell, mark);
      return Number.isFinite(value) ? value : /^(true|false)$/i.test(cell) ? /^t/i.test(cell) : cell;
    }),
  );
}
