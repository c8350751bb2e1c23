// Samples that no column names: columns side by side, or sections of a table one below another.
import type { Value } from "../../input/cell";
import { holdsNumber, isHeading, patternOf, unitIn } from "../../input/specimens/cells";
import type { Table } from "./table";

export interface Apart {
  /** "Column" or "Section". */
  name: string;
  titles: string[];
  /** Whether the titles are the table's own. */
  areTitled: boolean;
  /** The sample that a cell of the values belongs to. */
  indexAt(row: number, column: number): number;
}

export function columnsApart({ columns }: Table): Apart {
  const samples = columns.filter(({ role }) => role === "value");
  const places = new Map(samples.map(({ index }, k) => [index, k]));
  return {
    ...{ name: "Column", areTitled: true },
    titles: samples.map(({ title, series = title }) => (isOnce(samples, series) ? series : title)),
    indexAt: (_, column) => places.get(column) ?? -1,
  };
}

const isOnce = (columns: Table["columns"], series: string) => columns.filter((one) => one.series === series).length < 2;

/** Whether a row holds one text and nothing else. */
export function isTitleRow(cells: Value[]): boolean {
  const filled = cells.filter((cell) => cell !== "");
  return filled.length === 1 && isHeading(filled[0]);
}

/** How far above a section's first specimen its title may stand. */
const TITLE_REACH = 5;
const MAX_SECTIONS = 48;

/** The runs of specimens between titles, repeated headers, summaries and empty rows. Undefined unless there are several. */
export function findSections({ grid, layout, columns }: Table): Apart | undefined {
  const { values } = grid;
  const own = columns.filter(({ role }) => role === "value");
  if (own.length !== 1) return undefined;
  const [{ index: column }] = own;
  const names = values[layout.namesRow]?.join();
  const holdsValue = (row: number) =>
    !layout.summaries.has(row) && (holdsNumber(values[row][column]) || !!unitIn(values[row][column]));
  function titleIn(row: number, specimen: number): string | undefined {
    if (!isTitleRow(values[row])) return undefined;
    const j = values[row].findIndex((cell) => cell !== "");
    // A specimen without a value is named like the others.
    return patternOf(values[row][j]) === patternOf(values[specimen][j]) ? undefined : String(values[row][j]).trim();
  }

  const sections: { first: number; last: number; title?: string }[] = [];
  for (let row = layout.firstRow, last = -1; row < values.length; row++) {
    if (!holdsValue(row)) continue;
    let [title, parts]: [string | undefined, boolean] = [undefined, last < 0];
    for (let above = row - 1; above > last; above--) {
      if (above >= row - TITLE_REACH && values[above].join() !== names) title ??= titleIn(above, row);
      parts ||=
        layout.summaries.has(above) || values[above].join() === names || values[above].every((cell) => cell === "");
    }
    if (parts || title) sections.push({ first: row, last: row, title });
    if (sections.length > MAX_SECTIONS) return undefined;
    last = sections[sections.length - 1].last = row;
  }
  if (sections.length < 2 || sections.some(({ first, last }) => last === first)) return undefined;
  // In a single column, the first section's title is taken for the header.
  if (columns.length === 1 && sections[1].title) sections[0].title ??= own[0].header || undefined;

  const given = new Set(sections.map(({ title }) => title?.toLowerCase()));
  const areTitled = given.size === sections.length && !given.has(undefined);
  const lines = (first: number, last: number) =>
    `${grid.sideways ? "Columns" : "Rows"} ${grid.lineOf(first) + 1} to ${grid.lineOf(last) + 1}`;
  return {
    ...{ name: "Section", areTitled },
    titles: sections.map(({ first, last, title = "" }) => (areTitled ? title : lines(first, last))),
    indexAt: (row) => Math.max(0, sections.filter(({ first }) => first <= row).length - 1),
  };
}
