// Reads a study's table: the observations, their factors and their strengths, before any split into groups.
import { InputError } from "../../core/errors";
import type { Sample } from "../../core/fitting/sample";
import { capitalize } from "../../core/format";
import { describeCell, type Value } from "../../input/cell";
import { labelKey, splitValue, unitSymbol } from "../../input/specimens/cells";
import { type Data, readData } from "../../input/specimens/data";
import { type Doubt, DoubtError } from "../../input/specimens/doubt";
import { valueReader } from "../../input/specimens/observations";
import { findUnit, factor as unitFactor } from "../../units/units";
import { Question } from "../needs";
import { type Factor, remedy } from "./choices";
import { type Conversion, conversionOf } from "./forces";
import { describeKey } from "./labels";
import { checkStoredChoices, factorQuestion, questionOf } from "./questions";
import { type Apart, columnsApart, findSections } from "./sections";
import { entryOf, type Table, type TableColumn, withRow } from "./table";

/** What a factor's column, or the headers of columns side by side, give each observation. */
export interface FactorCells {
  /** Its header, or for columns side by side the factor's own label. */
  title: string;
  /** The same without the unit. */
  name: string;
  unit?: string;
  /** Numbers for a factor of that kind. */
  cells: Value[];
  column?: number;
  /** Where several columns give it together. */
  columns?: number[];
}

export interface Reading {
  table: Table;
  data: Data;
  /** The reader's sample, or the strengths that its forces give. */
  sample: Sample;
  factors: Record<string, FactorCells | undefined>;
  /** The samples, where they stand side by side or in sections. */
  apart?: Apart;
  conversion?: Conversion;
  /** Doubts that are still open, for a study that only notes them. */
  doubts: Doubt[];
}

export function readTable(table: Table): Reading {
  const { grid, options, choices } = table;
  checkStoredChoices(table);
  for (const factor of table.rivals.keys()) throw factorQuestion(table, factor);
  let data: Data;
  try {
    data = readData(grid.values, null, "The table", options);
  } catch (error) {
    if (error instanceof DoubtError) throw questionOf(table, error.doubt);
    if (
      !(error instanceof InputError) ||
      choices.includeHidden ||
      !grid.hidden.size ||
      !/no numbers/.test(error.message)
    )
      throw error;
    throw new Question("Every row with a value is hidden.", [
      remedy("Include hidden rows", choices, { includeHidden: true }),
    ]);
  }
  const apart = table.sideBySide
    ? columnsApart(table)
    : choices.layout === "sections"
      ? findSections(table)
      : undefined;
  const factors = Object.fromEntries(
    table.factors.map((factor) => [factor.key, readFactor(table, data, factor, apart)]),
  );
  const doubts = openDoubts(table, data, apart);
  if (doubts.length && !choices.notesOnly) throw questionOf(table, doubts[0]);
  const conversion = choices.forces && table.needs.coupon ? conversionOf(table, data, factors) : undefined;
  return { table, data, sample: conversion?.sample ?? data.sample, factors, apart, conversion, doubts };
}

/** The observations that share their sample, stress or condition. Between these, values are expected to lie far apart. */
function strataOf(table: Table, data: Data, apart?: Apart): number[][] | undefined {
  const parting = table.columns.filter(
    ({ chosen }) =>
      chosen === "split" ||
      table.needs.factors?.some(
        ({ key, kind, isSlight }) => kind !== "cell" && !isSlight && chosen === `factor:${key}`,
      ),
  );
  if (!parting.length && !apart) return undefined;
  const strata = new Map<string, number[]>();
  for (let i = 0; i < data.sample.values.length; i++) {
    const { row, column } = data.position(i);
    const key = [apart?.indexAt(row, column), ...parting.map(({ index }) => labelKey(entryOf(table, row, index)))].join(
      "\n",
    );
    if (!strata.has(key)) strata.set(key, []);
    strata.get(key)?.push(i);
  }
  return [...strata.values()];
}

function openDoubts(table: Table, data: Data, apart?: Apart): Doubt[] {
  const strata = strataOf(table, data, apart);
  const isOpen = (doubt: Doubt) =>
    doubt.kind === "ties"
      ? !table.needs.levels && doubt.value !== table.choices.tiedFailures
      : !(strata && doubt.kind === "cell" && doubt.isFar);
  return [...data.doubts().filter(isOpen), ...(strata ?? []).flatMap((members) => data.farAmong(members))];
}

/** Asks about a specimen whose cell in another column will not do. */
export function badCell(table: Table, data: Data, i: number, column: number, expected: string): Question {
  const { row, column: own } = data.position(i);
  const cell = table.grid.values[row][column];
  const text = `${table.grid.cell(row, column)} is ${cell === "" ? "blank" : cell === 0 ? 0 : describeCell(cell)}, but must give ${expected}. Correct it, or leave the row out.`;
  return new Question(text, [remedy("Leave it out", withRow(table, row, own, false), {})]);
}

function readFactor(table: Table, data: Data, factor: Factor, apart?: Apart): FactorCells | undefined {
  const given = table.columns.filter(({ chosen }) => chosen === `factor:${factor.key}`);
  const [column] = given;
  if (!column && apart && factor.across) return fromTitles(apart, data, factor);
  if (!column) {
    if (factor.optional) return undefined;
    throw factorQuestion(table, factor);
  }
  if (given.length === 1) return readColumn(table, data, factor, column);
  const parts = given.map((one) => readColumn(table, data, factor, one));
  const name = parts.map((part) => part.name).join(" / ");
  const cells = parts[0].cells.map((_, i) => parts.map((part) => describeKey(part.cells[i], part)).join(" / "));
  return { title: name, name, cells, columns: given.map(({ index }) => index) };
}

function readColumn(table: Table, data: Data, factor: Factor, column: TableColumn): FactorCells {
  const { index, title, name } = column;
  const carried = factor.kind === "cell" ? undefined : column.carried();
  const written = carried
    ? Array.from(data.sample.values, (_, i) => carried[data.position(i).row])
    : data.cellsOf(index);
  let cells = written as Value[];
  let { unit } = column;
  if (factor.kind === "number") {
    const reader = valueReader({ name: title }, () => written, unit);
    const numbers = cells.map((cell) => (typeof cell === "string" && splitValue(cell)?.side ? NaN : reader.read(cell)));
    const sign = numbers.every((x) => !(x > 0)) ? -1 : 1;
    cells = numbers.map((x) => sign * x);
    unit ??= reader.unit;
  }
  const bad =
    factor.kind === "cell"
      ? -1
      : cells.findIndex((cell) => (factor.kind === "number" ? !(Number(cell) > 0) : String(cell).trim() === ""));
  if (bad >= 0)
    throw badCell(
      table,
      data,
      bad,
      index,
      `the ${factor.label.toLowerCase()}${factor.kind === "number" ? ", as a number" : ""}`,
    );
  return { title, name: capitalize(name) || factor.label, unit, cells, column: index };
}

/** The one number in a header such as "25 mm" or "L = 25 mm", and its unit. */
function quantityIn(header: string): { value: number; unit?: string } | undefined {
  const [match, second] =
    header.replace(/([a-z])[23]\b/gi, (_, letter: string) => letter).match(/\d+(?:[.,]\d+)?/g) ?? [];
  if (!match || second || /^\d{1,3},\d{3}$/.test(match)) return undefined;
  const rest = header.slice(header.indexOf(match) + match.length).trim();
  const unit = unitSymbol(rest) ?? unitSymbol(rest.split(/[\s,()]/)[0]);
  return { value: Number(match.replace(",", ".")), unit };
}

function fromTitles({ name, titles, areTitled, indexAt }: Apart, data: Data, { kind, label }: Factor): FactorCells {
  const indexes = Array.from(data.sample.values, (_, i) => indexAt(data.position(i).row, data.position(i).column));
  if (kind !== "number") return { title: label, name: label, cells: indexes.map((k) => titles[k]) };
  const quantities = titles.map((title) => {
    const quantity = areTitled && !/^Row \d+$/.test(title) ? quantityIn(title) : undefined;
    if (quantity?.value) return quantity;
    throw new InputError(
      `"${title}" does not give the ${label.toLowerCase()}. Head each ${name.toLowerCase()} with one number and its unit.`,
    );
  });
  const { unit } = quantities.find((quantity) => quantity.unit) ?? {};
  const numbers = quantities.map((own) =>
    own.unit && unit && findUnit(unit) ? own.value * unitFactor(own.unit, unit) : own.value,
  );
  return { title: label, name: label, unit, cells: indexes.map((k) => numbers[k]) };
}
