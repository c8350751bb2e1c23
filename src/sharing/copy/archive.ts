// Unpacks a workbook's file, and makes sure that it is whole: a flipped bit could otherwise pass as another number.
import { unzipSync } from "fflate";
import { InputError } from "../../core/errors";

const MAX_BYTES = 500e6;
const MAX_PARTS = 20_000;

export const damaged = (cause: string): InputError =>
  new InputError(`The workbook's file could not be read: ${cause}. Save it as an .xlsx file, reopen it and try again.`);

export function unpack(file: Uint8Array): Map<string, Uint8Array> {
  const names: string[] = [];
  let bytes = 0;
  try {
    const parts = unzipSync(file, {
      filter({ name, size, originalSize }) {
        bytes += Math.max(size, originalSize);
        if (names.push(name) <= MAX_PARTS && bytes <= MAX_BYTES) return true;
        throw new InputError(
          "The workbook is too large to copy: the limit is 500 MB unpacked, in 20,000 parts. " +
            "Delete the sheets that its reader does not need from a duplicate, and share that.",
        );
      },
    });
    const sums = storedChecksums(file, names.length);
    if (names.some((name, i) => checksum(parts[name]) !== sums[i])) throw damaged("it is damaged");
    return new Map(names.map((name) => [name, parts[name]]));
  } catch (error) {
    throw error instanceof InputError ? error : damaged("it is incomplete, encrypted or of another kind");
  }
}

/** From the directory at the end of a zip file, which fflate reads without checking these. */
function storedChecksums(file: Uint8Array, count: number): number[] {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = file.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const isZip64 = long(end + 16) === 0xffffffff;
  let entry = isZip64 ? long(long(end - 12) + 48) : long(end + 16);
  const sums = Array.from({ length: count }, () => {
    const sum = long(entry + 16);
    entry += 46 + short(entry + 28) + short(entry + 30) + short(entry + 32);
    return sum;
  });
  if (long(entry) === 0x02014b50) throw damaged("it is damaged");
  return sums;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function checksum(bytes: Uint8Array): number {
  let sum = -1;
  for (let i = 0; i < bytes.length; i++) sum = CRC_TABLE[(sum ^ bytes[i]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
