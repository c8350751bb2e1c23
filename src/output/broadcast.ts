import { attempt, InputError } from "../core/errors";
import { formatNumber } from "../core/format";
import { type Argument, describeLayout, type Result, rowsOf, type Value, toCell } from "../input/cell";
import { type Domain, readGrid } from "../input/numbers";
import { type Outputs, readOutputNames } from "./results";

const MAX_RESULT_CELLS = 100_000;

/** Roughly how many microseconds one cell takes. Ranges that would take over a minute in all are refused. */
type Cost<Name extends string> = (values: Record<Name, number>, output: string) => number;

const MAX_COST = 60e6;

/** The arguments that take ranges, by the name that error messages give them. */
export type Ranges<Name extends string> = Record<Name, readonly [Argument, Domain]>;

/** Computes one cell for each combination of the ranges, pairing rows and columns as Excel's operators do. */
export function broadcast<Name extends string>(
  ranges: Ranges<Name>,
  compute: (values: Record<Name, number>) => Value,
  cost?: Cost<Name>,
): Result {
  return broadcastOutputs(ranges, null, { result: compute }, cost);
}

/**
 * As `broadcast`, for a function with named outputs; the first is the default. `output` is one more range, so a
 * column of probabilities against a row of names gives a table.
 */
export function broadcastOutputs<Name extends string>(
  ranges: Ranges<Name>,
  output: Argument,
  outputs: Outputs<Record<Name, number>>,
  cost?: Cost<Name>,
): Result {
  const names = Object.keys(ranges) as Name[];
  const layouts = names.map((name) => [name, rowsOf(name, ranges[name][0])] as const);
  const [height, width] = commonLayout([...layouts, ["output", rowsOf("output", output)]]);
  const grids = names.map((name) => readGrid(name, ranges[name][0], ranges[name][1]));
  const wanted = readOutputNames(output, outputs) ?? [[Object.keys(outputs)[0]]];

  const eachCell = <T>(compute: (values: Record<Name, number>, output: string) => T) =>
    Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, column) => {
        const at = <Cell>(grid: Cell[][]) => grid[row % grid.length][column % grid[0].length];
        const name = at(wanted);
        if (name === null) return "";
        const values = {} as Record<Name, number>;
        names.forEach((key, i) => (values[key] = at(grids[i])));
        return compute(values, name);
      }),
    );
  if (cost) checkCost(eachCell(cost).flat().map(Number));
  return eachCell((values, name) => toCell(attempt(() => outputs[name](values))));
}

/** An estimate with its two bounds is always allowed. */
function checkCost(costs: number[]): void {
  const total = costs.reduce((sum, cost) => sum + cost);
  const allowed = Math.max(3, Math.floor((costs.length * MAX_COST) / total));
  if (costs.length <= allowed) return;
  throw new InputError(
    `The ranges ask for ${formatNumber(costs.length, 9)} results, which at this size would take minutes. ` +
      `Use ranges of at most ${formatNumber(allowed, 9)} cells.`,
  );
}

function commonLayout(ranges: (readonly [string, unknown[][]])[]): number[] {
  const layout = [(rows: unknown[][]) => rows.length, (rows: unknown[][]) => rows[0].length].map((length) => {
    const [first, ...others] = ranges.filter(([, rows]) => length(rows) > 1);
    const odd = others.find(([, rows]) => length(rows) !== length(first[1]));
    if (odd) {
      throw new InputError(
        `${first[0]} has ${describeLayout(first[1])}, but ${odd[0]} has ${describeLayout(odd[1])}. ` +
          "Make them the same size, or one a row and the other a column.",
      );
    }
    return first ? length(first[1]) : 1;
  });
  const cells = layout[0] * layout[1];
  if (cells > MAX_RESULT_CELLS) {
    throw new InputError(
      `The ranges would give ${formatNumber(cells, 15)} result cells; the limit is 100,000. Use smaller ranges.`,
    );
  }
  return layout;
}
