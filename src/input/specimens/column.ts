// A column of a table: its name, its role, and what its cells look like.
import { extent } from "../../core/numeric/grids";
import { describeCell } from "../cell";
import { holdsNumber, isMissing, roughNumber, unitIn } from "./cells";
import { type HeaderKind, hintsAtRunOut, type Meaning } from "./words";

/**
 * - `value`: the strengths or lives, or the starts of intervals.
 * - `upper`, `end`: the end of an interval. A blank `upper` is an exact failure, and a blank `end` a run-out.
 * - `status` marks run-outs; `exclude` and `include` mark which specimens count.
 * - `factor`: a stress, a size or a batch that the analysis allows for.
 * - `id`, `label`, `measurement`: not used, but searched for summary labels and for remarks that exclude.
 * - `unused`: not looked at.
 * - `unknown`: numbers that the reader cannot account for.
 */
export type Role =
  | ("value" | "upper" | "end" | "count" | "status" | "exclude" | "include")
  | ("factor" | "id" | "label" | "measurement" | "unused" | "unknown");

export interface Heading {
  /** The header as written, with its unit: "Strength (MPa)". "" where there is none. */
  header: string;
  /** The header without its unit. */
  name: string;
  unit?: string;
  /** What stands above a header that comes again and again, as "Lot A" over "Strength". */
  series?: string;
  kind?: HeaderKind;
  meaning?: Meaning;
}

export interface Column extends Heading {
  index: number;
  numeric: boolean;
  role: Role;
}

/** What a column holds, summary rows aside. */
export interface Content {
  /** The cells that are not missing. */
  cells: unknown[];
  numbers: number[];
  numeric: boolean;
}

export function contentOf(all: unknown[]): Content {
  const cells = all.filter((cell) => !isMissing(cell));
  // Ids such as "2d" and "3h" look like quantities, so it takes most of a column.
  const numeric = cells.some(holdsNumber) || cells.filter(unitIn).length > cells.length / 2;
  return { cells, numeric, numbers: numeric ? cells.map(roughNumber).filter((x) => !Number.isNaN(x)) : [] };
}

export const titleOf = ({ header, index }: Pick<Column, "header" | "index">): string =>
  header ? describeCell(header) : `column ${index + 1}`;

/** Whether a column of values is headed as those of the run-outs, as in "Failures | Suspensions". */
export const listsRunOuts = ({ kind, name }: Heading): boolean => kind === "runOut" || hintsAtRunOut(name);

/** Whether the numbers rise as specimen numbers do, with a few left out at most. */
export function countsUpward(numbers: number[]): boolean {
  const rises = numbers.every((x, i) => Number.isInteger(x) && (i === 0 || x > numbers[i - 1]));
  return numbers.length >= 3 && rises && numbers[numbers.length - 1] - numbers[0] < 1.5 * numbers.length;
}

/** Whether the numbers go 1, 2, 3, perhaps starting again. */
export function countsSpecimens(numbers: number[]): boolean {
  if (numbers[0] !== 1 || numbers.length < 3) return false;
  const steps = numbers.filter((x, i) => x === numbers[i - 1] + 1).length;
  const restarts = numbers.every((x, i) => x === 1 || x === numbers[i - 1] + 1);
  return countsUpward(numbers) || (restarts && steps >= numbers.length / 2);
}

/** The greatest magnitude over the least. */
export function spread(numbers: number[]): number {
  const [least, greatest] = extent(numbers.map(Math.abs));
  return greatest / least;
}

/** Whether the cells repeat a few entries, as the levels of a condition do. */
export const hasLevels = (cells: unknown[]): boolean => new Set(cells).size <= cells.length / 2;
