// Writing and rewriting formulas, without touching the text inside them.
import type { Value } from "../input/cell";

/** Applies `change` to the parts of a formula that lie outside its strings and quoted sheet names. */
export function mapCode(formula: string, change: (code: string) => string): string {
  return formula
    .split(/("[^"]*"|'[^']*')/)
    .map((part, i) => (i % 2 ? part : change(part)))
    .join("");
}

/** A value as a formula spells it. */
export function literal(value: Value): string {
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

/** "NAME(a,,c)". An undefined argument is skipped; the others are formula text, so pass options through `literal`. */
export function call(name: string, ...args: (string | number | undefined)[]): string {
  while (args.length && args.at(-1) === undefined) args.pop();
  return `${name}(${args.map((argument) => argument ?? "").join(",")})`;
}

/** Puts a site's namespace before each call of the functions in `names`. */
export function withPrefix(formula: string, prefix: string, names: readonly string[]): string {
  if (!prefix) return formula;
  return mapCode(formula, (code) =>
    code.replace(/[\w.]+(?=\()/g, (name) => (names.includes(name) ? `${prefix}.${name}` : name)),
  );
}
