// Files on disk, for the readers that take a browser's File. They are read piece by piece, and unpacked by Node's zlib.
import { accessSync, closeSync, constants, openSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { inflateSync } from "node:zlib";
import { InputError } from "../core/errors";
import type { Bytes, InputFile } from "../import/files/bytes";
import type { Inflate } from "../import/files/inflate";
import type { MeshChoices } from "../import/meshes/questions";
import { type Opened, openFiles, type OpenOptions } from "../import/open";

function bytesOf(path: string, start: number, size: number): Bytes {
  return {
    size,
    slice: (from, to) => bytesOf(path, start + from, Math.max(0, Math.min(to, size) - from)),
    async arrayBuffer() {
      const [bytes, descriptor] = [new Uint8Array(size), openSync(path, "r")];
      try {
        for (let filled = 0; filled < size;) {
          const count = readSync(descriptor, bytes, filled, size - filled, start + filled);
          if (!count) throw new Error(`${path} has become shorter.`);
          filled += count;
        }
        return bytes.buffer;
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

function diskFile(path: string): InputFile {
  let size: number | undefined;
  try {
    const stats = statSync(path);
    accessSync(path, constants.R_OK);
    if (stats.isFile()) size = stats.size;
  } catch {
    // It is missing, or may not be read.
  }
  if (size === undefined)
    throw new InputError(`${path} is no file that can be read. Check its name and its permissions.`);
  return { ...bytesOf(path, 0, size), name: basename(path) };
}

/** One byte to spare lets zlib finish in its first buffer. */
const inflate: Inflate = (packed, size) =>
  inflateSync(packed, { chunkSize: Math.max(64, size + 1), maxOutputLength: Math.max(1, size) });

export const openPaths = async (paths: string[], choices?: MeshChoices, options?: OpenOptions): Promise<Opened> =>
  openFiles(paths.map(diskFile), choices, { inflate, ...options });
