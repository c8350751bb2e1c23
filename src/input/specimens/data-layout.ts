// Finds the values in a `data` range: below any title, and in a table, in which column.
import { InputError } from "../../core/errors";
import { formatList } from "../../core/format";
import { describeCell, isBlank } from "../cell";
import { checkBlock, countsUpward } from "./data-block";
import { readFlag, splitRunOutMark } from "./flags";
import { spellsNumber } from "../number-text";
import { plainWord } from "../options";

export type Role = "censored" | "count" | "upper";

export interface DataLayout extends Partial<Record<Role, number>> {
  /** The first row below the titles and the header. */
  firstRow: number;
  /** The columns that hold values: one, or all of a block without a header. */
  valueColumns: number[];
  /** The text nearest above the values, such as "Strength (MPa)". */
  label: string;
  warnings: string[];
}

const ROLES = new Map<string, Role>([
  ...["censored", "status", "runout", "runouts", "suspended"].map((word) => [word, "censored"] as const),
  ...["count", "counts", "quantity", "qty"].map((word) => [word, "count"] as const),
  ["upper", "upper"],
]);

/** The part that a header gives its column. A unit in brackets, or a question mark, is passed over. */
export const roleOf = (header: unknown): Role | undefined =>
  typeof header === "string" ? ROLES.get(plainWord(header.replace(/[([?].*/s, ""))) : undefined;

export const isMissing = (cell: unknown): boolean =>
  isBlank(cell) || (typeof cell === "string" && /^(n\/a|[-–—])$/i.test(cell.trim()));

export const holdsNumber = (cell: unknown): boolean =>
  typeof cell === "string" ? spellsNumber(splitRunOutMark(cell).text) : typeof cell === "number" && cell !== 0;

/** An error value such as #DIV/0!, or a rough value such as "<300": a datum that cannot be used, never a header. */
const isBrokenDatum = (text: string) =>
  /^#(N\/A|[A-Z/0]+[!?])$/.test(text) || spellsNumber(text.replace(/^\s*(<=?|[≤~≈])/, ""));

/** Text that can be a title or a header. */
export const isHeading = (cell: unknown): cell is string =>
  typeof cell === "string" && !isMissing(cell) && !holdsNumber(cell) && !isBrokenDatum(cell);

/** The number of rows at the top that hold only titles and headers, with the blank rows between them. */
export function countHeadingRows(rows: unknown[][]): number {
  let count = 0;
  for (let i = 0; i < rows.length && rows[i].every((cell) => isHeading(cell) || isMissing(cell)); i++) {
    if (!rows[i].some(isHeading)) continue;
    if (count && isRowOfTable(rows[count - 1], rows[i])) break;
    count = i + 1;
  }
  return count;
}

/** Below a table's header, a row with a gap or a status is a specimen whose value is missing, not more header. */
function isRowOfTable(header: unknown[], row: unknown[]): boolean {
  if (header.length < 2 || !header.every(isHeading) || !header.some(roleOf)) return false;
  return row.some((cell, j) => !isHeading(cell) || (roleOf(header[j]) === "censored" && readFlag(cell) !== undefined));
}

export function findDataLayout(name: string, rows: unknown[][]): DataLayout {
  const firstRow = countHeadingRows(rows);
  const headings = rows.slice(0, firstRow);
  const columns = rows[0].map((_, j) => j);
  const header = columns.map((j) => {
    const above = headings.map((row) => row[j]).filter(isHeading);
    return above.find(roleOf) ?? above.at(-1) ?? "";
  });
  const layout: DataLayout = { firstRow, valueColumns: columns, label: header[0], warnings: [] };
  if (columns.length > 1) {
    const body = rows.slice(firstRow);
    // One text above the first column is the title of a block.
    if (header.slice(1).some(Boolean) || roleOf(header[0])) assignColumns(name, header, body, layout);
    else checkBlock(name, body, firstRow);
  }
  if (/^\s*\d/.test(layout.label)) layout.warnings.push(`${describeCell(layout.label)} was taken as a header.`);
  return layout;
}

function assignColumns(name: string, header: string[], body: unknown[][], layout: DataLayout): void {
  const title = (j: number) => (header[j] ? describeCell(header[j]) : `column ${j + 1}`);
  const cellsOf = (j: number) => body.map((row) => row[j]).filter((cell) => !isMissing(cell));
  const candidates: number[] = [];
  header.forEach((text, j) => {
    const role = roleOf(text);
    if (role) {
      if (layout[role] !== undefined) throw new InputError(`${name} has two ${role} columns. Select only one.`);
      layout[role] = j;
      return;
    }
    const cells = cellsOf(j);
    if (cells.some(holdsNumber)) candidates.push(j);
    else if (marksRunOuts(cells)) {
      throw new InputError(
        `${name}: ${title(j)} seems to mark run-outs. Leave it out, or head it "censored" ` +
          "and make sure that 1, TRUE and yes stand for a run-out, not a failure.",
      );
    } else if (cells.length) layout.warnings.push(`The text under ${title(j)} was not used.`);
  });
  if (candidates.length > 1) {
    throw new InputError(
      `${name} has more than one column that could be the values: ${formatList(candidates.slice(0, 4).map(title), "and")}. ` +
        "Select only one, or head the others censored, count or upper.",
    );
  }
  const plain = header.flatMap((text, j) => (roleOf(text) ? [] : [j]));
  const unread = plain.find((j) => header[j] && j > candidates[0]);
  const binned = layout.upper !== undefined || layout.count !== undefined;
  if (unread !== undefined && !binned && countsUpward(cellsOf(candidates[0]))) {
    throw new InputError(
      `${name}: the column ${title(candidates[0])} looks like specimen numbers, and ${title(unread)} holds no numbers. ` +
        "Select only the values, as numbers without units.",
    );
  }
  // Where every interval starts at 0, the values' column holds no number.
  layout.valueColumns = candidates.length ? candidates : plain.slice(0, 1);
  layout.label = header[layout.valueColumns[0]] ?? "";

  // R's survival package, for one, writes 1 for a failure under this very header.
  const status = layout.censored;
  if (status !== undefined && /status/i.test(header[status]) && cellsOf(status).some((cell) => Number(cell) === 1)) {
    layout.warnings.push(`Under ${title(status)}, 1 was taken as a run-out and 0 as a failure.`);
  }
}

/** A lone "C" among specimens A to Z is a name, while "runout" among any remarks is a run-out. */
export function marksRunOuts(cells: unknown[]): boolean {
  const runOuts = cells.filter((cell) => readFlag(cell));
  const flags = cells.filter((cell) => readFlag(cell) !== undefined);
  return runOuts.some((cell) => String(cell).trim().length > 1 || flags.length >= cells.length / 2);
}
