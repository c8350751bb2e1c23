// The records of a CalculiX .frd file: nodes, elements and values, as text or binary.
// The layout is that of "Result Format" in the manual of CalculiX GraphiX.
import { InputError } from "../../../core/errors";
import { CELL } from "../../../mesh/mesh";
import { type Cursor, cutShort } from "../../files/cursor";
import { parseReal } from "../../files/reals";
import { LINE } from "../cells";
import { type GridBuilder, inOrder } from "../grid";

/** What the heading of a block says of its records. */
export interface Block {
  /** Ends the sentence "It ends …". */
  where: string;
  count: number;
  /** 0 and 1 are text with labels 5 and 10 wide; 2 and 3 are binary with reals of 4 and 8 bytes. */
  coding: number;
}

const run = (from: number, count: number) => inOrder(count).map((i) => from + i);

/** By the .frd's type. It lists the middles of the upright edges before those of the top, and VTK after them. */
const ELEMENTS: ({ kind: number; order: number[] } | undefined)[] = [
  undefined,
  { kind: CELL.hex8, order: inOrder(8) },
  { kind: CELL.wedge6, order: inOrder(6) },
  { kind: CELL.tet4, order: inOrder(4) },
  { kind: CELL.hex20, order: [...inOrder(12), ...run(16, 4), ...run(12, 4)] },
  { kind: CELL.wedge15, order: [...inOrder(9), ...run(12, 3), ...run(9, 3)] },
  { kind: CELL.tet10, order: inOrder(10) },
  { kind: CELL.tri3, order: inOrder(3) },
  { kind: CELL.tri6, order: inOrder(6) },
  { kind: CELL.quad4, order: inOrder(4) },
  { kind: CELL.quad8, order: inOrder(8) },
  { kind: LINE, order: inOrder(2) },
  { kind: LINE, order: inOrder(3) },
];

export const damaged = (cursor: Cursor, where: string): InputError =>
  cursor.remaining > 0
    ? new InputError(`It is damaged ${where}, near byte ${cursor.position}. Copy it again, or run the solver again.`)
    : cutShort(where);

/** The 1 of a line that starts " -1". */
const keyAt = ({ bytes, at }: Cursor) => (bytes[at] === 32 && bytes[at + 1] === 45 ? bytes[at + 2] - 48 : NaN);
const labelWidth = ({ coding }: Block) => (coding ? 10 : 5);
const recordSize = ({ coding }: Block, width: number) => 4 + width * (coding === 2 ? 4 : 8);

/** Hands `take` each node's number and its `width` reals, at most six. */
export async function readReals(
  cursor: Cursor,
  block: Block,
  width: number,
  take: (label: number, reals: Float64Array) => void,
): Promise<void> {
  const reals = new Float64Array(width);
  if (block.coding > 1) {
    const size = recordSize(block, width);
    if (block.count * size > cursor.remaining) throw cutShort(block.where);
    for (let i = 0; i < block.count; i++, cursor.at += size) {
      if (cursor.low) await cursor.fill();
      const { view, at } = cursor;
      for (let k = 0; k < width; k++) {
        reals[k] = block.coding === 2 ? view.getFloat32(at + 4 + 4 * k, true) : view.getFloat64(at + 4 + 8 * k, true);
      }
      take(view.getInt32(at, true), reals);
    }
    return;
  }
  for (;;) {
    if (cursor.low) await cursor.fill();
    const { bytes, at: start } = cursor;
    const key = keyAt(cursor);
    const end = cursor.passLine();
    if (key === 3) return;
    let at = start + 3 + labelWidth(block);
    const label = parseReal(bytes, start + 3, at);
    for (let k = 0; k < width; k++) {
      // Reals are 12 wide and touch. Where exponents have three digits, a negative one is 13 wide.
      const wide = at + 12 < end && bytes[at + 12] >= 48 && bytes[at + 12] <= 57 && bytes[at + 13] !== 46;
      reals[k] = parseReal(bytes, at, (at += wide ? 13 : 12));
    }
    if (key !== 1 || at > end || Number.isNaN(label)) throw damaged(cursor, block.where);
    take(label, reals);
  }
}

export async function skipReals(cursor: Cursor, block: Block, width: number): Promise<void> {
  if (block.coding > 1) {
    const size = block.count * recordSize(block, width);
    if (size > cursor.remaining) throw cutShort(block.where);
    return cursor.seek(cursor.position + size);
  }
  for (let key = 1; key !== 3;) {
    if (cursor.low) await cursor.fill();
    key = keyAt(cursor);
    cursor.passLine();
    if (!(key >= 1 && key <= 3)) throw damaged(cursor, block.where);
  }
}

export async function readElements(cursor: Cursor, block: Block, builder: GridBuilder): Promise<void> {
  // The number, type, group and material, and then the nodes.
  const [head, nodes] = [new Float64Array(4), new Float64Array(20)];
  for (let count = 0; ; count++) {
    if (cursor.low) await cursor.fill();
    if (block.coding > 1 ? count === block.count : keyAt(cursor) === 3) {
      if (count < block.count) {
        throw new InputError(
          `It announces ${block.count} elements, but has ${count}. Copy it again, or run the solver again.`,
        );
      }
      if (block.coding < 2) cursor.passLine();
      return;
    }
    readIntegers(cursor, block, head, 4, 1);
    const element = ELEMENTS[head[1]];
    if (!element) throw damaged(cursor, block.where);
    readIntegers(cursor, block, nodes, element.order.length, 2);
    builder.addCell(head[0], element.kind, nodes, element.order, head[3]);
  }
}

/** In text, the line with key 1 has a label and then fields 5 wide. Lines with key 2 have labels. */
function readIntegers(cursor: Cursor, block: Block, into: Float64Array, count: number, key: 1 | 2): void {
  if (block.coding > 1) {
    if (4 * count > cursor.remaining) throw cutShort(block.where);
    for (let k = 0; k < count; k++, cursor.at += 4) into[k] = cursor.view.getInt32(cursor.at, true);
    return;
  }
  for (let k = 0; k < count;) {
    const [found, first] = [keyAt(cursor), k];
    let at = cursor.at + 3;
    const end = cursor.passLine();
    for (let width = labelWidth(block); k < count && at + width <= end; width = key === 1 ? 5 : width) {
      into[k++] = parseReal(cursor.bytes, at, (at += width));
    }
    if (found !== key || k === first || (key === 1 && k < count)) throw damaged(cursor, block.where);
  }
}
