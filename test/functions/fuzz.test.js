// Whatever a cell can hold, in any argument of any function, gives a valid result or an error with a message.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { seededRandom } from "../../src/core/numeric/random";
import { evaluate } from "../../src/functions/registry";
import { FAMILIES } from "../../src/help/reference";
import { TYPICAL_CALLS } from "../support/typical-calls";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** Only a hang comes near this; speed is for the benchmark. */
const HANG_MS = Number(process.env.FUZZ_HANG_MS ?? 60_000);

const EXTREMES = [1e308, -1e308, 1e150, 1e15, 1e6, 1e-6, 1e-15, 1e-150, 5e-324, 1 - 1e-16, 0.4999999999, -0.999999];
const WORDS = ["x", "n/a", "-", "=1+1", "1,681", "412,5", "1e999", "5+", ">3", "#DIV/0!", "__proto__", "constructor"];
const OPTIONS = [
  ...["WEIBULL", "WEIBULL3", "NORMAL", "LOGNORMAL", "MLE", "UNBIASED", "RRX", "RRY", "HAZEN", "EXACT", "LR", "FISHER"],
  ...["PIA", "MTS-PENNY", "SERR-NOTCH", "SURFACE", "VESSEL", "INCLUDE", "HOLLOW-CYLINDER", "lower", "upper", "note"],
];
const number = fc.constantFrom(...EXTREMES, -1, 0.01, 0.5, 1, 2, 3, 90, 400);
const cell = fc.oneof(
  { arbitrary: number, weight: 4 },
  fc.constantFrom(0, null, "", " ", true, false),
  fc.constantFrom(...WORDS),
  fc.constantFrom(...OPTIONS),
);
const block = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 7 }), fc.constantFrom(cell, number))
  .chain(([rows, columns, content]) => exactly(rows, exactly(columns, content)));
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** A way to spoil one argument. */
const change = fc.oneof(
  { arbitrary: fc.record({ whole: cell }), weight: 4 },
  fc.record({ whole: fc.oneof(block, fc.constantFrom([], [[]], [[1], [1, 2]])) }),
  { arbitrary: fc.record({ one: cell, at: fc.nat(99) }), weight: 2 },
  { arbitrary: fc.record({ times: number }), weight: 2 },
  fc.record({ every: cell }),
  fc.record({ rows: fc.integer({ min: 1, max: 4 }) }),
);

function spoil(argument, how) {
  if ("whole" in how) return how.whole;
  const rows = Array.isArray(argument) ? argument : [[argument ?? null]];
  if ("rows" in how) return rows.slice(0, how.rows);
  const target = how.at % rows.flat().length;
  let index = 0;
  const changed = (content) => {
    if ("one" in how) return index++ === target ? how.one : content;
    if ("every" in how) return how.every;
    return typeof content === "number" && Number.isFinite(content * how.times) ? content * how.times : content;
  };
  return rows.map((row) => row.map(changed));
}

function defectOf(result) {
  if (!result.length || result.some((row) => !Array.isArray(row) || !row.length || row.length !== result[0].length)) {
    return "not a rectangle";
  }
  const broken = /could not compute|NaN|undefined|Infinity|∞|\[object/;
  const sound = (content) => {
    if (typeof content === "number") return Number.isFinite(content);
    if (typeof content === "string") return !broken.test(content);
    return ["#VALUE!", "#N/A"].includes(content?.error) && content.message.length > 15 && !broken.test(content.message);
  };
  const cells = result.flat();
  return cells.every(sound) ? undefined : JSON.stringify(cells.find((content) => !sound(content)) ?? null);
}

const functions = FAMILIES.flatMap((family) => family.functions);
const typical = (name) => TYPICAL_CALLS[name][1](Math.min(TYPICAL_CALLS[name][0], 12), seededRandom(7));

/** Each function's typical call, and that call with a model that takes another way to its numbers. */
const CALLS = functions.flatMap(({ name, parameters }) => {
  const call = (model) => () =>
    parameters.map((parameter, i) => (model && parameter.name === "model" ? model : (typical(name)[i] ?? null)));
  const plain = [name, "", parameters.length, call(), RUNS];
  return name.startsWith("FATIGUE.") ? [plain, [name, " LIMIT", parameters.length, call("LIMIT"), RUNS / 4]] : [plain];
});

describe.each(CALLS)("%s%s", (name, _, arity, usual, runs) => {
  test("answers its typical call", () => {
    const result = evaluate(name, usual());
    expect([defectOf(result), result.flat().find((content) => content.error)]).toEqual([undefined, undefined]);
  });

  test("gives a valid result or a message for any spoiled arguments", () => {
    const changes = fc.array(fc.tuple(fc.nat(arity - 1), change), { minLength: 1, maxLength: 3 });
    const property = fc.property(changes, (list) => {
      const args = usual();
      for (const [index, how] of list) args[index] = spoil(args[index], how);
      const result = runInNewContext("run()", { run: () => evaluate(name, args) }, { timeout: HANG_MS });
      expect(defectOf(result)).toBeUndefined();
    });
    fc.assert(property, { seed: SEED, numRuns: Math.ceil(runs), endOnFailure: true });
  });
});
