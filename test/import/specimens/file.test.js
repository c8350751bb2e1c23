import { openSpecimenFile } from "../../../src/import/specimens/file";
import { writeXlsx } from "../../../src/sheets/xlsx/write";

// Each file spells the same small table, so the expected cells are that table.
const TABLE = [
  ["Probe", "Biegefestigkeit (MPa)"],
  ["a, b", 1412.5],
  ["Prüfling 2", 398],
];
const open = (content, mark) => openSpecimenFile(new File([content], "lot 7.csv"), mark);
const rowsOf = async (...args) => (await open(...args))[0].rows;
const GERMAN = "Probe;Biegefestigkeit (MPa)\r\na, b;1.412,5\r\nPrüfling 2;398\r\n";

test.each([
  ["commas and quotes", 'Probe,Biegefestigkeit (MPa)\n"a, b","1,412.5"\nPrüfling 2,398'],
  ["tabs, with a byte-order mark", "\ufeffProbe\tBiegefestigkeit (MPa)\ra, b\t1412.5\rPrüfling 2\t398\r\r"],
  ["semicolons and decimal commas", GERMAN],
  ["a declared separator", `sep=;\r\n${GERMAN}`],
  ["Windows-1252", Buffer.from(GERMAN, "latin1")],
  ["UTF-16", Buffer.from(`\ufeff${GERMAN}`, "utf16le")],
])("a file with %s gives the table", async (_, content) => {
  expect(await open(content)).toEqual([{ name: "lot 7", rows: TABLE }]);
});

test.each([
  ["曲げ強度", "8bc882b08bad9378"],
  ["弯曲强度", "cde4c7fac7bfb6c8"],
])("the header %s is known in its own code page", async (header, bytes) => {
  expect(await rowsOf(Buffer.concat([Buffer.from(bytes, "hex"), Buffer.from("\n412\n398\n")]))).toEqual([
    [header],
    [412],
    [398],
  ]);
});

test("one column may have decimal commas, and run-outs stay as they are written", async () => {
  expect(await rowsOf("Flexural strength\n412,5\n398,1\n")).toEqual([["Flexural strength"], [412.5], [398.1]]);
  expect(await rowsOf("Id;Life\na;1000+\nb;>900\n")).toEqual([
    ["Id", "Life"],
    ["a", "1000+"],
    ["b", ">900"],
  ]);
});

test("a separator that may mark decimals or thousands is asked about", async () => {
  const text = "Id;Cycles\na;1.681\nb;812\n";
  expect(await open(text)).toEqual({ ambiguous: "1.681" });
  expect([(await rowsOf(text, ","))[1][1], (await rowsOf(text, "."))[1][1]]).toEqual([1681, 1.681]);
});

test("a workbook gives its sheets", async () => {
  const bytes = writeXlsx([{ name: "Results", cells: [[], ...TABLE.map((row) => row.map((value) => ({ value })))] }]);
  expect(await open(bytes)).toEqual([{ name: "Results", rows: [["", ""], ...TABLE] }]);
});

test.each([
  ["", /lot 7.csv cannot be read. It is empty/],
  ["412,5\n398,1\n", /could mark decimals or a second column/],
  ["Id,Strength\na,412,5\nb,398,1\n", /Line 2 has more cells than the header/],
  ['Id,Strength\na,412\n"b,398\n', /Line 3 opens a quotation/],
  ["%PDF-1.4", /not a table/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old or a password-protected workbook/],
])("%j is refused with its cause", async (content, message) => {
  await expect(open(content)).rejects.toThrow(message);
});
