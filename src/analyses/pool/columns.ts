// The columns that a table of unlike specimens may have, and how each is recognized.
import { capitalize } from "../../core/format";
import type { Value } from "../../input/cell";
import { isMissing, labelKey } from "../../input/specimens/cells";
import type { Column } from "../../input/specimens/column";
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

/** Whether a column sorts the specimens into a few kinds. Each may be written only once, as in merged cells. */
const hasKinds = (cells: Cells) => new Set(entriesOf(cells).map(labelKey)).size <= cells().length / 2;

/** The same of a column of text. */
export const sortsSpecimens = ({ numeric, kind, role }: Column, cells: Cells): boolean =>
  !numeric && !kind && /label|id/.test(role) && hasKinds(cells);

/** Under these, even numbers name types. */
const NAMES_TYPES = /^((specimen|coupon|test|bar) )?(type|geometry|configuration|size)$/i;

export const TYPE: Factor = {
  ...{ key: "type", label: "Specimen type", kind: "label", optional: true, across: true },
  matches(column, cells) {
    if (column.numeric) return NAMES_TYPES.test(column.name) && hasKinds(cells);
    const isNamed = /type?\b|geometr|config|fixture|specimen|coupon|size/i.test(column.name);
    const saysLoading = () => entriesOf(cells).some((cell) => loadingOf(String(cell)));
    return sortsSpecimens(column, cells) && !holdsOrigins(column, cells) && (isNamed || saysLoading());
  },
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
