// The columns that a table of unlike specimens may have, and how each is recognized.
import { capitalize } from "../../core/format";
import type { Value } from "../../input/cell";
import { isMissing, labelKey } from "../../input/specimens/cells";
import { type Column, hasLevels } from "../../input/specimens/column";
import { loadingOf, originOf, sizeOf } from "../../input/specimens/words";
import type { Factor, Needs } from "../table/choices";

type Cells = () => Value[];

const entriesOf = (cells: Cells) => cells().filter((cell) => !isMissing(cell));

function holdsOrigins({ numeric, meaning, kind }: Column, cells: Cells): boolean {
  if (numeric || kind === "remark") return false;
  const origins = entriesOf(cells).map(originOf);
  // Some label their types S, M and L, so a lone letter proves nothing.
  return meaning === "mode" || (origins.includes("VOLUME") && origins.includes("SURFACE"));
}

/** Whether a column of text sorts the specimens into a few kinds. */
export function sortsSpecimens({ numeric, kind, role }: Column, cells: Cells): boolean {
  const entries = entriesOf(cells).map(labelKey);
  return !numeric && !kind && /label|id/.test(role) && hasLevels(entries);
}

export const TYPE: Factor = {
  ...{ key: "type", label: "Specimen type", kind: "label", optional: true, across: true },
  matches: (column, cells) =>
    sortsSpecimens(column, cells) &&
    !holdsOrigins(column, cells) &&
    (/type?\b|geometr|config|fixture|specimen|coupon|size/i.test(column.name) ||
      entriesOf(cells).some((cell) => loadingOf(String(cell)))),
};

export const ORIGIN: Factor = {
  ...{ key: "origin", label: "Fracture origin", kind: "cell", optional: true, marksRunOuts: true, beside: true },
  meanings: ["mode"],
  matches: holdsOrigins,
};

/** Words that may stand beside a dimension's name. Any other, as in "Flaw depth" or "Ball diameter", makes it something else. */
const PLAIN = /^(specimen|sample|coupon|bar|rod|dis[ck]|mean|average|avg|measured|of|[a-z]\d?|\d+)$/;
const COMPOUND_OF_OTHER = /kugel|riss|kerb|ring|rollen|stempel|fehler/;

/** By a dimension's name: its kind of size, and the words that its header must and may have. */
const HEADS: Record<string, [size: ReturnType<typeof sizeOf>, must?: RegExp, may?: RegExp]> = {
  length: ["length", /^(gauge|gage|messlänge)$/],
  width: ["width"],
  height: ["thickness", /height|depth|höhe|hauteur|altura|高/],
  thickness: ["thickness", /thickness|dicke|épaisseur|espesor|厚/],
  diameter: ["diameter"],
  span: ["span"],
  "outer span": ["span", /^(outer|support|major)$/],
  "inner span": ["span", /^(inner|load|loading|minor)$/],
  "support diameter": ["diameter", /^support$/, /^(ring|circle)$/],
  "load diameter": ["diameter", /^(load|loading)$/, /^ring$/],
  "piston diameter": ["diameter", /^piston$/],
};

export const DIMENSIONS: Factor[] = Object.entries(HEADS).map(([key, [size, must, may]]) => ({
  ...{ key, label: key === "length" ? "Gauge length" : capitalize(key), kind: "cell", optional: true },
  matches({ name, numeric }) {
    const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    const fits = (word: string) =>
      must?.test(word) ||
      may?.test(word) ||
      PLAIN.test(word) ||
      (sizeOf(word) === size && !COMPOUND_OF_OTHER.test(word));
    return numeric && sizeOf(name) === size && words.every(fits) && (!must || words.some((word) => must.test(word)));
  },
}));

/** The columns that may give a specimen's dimension, the best first. Bars and disks often share one. */
export function columnsFor(dimension: string, has: (key: string) => boolean): string[] {
  const others: Record<string, string[]> = {
    height: ["thickness"],
    thickness: ["height"],
    span: ["outer span"],
    // "Span" alone does not say which of two it is.
    "outer span": has("inner span") ? ["span"] : [],
    "disk diameter": ["diameter"],
  };
  return [dimension, ...(others[dimension] ?? [])].filter(has);
}

export const POOL_NEEDS: Needs = {
  values: ["strength", "stress", "force"],
  noun: "strengths or breaking forces",
  sideBySide: true,
  factors: [ORIGIN, TYPE, ...DIMENSIONS],
};
