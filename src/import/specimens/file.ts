// Opens a testing machine's table of results as sheets of cells. What the cells mean is left to the reader of specimens.
import { InputError } from "../../core/errors";
import type { Value } from "../../input/cell";
import type { DecimalMark } from "../../input/number-text";
import { type InputFile, readBytes, reading } from "../files/bytes";
import { readSheets } from "../tables/formats/xlsx";
import { type Ambiguous, textCells } from "./text";

export interface FileSheet {
  name: string;
  /** A rectangle, with "" for a blank. */
  rows: Value[][];
}

const MAX_BYTES = 20e6;
const MAX_CELLS = 500_000;

const tooLarge = () =>
  new InputError(
    "It has more than 500,000 cells, and may hold the measured curves. Export the table of results, with a row for each specimen.",
  );

function rectangle(rows: Value[][]): Value[][] {
  const filled = Array.from(rows, (cells = []) =>
    cells.reduce<number>((last, cell, j) => (cell === "" ? last : j + 1), 0),
  );
  const width = filled.reduce((a, b) => Math.max(a, b), 0);
  const height = filled.reduce((last, count, i) => (count ? i + 1 : last), 0);
  if (width * height > MAX_CELLS) throw tooLarge();
  return Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => rows[i]?.[j] ?? ""));
}

async function workbookSheets(file: InputFile): Promise<FileSheet[]> {
  const sheets: FileSheet[] = [];
  let total = 0;
  await readSheets(file, (name) => {
    const rows: Value[][] = [];
    return {
      row(cells, line) {
        if (!cells.length) return;
        if ((total += cells.length) > MAX_CELLS || line > MAX_CELLS) throw tooLarge();
        rows[line - 1] = cells.map((cell) => (cell ?? "") as Value);
      },
      end: () => void sheets.push({ name, rows: rectangle(rows) }),
    };
  });
  return sheets;
}

/** The file's sheets that hold anything. Where its decimal mark is in doubt, call again with the user's `mark`. */
export function openSpecimenFile(file: InputFile, mark?: DecimalMark): Promise<FileSheet[] | Ambiguous> {
  return reading(file.name, async () => {
    if (file.size > MAX_BYTES) throw tooLarge();
    const bytes = await readBytes(file, 0, file.size);
    const start = String.fromCharCode(...bytes.subarray(0, 5));
    if (start.startsWith("\xd0\xcf\x11\xe0"))
      throw new InputError("It is an old or a password-protected workbook. Open it in Excel, or save it as xlsx.");
    if (/^(%PDF|<\?xml|<html|<!doc)/i.test(start))
      throw new InputError("It is a document, not a table. Export the results as CSV or xlsx.");
    const found = start.startsWith("PK\x03\x04") ? undefined : textCells(bytes, mark);
    if (found && "ambiguous" in found) return found;
    const sheets = found
      ? [{ name: file.name.replace(/\.\w+$/, ""), rows: rectangle(found) }]
      : await workbookSheets(file);
    const filled = sheets.filter(({ rows }) => rows.length);
    if (!filled.length) throw new InputError("It is empty.");
    return filled;
  });
}
