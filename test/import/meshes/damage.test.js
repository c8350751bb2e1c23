import fc from "fast-check";
import { InputError } from "../../../src/core/errors";
import { parseReal } from "../../../src/import/files/reals";
import { NODES } from "../../../src/mesh/mesh";
import { CDB, INP, prnsol, report, WORKBENCH } from "./decks";
import { cellsOf, fixture, meshOf, open } from "./support";

/** The file to damage, and those that go with it. */
const FILES = [
  ...[
    "ring.frd",
    "solids-binary.frd",
    "ascii.vtu",
    "inline.vtu",
    "appended-zlib.vtu",
    "raw-lz4.vtu",
    "ascii-42.vtk",
    "binary-51.vtk",
  ].map((name) => [name, fixture(name), {}]),
  ["job.inp", Buffer.from(INP), { "job.rpt": report() }],
  ["file.cdb", Buffer.from(CDB), { "list.txt": prnsol() }],
  ["ds.dat", Buffer.from(WORKBENCH), { "list.txt": prnsol([1, 2, 3, 4]) }],
];
const CHOICES = { step: "1", axis: "y" };

/** For a longer search: FUZZ_RUNS=5000 npm run test:unit -- meshes/damage */
const holds = (...args) =>
  fc.assert(fc.asyncProperty(...args), { seed: 13, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });

/** The mesh, or undefined for a question or a refusal. Any other error fails the test. */
async function outcome(files) {
  try {
    return (await open(files, CHOICES)).mesh;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const isValid = (mesh) =>
  cellsOf(mesh).every((nodes, cell) => {
    const { all, corners } = NODES[mesh.kinds[cell]];
    const whole = (values, count) => values.length >= count && values.every(Number.isFinite);
    return (
      nodes.length === all && nodes.every(({ at, stress }, k) => whole(at, 3) && (k >= corners || whole(stress, 3)))
    );
  });

test.each(FILES)("A mutated %s gives a valid mesh or a message.", async (name, bytes, others) => {
  const pieces = ["", "\n", '"', ",", " ", "-", "E", "9", "0", ".", "\0", "<", "=", "*", "1e308", "999999999"];
  const insert = fc.oneof(fc.constantFrom(...pieces).map(Buffer.from), fc.uint8Array({ maxLength: 4 }));
  const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.constantFrom(0, 5, 80, "same", "same"), insert);
  await holds(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const splice = (old, [at, count, added]) =>
      Buffer.concat([old.subarray(0, at), added, old.subarray(at + (count === "same" ? added.length : count))]);
    const mesh = await outcome({ [name]: edits.reduce(splice, bytes), ...others });
    return !mesh || isValid(mesh);
  });
});

test.each(FILES)("A %s that was cut is refused or warned of, unless nothing was lost.", async (name, bytes, others) => {
  const whole = cellsOf(await meshOf({ [name]: bytes, ...others }, CHOICES));
  await holds(fc.noBias(fc.nat(bytes.length)), async (length) => {
    const mesh = await outcome({ [name]: bytes.subarray(0, length), ...others });
    if (mesh && !mesh.cautions.some(({ kind }) => kind === "cut-short")) expect(cellsOf(mesh)).toEqual(whole);
  });
});

test("Numbers are read from bytes as JavaScript reads them from text.", () => {
  const parse = (text) => parseReal(Buffer.from(text), 0, text.length);
  const reals = fc.double({ min: 1e-200, max: 1e200, noNaN: true });
  fc.assert(
    fc.property(reals, (x) =>
      [String(-x), x.toExponential(5)].every((text) => Math.abs(parse(text) / Number(text) - 1) < 1e-15),
    ),
    { seed: 13 },
  );
  expect(["1.5D+03", " 2.5-103", "+.5", "7."].map(parse)).toBeNear([1500, 2.5e-103, 0.5, 7]);
  expect(["", "-", "1e", "1,5", "1.2.3", "12-345", "NaN"].map(parse).filter((value) => !Number.isNaN(value))).toEqual(
    [],
  );
});
