import { readStressField } from "../../src/input/stresses/table";
import { tabulateSource } from "../../src/import/inspect";
import { loadField } from "../../src/import/load";
import { abaqusCsv, csv, plainRows, xlsx } from "./layouts";
import { entries, expectPoints, file, inspect, load, range, sourceOf, kindsOf } from "./support";

const commas = (text) => text.replaceAll(".", ",");
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${csv()}`],
  ["UTF-16", utf16(`\ufeff${csv()}`)],
  ["UTF-16 without a mark", utf16(csv())],
  ["big-endian UTF-16", utf16(`\ufeff${csv()}`).swap16()],
  ["a Windows code page", Buffer.from(`Prüfkörper\n${csv().replace("_mm3", " (mm³)")}`, "latin1")],
  ["Windows line ends", csv().replaceAll("\n", "\r\n")],
  ["old Mac line ends", csv().replaceAll("\n", "\r")],
  ["tabs", csv(plainRows, "\t")],
  ["bars", csv(plainRows, "|")],
  ["blanks", csv(plainRows, "   ")],
  ["a comma and a blank", csv(plainRows, ", ")],
  ["semicolons and decimal commas", commas(csv(plainRows, ";"))],
  ["blanks and decimal commas", commas(csv(plainRows, " "))],
  ["quoted decimal commas", csv(plainRows.map((cells) => cells.map((cell) => `"${commas(String(cell))}"`)))],
  ["a declared separator", `sep=;\n${csv(plainRows, ";")}`],
  ["titles", `Disk; run 3\nLoad,1000\n\n${csv()}`],
  ["a header in a comment", `# made by a script\n# ${csv()}`],
  ["a row of units", csv().replace("\n", "\n,,MPa,MPa,MPa,MPa,MPa,MPa,mm3\n")],
  ["a row of other units", csv().replace("\n", "\n-,-,bar,bar,bar,bar,bar,bar,-\n")],
  ["empty rows", csv().replaceAll("\n", "\n\n,,,,,,,,\n")],
  ["an empty first column", csv(plainRows.map((cells) => ["", ...cells]))],
  ["a footer and a note", `${csv()}Maximum,,1,1,1,1,1,1,9\nChecked\n`],
  ["a remark over two lines", csv(plainRows.map((cells, i) => [i ? '"a,\n""b"""' : "remark", ...cells]))],
])("A table with %s reads as the clean one does.", async (_, content) => {
  expectPoints(await load(content));
});

test("A line end that falls between two pieces of the file counts once.", async () => {
  const text = `${"S1,volume".padEnd(2 ** 18 - 1)}\r\n1,1\r\nx,1\r\n`;
  await expect(load(text)).rejects.toThrow(/^Line 3 of results.txt has "x" under S1/);
});

test("The decimal mark is settled by the whole file, or else asked for.", async () => {
  const text = `stress;volume\n${"1,250;1\n".repeat(50_000)}`;
  expect((await load(`${text}2,5;1\n`)).field.s1[0]).toBe(1.25);
  const short = text.slice(0, 30);
  expect((await inspect(short)).problem.topic).toBe("decimalMark");
  expect((await load(short, { decimalMark: "." })).field.s1[0]).toBe(1250);
  await expect(load("stress;volume\n2,5;1\n2.5;1\n")).rejects.toThrow(/Line 3/);
});

test("One column with decimal commas is not two columns.", async () => {
  expect((await load("Stress (MPa)\n412,5\n388,25\n", { uniformSize: 2 })).field.s1).toBeNear([412.5, 388.25]);
});

test.each([
  ["S1,volume\n1,1\nNaN,1\n", /Line 3 .* "NaN" under S1/],
  ["S1,volume\n1.5,1\n0x1F,1\n", /Line 3 .* "0x1F"/],
  ["S1,volume\n1e999,1\n", /Line 2/],
  ["S1,volume\n1,-2\n", /Line 2 .* negative/],
  ["S1,volume\n1,5,2,5\n", /Line 2 .* 4 values where 2/],
  ['S1,volume\n1,1\n"2,1\n', /Line 3 opens a quotation/],
  ["S1,volume\n1,0\n", /size 0/],
  ["S1,area\n1,1\n", /holds areas/],
  ["element,S.Mises,volume\n1,2,3\n", /tension from compression/],
  ["", /no table of numbers/],
  ["a\0b\x01\x02\x03 results", /not text/],
])("The file %p is refused with its cause.", async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

test("Columns without a header are asked about, except where a formula has only one reading.", async () => {
  expect((await inspect("1,2,3\n", { uniformSize: 1 })).problem.topic).toBe("columns");
  expect((await inspect(range([[1, 2, 3, 4, 5, 6]]), { uniformSize: 1 })).stresses.match.orders).toHaveLength(4);
  expect(entries(await load(range([[1, 2, 3]]), { uniformSize: 4 }))).toEqual([[3, 2, 1, 4]]);
});

test("Columns picked by hand hold only for their own header, and never make volumes areas.", async () => {
  const columns = { header: "a\tb\tvolume", uses: { s1: 1, s2: 0, size: 2 } };
  expect(entries(await load("a,b,volume\n1,2,3\n", { columns }))).toEqual([[2, 1, 0, 3]]);
  await expect(load("a,c,volume\n1,2,3\n", { columns })).rejects.toThrow(/No column is named/);
  await expect(load("a,b,volume\n1,2,3\n", { columns, flaws: "SURFACE" })).rejects.toThrow(/holds volumes/);
});

describe("A second table", () => {
  const stresses = "element,ip,stress\n1,1,10\n1,2,20\n2,1,30\n";
  const sizes = async (sizeTable, table = stresses) => [...(await load(table, { sizeTable })).field.sizes];

  test("is joined by element in any order, by point where both have points, or else row for row.", async () => {
    expect(await sizes("element,volume\n2,5\n1,4\n")).toEqual([2, 2, 5]);
    expect(await sizes("element,ip,IVOL\n2,1,5\n1,2,3\n1,1,1\n")).toEqual([1, 3, 5]);
    expect(await sizes("element,ip,IVOL\n1,2,3\n1,1,1\n", "element,stress\n1,10\n")).toEqual([4]);
    expect(await sizes("7\n8\n9\n")).toEqual([7, 8, 9]);
  });

  test("is not taken row for row where its labels stand in another order.", async () => {
    const table = "id,stress\n4,10\n9,20\n";
    expect(await sizes("label,volume\n4,1.5\n9,2.5\n", table)).toEqual([1.5, 2.5]);
    await expect(sizes("id,volume\n9,2.5\n4,1.5\n", table)).rejects.toThrow(/id in .* differ/);
    await expect(sizes("element,volume\nE9,2\nE4,1\n", "element,stress\nE4,10\nE9,20\n")).rejects.toThrow(/differ/);
    const unlabeled = await load("stress\n10\n20\n", { sizeTable: "element,volume\n9,2.5\n4,1.5\n" });
    expect(kindsOf(unlabeled)).toContain("unmatched-rows");
  });

  test("can be another sheet of the workbook, and is asked for where two could be.", async () => {
    const volumes = (volume) => [
      ["element", "volume"],
      [1, volume],
    ];
    const sheets = {
      Results: [
        ["element", "stress"],
        [1, 10],
      ],
      Coarse: volumes(2),
    };
    expect(entries(await load(xlsx(sheets)))).toEqual([[10, 0, 0, 2]]);
    const both = xlsx({ ...sheets, Fine: volumes(3) });
    const { problem, sizes } = await inspect(both);
    expect(problem.topic).toBe("sizeResultSet");
    expect(entries(await load(both, { sizeResultSet: sizes.sets[1].id }))).toEqual([[10, 0, 0, 3]]);
  });

  test.each([
    ["element,volume\n1,4\n", /Element 2, point 1 \(line 4 .* no size/],
    ["element,volume\n1,4\n2,5\n1,6\n", /both line 2 and 4/],
    ["7\n8\n", /3 rows .* has 2/],
    ["element,area\n1,4\n2,5\n", /holds areas/],
  ])("%p is refused.", async (table, message) => {
    await expect(sizes(table)).rejects.toThrow(message);
  });
});

test("Units are passed on, the symmetry factor multiplies, and changing it does not read the file again.", async () => {
  const table = file("S1 (N/m^2),volume (m^3)\n2e6,3e-9\n");
  const progress = jest.fn();
  expect((await loadField(sourceOf(table), "VOLUME", progress)).units).toEqual({ stress: "Pa", length: "m" });
  const source = sourceOf(table, { symmetry: 4 });
  const loaded = await loadField(source, "VOLUME", progress);
  expect(entries(loaded)).toBeNear([[2e6, 0, 0, 12e-9]]);
  expect(progress).toHaveBeenCalledTimes(1);
  expect(await loadField(structuredClone(source), "VOLUME")).toBe(loaded);
  await expect(load(table, { symmetry: 0 })).rejects.toThrow(/symmetry factor/);
  await expect(load("S1,volume\n1,3\n", { symmetry: 1e308 })).rejects.toThrow(/beyond the range/);
});

test("Cells have formula text exactly where a formula would read the same field.", async () => {
  const references = async (cells, options) => (await load(range(cells), options)).references;
  const stresses = "FE!$A$1:$I$5";
  expect(await references(plainRows)).toEqual({ stresses });
  expect(await references(plainRows, { symmetry: 4 })).toEqual({ stresses, sizes: "FE!$I$2:$I$5*4" });
  expect(await references(plainRows, { uniformSize: 0.5 })).toEqual({ stresses, sizes: "0.5" });
  const sizeTable = range([["volume"], [1], [2], [3], [4]], 10);
  expect(await references(plainRows, { sizeTable })).toEqual({ stresses, sizes: "FE!$K$1:$K$5" });
  expect(await references([...plainRows, plainRows[1]])).toBeUndefined();
  expect((await load(csv())).references).toBeUndefined();
});

test("A table copied to a sheet gives formulas and the pane the field of the file.", async () => {
  const options = { symmetry: 4 };
  const { rows } = await tabulateSource(sourceOf(abaqusCsv(), options), "VOLUME");
  const expected = entries(await load(abaqusCsv(), options));
  expect(entries(readStressField(rows, null, "VOLUME"))).toEqual(expected);
  const copy = await load(range(rows));
  expect([entries(copy), kindsOf(copy), copy.label(1)]).toEqual([
    expected,
    ["integration-points"],
    "Element 7, point 2",
  ]);
});

test("A copy of a lone largest principal stress does not make up the other two.", async () => {
  const { rows } = await tabulateSource(sourceOf("S1,volume\n5,1\n-2,3\n"), "VOLUME");
  expect(rows.join(" ")).toBe("s1,volume 5,1 -2,3");
});

test("A worksheet's inline text and stored results are read, and a formula without a result is refused.", async () => {
  const header = '<row><c t="inlineStr"><is><r><t>S</t></r><r><t>1</t></r></is></c></row>';
  const sheet = (value) => xlsx({ A: `${header}<row><c><f>2*3</f>${value}</c></row>` });
  expect(entries(await load(sheet("<v>6</v>"), { uniformSize: 1 }))).toEqual([[6, 0, 0, 1]]);
  await expect(load(sheet("<v/>"), { uniformSize: 1 })).rejects.toThrow(/Row 2 .*UNCALCULATED/);
});
