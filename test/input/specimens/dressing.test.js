// A clean sample, dressed in any mix of what labs add, reads as the clean sample or is refused: never as another.
import fc from "fast-check";
import { InputError } from "../../../src/core/errors";
import { seededRandom } from "../../../src/core/numeric/random";
import { readData } from "../../../src/input/specimens/data";

const maybe = (...choices) => fc.constantFrom(undefined, ...choices);

const dress = fc.record({
  seed: fc.integer({ min: 1, max: 1e6 }),
  n: fc.integer({ min: 6, max: 25 }),
  blank: fc.constantFrom(0, null, ""),
  title: maybe([["Flexure, lot 24"]], [["Report"], []], [["Operator:", "Max"], ["Span", 40], []]),
  name: fc.constantFrom(
    "Strength",
    "Biegefestigkeit",
    "Contrainte à la rupture",
    "Resistencia",
    "曲げ強さ",
    "弯曲强度",
    "Прочность",
  ),
  unit: maybe("row", "header", "cells"),
  ids: maybe(
    ["Specimen", (i) => i + 1],
    ["Probe", (i) => `T-${i + 1}`],
    ["試験片", (i) => 101 + i],
    ["", (i) => String.fromCharCode(65 + i)],
  ),
  width: maybe("Width", "Breite", "宽度", "Ширина"),
  lot: maybe("ABC", "NSC"),
  status: maybe(
    ["Result", "Failed", "Survived"],
    ["Zustand", "Bruch", "Durchläufer"],
    ["failed", 1, 0],
    ["censored", false, true],
    ["Estado", "roto", "sin rotura"],
    ["Note", "", "run-out"],
    ["状態", "破断", "未破断"],
    ["Status", "Swapped", "Still on"],
    ["Состояние", "Отказ", "Работает"],
  ),
  exclusion: maybe(
    ["Exclude", "", "x"],
    ["Valid", "yes", "no"],
    ["Comment", "void at origin", "Invalid: grip"],
    ["Gültig", 1, 0],
  ),
  summary: maybe(
    ["Mean", "SD"],
    ["x̄", "s"],
    ["Mittelwert", "Standardabweichung"],
    ["平均", "標準偏差"],
    ["", ""],
    ["Среднее", "СКО"],
  ),
  gap: fc.boolean(),
  spelling: maybe("text", "comma", "negative"),
});

function dressed({ seed, n, blank, title, name, unit, ids, width, lot, status, exclusion, summary, gap, spelling }) {
  const random = seededRandom(seed);
  const limit = 430.3;
  const all = Array.from({ length: n }, () => Math.round(4000 * (-Math.log(random())) ** 0.12) / 10);
  if (status) all.splice(0, 2, limit, limit);
  const values = all.map((x) => (status ? Math.min(x, limit) : x));
  const isOut = (i) => exclusion && i === 3;
  const sign = spelling === "negative" ? -1 : 1;
  function spell(x) {
    const text = spelling === "comma" ? x.toFixed(1).replace(".", ",") : (sign * x).toFixed(1);
    return unit === "cells" ? `${text} MPa` : spelling === "text" || spelling === "comma" ? text : sign * x;
  }
  const columns = [
    ids && [ids[0], "", ids[1]],
    lot && ["Lot", "", (i) => lot[i % 3]],
    width && [unit === "header" ? `${width} (mm)` : width, "mm", () => Math.round(395 + 10 * random()) / 100],
    [unit === "header" ? `${name} [MPa]` : name, "MPa", (i) => spell(values[i]), "values"],
    status && [status[0], "", (i) => status[values[i] === limit ? 2 : 1]],
    exclusion && [exclusion[0], "", (i) => exclusion[isOut(i) ? 2 : 1]],
  ].filter(Boolean);
  const mean = values.reduce((a, b) => a + b) / n;
  const statistics = [sign * mean, Math.sqrt(values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (n - 1))];
  const rows = [
    ...(title ?? []),
    columns.map(([header]) => header),
    ...(unit === "row" ? [columns.map(([, own]) => own)] : []),
    ...values.map((_, i) => columns.map(([, , cell]) => cell(i))),
    ...(gap ? [[]] : []),
    ...(summary ?? []).map((label, k) =>
      columns.map(([, , , role], j) => (role ? Number(statistics[k].toFixed(2)) : j || !ids ? "" : label)),
    ),
  ];
  const kept = values.filter((_, i) => !isOut(i));
  return {
    rows: rows.map((row) =>
      columns.map((_, j) => (row[j] === undefined || row[j] === "" || row[j] === 0 ? blank : row[j])),
    ),
    clean: kept.map((x) => (status && x === limit ? `${x}+` : x)),
  };
}

test("a dressed sample is read as the clean one or refused, and mostly read", () => {
  let read = 0;
  const property = fc.property(dress, (choices) => {
    const { rows, clean } = dressed(choices);
    let sample;
    try {
      ({ sample } = readData(rows));
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    read++;
    expect(sample.values.map((x, i) => (sample.censored?.[i] ? `${x}+` : x))).toEqual(clean);
  });
  const numRuns = 300;
  fc.assert(property, { seed: 11, numRuns });
  expect(read).toBeGreaterThan(numRuns / 2);
});
