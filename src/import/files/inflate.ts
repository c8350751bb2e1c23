// Unpacks one block of a compressed array, whose size is known beforehand.
import { Unzlib } from "fflate";

/** Unpacks a zlib stream, and checks its checksum. It throws rather than give more than `size` bytes. */
export type Inflate = (packed: Uint8Array<ArrayBuffer>, size: number) => Uint8Array | Promise<Uint8Array>;

/** The browser's own inflater where it has one, which Safari has from 16.4. */
export const inflate: Inflate = (packed, size) =>
  typeof DecompressionStream === "undefined" ? inflateInScript(packed, size) : inflateInStream(packed, size);

async function inflateInStream(packed: Uint8Array<ArrayBuffer>, size: number): Promise<Uint8Array> {
  const { readable, writable } = new DecompressionStream("deflate");
  const [writer, reader] = [writable.getWriter(), readable.getReader()];
  // A stream may unpack all that it is given at once, so it is given little at a time.
  const feed = async () => {
    for (let at = 0; at < packed.length; at += STEP) await writer.write(packed.subarray(at, at + STEP));
    await writer.close();
  };
  // The reader meets the same error.
  feed().catch(() => undefined);
  const block = new Uint8Array(size);
  let filled = 0;
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      block.set(piece.value, filled);
      filled += piece.value.length;
    }
  } catch (error) {
    reader.cancel().catch(() => undefined);
    throw error;
  }
  return block.subarray(0, filled);
}

const STEP = 1 << 15;

export function inflateInScript(packed: Uint8Array, size: number): Uint8Array {
  const block = new Uint8Array(size);
  let filled = 0;
  const stream = new Unzlib((piece) => {
    block.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  const stated = new DataView(packed.buffer, packed.byteOffset).getInt32(packed.length - 4);
  if (adler32(block) !== stated) throw new RangeError("The checksum is wrong.");
  return block.subarray(0, filled);
}

/** RFC 1950, section 8.2. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(at + 2048, bytes.length); at < end; at++) high += low += bytes[at];
  }
  return (high << 16) | low;
}

/** LZ4's block format: runs of literal bytes, each followed by a copy of earlier output. */
export function unpackLz4(packed: Uint8Array, size: number): Uint8Array {
  const block = new Uint8Array(size);
  let [at, filled] = [0, 0];
  function length(start: number): number {
    let total = start;
    if (start === 15) for (let more = 255; more === 255; total += more) more = packed[at++];
    return total;
  }
  while (at < packed.length) {
    const token = packed[at++];
    const literals = length(token >> 4);
    if (!(at + literals <= packed.length)) throw new RangeError("A run passes the end of the block.");
    block.set(packed.subarray(at, (at += literals)), filled);
    filled += literals;
    if (at === packed.length) break;
    const back = packed[at++] | (packed[at++] << 8);
    const end = filled + length(token & 15) + 4;
    if (!back || back > filled || !(end <= size)) throw new RangeError("A copy lies outside the block.");
    for (; filled < end; filled++) block[filled] = block[filled - back];
  }
  return block.subarray(0, filled);
}
