// The binary arrays of a .vtu file: raw or in base64, whole or in compressed blocks.
import { type Cursor, cutShort } from "../../files/cursor";
import { type Inflate } from "../../files/inflate";
import { damagedArray, Decoder, type KindOf, type NumberType, sizeOf, type Values, within } from "./values";

/** What holds for all arrays of a file. */
export interface Encoding {
  bigEndian: boolean;
  /** The type of the counts that stand before the data. */
  headerType: "UInt32" | "UInt64";
  unpack?: Inflate;
}

export interface BinaryArray {
  name: string;
  type: NumberType;
  base64: boolean;
  /** Where it starts in the file, and a place that it cannot pass. */
  start: number;
  end: number;
}

const STEP = 1 << 18;

/** The array's `count` values. Nothing is allocated until its own header agrees, and the file is long enough. */
export async function readBinary<T extends Values>(
  cursor: Cursor,
  array: BinaryArray,
  encoding: Encoding,
  count: number,
  Kind: KindOf<T>,
): Promise<T> {
  const { bigEndian, headerType, unpack } = encoding;
  const stream = new ByteStream(cursor, array);
  const size = count * sizeOf(array.type);
  async function readCounts(length: number): Promise<Float64Array> {
    const bytes = await stream.read(length * sizeOf(headerType));
    const counts = new Float64Array(length);
    new Decoder(counts, headerType, bigEndian).push(bytes);
    if (counts.some((value) => value < 0)) throw damagedArray(array.name, "has a negative size");
    return counts;
  }
  function checkSize(stated: number): void {
    if (stated !== size) throw damagedArray(array.name, `has ${stated} bytes where its ${count} values need ${size}`);
  }

  if (!unpack) {
    checkSize((await readCounts(1))[0]);
    stream.expect(size);
    const values = new Kind(count);
    const decoder = new Decoder(values, array.type, bigEndian);
    for (let done = 0; done < size; done += STEP) decoder.push(await stream.read(Math.min(STEP, size - done)));
    return values;
  }

  const [blocks, blockSize, partSize] = await readCounts(3);
  const lastSize = partSize || blockSize;
  checkSize(blocks && (blocks - 1) * blockSize + lastSize);
  if (blocks > 1 && (blockSize < 8 || lastSize > blockSize))
    throw damagedArray(array.name, "has blocks of no possible size");
  const packedSizes = await readCounts(blocks);
  stream.expect(packedSizes.reduce((sum, packed) => sum + packed, 0));
  const values = new Kind(count);
  const decoder = new Decoder(values, array.type, bigEndian);
  for (let i = 0; i < blocks; i++) {
    const [packed, expected] = [await stream.read(packedSizes[i]), i < blocks - 1 ? blockSize : lastSize];
    let block: Uint8Array | undefined;
    try {
      block = await unpack(packed, expected);
    } catch {
      // Each inflater has errors of its own, and all mean the same.
    }
    if (block?.length !== expected) throw damagedArray(array.name, "cannot be unpacked");
    decoder.push(block);
  }
  return values;
}

const [BLANK, PADDING, FOREIGN] = [-1, -2, -3];
const SEXTETS = Int8Array.from({ length: 256 }, (_, byte) => {
  const value = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".indexOf(String.fromCharCode(byte));
  return value >= 0 ? value : byte <= 32 ? BLANK : byte === 61 ? PADDING : FOREIGN;
});

/** The twelve bits of two letters, or a negative number if either is none. */
const PAIRS = new Int16Array(1 << 16).fill(-1);
const LETTERS = [...SEXTETS.keys()].filter((byte) => SEXTETS[byte] >= 0);
for (const first of LETTERS)
  for (const second of LETTERS) PAIRS[first | (second << 8)] = (SEXTETS[first] << 6) | SEXTETS[second];

/** Turns four letters at a time into three bytes, as far as that goes, and returns how often. */
function decodeGroups(text: DataView, at: number, into: DataView, filled: number): number {
  // Each group is written as four bytes, of which the next overwrites the last.
  const most = Math.floor(Math.min((text.byteLength - at) / 4, (into.byteLength - filled - 1) / 3));
  for (let i = 0; i < most; i++) {
    const letters = text.getInt32(at + 4 * i, true);
    const group = (PAIRS[letters & 0xffff] << 12) | PAIRS[letters >>> 16];
    if (group < 0) return i;
    into.setInt32(filled + 3 * i, group << 8);
  }
  return most;
}

/** An array's bytes. In base64 its header and its data may be separate runs, each with its own padding. */
class ByteStream {
  /** The bits of base64 that have been read but not handed out. */
  private bits = 0;
  private bitCount = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly array: BinaryArray,
  ) {
    cursor.seek(array.start);
  }

  /** Throws unless that many bytes can follow. */
  expect(length: number): void {
    const { end, base64, name } = this.array;
    if (length > (end - this.cursor.position) * (base64 ? 0.75 : 1) + 1) throw cutShort(within(name));
  }

  async read(length: number): Promise<Uint8Array<ArrayBuffer>> {
    this.expect(length);
    const { cursor, array } = this;
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length;) {
      if (cursor.position >= array.end) throw cutShort(within(array.name));
      if (cursor.at === cursor.bytes.length) await cursor.fill();
      if (array.base64) filled = this.decode(bytes, filled);
      else {
        const piece = cursor.bytes.subarray(cursor.at, cursor.at + length - filled);
        bytes.set(piece, filled);
        [filled, cursor.at] = [filled + piece.length, cursor.at + piece.length];
      }
    }
    return bytes;
  }

  /** Decodes until `into` is full or the cursor's window ends, and returns how far it is filled. */
  private decode(into: Uint8Array, from: number): number {
    const text = this.cursor.bytes;
    const output = new DataView(into.buffer);
    let { bits, bitCount } = this;
    let [at, filled] = [this.cursor.at, from];
    while (filled < into.length && at < text.length) {
      if (!bitCount) {
        const groups = decodeGroups(this.cursor.view, at, output, filled);
        at += 4 * groups;
        filled += 3 * groups;
      }
      if (filled === into.length || at === text.length) break;
      const sextet = SEXTETS[text[at++]];
      if (sextet === FOREIGN) throw damagedArray(this.array.name, "breaks off, or is not base64");
      if (sextet === PADDING) bitCount = 0;
      if (sextet < 0) continue;
      bits = (bits << 6) | sextet;
      bitCount += 6;
      if (bitCount >= 8) into[filled++] = bits >> (bitCount -= 8);
    }
    [this.bits, this.bitCount, this.cursor.at] = [bits, bitCount, at];
    return filled;
  }
}
