// The entries of a zip archive, each unpacked as a stream and checked against its stated size and checksum.
import { Inflate } from "fflate";
import { InputError } from "../../core/errors";
import { type Bytes, type Progress, readBytes, readChunks } from "./bytes";
import { checkUnpackedSize } from "../limits";

export interface Entry {
  offset: number;
  packed: number;
  size: number;
  checksum: number;
  deflated: boolean;
}

const INFLATE_STEP = 8192;

export const damaged = (): InputError => new InputError("It is damaged or cut short. Save it again as xlsx or CSV.");

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export async function listEntries(file: Bytes): Promise<Map<string, Entry>> {
  const tail = viewOf(await readBytes(file, Math.max(0, file.size - 66_000), 66_000));
  let end = tail.byteLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== 0x06054b50) end--;
  if (end < 0) throw damaged();
  const bytes = await readBytes(file, tail.getUint32(end + 16, true), Math.min(tail.getUint32(end + 12, true), 1e7));
  const entries = new Map<string, Entry>();
  try {
    const view = viewOf(bytes);
    for (let at = 0; at < bytes.length;) {
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
      const extra = at + 46 + nameLength;
      // A number too large for its field follows in 64 bits, behind the tag 1.
      let wide = extra - 4;
      const [size, packed, offset] = [24, 20, 42].map((field) => {
        const value = view.getUint32(at + field, true);
        return value === 0xffffffff ? Number(view.getBigUint64((wide += 8), true)) : value;
      });
      const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
      const [checksum, deflated] = [view.getInt32(at + 16, true), view.getUint16(at + 10, true) === 8];
      entries.set(name, { offset, packed, size, checksum, deflated });
      at = extra + extraLength + commentLength;
    }
  } catch {
    throw damaged();
  }
  checkUnpackedSize(
    [...entries.values()].reduce((sum, { size }) => sum + size, 0),
    file.size,
  );
  return entries;
}

export async function unpack(file: Bytes, entry: Entry, take: (bytes: Uint8Array) => void, onProgress?: Progress) {
  const header = viewOf(await readBytes(file, entry.offset, 30));
  if (header.byteLength < 30) throw damaged();
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  let [size, checksum, unused] = [0, -1, 0];
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => pieces.push(bytes));
  for await (const chunk of readChunks(file.slice(start, start + entry.packed), onProgress)) {
    for (let at = 0; at < chunk.length; at += INFLATE_STEP) {
      const piece = chunk.subarray(at, at + INFLATE_STEP);
      try {
        if (entry.deflated) inflate.push(piece);
        else pieces.push(piece);
      } catch {
        throw damaged();
      }
      // Input that gives no output piles up in the inflater.
      unused = pieces.some(({ length }) => length) ? 0 : unused + piece.length;
      if (unused > 1e6) throw damaged();
      for (const bytes of pieces.splice(0)) {
        if ((size += bytes.length) > entry.size) throw damaged();
        checksum = updateChecksum(checksum, bytes);
        take(bytes);
      }
    }
  }
  if (size !== entry.size || ~checksum !== entry.checksum) throw damaged();
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function updateChecksum(checksum: number, bytes: Uint8Array): number {
  for (let i = 0; i < bytes.length; i++) checksum = CRC_TABLE[(checksum ^ bytes[i]) & 255] ^ (checksum >>> 8);
  return checksum;
}
