// No Safari runs here, so the files that Excel loads are read for what Safari 15.0 lacks, by MDN's compatibility tables.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { parse, tokTypes } from "acorn";

const root = path.join(__dirname, "../..");
const read = (name) => readFileSync(path.join(root, name), "utf8");
const chunks = readdirSync(path.join(root, "dist/pane")).filter((name) => name.endsWith(".js"));
const FILES = ["dist/functions.js", ...chunks.map((name) => `dist/pane/${name}`)];

const LOOKBEHIND = /\(\?<[=!]/;
const NEWER_METHODS = new Set(
  `toSorted toReversed toSpliced isWellFormed toWellFormed isSubsetOf isSupersetOf isDisjointFrom symmetricDifference
  transferToFixedLength randomUUID showModal requestSubmit checkVisibility showPicker roundRect toBase64 toHex`.split(
    /\s+/,
  ),
);
const NEWER_GLOBALS = new Set(
  `structuredClone requestIdleCallback BroadcastChannel OffscreenCanvas CompressionStream DecompressionStream Iterator
  Object.groupBy Map.groupBy Array.fromAsync Promise.withResolvers Promise.try AbortSignal.timeout AbortSignal.any
  URL.canParse URL.parse RegExp.escape Math.sumPrecise Uint8Array.fromBase64`.split(/\s+/),
);

/** A library may use a newer global in a file in which it asks whether that exists. */
function newerThings(code) {
  const tokens = [];
  parse(code, { ecmaVersion: 2022, onToken: tokens });
  const [found, askedAbout] = [[], new Set()];
  tokens.forEach(({ type, value, start }, i) => {
    const note = (name) => found.push({ name, near: code.slice(Math.max(0, start - 40), start + 60) });
    const [before, after] = [tokens[i - 1]?.type, tokens[i + 1]?.type];
    if (type === tokTypes.regexp || type === tokTypes.string || type === tokTypes.template) {
      if (LOOKBEHIND.test(value.pattern ?? value)) note("lookbehind");
    } else if (type !== tokTypes.name) {
      return;
    } else if (before === tokTypes.dot || before === tokTypes.questionDot) {
      const whole = `${tokens[i - 2].value}.${value}`;
      if (NEWER_GLOBALS.has(whole)) note(whole);
      else if (NEWER_METHODS.has(value) && after === tokTypes.parenL) note(value);
    } else if (value === "static" && after === tokTypes.braceL) {
      note("static block");
    } else if (NEWER_GLOBALS.has(value) && after !== tokTypes.colon) {
      if (before === tokTypes._typeof) askedAbout.add(value);
      else note(value);
    }
  });
  return found.filter(({ name }) => !askedAbout.has(name));
}

test("the scan finds what it looks for", () => {
  const code = `class A { static { /(?<!a)b/; RegExp("(?<=a)"); } } a.toSorted(); Object.groupBy(a); structuredClone(a);
    typeof OffscreenCanvas < "u" && new OffscreenCanvas(); /(?<name>a)/; a.sort();`;
  const names = ["static block", "lookbehind", "lookbehind", "toSorted", "Object.groupBy", "structuredClone"];
  expect(newerThings(code).map(({ name }) => name)).toEqual(names);
  expect(() => newerThings("/a/v")).toThrow(/flag/);
});

test("the functions, the pane and their libraries use nothing that Safari 15 lacks", () => {
  expect(FILES.flatMap((file) => newerThings(read(file)).map((thing) => ({ file, ...thing })))).toEqual([]);
});

test("each page and Worker starts by providing the built-ins that came later", () => {
  const starters = FILES.filter(
    (file) => /(functions|excel|framed)\.js$/.test(file) || /importScripts\(/.test(read(file)),
  );
  expect(starters.length).toBeGreaterThan(3);
  expect(starters.filter((file) => !read(file).slice(0, 3000).includes("throwIfAborted"))).toEqual([]);
});

test("the built-ins that are provided answer as Node's own do", () => {
  const questions = `JSON.stringify([[1, 2, 3], Float64Array.of(4, 5), []].flatMap((list) => [
    ...[0, -1, 1.7, -9, 9, undefined].map((index) => list.at(index)),
    ...[3, 0].flatMap((limit) => [list.findLast((x) => x < limit), list.findLastIndex((x) => x < limit)]),
  ]).concat("abc".at(-1), Object.hasOwn({ a: 1 }, "a"), Object.hasOwn({}, "toString"), Object.keys([])))`;
  const forget = `for (const owner of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype), String.prototype, Object])
    for (const name of ["at", "findLast", "findLastIndex", "hasOwn"]) delete owner[name];`;
  expect(runInNewContext(`${forget}${read("scripts/webpack/built-ins.js")};${questions}`)).toBe(
    runInNewContext(questions),
  );
});
