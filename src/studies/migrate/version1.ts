import type { Draft } from "../study";

export interface Migrated {
  drafts: Draft[];
  shown?: Draft;
}

export function migrateVersion1(settings: Record<string, unknown>): Migrated {
  return { drafts: settings ? [] : [] };
}
