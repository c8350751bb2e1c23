// The way in for a study: from its cells and stored choices to specimens, with everything that a finding says of them.
import { withUnit } from "../../charts/chart";
import { lazy } from "../../core/cache";
import { InputError } from "../../core/errors";
import { type Sample, subsample } from "../../core/fitting/sample";
import { capitalize, formatList } from "../../core/format";
import type { Finding, FindingCaution, Input, Remedy } from "../../finding/finding";
import type { Value } from "../../input/cell";
import { labelKey, roughNumber } from "../../input/specimens/cells";
import { type Labels, labelsOf } from "../../input/specimens/pairing";
import type { Meaning } from "../../input/specimens/words";
import { formatAddress } from "../../sheets/address";
import type { Quantity } from "../../units/header";
import type { Entry } from "../../sheets/calculation";
import type { HeldRange } from "../input";
import type { Coupon } from "../material/material";
import { Missing, Question } from "../needs";
import { tableCautions } from "./cautions";
import { type Needs, remedy, type TableChoices } from "./choices";
import { type Part, splitOf } from "./groups";
import { describeKey } from "./labels";
import type { References } from "./listing";
import { type FactorCells, type Reading, readTable } from "./reading";
import { describeSkipped, inputsOf, sourceOf } from "./record";
import { referencesOf } from "./references";
import { BY_HAND, entryOf, pointId, tableOf } from "./table";

export interface FactorValues extends Pick<FactorCells, "name" | "unit" | "cells"> {
  /** The cells of a factor of the kind `number`. */
  numbers: number[];
  labels(): Labels;
}

/** One sample. Observation `i` is the same in `sample`, in the factors and in the functions here. */
export interface Specimens {
  /** "" where the table is not split. */
  label: string;
  /** Its entry in each splitting column. */
  keys: Value[];
  sample: Sample;
  /** By key. An optional factor that no column gives is undefined. */
  factors: Record<string, FactorValues | undefined>;
  /** Such as "B7". */
  cell(i: number): string;
  /** For an inserted block: a link to its cell where that holds this very value, and else the value as it was read. */
  entry(i: number): Entry;
  /** For a chart's dot, so that a click leaves the specimen out. */
  id(i: number): string;
  /** The specimens that the user left out, to be drawn as crosses. A click on one restores it. */
  omitted: { id: string; cell: string; value: number; row: Value[] }[];
  /** Formula text for these very specimens. Put its `lines` into the calculation that uses it. */
  references(): References;
  /** A sample for each entry of a factor, in order of first appearance. */
  splitBy(key: string): Specimens[];
}

/** What is true of the whole table. */
export interface TableFacts extends Quantity {
  meaning?: Meaning;
  /** For the end of a title, where one of several groups is on show: " (Lot B)". */
  which: string;
  /** Where forces were turned into strengths: the coupon, with the mean of each dimension that the table gives. */
  coupon?: Coupon;
  cautions: FindingCaution[];
  leftOut: NonNullable<Finding["leftOut"]>;
  /** The user's choices about the table, for a report. */
  inputs: Input[];
  source: Finding["source"];
}

export interface Groups extends TableFacts {
  /** What the splitting columns hold. */
  by: Quantity[];
  all: Specimens[];
  /** The one that the user chose, or else all. */
  shown: Specimens[];
}

/** Every sample in a study's cells. Throws `Question` for a doubt, and `Missing` where there are no cells. */
export function readGroups(ranges: HeldRange[] | undefined, choices?: TableChoices, needs: Needs = {}): Groups {
  if (!ranges?.length) throw new Missing([`the cells with the ${needs.noun ?? "strengths or lives"}`]);
  const reading = readTable(tableOf(ranges, choices, needs));
  const { table, data, conversion } = reading;
  const { by, columns, parts } = splitOf(reading);
  const all = parts.map((part, k) =>
    specimensOf(reading, part, columns, `${needs.key ?? "specimens"}${parts.length > 1 ? k + 1 : ""}`),
  );
  const { group } = table.choices;
  const isShown = (_: unknown, k: number) => group === undefined || !by.length || parts[k].label === group;
  const shown = all.filter(isShown);
  if (!shown.length)
    throw new Question(`The table has no group "${group}". Which one is meant?`, groupAnswers(table.choices, all));

  const own = parts.filter(isShown);
  const skipped = data.skipped
    ? data
        .leftOut()
        .filter(({ row, column }) => own.some(({ holds }) => holds(row, column)) || table.layout.summaries.has(row))
    : [];
  const values = table.columns.filter(({ role }) => role === "value");
  const units = new Set(values.map(({ unit }) => unit));
  if (values.length > 1 && units.size > 1 && !units.has(undefined)) {
    throw new Question(
      `The columns are in different units, ${formatList([...units] as string[], "and")}. Convert them to one.`,
      [],
    );
  }
  const named = values.every(({ name }) => name === values[0].name) ? values[0] : { name: "", meaning: undefined };
  const which =
    shown.length < all.length
      ? ` (${shown[0].keys.map((key, k) => `${by[k].name} ${describeKey(key, by[k])}`).join(", ")})`
      : "";
  return {
    ...{ by, all, shown, which },
    ...(conversion
      ? { name: "Strength", unit: conversion.unit, meaning: "strength", coupon: conversion.coupon }
      : { name: capitalize(named.name.replaceAll("_", " ")), unit: data.unit, meaning: named.meaning }),
    cautions: tableCautions(
      reading,
      own.map(({ members }) => members),
    ),
    leftOut: describeSkipped(reading, skipped),
    inputs: inputsOf(reading),
    source: sourceOf(
      `${ranges.map(({ area }) => formatAddress(area)).join(", ")}${which}`,
      shown,
      conversion ? `Strength (${conversion.unit})` : named.name && withUnit(named.name, data.unit),
    ),
  };
}

const groupAnswers = (choices: TableChoices, all: Specimens[]) =>
  all.map(({ label }) => remedy(label, choices, { group: label }));

/** The one sample of a study that takes only one. Where the table is split, the user is asked which. */
export function readSpecimens(
  ranges: HeldRange[] | undefined,
  choices?: TableChoices,
  needs?: Needs,
): Specimens & TableFacts {
  const { shown, all, by, ...facts } = readGroups(ranges, choices, needs);
  if (shown.length === 1) return { ...facts, ...shown[0] };
  throw new Question(
    `The table has ${all.length} groups, by ${by.map(({ name }) => name).join(" and ")}. Which one is meant?`,
    groupAnswers(choices ?? {}, all),
  );
}

function specimensOf(reading: Reading, { label, keys, members, holds }: Part, by: number[], key: string): Specimens {
  const { table, data, apart } = reading;
  const at = (i: number) => data.position(members[i]);
  const factors = Object.entries(reading.factors).map(([name, all]) => {
    const cells = all ? members.map((i) => all.cells[i]) : [];
    const labels = lazy(() => labelsOf(cells.map((cell) => (cell === 0 ? "0" : cell))));
    return [name, all && { name: all.name, unit: all.unit, cells, numbers: cells as number[], labels }] as const;
  });
  const omitted =
    table.choices.rows?.length && !reading.conversion
      ? data.leftOut().filter(({ row, column, reason }) => reason === BY_HAND && holds(row, column))
      : [];
  return {
    ...{ label, keys, factors: Object.fromEntries(factors) },
    sample: members.length === reading.sample.values.length ? reading.sample : subsample(reading.sample, members),
    cell: (i) => table.grid.cell(at(i).row, at(i).column),
    entry(i) {
      const [{ row, column }, value] = [at(i), reading.sample.values[members[i]]];
      const formula = `=${formatAddress(table.grid.area(column, row), "$")}`;
      return table.grid.values[row][column] === value ? { formula, format: "General" } : value;
    },
    id: (i) => pointId(at(i).row, at(i).column),
    omitted: omitted.flatMap(({ row, column }) => {
      const value = Math.abs(roughNumber(table.grid.values[row][column]));
      return value
        ? [{ id: pointId(row, column), cell: table.grid.cell(row, column), value, row: table.grid.values[row] }]
        : [];
    }),
    references: lazy(() => referencesOf(reading, { members, by, key, label })),
    splitBy(name) {
      const { column, columns = column === undefined ? [] : [column], cells = [] } = reading.factors[name] ?? {};
      const { labels, indexes } = labelsOf(members.map((i) => String(cells[i])));
      return labels.map((own, k) => {
        const those = members.filter((_, i) => indexes[i] === k);
        const first = data.position(those[0]);
        const alike = (row: number, other: number) =>
          columns.length
            ? columns.every((j) => labelKey(entryOf(table, row, j)) === labelKey(entryOf(table, first.row, j)))
            : apart?.indexAt(row, other) === apart?.indexAt(first.row, first.column);
        const part = {
          label: own,
          keys: [...keys, cells[those[0]]],
          members: those,
          holds: (row: number, other: number) => holds(row, other) && alike(row, other),
        };
        return specimensOf(reading, part, [...by, ...columns], `${key}${name.replace(/\W/g, "")}${k + 1}`);
      });
    },
  };
}

/** As `readSpecimens`, for a study's second table. Its choices are stored under `key`, and all it says starts with `title`. */
export function readOtherTable(
  { key, title }: { key: string; title: string },
  ...args: Parameters<typeof readSpecimens>
): Specimens & TableFacts {
  const titled = (text: string) => `${title}: ${text}`;
  // A remedy that leads to a field would lead to the first table's.
  const redirect = (remedies: Remedy[] = []) =>
    remedies.flatMap(({ label, choices }) =>
      choices ? [{ label, choices: { [key]: (choices as { table: TableChoices }).table } }] : [],
    );
  try {
    const read = readSpecimens(...args);
    return {
      ...read,
      cautions: read.cautions.map((one) => ({ ...one, text: titled(one.text), remedies: redirect(one.remedies) })),
      leftOut: read.leftOut.map(({ what, why }) => ({ what: titled(what), why })),
    };
  } catch (error) {
    if (error instanceof Question) throw new Question(titled(error.message), redirect(error.answers));
    throw error instanceof InputError ? new InputError(titled(error.message)) : error;
  }
}
