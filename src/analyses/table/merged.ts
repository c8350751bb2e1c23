// A label that is written once for several rows, as in merged cells, holds for each of them.
import type { Value } from "../../input/cell";
import type { Column } from "../../input/specimens/column";
import type { Layout } from "../../input/specimens/roles";

/** The column's entry for each row of `values`, if each is written at the top of a run of blanks. */
export function carriedDown(values: Value[][], layout: Layout, { index, kind, meaning }: Column): Value[] | undefined {
  const own = layout.columns.find(({ role }) => role === "value")?.index;
  if (own === undefined || kind || meaning === "mode") return undefined;
  if (index > own && !/lot|condition|length|stress/.test(meaning ?? "")) return undefined;
  const entries = values.map((row) => row[index]);
  const name = entries[layout.namesRow];
  let [entry, run, written, specimens]: [Value, number, number, number] = ["", 0, 0, 0];
  for (let row = layout.firstRow; row < values.length; row++) {
    if (layout.summaries.has(row) || (name !== "" && entries[row] === name)) continue;
    if (entries[row] !== "") {
      if (run === 1) return undefined;
      [entry, run] = [entries[row], 0];
      written++;
    }
    entries[row] = entry;
    if (values[row][own] === "") continue;
    if (entry === "") return undefined;
    run++;
    specimens++;
  }
  return written && written <= specimens / 2 ? entries : undefined;
}
