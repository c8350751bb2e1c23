// The specimens as a small table within an inserted block, each linked to its cell, where no plain reference gives them.
import { withUnit } from "../../charts/chart";
import type { Sample } from "../../core/fitting/sample";
import { capitalize, formatNumber } from "../../core/format";
import type { Value } from "../../input/cell";
import { formatAddress } from "../../sheets/address";
import type { Calculation, Entry } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import type { Reading } from "./reading";

export interface References {
  data: string;
  censored?: string;
  /** By the factor's key: a range beside `data`. */
  factors: Record<string, string | undefined>;
  /** Lines that an inserted block must hold for the text above to work. Mostly there are none. */
  lines: Calculation;
}

/** Some of a table's observations, and the columns whose entries pick them. */
export interface Subset {
  members: number[];
  by: number[];
  /** Tells its lines from those of other subsets in one block. */
  key: string;
  label: string;
}

const MAX_LISTED = 10_000;

type ListedColumn = [header: string, entry: (i: number, k: number) => Entry];

/** With `headed`, formulas take the table whole, header and all, as counts and intervals need. */
export function listing(
  reading: Reading,
  { members, key, label }: Subset,
  sample: Sample,
  headed: boolean,
): References {
  const { table, data, conversion } = reading;
  if (members.length > MAX_LISTED) {
    const note = `No formula can pick these ${formatNumber(members.length, 9)} specimens. Copy them to a sheet of their own.`;
    return { data: "NA()", factors: {}, lines: [{ note }] };
  }
  /** A link where the cell holds that very number or label, and else the number as it was read. */
  function linked(i: number, column: number | undefined, value: Value, times = 1): Entry {
    const { row } = data.position(i);
    const cell = column === undefined ? undefined : table.grid.values[row][column];
    if (column === undefined || !value || (cell !== value && cell !== -value))
      return typeof value === "number" ? value * times : value;
    const address = formatAddress(table.grid.area(column, row), "$");
    return { formula: `=${cell === value ? "" : "-"}${address}${times === 1 ? "" : `*${times}`}`, format: "General" };
  }
  const columnOf = (role: RegExp) => table.columns.find((column) => role.test(column.role))?.index;
  const read = (i: number) => linked(i, data.position(i).column, data.sample.values[i]);
  const flags: ListedColumn = ["Censored", (_, k) => sample.censored?.[k] ?? 0];
  const factors = (table.needs.factors ?? []).flatMap(({ key: name, kind }) => {
    const own = reading.factors[name];
    const entry = (i: number) =>
      own?.cells[i] === 0 && kind !== "number" ? "0" : linked(i, own?.column, own?.cells[i] ?? "");
    return own ? [{ name, column: [withUnit(own.name, own.unit), entry] as ListedColumn }] : [];
  });
  const tableOf = (columns: ListedColumn[]) => [
    columns.map(([header]) => header),
    ...members.map((i, k) => columns.map(([, entry]) => entry(i, k))),
  ];
  const heading = { heading: label ? `Specimens of ${label}` : "Specimens" };

  if (headed) {
    const columns: ListedColumn[] = [
      ["Value", (i, k) => (conversion ? sample.values[k] : read(i))],
      [
        "Upper",
        (i, k) => linked(i, columnOf(/upper|end/), sample.upper?.[k] || (sample.censored?.[k] ? 0 : sample.values[k])),
      ],
      ["Count", (i, k) => linked(i, columnOf(/count/), sample.counts?.[k] ?? 1)],
      flags,
    ];
    return {
      data: `{${key}}`,
      factors: Object.fromEntries(factors.map(({ name }, k) => [name, `{${key}Factor${k}}`])),
      lines: [
        heading,
        { key, table: tableOf(columns) },
        ...factors.map(({ column }, k) => ({ key: `${key}Factor${k}`, table: tableOf([column]) })),
      ],
    };
  }

  const columns: ListedColumn[] = [[table.sideBySide ? "Value" : data.label || "Value", read]];
  const lines: Calculation = [heading];
  if (conversion) {
    const { dimensions, specimen, poisson, lengthUnit, forceUnit, unit, factor } = conversion;
    lines.push({ key: `${key}Unit`, label: `${forceUnit}/${lengthUnit}² in ${unit}`, value: factor });
    for (const { name, values, column, factor: times } of dimensions) {
      columns.push([withUnit(capitalize(name), lengthUnit), (i) => linked(i, column, values[i] ?? values[0], times)]);
    }
    const stress = call("SPECIMEN.STRESS", literal(specimen), `{@1}:{@${dimensions.length}}`, "{@0}", poisson);
    columns.push([withUnit("Strength", unit), () => ({ formula: `=${stress}*{${key}Unit}` })]);
  }
  const last = () => `{${key}.${columns.length - 1}}`;
  const references: References = { data: last(), factors: {}, lines };
  if (sample.censored) {
    columns.push(flags);
    references.censored = last();
  }
  for (const { name, column } of factors) {
    columns.push(column);
    references.factors[name] = last();
  }
  lines.push({ key, table: tableOf(columns) });
  return references;
}
