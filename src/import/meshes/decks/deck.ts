// What a solver's input file gives: a mesh without stresses, under the numbers that its tables of results use.
import { InputError } from "../../../core/errors";
import type { Severity } from "../../../core/caution";
import type { CellKind } from "../../../mesh/mesh";
import { beyondLimit, MAX_ELEMENT_TYPES } from "../../limits";
import { type Grid, leaveOut } from "../grid";

export interface Deck {
  format: string;
  grid: Grid;
  /** Each numbers its own nodes and elements. They follow one another in the grid. */
  instances: Instance[];
  /** As symbols of src/units, where the file states its system of units. */
  units?: { length: string; stress?: string };
}

export interface Instance {
  /** In capitals, and empty in a model without parts. */
  name: string;
  /** Where its nodes and its cells start and end. */
  nodes: [number, number];
  cells: [number, number];
}

export const wholeOf = (grid: Grid): Instance[] => [
  { name: "", nodes: [0, grid.points.length / 3], cells: [0, grid.kinds.length] },
];

/** What an element's type means here: a kind of cell, or how much it matters that it is left out. */
export type Meaning = { kind: CellKind } | { severity?: Severity };

/** Counts the elements that are not assessed, by their type. */
export class Omissions {
  private readonly types = new Map<string, { count: number; severity?: Severity }>();

  add(type: string, severity: Severity | undefined, count = 1): void {
    const entry = this.types.get(type) ?? { count: 0, severity };
    entry.count += count;
    if (this.types.set(type, entry).size > MAX_ELEMENT_TYPES) throw beyondLimit(MAX_ELEMENT_TYPES, "types of element");
  }

  addAll({ types }: Omissions): void {
    for (const [type, { severity, count }] of types) this.add(type, severity, count);
  }

  recordIn(grid: Grid): void {
    for (const [type, { count, severity }] of this.types) leaveOut(grid, count, `${type} element`, severity);
  }
}

export const badLine = (line: number, cause: string): InputError => new InputError(`Line ${line} ${cause}`);
