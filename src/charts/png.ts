// A canvas saves a PNG without its resolution, which a journal's system then takes for 72 dpi.
// The chunks are those of the PNG specification, sections 5.3 and 11.3.4.3.

const SIGNATURE_LENGTH = 8;
const INCH = 0.0254;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function resolutionChunk(dotsPerInch: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(
    [..."pHYs"].map((letter) => letter.charCodeAt(0)),
    4,
  );
  for (const offset of [8, 12]) view.setUint32(offset, Math.round(dotsPerInch / INCH));
  // The unit is the meter.
  chunk[16] = 1;
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** The picture with its resolution stated, in place of any that it had. */
export function withResolution(png: Uint8Array, dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(png.buffer, png.byteOffset);
  const parts = [png.subarray(0, SIGNATURE_LENGTH)];
  for (let start = SIGNATURE_LENGTH, end; start < png.length; start = end) {
    end = start + 12 + view.getUint32(start);
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8));
    if (type !== "pHYs") parts.push(png.subarray(start, end));
    if (type === "IHDR") parts.push(resolutionChunk(dotsPerInch));
  }
  const whole = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}
