import { createHash } from "node:crypto";
import fc from "fast-check";
import { zipSync } from "fflate";
import { InputError } from "../../../src/core/errors";
import { copyOf, excelFile, partsOf, STUDY, zipParts } from "../../support/excel-file";

const file = excelFile(STUDY);
const parts = partsOf(file);
const expected = partsOf(copyOf(file).file);

/** The parts of the copy, or undefined if the file was refused with a message. */
function tryCopy(bytes) {
  try {
    return partsOf(copyOf(bytes).file);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test("a truncated file is refused", () => {
  for (let length = 0; length < file.length; length += 37) expect(tryCopy(file.slice(0, length))).toBeUndefined();
});

test("a file with a changed byte is refused, or gives the same cells", () => {
  const check = (at, mask) => {
    const copy = tryCopy(file.map((byte, i) => (i === at ? byte ^ mask : byte))) ?? expected;
    for (const path of ["xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"])
      expect(copy[path]).toBe(expected[path]);
  };
  fc.assert(fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), check), { seed: 1, numRuns: 250 });
});

test("a part with a piece cut out or put in is copied or refused, and never crashes the copy", () => {
  const paths = Object.keys(parts).filter((path) => /sheet\d|workbook|rels/.test(path));
  const junk = fc.constantFrom("", "(", ")", '"', "'", "!", "$", ":", "[", "#", "0", "ZZZZ", "99999999", "<", "&");
  const check = (path, place, length, inserted) => {
    const at = place % parts[path].length;
    const changed = parts[path].slice(0, at) + inserted + parts[path].slice(at + length);
    expect(() => tryCopy(zipParts({ ...parts, [path]: changed }))).not.toThrow();
  };
  fc.assert(fc.property(fc.constantFrom(...paths), fc.nat(), fc.nat(3), junk, check), { seed: 1, numRuns: 250 });
});

test("a file that would unpack to more than the limit is refused before it is unpacked", () => {
  const noise = createHash("shake128", { outputLength: 1e6 }).digest();
  const huge = zipSync({ "noise.bin": noise });
  const view = new DataView(huge.buffer);
  view.setUint32(view.getUint32(huge.length - 6, true) + 24, 6e8, true);
  expect(() => copyOf(huge)).toThrow(/limit is 500 MB/);
});

test("a binary workbook is refused with the way out", () => {
  const binary = { ...parts, "_rels/.rels": parts["_rels/.rels"].replace("workbook.xml", "workbook.bin") };
  expect(() => copyOf(zipParts(binary))).toThrow(/not in the xlsx format. Save it as an .xlsx file/);
});
