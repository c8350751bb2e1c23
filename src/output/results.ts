import { attempt, InputError } from "../core/errors";
import { formatNumber } from "../core/format";
import { type Argument, type Fault, isAbsent, isBlank, type Result, rowsOf, type Value, toCell } from "../input/cell";
import { matchChoice } from "../input/options";

/** A function's results by name. Each runs only if asked for, and throws `NoEstimateError` where it does not apply. */
export type Outputs<Input = void> = Record<string, (input: Input) => Value>;

const MAX_OUTPUT_NAMES = 100_000;

/** The names in `output`, with null for a blank cell among them; undefined where none is given. */
export function readOutputNames(output: Argument, outputs: object): (string | null)[][] | undefined {
  if (isAbsent(output)) return undefined;
  const rows = rowsOf("output", output);
  if (rows.length * rows[0].length > MAX_OUTPUT_NAMES) {
    throw new InputError(`output has more than ${formatNumber(MAX_OUTPUT_NAMES)} cells. Select only the names.`);
  }
  const names = Object.keys(outputs);
  return rows.map((row) => row.map((cell) => (isBlank(cell) ? null : matchChoice("output", cell, names))));
}

/** The outputs that `output` names, in its layout. Where it names none, `otherwise` gives the result. */
export function pickOutputs<Input = void>(
  output: Argument,
  outputs: Outputs<Input>,
  otherwise: () => Result,
  input?: Input,
): Result {
  const names = readOutputNames(output, outputs);
  if (!names) return otherwise();
  const cells = new Map<string | null, Value | Fault>([[null, ""]]);
  return names.map((row) =>
    row.map((name) => {
      if (name !== null && !cells.has(name)) cells.set(name, toCell(attempt(() => outputs[name](input as Input))));
      return cells.get(name) ?? "";
    }),
  );
}

/** The values of the named outputs. One that does not apply is "", and its reason joins the output called `note`. */
function tableValues(names: readonly string[], outputs: Outputs): Value[] {
  const reasons = new Set<string>();
  const values = names.map((name) => {
    const cell = toCell(attempt(outputs[name]));
    if (typeof cell !== "object") return cell;
    reasons.add(cell.message);
    return "";
  });
  return values.map((value, i) => {
    if (names[i] !== "note") return value;
    const note = String(value);
    return [note, ...[...reasons].filter((reason) => !note.includes(reason))].join(" ").trim();
  });
}

/** Two columns, name and value. */
export function nameValueTable(names: readonly string[], outputs: Outputs): Result {
  return tableValues(names, outputs).map((value, i) => [names[i], value]);
}

/** A header, and a row for each set of outputs. */
export function headedTable(names: readonly string[], rows: readonly Outputs[]): Result {
  return [[...names], ...rows.map((outputs) => tableValues(names, outputs))];
}

/** A column for each name in `output` and a row for each set of outputs, with no header; undefined without names. */
export function outputColumns(output: Argument, rows: readonly Outputs[]): Result | undefined {
  const names = readOutputNames(output, rows[0])?.flat();
  if (!names) return undefined;
  if (names.length > 100) throw new InputError("output has more than 100 cells. Select only the names.");
  return rows.map((outputs) =>
    names.map((name) => {
      const cell = name === null ? "" : toCell(attempt(outputs[name]));
      return typeof cell === "object" ? "" : cell;
    }),
  );
}

/** Whether `output` is this one name, which has a layout of its own and so cannot be asked for among others. */
export function asksAloneFor(output: Argument, name: string, others: readonly string[]): boolean {
  const names = readOutputNames(output, Object.fromEntries([...others, name].map((key) => [key, key])))?.flat();
  if (!names?.includes(name)) return false;
  if (names.length === 1) return true;
  throw new InputError(`output has ${name} among other names. Ask for it alone, since it has a layout of its own.`);
}
