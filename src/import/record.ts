import Papa from "papaparse";
import { readRecord, type TableRecord } from "../mesh/record";
import type { TableInput } from "./source";

/** More than the longest table that Weaklink writes. */
const MOST_BYTES = 500_000;

/** The record of a table that Weaklink made, in cells or in the file that `weaklink stresses` wrote. */
export async function recordIn(table: TableInput): Promise<TableRecord | undefined> {
  if ("cells" in table) return readRecord(table.cells);
  if (table.file.size > MOST_BYTES) return undefined;
  const text = new TextDecoder().decode(await table.file.arrayBuffer());
  return /^[^\n]*record/.test(text) ? readRecord(Papa.parse<string[]>(text).data) : undefined;
}
