// Lays out how a range of specimens was read, row for row beside it.
import { InputError } from "../core/errors";
import { type Argument, type Result, rowsOf, type Value } from "../input/cell";
import { readData } from "../input/specimens/data";
import { readOutputNames } from "../output/results";

const EMPTY = { state: "header", value: "", upper: "", count: "", reason: "" };

type Row = Record<keyof typeof EMPTY, Value>;

/** The answer of DATA.READ. */
export function readingResult(data: Argument, output: Argument, censored: Argument): Result {
  const names = (readOutputNames(output, EMPTY)?.flat() ?? Object.keys(EMPTY)) as (keyof Row | null)[];
  const given = rowsOf("data", data);
  const { sample, columns, position, leftOut, doubts } = readData(data, censored);
  if (columns.filter(({ role }) => role === "value").length > 1) {
    throw new InputError("data is a block with several specimens in each row. Give DATA.READ one of its columns.");
  }
  const sideways = given.length === 1;
  const rows: Row[] = (sideways ? given[0] : given).map(() => EMPTY);
  for (const { row, reason } of leftOut()) rows[row] = { ...EMPTY, state: "skipped", reason };
  for (let i = 0; i < sample.values.length; i++) {
    const upper = sample.upper?.[i] || "";
    rows[position(i)[sideways ? "column" : "row"]] = {
      state: sample.censored?.[i] ? "run-out" : upper ? "interval" : "failure",
      value: sample.values[i],
      upper,
      count: sample.counts?.[i] ?? 1,
      reason: "",
    };
  }
  for (const doubt of doubts()) if (doubt.kind === "cell") rows[doubt.row].reason = doubt.text;
  return rows.map((row) => names.map((name) => (name ? row[name] : "")));
}
