// A PNG of 8-bit red, green and blue (ISO/IEC 15948).
import { gzipSync, zlibSync } from "fflate";

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const bigEndian = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(name: string, data: ArrayLike<number>): number[] {
  const body = [...Array.from(name, (letter) => letter.charCodeAt(0)), ...Array.from(data)];
  // PNG's checksum is gzip's, which stands near the end of a gzip stream with its low byte first.
  const checksum = gzipSync(Uint8Array.from(body), { level: 0 }).slice(-8, -4).reverse();
  return [...bigEndian(data.length), ...body, ...checksum];
}

export function encodePng(pixels: Uint8Array, width: number, height: number): Uint8Array {
  // Each row starts with its filter: 1 stores the step from the pixel to the left.
  const rows = new Uint8Array(height * (3 * width + 1));
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = 1;
    for (let i = 0; i < 3 * width; i++, from++) rows[to++] = pixels[from] - (i < 3 ? 0 : pixels[from - 3]);
  }
  const header = [...bigEndian(width), ...bigEndian(height), 8, 2, 0, 0, 0];
  return Uint8Array.from([
    ...SIGNATURE,
    ...chunk("IHDR", header),
    ...chunk("IDAT", zlibSync(rows)),
    ...chunk("IEND", []),
  ]);
}
