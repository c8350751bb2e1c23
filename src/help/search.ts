import type { Declaration } from "./declarations";
import { GLOSSARY, type Term } from "./glossary";
import { type Passage, proseOf } from "./guides";

/** Lower case, with one space before each word, so that a match always starts a word. */
const plain = (text: string) => ` ${text}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");

/** Words that only make a question of a query. */
const FILLER = /\b(how (do|can) i|how to|what is|what's|what are)\b( (an?|the)\b)?|\?/gi;

/** Each word of a query, or its singular. */
const wordsOf = (query: string) =>
  query
    .replace(FILLER, "")
    .trim()
    .split(/\s+/)
    .map((word) =>
      plain(word)
        .trimEnd()
        .replace(/(\w{3})s$/, "$1"),
    );

/** The items that mention every word. An item's texts go from the most telling to the least, and rank it so. */
function search<T>(items: readonly T[], query: string, textsOf: (item: T) => string[]): T[] {
  const words = wordsOf(query);
  function distance(item: T): number {
    const texts = textsOf(item).map(plain);
    const places = words.map((word) => texts.findIndex((text) => text.includes(word)));
    const scattered = texts.some((text) => text.includes(words.join(""))) ? 0 : texts.length;
    return places.includes(-1) ? Infinity : places.reduce((sum, place) => sum + place, scattered);
  }
  return items
    .map((item) => ({ item, distance: distance(item) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .map(({ item }) => item);
}

/** The terms that have the query among their names. A symbol such as "m" or "B1" must match whole. */
export function searchTerms(query: string): Term[] {
  const words = wordsOf(query);
  const isNamed = (names: string) =>
    words.every((word) => `${plain(names)} `.includes(word.length > 3 ? word : `${word} `));
  return GLOSSARY.filter(({ names }) => isNamed(names.join(" ")));
}

/** The functions that a matching term names, then those that mention the query, by name before all else. */
export function searchFunctions(functions: readonly Declaration[], query: string, terms: Term[] = []): Declaration[] {
  const named = terms.flatMap((term) => term.functions).flatMap((name) => functions.filter((one) => one.name === name));
  const found = search(functions, query, ({ name, description, parameters, remarks }) => [
    name,
    description,
    [...parameters.flatMap((parameter) => [parameter.name, parameter.description]), ...remarks].join(" "),
  ]);
  const byName = found.filter(({ name }) => plain(name).includes(wordsOf(query).join("")));
  return [...new Set([...byName, ...named, ...found])];
}

export const searchGuides = (passages: readonly Passage[], query: string): Passage[] =>
  search(passages, query, (passage) => [passage.heading, passage.page, proseOf(passage)]);

const EXCERPT = { before: 40, after: 90 };

/** A line or two of a passage, from around the query's first word. */
export function excerptOf(passage: Passage, query: string): string {
  const prose = proseOf(passage);
  const at = Math.max(0, prose.toLowerCase().indexOf(wordsOf(query)[0].trim().split(" ")[0]));
  const start = at > EXCERPT.before ? prose.indexOf(" ", at - EXCERPT.before) + 1 : 0;
  const end = prose.indexOf(" ", at + EXCERPT.after);
  return `${start ? "…" : ""}${end < 0 ? prose.slice(start) : `${prose.slice(start, end)}…`}`;
}
