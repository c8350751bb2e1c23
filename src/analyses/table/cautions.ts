// What a reader of the result should know about the table, each with the button that mends it.
import { caution } from "../../core/caution";
import { capitalize, formatCount } from "../../core/format";
import { kruskalWallis } from "../../core/goodness/kruskal-wallis";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { labelKey } from "../../input/specimens/cells";
import { remedy } from "./choices";
import { settle } from "./questions";
import type { Reading } from "./reading";
import { HIDDEN, isIdle, withRoles } from "./table";

/** The pane lists the rows left out and the columns not used in their own place. */
const SHOWN_ELSEWHERE = ["left-out", "unused-column", "status-ones", "far-value", "unmarked-run-outs"];

export function tableCautions(reading: Reading, groups: number[][]): FindingCaution[] {
  const { table, data, doubts } = reading;
  const { choices, grid } = table;
  const hidden = data.skipped
    ? new Set(data.leftOut().flatMap(({ row, reason }) => (reason === HIDDEN ? [row] : []))).size
    : 0;
  const cautions: FindingCaution[] = data.cautions().filter(({ kind }) => !SHOWN_ELSEWHERE.includes(kind));
  for (const doubt of doubts) {
    const { ask, answers } = settle(table, doubt);
    const cells = doubt.kind === "cell" ? [grid.area(doubt.column, doubt.row)] : undefined;
    cautions.push({
      ...caution(`doubtful-${doubt.kind}`, "serious", `${capitalize(doubt.text)} ${ask}`),
      cells,
      remedies: answers,
    });
  }
  if (hidden) {
    const text = `${formatCount(hidden, "row")} ${hidden === 1 ? "is" : "are"} hidden or filtered out, and not used.`;
    cautions.push({
      ...caution("hidden-rows", "minor", text),
      remedies: [remedy("Include hidden rows", choices, { includeHidden: true })],
    });
  }
  return [...cautions, ...poolingCautions(reading, groups)];
}

const SIGNIFICANCE = 0.01;
const MAX_ROWS = 2000;

/** A column names a condition if it repeats its entries this often, on average. */
const ROWS_PER_LEVEL = 3;

/** Specimens of different lots or conditions fit one distribution well enough to pass a test, and mislead. */
function poolingCautions({ table, data, sample, factors }: Reading, groups: number[][]): FindingCaution[] {
  const unused = table.columns.filter(
    (column) => /label|unused|measurement|id/.test(column.role) || isIdle(table, column),
  );
  if (!unused.length) return [];
  const modeled = (table.needs.factors ?? []).flatMap(({ key, kind }) => (kind === "cell" ? [] : (factors[key] ?? [])));
  const strata = groups.flatMap((members) => {
    const alike = new Map<string, number[]>();
    for (let k = 0; k < members.length; k += Math.ceil(members.length / MAX_ROWS)) {
      const key = modeled.map(({ cells }) => labelKey(cells[members[k]])).join("\n");
      if (!alike.has(key)) alike.set(key, []);
      alike.get(key)?.push(members[k]);
    }
    return [...alike.values()];
  });
  return unused.flatMap(({ index, title, meaning, kind, chosen, role }) => {
    const levelOf = (i: number) => labelKey(table.grid.values[data.position(i).row][index]);
    const specimens = strata.map((members) => members.map((i) => ({ value: sample.values[i], level: levelOf(i) })));
    const levels = new Set(specimens.flat().map(({ level }) => level));
    const varies = specimens.some((those) => those.some(({ level }) => level !== those[0].level));
    // A verdict such as pass or fail follows from the values.
    if (!varies || kind || levels.size * ROWS_PER_LEVEL > specimens.flat().length || levels.has("pass")) return [];
    const offers = table.factors.flatMap(({ key, offer }): Remedy[] =>
      meaning && offer?.meanings.includes(meaning)
        ? [remedy(offer.label, withRoles(table, [index, `factor:${key}`]), {})]
        : [],
    );
    // Every specimen held each kind of flaw, so taking each kind's failures alone would be biased.
    const remedies =
      meaning === "mode"
        ? offers
        : [...offers, remedy(`Take each ${title} by itself`, withRoles(table, [index, "split"]), {})];
    const differs = kruskalWallis(specimens) <= SIGNIFICANCE;
    if (differs)
      return [
        {
          ...caution("pooled-unlike", "serious", `The values differ with "${title}", but are taken as one sample.`),
          remedies,
        },
      ];
    if (chosen || role !== "label" || !remedies.length || (levels.has("") && meaning !== "mode")) return [];
    const text = `Specimens with ${levels.size} different entries under "${title}" are taken as one sample.`;
    return [{ ...caution("pooled", "minor", text), remedies }];
  });
}
