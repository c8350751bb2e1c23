import fc from "fast-check";
import * as layouts from "./layouts";
import { entries, inspect, load } from "./support";

const FILES = Object.entries({
  CalculiX: layouts.calculix(),
  Ansys: layouts.pretab() + layouts.presol(),
  "Abaqus report": layouts.abaqusVolumes() + layouts.abaqusStresses(),
  "Abaqus CSV": layouts.abaqusCsv(),
  COMSOL: layouts.comsol("  "),
  CSV: layouts.csv(),
  xlsx: layouts.xlsx({ A: layouts.plainRows }),
}).map(([name, content]) => [name, Buffer.from(content)]);

const holds = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 5, numRuns: 150 });

/** The field, or undefined for a refusal. Any other error fails the test. */
async function outcome(bytes) {
  const { problem } = await inspect(bytes);
  return problem ? undefined : load(bytes);
}

test.each(FILES)("A mutated %s file gives a valid field or a message.", async (_, bytes) => {
  const pieces = ["", "\n", '"', ",", " ", "-", "E", "9", ".", "\0", "é", "%", "*****", "1e308", "Maximum"];
  const insert = fc.oneof(fc.constantFrom(...pieces).map(Buffer.from), fc.uint8Array({ maxLength: 4 }));
  const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.constantFrom(0, 1, 1, 5, 80), insert);
  await holds(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
    const splice = (old, [at, count, added]) => Buffer.concat([old.subarray(0, at), added, old.subarray(at + count)]);
    const loaded = await outcome(edits.reduce(splice, bytes));
    const valid = (row) => row.every(Number.isFinite) && row[0] >= row[1] && row[1] >= row[2] && row[3] > 0;
    return !loaded || entries(loaded).every(valid);
  });
});

test.each(FILES)("A %s file cut within a line is refused or warned of, unless nothing was lost.", async (_, bytes) => {
  const whole = entries(await load(bytes));
  await holds(fc.noBias(fc.nat(bytes.length)), async (length) => {
    fc.pre(!/\n *$/.test(bytes.subarray(0, length).toString()));
    const loaded = await outcome(bytes.subarray(0, length));
    if (loaded && !loaded.cautions.some(({ text }) => /cut short/.test(text))) expect(entries(loaded)).toEqual(whole);
  });
});

test("A workbook with a changed byte is refused or unchanged.", async () => {
  const [, bytes] = FILES.at(-1);
  const whole = entries(await load(bytes));
  await holds(fc.noBias(fc.nat(bytes.length - 1)), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
    const loaded = await outcome(bytes.map((byte, i) => (i === at ? byte ^ flip : byte)));
    if (loaded) expect(entries(loaded)).toEqual(whole);
  });
});
