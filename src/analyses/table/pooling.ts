// Specimens of different lots or conditions fit one distribution well enough to pass a test, and mislead.
import { caution } from "../../core/caution";
import { formatNumber, formatQuantity } from "../../core/format";
import { kruskalWallis } from "../../core/goodness/kruskal-wallis";
import { extent } from "../../core/numeric/grids";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { labelKey, roughNumber } from "../../input/specimens/cells";
import { hasLevels } from "../../input/specimens/column";
import { namesBatch } from "../../input/specimens/words";
import { type ChosenRole, remedy } from "./choices";
import { openFactors } from "./questions";
import type { Reading } from "./reading";
import { findSections } from "./sections";
import { entryOf, isIdle, type TableColumn, withRoles } from "./table";

const SIGNIFICANCE = 0.01;
const MAX_ROWS = 2000;

/** A column names a condition if it repeats its entries this often, on average. */
const ROWS_PER_LEVEL = 3;

/** Sizes that differ by this factor are of different specimens, not of one kind made loosely. */
const UNLIKE_SIZES = 2;

/** The observations that the analysis takes as alike: those of one group, with the same factors. */
function strataOf({ table, factors }: Reading, groups: number[][]): number[][] {
  const modeled = (table.needs.factors ?? []).flatMap(({ key, kind, isSlight }) =>
    kind === "cell" || (kind === "number" && isSlight && !hasLevels(factors[key]?.cells ?? []))
      ? []
      : (factors[key] ?? []),
  );
  return groups.flatMap((members) => {
    const alike = new Map<string, number[]>();
    for (let k = 0; k < members.length; k += Math.ceil(members.length / MAX_ROWS)) {
      const key = modeled.map(({ cells }) => labelKey(cells[members[k]])).join("\n");
      if (!alike.has(key)) alike.set(key, []);
      alike.get(key)?.push(members[k]);
    }
    return [...alike.values()];
  });
}

/** The levels of the observations, and whether their values differ. Undefined where no stratum mixes a few levels. */
function compareLevels({ data, sample }: Reading, strata: number[][], levelOf: (row: number) => string) {
  const specimens = strata.map((members) =>
    members.map((i) => ({ value: sample.values[i], level: levelOf(data.position(i).row) })),
  );
  const levels = new Set(specimens.flat().map(({ level }) => level));
  const varies = specimens.some((those) => those.some(({ level }) => level !== those[0].level));
  if (!varies || levels.size * ROWS_PER_LEVEL > specimens.flat().length) return undefined;
  return { levels, differs: kruskalWallis(specimens) <= SIGNIFICANCE };
}

export function poolingCautions(reading: Reading, groups: number[][]): FindingCaution[] {
  const { table, apart } = reading;
  const unused = table.columns.filter(
    (column) =>
      /label|unused|measurement|id/.test(column.role) ||
      (column.role === "status" && column.meaning === "mode") ||
      isIdle(table, column),
  );
  const sections = apart ? undefined : findSections(table);
  if (!unused.length && !sections) return [];
  const strata = strataOf(reading, groups);
  const all = unused.flatMap((column) => columnCautions(reading, strata, column));
  // Columns that go together, as a test does with its thickness, all differ. The rest come back if they still do.
  const unlike = all.filter(({ kind }) => kind === "pooled-unlike");
  const cautions = unlike.length ? unlike.slice(0, 2) : all;
  const found =
    sections && !cautions.length && compareLevels(reading, strata, (row) => String(sections.indexAt(row, 0)));
  if (!found || !(found.differs || sections.areTitled)) return cautions;
  const which = `${sections.titles.slice(0, 3).join(", ")}${sections.titles.length > 3 ? ", …" : ""}`;
  const own = found.differs
    ? caution("pooled-unlike", "serious", `The table's sections differ (${which}), but are taken as one sample.`)
    : caution("pooled", "minor", `The table's sections (${which}) are taken as one sample.`);
  return [{ ...own, remedies: [remedy("Take each section by itself", table.choices, { layout: "sections" })] }];
}

function columnCautions(reading: Reading, strata: number[][], column: TableColumn): FindingCaution[] {
  const { table } = reading;
  const { index, title, meaning, kind, chosen, role } = column;
  const found = kind ? undefined : compareLevels(reading, strata, (row) => labelKey(entryOf(table, row, index)));
  // A verdict such as pass or fail follows from the values.
  if (!found || found.levels.has("pass")) return sizeCautions(reading, strata, column);
  const { levels, differs } = found;
  const as = (label: string, own: ChosenRole): Remedy => remedy(label, withRoles(table, [index, own]), {});
  const offers = table.factors.flatMap(({ key, offer }) =>
    meaning && offer?.meanings.includes(meaning) ? as(offer.label, `factor:${key}`) : [],
  );
  const open = role === "label" ? openFactors(table).filter(({ kind: own, offer }) => own === "label" && !offer) : [];
  const gives = open.map(({ key, label }) => as(`It gives the ${label.toLowerCase()}`, `factor:${key}`));
  const mayMark = levels.size === 2 && role === "label" && !meaning && !open.length;
  // Every specimen held each kind of flaw, so taking each kind's failures alone would be biased.
  const remedies =
    meaning === "mode"
      ? offers
      : [
          ...offers,
          ...gives,
          as(`Take each ${title} by itself`, "split"),
          ...(mayMark ? [as("It marks run-outs", "status")] : []),
        ];
  if (differs) {
    const text = `The values differ with "${title}", but are taken as one sample.`;
    // Panels differ within a batch, and that is part of the scatter.
    const suspends = table.needs.strict && !column.numeric && !chosen && meaning !== "mode" && !namesBatch(column.name);
    if (!suspends) return [{ ...caution("pooled-unlike", "serious", text), remedies }];
    return [
      { ...caution("pooled-unlike", "invalid", text), remedies: [...remedies, as("Pool them all the same", "label")] },
    ];
  }
  if (chosen || (role !== "label" && role !== "status") || !remedies.length || (levels.has("") && meaning !== "mode"))
    return sizeCautions(reading, strata, column);
  const text = `Specimens with different entries under "${title}" are taken as one sample.`;
  return [{ ...caution("pooled", "minor", text), remedies }];
}

function sizeCautions({ table, data }: Reading, strata: number[][], column: TableColumn): FindingCaution[] {
  if (column.meaning !== "dimension" || column.role !== "measurement") return [];
  const sizesOf = (members: number[]) =>
    members.flatMap((i) => roughNumber(table.grid.values[data.position(i).row][column.index]) || []);
  const wide = strata.map((members) => extent(sizesOf(members))).find(([least, most]) => most >= UNLIKE_SIZES * least);
  if (!wide) return [];
  const span = `${formatNumber(wide[0])} to ${formatQuantity(wide[1], column.unit)}`;
  return [
    caution("unlike-sizes", "minor", `"${column.name}" goes from ${span}, but the specimens are taken as alike.`),
  ];
}
