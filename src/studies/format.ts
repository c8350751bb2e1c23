// The studies as a workbook stores them: `{ "version": 2, "studies": […], "deleted": […], "shown": "<id>" }`.
// A new kind or field needs no new version. Changing the meaning of one does, with a migration in ./migrate.
import { type Migrated, migrateVersion1 } from "./migrate/version1";
import type { Study } from "./study";

const FORMAT_VERSION = 2;

export interface Stored {
  studies: readonly Study[];
  /** The latest first. They keep their cells, so that a deletion can be undone. */
  deleted: readonly Study[];
  shown?: string;
}

export const NOTHING_STORED: Stored = { studies: [], deleted: [] };

/** One of: this version's content, an older version's as drafts, or why the text must not be replaced. */
export type Parsed = { stored: Stored } | { migrated: Migrated } | { problem: string };

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isHeld = (value: unknown) =>
  isRecord(value) && typeof value.key === "string" && typeof value.address === "string";

const isStudy = (value: unknown) =>
  isRecord(value) &&
  [value.id, value.kind, value.name].every((text) => typeof text === "string") &&
  isRecord(value.choices) &&
  isRecord(value.cells) &&
  Object.values(value.cells).every((cells) => Array.isArray(cells) && cells.every(isHeld));

const areStudies = (value: unknown) => Array.isArray(value) && value.every(isStudy);

export function parseStored(text: string | undefined): Parsed {
  if (!text) return { stored: NOTHING_STORED };
  try {
    const { version, ...content } = JSON.parse(text) as Record<string, unknown>;
    if (typeof version === "number" && version > FORMAT_VERSION) {
      return { problem: "This workbook's studies come from a newer Weaklink." };
    }
    if (version === FORMAT_VERSION && areStudies(content.studies) && areStudies(content.deleted)) {
      return { stored: content as unknown as Stored };
    }
    if (version === 1 && isRecord(content.settings) && Object.values(content.settings).every(isRecord)) {
      return { migrated: migrateVersion1(content.settings) };
    }
  } catch {
    // Text that is no JSON, or that a migration cannot follow, is damaged too.
  }
  return { problem: "This workbook's studies are damaged." };
}

export const formatStored = (stored: Stored): string => JSON.stringify({ version: FORMAT_VERSION, ...stored });
