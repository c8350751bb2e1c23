import { InputError } from "../../core/errors";

export type Progress = (fraction: number) => void;

/** As much of a Blob as the readers need, so that a file on disk can stand in for one. */
export interface Bytes {
  readonly size: number;
  slice(start: number, end: number): Bytes;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A browser's File is one. */
export interface InputFile extends Bytes {
  readonly name: string;
}

/** Runs a reader, and puts the file's name before the cause of its refusal. */
export async function reading<T>(name: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name} cannot be read. ${error.message}`) : error;
  }
}

export async function readBytes(file: Bytes, start: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  } catch {
    throw new InputError("It can no longer be read; it may have been changed or moved. Choose it again.");
  }
}

/** A file piece by piece, so that only one piece is in memory. */
export async function* readChunks(file: Bytes, onProgress?: Progress): AsyncGenerator<Uint8Array> {
  const size = 1 << 18;
  for (let start = 0; start < file.size; start += size) {
    onProgress?.(start / file.size);
    yield await readBytes(file, start, size);
  }
}

/** A piece of a long string keeps the whole of it in memory; this copy does not. */
export const detach = (text: string): string => [...text.slice(0, 200)].join("");
