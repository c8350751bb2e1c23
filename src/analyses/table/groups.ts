// Splits a table's observations into samples: by the entries of some columns, or as they stand apart.
import { capitalize } from "../../core/format";
import type { Value } from "../../input/cell";
import { labelKey } from "../../input/specimens/cells";
import type { Quantity } from "../../units/header";
import { Question } from "../needs";
import { remedy } from "./choices";
import { describeKey } from "./labels";
import { badCell, type Reading } from "./reading";
import { entryOf, withRoles } from "./table";

export interface Part {
  /** "" where the table is not split. */
  label: string;
  /** Its entry in each splitting column. */
  keys: Value[];
  members: number[];
  /** Whether a cell of the values would belong to it. */
  holds(row: number, column: number): boolean;
}

export interface Split {
  /** What the splitting columns hold. */
  by: Quantity[];
  columns: number[];
  parts: Part[];
}

const MAX_GROUPS = 48;

function compareKeys([a, ...afterA]: Value[], [b, ...afterB]: Value[]): number {
  const numbers = typeof a === "number" && typeof b === "number";
  const order = numbers ? a - b : String(a).localeCompare(String(b), "en", { numeric: true, sensitivity: "accent" });
  return order || (afterA.length ? compareKeys(afterA, afterB) : 0);
}

export function splitOf({ table, data, factors, apart }: Reading): Split {
  const all = Array.from(data.sample.values, (_, i) => i);
  if (apart && !table.factors.some(({ key, across }) => across && factors[key])) {
    const parts = apart.titles.map((label, k): Part => {
      const holds = (row: number, column: number) => apart.indexAt(row, column) === k;
      return {
        label,
        keys: [label],
        holds,
        members: all.filter((i) => holds(data.position(i).row, data.position(i).column)),
      };
    });
    return { by: [{ name: apart.name }], columns: [], parts: parts.filter(({ members }) => members.length) };
  }
  // In the order in which they were chosen.
  const splitting = table.found.columns.flatMap((index = -1) =>
    table.columns[index]?.chosen === "split" ? table.columns[index] : [],
  );
  if (!splitting.length)
    return { by: [], columns: [], parts: [{ label: "", keys: [], members: all, holds: () => true }] };

  const by = splitting.map(({ name, title, unit }) => ({ name: capitalize(name.replaceAll("_", " ")) || title, unit }));
  const idOf = (row: number) =>
    splitting
      .map(({ index }) => (entryOf(table, row, index) === 0 ? "0" : labelKey(entryOf(table, row, index))))
      .join("\n");
  const parts = new Map<string, Part>();
  for (const i of all) {
    const { row } = data.position(i);
    const id = idOf(row);
    if (!parts.has(id)) {
      const keys = splitting.map(({ index }) => entryOf(table, row, index));
      const blank = splitting.find((_, k) => String(keys[k]).trim() === "");
      if (blank) throw badCell(table, data, i, blank.index, `the specimen's ${blank.title}`);
      const label = keys.map((key, k) => describeKey(key, by[k])).join(" / ");
      parts.set(id, { label, keys, members: [], holds: (other) => idOf(other) === id });
    }
    parts.get(id)?.members.push(i);
    if (parts.size <= MAX_GROUPS) continue;
    const answers = splitting.map(({ index, title }) =>
      remedy(`Do not split by ${title}`, withRoles(table, [index, "unused"]), {}),
    );
    throw new Question(`There are more than ${MAX_GROUPS} groups.`, answers);
  }
  return {
    by,
    columns: splitting.map(({ index }) => index),
    parts: [...parts.values()].sort((a, b) => compareKeys(a.keys, b.keys)),
  };
}
