import { InputError } from "../core/errors";

export const MAX_TABLE_ROWS = 4_000_000;
export const MAX_FILE_BYTES = 4e9;
export const MAX_LINE_LENGTH = 1_000_000;
export const MAX_COLUMNS = 16_384;
export const MAX_RESULT_SETS = 10_000;
export const MAX_HEADERS = 200;
export const MAX_HEADER_TEXT = 20_000_000;
export const MAX_SHEET_CELLS = 100_000_000;
export const MAX_SHEET_TEXTS = 2_000_000;
export const MAX_INSTANCES = 100_000;
export const MAX_NODES = 10_000_000;
export const MAX_CELLS = 5_000_000;
/** The nodes of all elements, each counted once for every element that has it. */
export const MAX_CONNECTIONS = 20 * MAX_CELLS;
export const MAX_ARRAYS = 100_000;
export const MAX_ARRAY_VALUES = 12 * MAX_NODES;
export const MAX_MATERIALS = 10_000;
export const MAX_ELEMENT_TYPES = 10_000;
export const MAX_SETS = 100_000;
export const MAX_SET_MEMBERS = 10 * MAX_CELLS;
export const MAX_FILES = 100;
/** Sheets and meshes pack about 10 to 1, and a zip bomb about 1,000 to 1. */
const MAX_PACKING_RATIO = 200;

/** The refusal of a file that passes a limit, such as "4,000,000 rows". */
export const beyondLimit = (limit: number, noun: string, advice = "Export only what is needed."): InputError =>
  new InputError(`It has more than ${limit.toLocaleString("en-US")} ${noun}, which is the limit. ${advice}`);

export function checkMeshSize(nodes: number, cells: number): void {
  const advice = "Export the stressed region, or a symmetric part of the model.";
  if (nodes > MAX_NODES) throw beyondLimit(MAX_NODES, "nodes", advice);
  if (cells > MAX_CELLS) throw beyondLimit(MAX_CELLS, "elements", advice);
}

/** Call it with the sizes that a file states, before anything is unpacked. A small result may be packed at any ratio. */
export function checkUnpackedSize(unpacked: number, fileSize: number): void {
  if (unpacked > MAX_FILE_BYTES) throw beyondLimit(MAX_FILE_BYTES / 1e9, "GB once unpacked");
  if (unpacked > 2e7 && unpacked > MAX_PACKING_RATIO * fileSize) {
    throw new InputError(
      `It unpacks to over ${MAX_PACKING_RATIO} times its size, which no results do. ` +
        "Save a table as CSV, or a mesh without compression.",
    );
  }
}
