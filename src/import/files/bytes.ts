import { InputError } from "../../core/errors";

export type Progress = (fraction: number) => void;

export async function readBytes(file: Blob, start: number, length: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  } catch {
    throw new InputError("It can no longer be read; it may have been changed or moved. Choose it again.");
  }
}

/** A file piece by piece, so that only one piece is in memory. */
export async function* readChunks(file: Blob, onProgress?: Progress): AsyncGenerator<Uint8Array> {
  const size = 1 << 18;
  for (let start = 0; start < file.size; start += size) {
    onProgress?.(start / file.size);
    yield await readBytes(file, start, size);
  }
}

/** A piece of a long string keeps the whole of it in memory; this copy does not. */
export const detach = (text: string): string => [...text.slice(0, 200)].join("");
