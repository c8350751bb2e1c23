// Workbooks with macros, links and the pane's own names.
import { FUNCTION_NAMES } from "../../../src/help/reference";
import { ownCall } from "../../../src/sharing/own-functions";
import {
  copyOf,
  excelFile,
  formula,
  number,
  partsOf,
  spill,
  STUDY,
  withMacros,
  zipParts,
} from "../../support/excel-file";

const [BOOK, SHEET, TYPES] = ["xl/workbook.xml", "xl/worksheets/sheet1.xml", "[Content_Types].xml"];
const PLAIN = "spreadsheetml.sheet.main+xml";

test("every function is known in every spelling, and no name is mistaken for another's end", () => {
  for (const name of FUNCTION_NAMES) {
    for (const word of [name, `_xludf.${name}`, `_xldudf_${name.replaceAll(".", "_")}`]) {
      expect(ownCall(word, FUNCTION_NAMES)).toEqual({ name, prefix: "" });
    }
  }
  expect(ownCall("_xludf.MyMacro", FUNCTION_NAMES)).toBeUndefined();
});

test.each(["_xludf.SIZE.SCALE", "[2]!_xldudf_SIZE_SCALE", "[1]!_xludf.LAB.SIZE.SCALE"])(
  "%s becomes its value, in a cell and in a name",
  (call) => {
    const names = `<definedName name="Design">2*${call}(${call}(800,2,1,4),2,1,4)</definedName>`;
    const copy = copyOf(excelFile({ names, sheets: { Data: { rows: [[spill("A1", `${call}(800,2,1,4)`, 400)]] } } }));
    expect(partsOf(copy.file)[SHEET]).toContain(number("A1", 400));
    expect(partsOf(copy.file)[BOOK]).toContain('<definedName name="Design">2*200<');
  },
);

test("the names that hold the studies' cells go with the studies, and the user's hidden names stay", () => {
  const hidden = (name, text) => `<definedName name="${name}" hidden="1">${text}</definedName>`;
  const names =
    hidden("_weaklink_1x", "Data!$A$1:$A$3") +
    hidden("Mine", "Data!$A$1") +
    hidden("_weaklink_2", "#REF!") +
    hidden("_xludf.GOF.KS", "#NAME?");
  const copy = copyOf(excelFile({ ...STUDY, names }));
  expect(partsOf(copy.file)[BOOK]).toContain(`<definedNames>${hidden("Mine", "Data!$A$1")}</definedNames>`);
  expect(copy.losses).toEqual([]);
});

describe("links to other workbooks", () => {
  /** Each link lists one name. */
  function copyWithLinks(names, cells) {
    const parts = partsOf(excelFile({ sheets: { Data: { rows: [cells] } } }));
    const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/externalLink";
    const references = names.map((name, i) => {
      parts[`xl/externalLinks/link${i}.xml`] =
        `<externalLink><definedNames><definedName name="${name}"/></definedNames></externalLink>`;
      const link = `<Relationship Id="link${i}" Type="${type}" Target="externalLinks/link${i}.xml"/>`;
      parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace("</", `${link}</`);
      return `<externalReference r:id="link${i}"/>`;
    });
    parts[BOOK] = parts[BOOK].replace("</sheets>", `$&<externalReferences>${references.join("")}</externalReferences>`);
    return partsOf(copyOf(zipParts(parts)).file);
  }
  const [OWN, call] = ["_xldudf_SIZE_SCALE", (link) => spill("A1", `[${link}]!_xldudf_SIZE_SCALE(800,2,1,4)`, 400)];

  test("one that served only our functions goes", () => {
    expect(JSON.stringify(copyWithLinks([OWN], [call(1)]))).not.toMatch(/external/i);
    expect(copyWithLinks(["Rate", OWN], [call(2), formula("B1", "[1]!Rate", 2)])[BOOK]).toContain(
      '<externalReferences><externalReference r:id="link0"/></',
    );
  });

  test("one that a formula still uses stays, and so does one whose going would renumber another", () => {
    expect(copyWithLinks([OWN], [call(1), formula("B1", "[1]Lot!A1", 2)])[BOOK]).toContain("link0");
    expect(copyWithLinks([OWN, "Rate"], [call(1), formula("B1", "[2]!Rate", 2)])[BOOK]).toMatch(/link0.*link1/);
  });
});

describe("macros", () => {
  const original = withMacros(excelFile(STUDY));

  test("are kept, and the copy is then an xlsm", () => {
    const { file, extension } = copyOf(original);
    expect(extension).toBe("xlsm");
    expect(partsOf(file)).toMatchObject({
      "xl/vbaProject.bin": "macros",
      [TYPES]: expect.stringContaining("sheet.macroEnabled.main"),
    });
  });

  test("can be left out, which gives the copy of the same workbook without them", () => {
    const { file, extension } = copyOf(original, "", { keepMacros: false });
    expect(extension).toBe("xlsx");
    expect(partsOf(file)).toEqual(partsOf(copyOf(excelFile(STUDY)).file));
  });

  test.each([
    "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.template.main+xml",
  ])("%s with none in it becomes an xlsx", (type) => {
    const parts = partsOf(excelFile(STUDY));
    const { file, extension } = copyOf(
      zipParts({ ...parts, [TYPES]: parts[TYPES].replace(/[^"]*sheet\.main\+xml/, type) }),
    );
    expect([extension, partsOf(file)[TYPES]]).toEqual(["xlsx", expect.stringContaining(PLAIN)]);
  });
});
