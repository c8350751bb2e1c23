import { besideTable, readStresses, readStressField } from "../../../src/input/stresses/table";
import { rotated } from "../../support/tensors";

/** Rows are separated by "/" and cells by spaces; "_" is a blank. */
const grid = (text, blank = 0) =>
  text.split("/").map((row) =>
    row
      .trim()
      .split(" ")
      .map((cell) => (cell === "_" ? blank : Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );
const entries = ({ field }) => Array.from(field.s1, (s1, i) => [s1, field.s2[i], field.s3[i], field.sizes[i]]);
const read = (stresses, sizes, flaws = "VOLUME") =>
  entries(readStressField(grid(stresses), sizes ? grid(sizes) : null, flaws));
const [xx, yy, zz, xy, yz, zx] = rotated([30, 10, -20], [0.4, 1, 2]);

test.each([
  ["-5", [0, 0, -5]],
  ["1 2", [2, 1, 0]],
  ["1 -2 3", [3, 1, -2]],
  [`${xx} ${yy} ${zz} ${xy} ${yz} ${zx}`, [30, 10, -20]],
  [`Mises S11 S22 S33 S12 S13 S23 / 99 ${xx} ${yy} ${zz} ${xy} ${zx} ${yz}`, [30, 10, -20]],
  [`SX SY SZ SXY SYX SYZ SXZ hoop / ${xx} ${yy} ${zz} ${xy} ${xy} ${yz} ${zx} 1`, [30, 10, -20]],
  ["SX SY SXY / 3 -3 4", [5, 0, -5]],
  ["sr sphi sz srz / 3 1 -3 4", [5, 1, -5]],
  ["radius radial hoop axial / 9 -1 5 2", [5, 2, -1]],
  ["radial hoop axial stress_ratio / -1 5 2 9", [5, 2, -1]],
  ["s1_kgf_cm2 s2_kgf_cm2 / 4 2", [4, 2, 0]],
  ["SX SY S1 S2 S3 / 1 1 7 2 -1", [7, 2, -1]],
  ["Disk _ / Load 1000 / S1 S2 / MPa MPa / 4 2", [4, 2, 0]],
  ["Stress _ _ / 1 2 3", [3, 2, 1]],
  ["MPa / 412,5", [412.5, 0, 0]],
])("The table %s gives the principal stresses %p.", (stresses, expected) => {
  expect(read(stresses, "2")).toBeNear([[...expected, 2]], 1e-13);
});

test.each([
  ["1 2 3 4", /4 columns and no header/],
  ["S.Mises / 100", /tension from compression/],
  ["E11 E22 E33 / 1 2 3", /is a strain/],
  ["SX SY SZ SXY SYZ / 1 2 3 4 5", /no SXZ/],
  ["SX SY SZ / 1 2 3", /no SXY, SYZ or SXZ/],
  ["S1 S2 S3 S4 S5 S6 / 1 2 3 4 5 6", /"S1" does not say which/],
  ["stress_0 stress_1 stress_2 stress_3 stress_4 stress_5 / 1 2 3 4 5 6", /does not say which/],
  ["sr st sz / 1 9 3", /"st" does not say which/],
  ["sr sh sa / 1 9 3", /"sh" does not say which/],
  ["radial circ axial / 1 9 3", /no hoop stress/],
  ["S1 S3 / 1 2", /only "S1" and "S3"/],
  ["S1 S2 S3 S1 S2 S3 / 1 2 3 4 5 6", /Columns 1 and 4/],
  ["S1_MPa S2_Pa / 1 2", /different units/],
  ["stress:0 stress:1 stress:2 / 1 2 3", /does not say which/],
  ["a b c / 1 2 3", /No column is named/],
  ["element S1 / 1 5 / Maximum 5", /row 3 is a summary/],
  ["step S1 / 1 5 / 2 6", /more than one set/],
  ["S1 S2 / 1 5 / S1 S2 / 2 6", /row 3, column 1 is "S1"/],
  ["1 / #REF!", /row 2 is "#REF!"/],
  ["S1 S2", /no numbers/],
  ["1e308 1e308 1e308 1e308 1e308 1e308", /beyond the range/],
])("The table %s is refused.", (stresses, message) => {
  expect(() => read(stresses, "1")).toThrow(message);
});

test.each(["2 / 3", "volume / 2 / 3", "_ / 2 / 3", "2 3", "", "_ / _ / _"])(
  "The sizes %p fit a headed table.",
  (sizes) => {
    expect(read("S1 volume / 5 2 / 6 3", sizes)).toEqual([
      [5, 0, 0, 2],
      [6, 0, 0, 3],
    ]);
  },
);

test.each([
  ["5 / 6 / 7", "1 / 2", "VOLUME", /2 rows of values, but stresses has 3/],
  ["S1 / 6 / 7", "1 / 2 / 3", "VOLUME", /3 rows of values, but stresses has 2/],
  ["5 / 6", "1 / -2", "VOLUME", /sizes, row 2 is -2/],
  ["5 / 6", "", "VOLUME", /no column headed "volume"/],
  ["S1 volume / 5 1", "", "SURFACE", /holds volumes/],
  ["S1 area / 5 1", "", "VOLUME", /holds areas/],
  ["S1 / 5", "Volume / 1", "SURFACE", /holds volumes/],
  ["S1 volume / 5 0", "", "VOLUME", /size 0/],
])("The table %s with the sizes %p is refused for %s flaws.", (stresses, sizes, flaws, message) => {
  expect(() => read(stresses, sizes, flaws)).toThrow(message);
});

test.each([0, null, ""])("A row of size %p is empty, whatever else it holds.", (blank) => {
  const table = readStressField(grid("id S1 area / 1 5 2 / _ _ _ / Maximum 9 _", blank), [[blank]], "SURFACE");
  expect(entries(table).flat()).toEqual([5, 0, 0, 2, ...Array(8).fill(0)]);
});

test("An element's volume is shared among its points, part by part.", () => {
  const rows = read("Part Element S1 EVOL / A 1 5 6 / A 1 5 6 / B 1 5 6");
  expect(rows.map((row) => row[3])).toEqual([3, 3, 6]);
});

test("A column of element volumes is shared in the same way when it is given as sizes.", () => {
  expect(read("Element S1 / 1 5 / 1 5 / 2 5", "EVOL / 6 / 6 / 4").map((row) => row[3])).toEqual([3, 3, 4]);
});

test("Results stand row for row beside the input.", () => {
  const table = readStresses(grid("Disk _ / S1 S2 / 5 1 / _ _ / 7 2"));
  expect(besideTable(table, "peak", table.field.s1).flat()).toEqual(["", "peak", 5, 0, 7]);
});
