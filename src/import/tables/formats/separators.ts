// How a line of delimited text divides into cells.
import Papa from "papaparse";
import { spellsNumber } from "../../../input/number-text";
import { splitWords } from "./reader";

/** A space stands for any run of blanks, and "" for a single column. */
export type Separator = "\t" | ";" | "|" | "," | " " | "";

/** Gives undefined where a quotation is still open at the end of the line. */
export function splitterFor(separator: Separator): (text: string) => string[] | undefined {
  if (separator === " ") {
    return (text) => (text.includes('"') ? text.match(/"[^"]*"|\S+/g)?.map(unquote) : splitWords(text));
  }
  if (separator === "") return (text) => [unquote(text.trim())];
  const parser = new Papa.Parser({ delimiter: separator, newline: "\r" });
  const paddedQuote = new RegExp(`(^|[${separator}]) +"`, "g");
  return (text) => {
    if (!text.includes('"')) return text.split(separator);
    const { data, errors } = parser.parse(text.replace(paddedQuote, '$1"'), 0, false) as Papa.ParseResult<string[]>;
    if (!errors.length) return data[0];
    return errors.some(({ code }) => code === "InvalidQuotes") ? text.split(separator) : undefined;
  };
}

const unquote = (text: string) => text.replace(/^"(.*)"$/, "$1");

/** The separator of the lines that hold numbers. A comma comes last, since it may be a decimal mark. */
export function detectSeparator(head: string[]): Separator {
  const lines = head.filter((line) => line.trim()).slice(0, 300);
  const declared = /^"?sep=([\t;|,])/i.exec(lines[0] ?? "");
  if (declared) return declared[1] as Separator;

  const countRows = (separator: Separator, isRow: (cells: string[]) => boolean) => {
    const split = splitterFor(separator);
    return lines.filter((line) => isRow(split(line) ?? [])).length;
  };
  const mixed = (cells: string[]) => cells.length > 1 && cells.some(spellsNumber);
  const numeric = (cells: string[]) => cells.length > 1 && cells.every((x) => spellsNumber(x) && !x.endsWith(","));
  const counts: [Separator, number][] = [
    ["\t", countRows("\t", mixed)],
    [";", countRows(";", mixed)],
    ["|", countRows("|", mixed)],
    [" ", countRows(" ", numeric)],
    [",", countRows(",", mixed)],
  ];
  const single = countRows("", ([cell]) => spellsNumber(cell));
  const most = Math.max(...counts.map(([, count]) => count));
  // "412,5" is one number under a header of one name, and beside others such as "388".
  const above = lines[lines.findIndex((line) => spellsNumber(line)) - 1];
  if (single > most || (single && single === most && above && !/[,\t]|\S\s+[^\s([]/.test(above))) return "";
  if (!most) return countRows(" ", mixed) ? " " : ",";
  return counts.find(([, count]) => count > most / 2)?.[0] ?? ",";
}

/** Splits names that are set off by blanks, and may hold blanks themselves: "solid.sx (Pa) @ t=1". */
export function splitNames(text: string, expected: number): string[] {
  const wide = text.trim().split(/\s{2,}/);
  if (wide.length === expected) return wide;
  return splitWords(text)
    .join(" ")
    .split(/ (?![([@]|[^ =]*=)/);
}
