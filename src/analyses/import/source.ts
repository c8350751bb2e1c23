// Where a part's study has its stresses: in its cells "stresses" and "sizes", or in files that are attached to it.
import type { Flaws } from "../../core/multiaxial/field";
import type { MeshChoices } from "../../import/meshes/questions";
import type { Choices, StressSource, TableInput } from "../../import/source";
import type { Units } from "../../mesh/record";
import type { ModelChoices } from "../../mesh/selection";
import { formatAddress, type SheetRange } from "../../sheets/address";
import type { StudyInput } from "../input";

/** What is saved with the study. A file cannot be, so only its name is kept. */
export interface SourceChoices {
  fileName?: string;
  sizeFileName?: string;
  choices?: Choices;
  /** Set where the cells are the tables of a mesh. It fills the form when the files are chosen again. */
  model?: ModelSettings;
}

export interface ModelSettings {
  fileNames: string[];
  answers: MeshChoices;
  choices: ModelChoices;
  units: Units;
  /** See `ModelSummary`. */
  solution?: string;
}

export type Role = "table" | "sizeTable";

export type AttachedFiles = Partial<Record<Role, TableInput>>;

export const PARTS = { table: "stresses", sizeTable: "sizes" } as const;
/** The cells of a mesh's table for surface flaws. Its "stresses" are those for volume flaws. */
export const SURFACE_PART = "surfaceStresses";
export const FILE_NAMES = { table: "fileName", sizeTable: "sizeFileName" } as const;

type Holder = Pick<StudyInput<{ source: SourceChoices }>, "choices" | "cells" | "attached">;

/** Undefined where nothing is chosen, and for a file that was chosen before the pane was last closed. */
export function tableOf({ choices, cells, attached }: Holder, role: Role): TableInput | undefined {
  const fileName = choices.source[FILE_NAMES[role]];
  if (fileName !== undefined) return (attached as AttachedFiles | undefined)?.[role];
  const [range] = cells[PARTS[role]] ?? [];
  return range && inputOf(range);
}

const inputOf = (range: SheetRange): TableInput => ({ id: digestOf(range), area: range.area, cells: range.values });

export function sourceOf(study: Holder, flaws?: Flaws): StressSource | undefined {
  const [surface] = study.cells[SURFACE_PART] ?? [];
  if (flaws === "SURFACE" && study.choices.source.model) return surface && { table: inputOf(surface), choices: {} };
  const [table, sizeTable] = [tableOf(study, "table"), tableOf(study, "sizeTable")];
  const { sizeFileName, choices = {} } = study.choices.source;
  return table && (sizeTable || sizeFileName === undefined) ? { table, sizeTable, choices } : undefined;
}

const digests = new WeakMap<SheetRange, string>();

/** Names cells by their place and content, so that a table is scanned again only when it has changed. */
function digestOf(range: SheetRange): string {
  const known = digests.get(range);
  if (known) return known;
  const number = new Float64Array(1);
  const words = new Int32Array(number.buffer);
  let [a, b] = [0x811c9dc5, 0x1b873593];
  const mix = (word: number) => {
    a = Math.imul(a ^ word, 0x01000193) ^ (b >>> 15);
    b = Math.imul(b + word, 0x5bd1e995) ^ (a >>> 13);
  };
  for (const row of range.values) {
    for (const cell of row) {
      if (typeof cell === "number") {
        number[0] = cell;
        mix(words[0]);
        mix(words[1]);
      } else {
        for (const letter of `${cell}\n`) mix(letter.charCodeAt(0));
      }
    }
  }
  const digest = `${formatAddress(range.area)} ${a} ${b}`;
  digests.set(range, digest);
  return digest;
}
