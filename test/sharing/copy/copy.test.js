import { readFileSync } from "node:fs";
import { ADD_IN_ID } from "../../../src/sharing/copy/add-in";
import { allProblems } from "../../../src/sharing/copy/problems";
import {
  copyOf,
  excelFile,
  formula,
  number,
  partsOf,
  SCALED,
  spill,
  STUDY,
  WEAKLINK,
  zipParts,
} from "../../support/excel-file";

const SHEET = "xl/worksheets/sheet1.xml";

function share(rows, { after, prefix, ...workbook } = {}) {
  const copy = copyOf(excelFile({ sheets: { Data: { rows, after } }, ...workbook }), prefix);
  const parts = partsOf(copy.file);
  return { ...copy, parts, sheet: parts[SHEET], book: parts["xl/workbook.xml"] };
}

const OURS = [[spill("A1:A2", SCALED, 400), spill("B1:B3", SCALED, 1)], [number("A2", 5)], [number("B3", 3)]];
const name = (id, text, more = "") => `<definedName name="${id}"${more}>${text}</definedName>`;

describe("a workbook with one of everything", () => {
  const original = excelFile(STUDY);
  const untouched = original.slice();
  const copy = copyOf(original);
  const [before, after] = [partsOf(original), partsOf(copy.file)];

  test("formulas, spills and nested uses become values in their formats", () => {
    for (const cell of ['<c r="B1" s="1"><v>400</v></c>', number("B2", 300), number("B3", 100), number("C3", 401)]) {
      expect(after[SHEET]).toContain(cell);
    }
    expect(copy).toMatchObject({ formulas: 4, problems: [], losses: [] });
  });

  test("text and booleans keep their types", () => {
    const sheet = after["xl/worksheets/sheet2.xml"];
    expect(sheet).toContain('<c r="A2" t="inlineStr"><is><t xml:space="preserve">=a &amp; b</t></is></c>');
    expect(sheet).toContain('<c r="B2" t="b"><v>1</v></c>');
  });

  test("other formulas stay, and those that point at a spill get its range", () => {
    expect(after[SHEET]).toContain(formula("C1", "B1*2", 800));
    expect(after[SHEET]).toContain(formula("C2", "SUM(B1:B3)", 800));
    expect(after["xl/workbook.xml"]).toContain(name("Parts", "Data!$B$1:$B$3"));
  });

  test("names and rules get the values of their calls, and the cells that use them stay live", () => {
    expect(after["xl/workbook.xml"]).toContain(name("Design", "400"));
    expect(after[SHEET]).toContain("<formula>400</formula>");
    expect(after["xl/worksheets/sheet2.xml"]).toContain(formula("A1", "Design/4", 100));
  });

  test("nothing of the add-in is left, nor a link to a part that is gone", () => {
    expect(JSON.stringify(after)).not.toMatch(/_xldudf|webextension|bb5d79ba|calcChain|metadata|richData|ANCHORARRAY/i);
  });

  test("styles, strings and charts keep every byte, and so does the original", () => {
    for (const path of ["xl/styles.xml", "xl/sharedStrings.xml", "xl/charts/chart1.xml"]) {
      expect(after[path]).toBe(before[path]);
    }
    expect(original).toEqual(untouched);
  });

  test("a copy of the copy is the same", () => {
    expect(partsOf(copyOf(copy.file).file)).toEqual(after);
  });
});

test.each(["_xldudf_ACME_SIZE_SCALE(1)", "_xldudf_my_lab_SIZE_SCALE(1)", "size.scale(1)", "ACME.SIZE.SCALE(1)"])(
  "%s is one of ours",
  (text) => expect(share([[formula("A1", text, 7)]]).sheet).toContain(number("A1", 7)),
);

test.each([
  "_xlfn.WEIBULL.DIST(1,2,3,TRUE)",
  "_xldudf_RESIZE_SCALE(1)",
  "_xll.SIZE.SCALE(1)",
  'LEN("_xldudf_SIZE_SCALE(1)")',
  "'SIZE.SCALE(1)'!A1",
  "SUM(Lots[Bob''s SIZE.SCALE(1)])",
  "SIZE.SCALE*2",
])("%s is not", (text) => expect(share([[formula("A1", text, 7)]]).sheet).toContain(formula("A1", text, 7)));

test("another add-in keeps its formulas, its record and its pane, even with a function named like ours", () => {
  const theirs = spill("B1", "_xldudf_CONTOSO_SIZE_SCALE(1)", 2);
  const addIns = [WEAKLINK, { id: "wa200000001", functions: ["_xldudf_CONTOSO_SIZE_SCALE"] }];
  const { sheet, parts } = share([[spill("A1", SCALED, 400), theirs]], { addIns });
  expect(sheet).toContain(number("A1", 400) + theirs);
  expect(parts["xl/webextensions/webextension2.xml"]).toContain("wa200000001");
  expect(parts["xl/webextensions/taskpanes.xml"].match(/rId\d/g)).toEqual(["rId2"]);
  expect(parts["xl/metadata.xml"]).toContain("XLDAPR");
  expect(JSON.stringify(parts)).not.toContain("webextension1");
});

test("the add-in is known by the manifest's id, or under a store's id by its functions", () => {
  expect(readFileSync("manifest.xml", "utf8")).toContain(`<Id>${ADD_IN_ID}</Id>`);
  const addIns = [{ id: "wa200000002", functions: ["_xldudf_ACME_SIZE_SCALE"] }];
  expect(JSON.stringify(share([], { addIns, prefix: "Acme" }).parts)).not.toContain("webextension");
});

test("every cell of a filled formula becomes its value, and other filled formulas stay", () => {
  const shared = (address, group, text) =>
    `<c r="${address}"><f t="shared" si="${group}"${text ? ` ref="${address}:${address[0]}2">${text}</f>` : "/>"}<v>9</v></c>`;
  const { sheet, formulas } = share([
    [shared("A1", 0, SCALED), shared("B1", 1, "A1+1")],
    [shared("A2", 0), shared("B2", 1)],
  ]);
  expect(sheet).toContain(number("A1", 9) + shared("B1", 1, "A1+1"));
  expect(sheet).toContain(number("A2", 9) + shared("B2", 1));
  expect(formulas).toBe(2);
});

test("a filled reference to spills gets each spill's own size, and a reference to Excel's own spill stays", () => {
  const first = "SUM(_xlfn.ANCHORARRAY(A$1),$A2,A:A,2:2)";
  const fill = [`<c r="A4"><f t="shared" ref="A4:C4" si="0">${first}</f><v>1</v></c>`];
  for (const address of ["B4", "C4"]) fill.push(`<c r="${address}"><f t="shared" si="0"/><v>1</v></c>`);
  const { sheet } = share([[...OURS[0], spill("C1:C2", "_xlfn.SEQUENCE(2)", 1)], OURS[1], OURS[2], fill]);
  expect(sheet).toContain(formula("A4", "SUM(A$1:A$2,$A2,A:A,2:2)", 1));
  expect(sheet).toContain(formula("B4", "SUM(B$1:B$3,$A2,B:B,2:2)", 1));
  expect(sheet).toContain(formula("C4", "SUM(_xlfn.ANCHORARRAY(C$1),$A2,C:C,2:2)", 1));
});

test("a spill reached by a name gets its range, and one reached by a computed address keeps the value", () => {
  const users = [
    formula("A4", "SUM(_xlfn.ANCHORARRAY(Top))", 405),
    formula("B4", "SUM(_xlfn.ANCHORARRAY(INDEX(1:1,1)))", 405),
    formula("C4", 'SUM(INDIRECT("A1#"))', 405),
  ];
  const { sheet } = share([...OURS, users], { names: name("Top", "Data!$A$1") });
  expect(sheet).toContain(formula("A4", "SUM(Data!$A$1:$A$2)", 405) + number("B4", 405) + number("C4", 405));
});

test("a name is computed from spills, other names and its own sheet's names", () => {
  const names =
    name("Shape", "99") +
    name("Shape", "1+1", ' localSheetId="0"') +
    name("Both", "2*_xldudf_SIZE_SCALE(_xlfn.ANCHORARRAY(Data!$A$1),Data!Shape,1,4)");
  expect(share(OURS, { names }).book).toContain(name("Both", "2*{200;2.5}"));
});

test("a name that has no single value is reported, and the cells that use it keep their values", () => {
  const names =
    name("Twice", "2*Scaled(1)") +
    name("Scaled", "_xlfn.LAMBDA(_xlpm.x,_xldudf_SIZE_SCALE(_xlpm.x,2,1,4))") +
    name("Circle", "_xldudf_SIZE_SCALE(Circle,2,1,4)");
  const { sheet, book, losses } = share([[formula("A1", "Scaled(8)", 4), formula("B1", "twice", 1)]], { names });
  expect(sheet).toContain(number("A1", 4) + number("B1", 1));
  expect(book).toContain(name("Scaled", "#N/A"));
  expect(losses).toEqual([expect.stringContaining("Scaled"), expect.stringContaining("Circle")]);
});

test("a rule that differs from cell to cell is reported and left out, with any list that it leaves empty", () => {
  const moving = "_xldudf_SIZE_SCALE(A1,2,1,4)&gt;1";
  const kept = '<dataValidation type="list" sqref="D1"><formula1>_xlfn.ANCHORARRAY($A$1)</formula1></dataValidation>';
  const after =
    `<conditionalFormatting sqref="A1:A2"><cfRule type="expression"><formula>${moving}</formula></cfRule></conditionalFormatting>` +
    `<conditionalFormatting sqref="B1"><cfRule><colorScale><cfvo type="formula" val="${SCALED}"/></colorScale></cfRule></conditionalFormatting>` +
    `<dataValidations count="2"><dataValidation type="custom" sqref="C1"><formula1>${moving}</formula1></dataValidation>${kept}</dataValidations>` +
    `<extLst><ext xmlns:x14="x14" xmlns:xm="xm"><x14:conditionalFormattings><x14:conditionalFormatting><x14:cfRule>` +
    `<xm:f>${moving}</xm:f></x14:cfRule><xm:sqref>E1:E9</xm:sqref></x14:conditionalFormatting></x14:conditionalFormattings></ext></extLst>`;
  const { sheet, losses } = share(OURS, { after });
  expect(sheet.split("</sheetData>")[1]).toBe(
    '<conditionalFormatting sqref="B1"><cfRule><colorScale><cfvo type="formula" val="400"/></colorScale></cfRule></conditionalFormatting>' +
      `<dataValidations count="1">${kept.replace("_xlfn.ANCHORARRAY($A$1)", "$A$1:$A$2")}</dataValidations></worksheet>`,
  );
  expect(losses.map((loss) => loss.match(/Data!\S+/)[0])).toEqual(["Data!A1:A2", "Data!C1", "Data!E1:E9"]);
});

test("a table's columns lose our formulas and keep their own", () => {
  const own =
    '<tableColumn id="2"><calculatedColumnFormula>Lots[[#This Row],[a]]*2</calculatedColumnFormula></tableColumn>';
  const table =
    `<tableColumns count="2"><tableColumn id="1" totalsRowFunction="custom"><calculatedColumnFormula array="1">${SCALED}` +
    `</calculatedColumnFormula><totalsRowFormula>${SCALED}</totalsRowFormula></tableColumn>${own}</tableColumns>`;
  expect(share(OURS, { table }).parts["xl/tables/table1.xml"]).toContain(`"2"><tableColumn id="1"/>${own}`);
});

test("errors are listed, also inside a spill, and a cell with no result becomes #N/A", () => {
  const { sheet, problems } = share([
    [spill("A1:A2", SCALED, 1), spill("B1", SCALED, "#VALUE!", ' t="e" vm="1"'), `<c r="C1"><f>${SCALED}</f></c>`],
    ['<c r="A2" t="e"><v>#N/A</v></c>', spill("B2", SCALED, "#GETTING_DATA", ' t="e"')],
  ]);
  expect(sheet).toContain('<c r="B1" t="e"><v>#VALUE!</v></c><c r="C1" t="e"><v>#N/A</v></c>');
  const live = [
    { sheet: "Data", row: 0, column: 1, value: "#SPILL!" },
    { sheet: "Data", row: 5, column: 0, value: "#DIV/0!" },
    { sheet: "Data", row: 6, column: 0, value: "#1 lot!" },
  ];
  expect(allProblems(live, problems).map(({ row, column, error }) => [row, column, error])).toEqual([
    [0, 2, "#BUSY!"],
    [1, 1, "#BUSY!"],
    [0, 1, "#SPILL!"],
    [1, 0, "#N/A"],
    [5, 0, "#DIV/0!"],
  ]);
});

test("a sheet may prefix its elements and leave out its addresses", () => {
  const parts = partsOf(excelFile({ sheets: { Data: { rows: [] } } }));
  const wrap = (cell) =>
    `<x:worksheet xmlns:x="x"><x:sheetData><x:row/><x:row><x:c/>${cell}</x:row></x:sheetData></x:worksheet>`;
  parts[SHEET] = wrap(`<x:c t='str'><x:f t="array" ref="B2"><![CDATA[${SCALED}]]></x:f><x:v>𝜎</x:v></x:c>`);
  expect(partsOf(copyOf(zipParts(parts)).file)[SHEET]).toBe(
    wrap('<x:c t="inlineStr"><x:is><x:t xml:space="preserve">𝜎</x:t></x:is></x:c>'),
  );
});
