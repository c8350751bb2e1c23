// What a report records of a table: its source, the rows left out, and the user's choices.
import { countSpecimens, type Sample } from "../../core/fitting/sample";
import { capitalize, formatCount } from "../../core/format";
import type { Finding, Input } from "../../finding/finding";
import type { WordMeaning } from "../../input/specimens/doubt";
import { BLANK, byReason, describeRows, type Skipped } from "../../input/specimens/notes";
import type { FactorCells, Reading } from "./reading";
import { BY_HAND, type Table } from "./table";

/** An empty row, or the foot of a short column beside a long one, is no specimen that went missing. */
export function withoutGaps({ grid, columns }: Table, skipped: Skipped[]): Skipped[] {
  const ends = grid.values[0].map((_, column) => {
    let row = grid.values.length - 1;
    while (row > 0 && grid.values[row][column] === "") row--;
    return row;
  });
  const isEmptyRow = (row: number) => grid.values[row].every((cell) => cell === "");
  const isAmongSeveral = columns.filter(({ role }) => role === "value").length > 1;
  return skipped.filter(
    ({ row, column, reason }) => reason !== BLANK || !(isEmptyRow(row) || (row > ends[column] && isAmongSeveral)),
  );
}

const MAX_NAMED = 30;

export function describeSkipped(reading: Reading, skipped: Skipped[]): NonNullable<Finding["leftOut"]> {
  const { grid } = reading.table;
  const listed = withoutGaps(reading.table, skipped);
  const byHand = listed.filter(({ reason }) => reason === BY_HAND).slice(0, MAX_NAMED);
  const lines = (rows: number[]) =>
    describeRows(
      rows.map((row) => grid.lineOf(row) + 1),
      grid.sideways ? "column" : "row",
    );
  return [
    ...byHand.map(({ row, column }) => ({
      what: `${grid.cell(row, column)} (${grid.values[row][column]})`,
      why: BY_HAND,
    })),
    ...[...byReason(listed.filter((cell) => !byHand.includes(cell)))].map(([why, rows]) => ({
      what: capitalize(lines(rows)),
      why,
    })),
  ];
}

export const describeWord = ([word, meaning]: [string, WordMeaning]) => ({
  label: `${word ? `"${word}"` : "A blank"} marks`,
  value: meaning === "excluded" ? "a row to leave out" : `a ${meaning}`,
});

export function inputsOf({ table: { choices, grid }, conversion }: Reading): Input[] {
  const inputs: Input[] = (choices.words ?? []).map(describeWord);
  if (choices.runOutLimit !== undefined) inputs.push({ label: "Run-outs at or above", value: choices.runOutLimit });
  if (choices.includeHidden && grid.hidden.size) inputs.push({ label: "Hidden rows", value: "included" });
  if (!conversion) return inputs;
  const sizes = conversion.dimensions.map(({ name, values, column }) => ({
    label: `Coupon ${name}`,
    ...(column === undefined ? { value: values[0], unit: conversion.lengthUnit } : { value: "each specimen's own" }),
  }));
  return [
    ...inputs,
    { label: "Strengths from forces in", value: `${conversion.forceUnit}, as ${conversion.specimen}` },
    ...sizes,
  ];
}

/** "28 failures and 2 run-outs". */
export function describeCounts(samples: Sample[]): string {
  const counts = samples.map(countSpecimens);
  const failures = counts.reduce((sum, count) => sum + count.failures, 0);
  const runOuts = counts.reduce((sum, count) => sum + count.n, 0) - failures;
  return formatCount(failures, "failure") + (runOuts ? ` and ${formatCount(runOuts, "run-out")}` : "");
}

const MAX_LISTED = 120;

interface Listed {
  sample: Sample;
  factors: Record<string, Pick<FactorCells, "name" | "unit" | "cells"> | undefined>;
}

export function sourceOf(place: string, groups: Listed[], header: string): Finding["source"] {
  const description = `${place}: ${describeCounts(groups.map(({ sample }) => sample))}.`;
  const { values, censored, counts, upper } = groups[0].sample;
  if (groups.length > 1 || values.length > MAX_LISTED || counts || upper) return { description };
  const factors = Object.values(groups[0].factors).filter((factor) => factor !== undefined);
  const rows = Array.from(values, (value, i) => [
    censored?.[i] ? `${value}+` : value,
    ...factors.map(({ cells }) => cells[i]),
  ]);
  const headers = [header || "Value", ...factors.map(({ name, unit }) => (unit ? `${name} (${unit})` : name))];
  return { description, table: { title: censored ? "Data (+ marks a run-out)" : "Data", header: headers, rows } };
}
