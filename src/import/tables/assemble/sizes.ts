// Where the rows' sizes come from: a second table, one number, their own column, or another table in the file.
import { caution } from "../../../core/caution";
import { chooseSizeColumn, SIZE_WORDS } from "../../../input/stresses/sizes";
import { formatNumber } from "../../../core/format";
import type { Flaws } from "../../../core/multiaxial/field";
import { joinSizes, NODAL_ADVICE, shareAmongPoints, type Sizes } from "./join";
import { Question, type Topic } from "../../question";
import { dropRepeats, elementKeys } from "./repeats";
import { matchRows } from "../scan/rows";
import type { Layout, Scan, Table } from "../scan/scan";
import { type OpenTable, openTable } from "./tables";
import { sizeColumnOf, titleOf } from "../scan/uses";

export type SizesWithUnit = Sizes & { unit?: string };

export function uniformSizes({ rows, nodal }: OpenTable, size: number): Sizes {
  return {
    values: new Float64Array(rows.line.length).fill(size),
    origin: `one value for every row, ${formatNumber(size, 6)}`,
    cautions:
      nodal || rows.element
        ? [caution("uniform-size", "serious", "One size for every row is right only if the mesh is uniform.")]
        : [],
  };
}

export function ownSizes({ rows, layout, nodal }: OpenTable, flaws: Flaws): SizesWithUnit {
  const word = SIZE_WORDS[flaws];
  if (!rows.size) {
    const found = chooseSizeColumn(layout.columns, flaws);
    const places = !rows.element
      ? ""
      : !rows.point
        ? " by element"
        : nodal
          ? " at elements' nodes"
          : " at integration points";
    const advice =
      `The table has no ${word}s, only stresses${places}. Add a table of each element's ${word}, or pick the column ` +
      "that holds them. Better, give the mesh with all stresses at its nodes, or a .frd or .vtu file.";
    throw new Question(
      "sizes",
      found && "problem" in found ? found.problem : nodal && !rows.element ? NODAL_ADVICE : advice,
    );
  }
  const { title, unit } = checkSizeColumn(layout, flaws, "columns");
  if (layout.uses.size === undefined && rows.element) {
    const origin = `${title}, shared equally among each element's rows`;
    return { values: shareAmongPoints(rows, rows.size), origin, unit, cautions: [] };
  }
  const doubtful = layout.uses.size === undefined || (!/point|^i(p|vol)/i.test(title) && repeatsWithinElements(rows));
  const doubt = `${title} was counted in full on every row. If an element has several rows and it is the whole element's ${word}, the risk is overstated.`;
  return {
    values: rows.size,
    origin: title,
    unit,
    cautions: doubtful ? [caution("size-counted-in-full", "minor", doubt)] : [],
  };
}

function repeatsWithinElements(rows: OpenTable["rows"]): boolean {
  if (!rows.element) return false;
  const first = matchRows(elementKeys(rows));
  return first.some((row, i) => row !== i) && first.every((row, i) => rows.size?.[row] === rows.size?.[i]);
}

export function sizesFromTable(table: OpenTable, scan: Scan, sizeTable: Table, flaws: Flaws): SizesWithUnit {
  const { title, unit } = checkSizeColumn(sizeTable.layout, flaws, "sizeColumns");
  const other = dropRepeats(openTable(scan, sizeTable));
  const sizes = joinSizes(table, other, scan.name === table.name ? title : `${title} in ${scan.name}`);
  return { ...sizes, unit, cautions: [...other.cautions, ...sizes.cautions] };
}

/** Not even by hand is a column of volumes taken as areas. */
function checkSizeColumn({ columns, uses }: Layout, flaws: Flaws, topic: Topic): { title: string; unit?: string } {
  const column = columns[sizeColumnOf(uses) ?? -1];
  const found = chooseSizeColumn(column ? [column] : columns, flaws);
  if (found && "problem" in found) throw new Question(topic, found.problem);
  if (!column) throw new Question(topic, `Say which column of the second table holds the ${SIZE_WORDS[flaws]}s.`);
  return { title: titleOf(column), unit: column.unit };
}
