// The types of specimen in a study's table. The form lists them while their dimensions are still missing.
import { SPECIMENS, type SpecimenName } from "../../core/specimens/specimens";
import type { Value } from "../../input/cell";
import { isMissing, labelKey } from "../../input/specimens/cells";
import { loadingOf, namesRod } from "../../input/specimens/words";
import { splitHeader } from "../../units/header";
import { findUnit } from "../../units/units";
import type { StudyInput } from "../input";
import type { Coupon } from "../material/material";
import { Question } from "../needs";
import { factorQuestion } from "../table/questions";
import { readSpecimens, type Specimens, type TableFacts } from "../table/specimens";
import { type Table, type TableColumn, tableOf, withRoles } from "../table/table";
import type { PoolChoices, TypeChoice } from "./choices";
import { columnsFor, POOL_NEEDS, sortsSpecimens, TYPE } from "./columns";

export interface SpecimenType extends TypeChoice {
  /** As the table writes it. */
  label: string;
  /** Its observations. */
  members: number[];
  /** For each of the coupon's dimensions, the column that gives it, if any does. */
  columns: (TableColumn | undefined)[];
}

export interface TypedTable {
  table: Table;
  specimens: Specimens & TableFacts;
  types: SpecimenType[];
  /** Where observation `i` stands in the table. */
  placeOf(i: number): { row: number; column: number };
  /** The column that gives its origin. Undefined where the table has none. */
  originColumn(i: number): TableColumn | undefined;
}

type PoolInput = Pick<StudyInput<Pick<PoolChoices, "table" | "types">>, "cells" | "choices">;

const MAX_TYPES = 24;

/** The one type of a table that names none. */
const ALL = "Coupons";

export function readTypes({ cells, choices }: PoolInput): TypedTable {
  const specimens = readSpecimens(cells.data, choices.table, POOL_NEEDS);
  const table = tableOf(cells.data ?? [], choices.table, POOL_NEEDS);
  const { values } = table.grid;
  const columnOf = (key: string) => table.columns.find(({ chosen }) => chosen === `factor:${key}`);
  const places = Array.from(specimens.sample.values, (_, i) => specimens.id(i).split(":").map(Number));
  const cellsOf = ({ index }: TableColumn, members = [...places.keys()]) =>
    members.map((i): Value => values[places[i][0]][index]);

  const named = specimens.factors.type?.labels();
  const sorts = (column: TableColumn) =>
    !column.chosen && sortsSpecimens(column, () => cellsOf(column)) && new Set(cellsOf(column)).size > 1;
  if (!named && table.columns.some(sorts)) {
    const offered = table.columns.filter(sorts).map(({ index }) => index);
    throw factorQuestion({ ...table, rivals: new Map([[TYPE, offered]]) }, TYPE);
  }
  const { labels, indexes } = named ?? { labels: [ALL], indexes: places.map(() => 0) };
  if (labels.length > MAX_TYPES) {
    const { title, index } = columnOf("type") ?? {};
    const unused = index === undefined ? [] : [withRoles(table, [index, "unused"])];
    throw new Question(
      `The table has more than ${MAX_TYPES} types of specimen. Give those of one nominal size the same name.`,
      unused.map((choice) => ({ label: `${title} does not name the type`, choices: { table: choice } })),
    );
  }

  const types = labels.map((written, k): SpecimenType => {
    const label = table.sideBySide ? withoutUnit(written) : written;
    const isShared = table.sideBySide && labels.some((other) => other !== written && withoutUnit(other) === label);
    const name = labelKey(isShared ? written : label);
    const members = [...indexes.keys()].filter((i) => indexes[i] === k);
    const chosen = choices.types?.find((one) => one.name === name);
    const coupon = chosen?.coupon ?? couponNamed(written);
    const isFilled = (key: string) => {
      const column = columnOf(key);
      return column !== undefined && !cellsOf(column, members).every(isMissing);
    };
    const columns = (coupon ? SPECIMENS[coupon.specimen].dimensions : []).map((dimension) =>
      columnOf(columnsFor(dimension, isFilled)[0]),
    );
    return { ...chosen, name, label, members, coupon, columns };
  });

  const single = columnOf("origin");
  function originColumn(i: number) {
    const next = table.columns[places[i][1] + 1];
    return single ?? (table.sideBySide && next?.meaning === "mode" && next.role === "label" ? next : undefined);
  }
  return { table, specimens, types, originColumn, placeOf: (i) => ({ row: places[i][0], column: places[i][1] }) };
}

function withoutUnit(header: string): string {
  const { name, unit } = splitHeader(header);
  return name && /stress|force/.test(findUnit(unit)?.dimension ?? "") ? name : header;
}

/** Undefined unless the name says how the specimen was loaded, as "4-point A" does. */
function couponNamed(name: string): Coupon | undefined {
  const loading = loadingOf(name);
  const rod = `${loading}-ROD`;
  return loading && { specimen: namesRod(name) && rod in SPECIMENS ? (rod as SpecimenName) : loading, dimensions: [] };
}

/** The choices' `types` with one of them changed. */
export function withType({ types = [] }: PoolChoices, name: string, changes: Partial<TypeChoice>): TypeChoice[] {
  return [...types.filter((one) => one.name !== name), { ...types.find((one) => one.name === name), name, ...changes }];
}
