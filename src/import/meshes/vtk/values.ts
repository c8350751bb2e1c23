// Runs of numbers in VTK's files, as text or binary, read into the kind of array that the caller wants.
import { InputError } from "../../../core/errors";
import { type Cursor, cutShort, decodeText, MARGIN } from "../../files/cursor";
import { parseReal } from "../../files/reals";

export type Values = Float32Array | Float64Array | Int32Array;
export type KindOf<T extends Values> = new (length: number) => T;

/** By the names in .vtu files. */
export const NUMBER_TYPES = {
  Int8: Int8Array,
  UInt8: Uint8Array,
  Int16: Int16Array,
  UInt16: Uint16Array,
  Int32: Int32Array,
  UInt32: Uint32Array,
  Int64: BigInt64Array,
  UInt64: BigUint64Array,
  Float32: Float32Array,
  Float64: Float64Array,
};
export type NumberType = keyof typeof NUMBER_TYPES;

export const sizeOf = (type: NumberType): number => NUMBER_TYPES[type].BYTES_PER_ELEMENT;
export const within = (name: string): string => `within the array "${name}"`;
export const damagedArray = (name: string, cause: string): InputError =>
  new InputError(`It is damaged: the array "${name}" ${cause}. Copy or export it again.`);

/** Takes binary numbers piece by piece. A piece may end within a number. */
export class Decoder {
  private filled = 0;
  private rest = new Uint8Array(0);

  constructor(
    private readonly values: Values,
    private readonly type: NumberType,
    private readonly bigEndian: boolean,
  ) {}

  push(piece: Uint8Array): void {
    const size = sizeOf(this.type);
    let bytes = piece;
    if (this.rest.length || piece.byteOffset % size || this.bigEndian) {
      bytes = new Uint8Array(this.rest.length + piece.length);
      bytes.set(this.rest);
      bytes.set(piece, this.rest.length);
    }
    const count = Math.floor(bytes.length / size);
    this.rest = Uint8Array.from(bytes.subarray(count * size));
    if (this.bigEndian) swapBytes(bytes, size, count);
    const buffer = bytes.buffer as ArrayBuffer;
    if (this.type === "Int64" || this.type === "UInt64") {
      narrow(new Int32Array(buffer, bytes.byteOffset, 2 * count), this.values, this.filled);
    } else this.values.set(new NUMBER_TYPES[this.type](buffer, bytes.byteOffset, count), this.filled);
    this.filled += count;
  }
}

function swapBytes(bytes: Uint8Array, size: number, count: number): void {
  for (let start = 0; start < count * size; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

/** From pairs of words. An index beyond 32 bits becomes -1, which no node has. */
function narrow(words: Int32Array, values: Values, start: number): void {
  const isIndex = values instanceof Int32Array;
  for (let i = 0, to = start; i < words.length; i += 2, to++) {
    if (words[i + 1] === words[i] >> 31) values[to] = words[i];
    else values[to] = isIndex ? -1 : words[i + 1] * 2 ** 32 + (words[i] >>> 0);
  }
}

/** Reads `count` numbers that are set off by blanks and stand before `end`. Without `values`, it passes over them. */
export async function readText(
  cursor: Cursor,
  name: string,
  count: number,
  end: number,
  values?: Values,
): Promise<void> {
  for (let i = 0; i < count;) {
    await cursor.skipBlanks();
    if (cursor.position >= end)
      throw cursor.remaining ? damagedArray(name, `has ${i} of its ${count} values`) : cutShort(within(name));
    i = readWords(cursor, name, i, count, end, values);
  }
}

/** As many as the cursor's window holds. Returns the number of the next. */
function readWords(cursor: Cursor, name: string, first: number, count: number, end: number, values?: Values): number {
  const { bytes } = cursor;
  const stop = Math.min(bytes.length, cursor.at + end - cursor.position);
  const lastStart = cursor.hasMore ? Math.min(stop, bytes.length - MARGIN + 1) : stop;
  const wholeNumbers = values instanceof Int32Array;
  let [at, i] = [cursor.at, first];
  for (; i < count; i++) {
    while (at < lastStart && bytes[at] <= 32) at++;
    if (at >= lastStart) break;
    const from = at;
    while (at < stop && bytes[at] > 32) at++;
    if (!values) continue;
    const value = (values[i] = parseReal(bytes, from, at));
    if (wholeNumbers ? value === values[i] : !Number.isNaN(value)) continue;
    const word = decodeText(bytes.subarray(from, Math.min(at, from + 20)));
    if (wholeNumbers || !/^[-+]?(nan|inf)/i.test(word)) throw damagedArray(name, `has "${word}" among its numbers`);
  }
  cursor.at = at;
  return i;
}
