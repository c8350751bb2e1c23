// Formula text for the argument `tests` that gives exactly the tests that the pane shows.
import { withUnit } from "../../charts/chart";
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import type { GrowthTest } from "../../core/life/tests";
import type { Value } from "../../input/cell";
import { readGrowthTests } from "../../input/specimens/growth-tests";
import { formatAddress, parseAddress } from "../../sheets/address";
import type { Calculation, Entry } from "../../sheets/calculation";
import { tableOf } from "../table/table";
import { lifeNeeds } from "./choices";
import type { LifeTests } from "./read";

const MAX_LISTED = 10_000;

const fieldsOf = (test: GrowthTest) => JSON.stringify(test, ["kind", "stress", "rate", "time", "runOut", "count"]);

/** A formula sees hidden rows, converts nothing and knows none of the user's choices. */
function readsAlike(values: Value[][], tests: GrowthTest[]): boolean {
  try {
    const read = readGrowthTests(values).tests;
    return read.length === tests.length && read.every((test, i) => fieldsOf(test) === fieldsOf(tests[i]));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The user's own range where a formula reads it alike. Else a table among `lines`, linked to the user's cells. */
export function testReferences(read: LifeTests): { tests: string; lines: Calculation } {
  const { input, specimens, tests, conversions } = read;
  const { grid, columns } = tableOf(input.cells.data ?? [], input.choices.table, lifeNeeds(input.choices));
  if (grid.whole && readsAlike(grid.values, tests)) return { tests: formatAddress(grid.whole, "$"), lines: [] };
  if (tests.length > MAX_LISTED) {
    const note = `No formula can pick these ${formatNumber(tests.length, 9)} tests. Copy them to a sheet of their own.`;
    return { tests: "NA()", lines: [{ note }] };
  }

  const { sheet } = grid.area(0, 0);
  const link = (formula: string): Entry => ({ formula: `=${formula}`, format: "General" });
  /** The cell with its conversion, if it holds a plain number. */
  function converted(i: number, part: "rate" | "time"): string | undefined {
    const index = columns.find(({ chosen }) => chosen === `factor:${part}`)?.index;
    const cell = specimens.factors[part]?.cells[i];
    if (index === undefined || typeof cell !== "number" || !cell) return undefined;
    const address = formatAddress(
      { ...parseAddress(specimens.cell(i), sheet), column: grid.area(index, 0).column },
      "$",
    );
    return conversions[part] ? `${address}*{${part}Factor}` : address;
  }
  function rateOf(test: GrowthTest, i: number): Entry {
    if (test.kind !== "rate") return test.kind === "inert" ? "inert" : "";
    const [rate, duration] = [
      converted(i, "rate"),
      specimens.factors.rate?.cells[i] ? undefined : converted(i, "time"),
    ];
    return rate ? link(rate) : duration ? link(`{@0}/(${duration})`) : test.rate;
  }
  function timeOf(test: GrowthTest, i: number): Entry {
    const time = converted(i, "time");
    return test.kind !== "time" ? "" : time ? link(time) : test.time;
  }

  const all: [header: string, needed: boolean, entry: (test: GrowthTest, i: number) => Entry][] = [
    [withUnit("Stress", read.stressUnit), true, (_, i) => specimens.entry(i)],
    [withUnit("Rate", read.stressUnit && read.rateUnit), tests.some(({ kind }) => kind !== "time"), rateOf],
    [withUnit("Time", read.timeUnit), tests.some(({ kind }) => kind === "time"), timeOf],
    ["Censored", tests.some(({ runOut }) => runOut), ({ runOut }) => Number(runOut)],
    ["Count", tests.some(({ count }) => count !== 1), ({ count }) => count],
  ];
  const listed = all.filter(([, needed]) => needed);
  const factors = Object.entries(conversions).flatMap(([part, conversion]) =>
    conversion
      ? [{ key: `${part}Factor`, label: `1 ${conversion.from} in ${conversion.to}`, value: conversion.factor }]
      : [],
  );
  const table = [
    listed.map(([header]) => header),
    ...tests.map((test, i) => listed.map(([, , entry]) => entry(test, i))),
  ];
  return { tests: "{tests}", lines: [{ heading: "Crack-growth tests" }, ...factors, { key: "tests", table }] };
}
