// The numbers of a table, column by column in typed arrays: some 60 bytes a row.

import type { StressRole } from "../../../input/stresses/names";

/** The stresses are s1, s2 and s3, largest first. Only a scan that keeps components has them as the columns give them. */
export interface Rows extends Partial<Record<StressRole, Float64Array>> {
  /** Where each row stands in the input. */
  line: Uint32Array;
  size?: Float64Array;
  element?: Uint32Array;
  /** An integration point or a node. */
  point?: Uint32Array;
  /** An index into the table's list of instances. */
  instance?: Uint32Array;
  x?: Float32Array;
  y?: Float32Array;
  z?: Float32Array;
}

type Numbers = Float64Array | Float32Array | Uint32Array;

const sameKind = <T extends Numbers>(column: T, length: number) =>
  new (column.constructor as new (length: number) => T)(length);

const mapColumns = (rows: Rows, change: (column: Numbers) => Numbers) =>
  Object.fromEntries(Object.entries(rows).map(([name, column]) => [name, column && change(column)])) as unknown as Rows;

/** Frees an array at once where the browser can. Left to the garbage collector, they would double the peak. */
function release({ buffer }: Numbers | Int32Array): void {
  (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}

/** Shortening gives a view; lengthening uses up `rows`. */
export const resize = (rows: Rows, length: number): Rows =>
  mapColumns(rows, (column) => {
    if (length <= column.length) return column.subarray(0, length);
    const longer = sameKind(column, length);
    longer.set(column);
    release(column);
    return longer;
  });

/** The values of `column` at `indexes`. */
export function gather<T extends Numbers>(column: T, indexes: Int32Array): T {
  if (column.length === indexes.length && indexes.every((row, i) => row === i)) return column;
  const values = sameKind(column, indexes.length);
  for (let i = 0; i < indexes.length; i++) values[i] = column[indexes[i]];
  return values;
}

export function keepRows(rows: Rows, keeps: (row: number) => boolean): Rows {
  const kept = new Int32Array(rows.line.length);
  let count = 0;
  for (let i = 0; i < kept.length; i++) if (keeps(i)) kept[count++] = i;
  const result = count === kept.length ? rows : mapColumns(rows, (column) => gather(column, kept.subarray(0, count)));
  release(kept);
  return result;
}

/**
 * For each row of `keys`, the first row of `others` with the same numbers in every column, or -1. A Map would take
 * ten times the memory of this hash table.
 */
export function matchRows(keys: Uint32Array[], others: Uint32Array[] = keys): Int32Array {
  const bits = Math.ceil(Math.log2(1.5 * others[0].length + 2));
  const slots = new Int32Array(2 ** bits).fill(-1);

  function slotOf(columns: Uint32Array[], row: number): number {
    let hash = 0;
    for (const column of columns) hash = Math.imul(hash ^ (hash >>> 15) ^ column[row], 0x9e3779b1);
    for (let slot = hash >>> (32 - bits); ; slot = (slot + 1) % slots.length) {
      let k = 0;
      while (slots[slot] >= 0 && k < columns.length && others[k][slots[slot]] === columns[k][row]) k++;
      if (slots[slot] < 0 || k === columns.length) return slot;
    }
  }

  for (let row = others[0].length - 1; row >= 0; row--) slots[slotOf(others, row)] = row;
  const matches = new Int32Array(keys[0].length);
  for (let row = 0; row < matches.length; row++) matches[row] = slots[slotOf(keys, row)];
  release(slots);
  return matches;
}
