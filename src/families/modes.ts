// Reads the failure mode of each specimen, and lays out a fit for each mode.
import { InputError, NoEstimateError } from "../core/errors";
import { isolateMode } from "../core/fitting/modes";
import type { FitOptions } from "../core/fitting/options";
import { formatList } from "../core/format";
import { type Argument, describeCell, isAbsent, type Result, singleCell } from "../input/cell";
import type { Data } from "../input/specimens/data";
import { isMissing } from "../input/specimens/cells";
import { readingOf } from "../input/specimens/plain";
import { fitOutputs, fitResult, outputsFor, requestFit } from "./fit";
import { markOf } from "../input/specimens/words";
import { plainWord } from "../input/options";
import { headedTable, readOutputNames } from "../output/results";

const MAX_MODES = 50;

const COLUMNS = [
  "shape",
  "scale",
  "shape_lower",
  "shape_upper",
  "scale_lower",
  "scale_upper",
  "n",
  "failures",
  "loglik",
  "note",
];

const keyOf = (cell: unknown) => (isMissing(cell) ? "" : plainWord(String(cell)));

/** Modes are often numbered, so here 1 is a mode and not a run-out. Beside V for the volume, S is the surface. */
function isRunOutWord(key: string, all: ReadonlyMap<string, string>): boolean {
  return key === "s" ? !all.has("v") : markOf(key) === "runOut" || key === "true" || key === "yes";
}

export function modesResult(
  data: Data,
  modes: Argument,
  mode: Argument,
  output: Argument,
  options: FitOptions,
): Result {
  const cells = data.pairedCells("modes", modes);
  const keys = cells.map(keyOf);
  const labels = new Map<string, string>();
  keys.forEach((key, i) => key && !labels.has(key) && labels.set(key, String(cells[i]).trim()));
  if (!labels.size) throw new InputError("modes is blank. Enter the mode of each failure beside it.");
  if (labels.size > MAX_MODES) {
    throw new InputError(`modes holds more than ${MAX_MODES} different names. Select the column that names the modes.`);
  }
  const named = [...labels]
    .filter(([key]) => !isRunOutWord(key, labels))
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  const isolate = (key: string): Data => {
    const initials = ["s", "c"].filter(
      (initial) => initial !== key && labels.has(initial) && isRunOutWord(initial, labels),
    );
    const warnings = initials.map(
      (initial) => `"${labels.get(initial)}" was taken as a run-out; if it is a mode, ask for it in mode.`,
    );
    return {
      ...data,
      sample: isolateMode(data.sample, (i) => keys[i] === key),
      warnings: [...data.warnings, ...warnings],
    };
  };

  if (!isAbsent(mode)) {
    const cell = singleCell("mode", mode);
    if (labels.has(keyOf(cell))) return fitResult(readingOf(isolate(keyOf(cell))), options, output);
    throw new InputError(
      `mode is ${describeCell(cell)}, which is not in modes. Use ${formatList([...labels.values()])}.`,
    );
  }
  if (!named.length) throw new NoEstimateError("modes holds only run-out words. If one is a mode, ask for it in mode.");
  const chosen = readOutputNames(output, fitOutputs(options.distribution))?.flat();
  const columns = [...new Set(chosen ?? COLUMNS)].filter((name) => name !== null);
  const rows = named.map(([key, label]) => ({
    mode: () => label,
    ...outputsFor(requestFit(readingOf(isolate(key)), options), columns),
  }));
  return headedTable(["mode", ...columns], rows);
}
