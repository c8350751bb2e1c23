// Workbooks spelled as Excel saves them, written out in full so that they owe nothing to the project's own writer.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { copyForSharing } from "../../src/sharing/copy/copy";
import { evaluate } from "../../src/functions/registry";
import { FUNCTION_NAMES } from "../../src/help/reference";

const OPEN = "http://schemas.openxmlformats.org";
const OFFICE = "http://schemas.microsoft.com/office";
const MAIN = `xmlns="${OPEN}/spreadsheetml/2006/main" xmlns:r="${OPEN}/officeDocument/2006/relationships"`;
const TYPE = "application/vnd.openxmlformats-officedocument";
const standard = (kind) => `${OPEN}/officeDocument/2006/relationships/${kind}`;

const relationships = (links) =>
  `<Relationships xmlns="${OPEN}/package/2006/relationships">${links
    .map(([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

export const WEAKLINK = { id: "bb5d79ba-8010-45a7-aeca-017117f468da", functions: ["_xldudf_SIZE_SCALE"] };

const webExtension = ({ id, functions }) =>
  `<we:webextension xmlns:we="${OFFICE}/webextensions/webextension/2010/11" id="{5F1E2C3A-0000-4000-8000-000000000001}">` +
  `<we:reference id="${id}" version="1.0.0.0" store="developer" storeType="Registry"/><we:alternateReferences/>` +
  `<we:properties><we:property name="settings" value="{}"/></we:properties><we:bindings/><we:extLst>` +
  `<a:ext xmlns:a="${OPEN}/drawingml/2006/main" uri="{7C84B067-C214-45C3-A712-C9D94CD141B2}"><we:customFunctionIdList>` +
  functions.map((name) => `<we:customFunctionIds>${name}</we:customFunctionIds>`).join("") +
  `</we:customFunctionIdList></a:ext></we:extLst></we:webextension>`;

const METADATA =
  `<metadata ${MAIN} xmlns:xda="${OFFICE}/spreadsheetml/2017/dynamicarray"><metadataTypes count="1">` +
  `<metadataType name="XLDAPR" minSupportedVersion="120000" cellMeta="1"/></metadataTypes>` +
  `<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">` +
  `<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>` +
  `<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;

const STYLES =
  `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/></font><font><b/><sz val="11"/></font></fonts>` +
  `<fills count="1"><fill><patternFill patternType="none"/></fill></fills><borders count="1"><border/></borders>` +
  `<cellXfs count="2"><xf/><xf numFmtId="2" fontId="1" applyFont="1"/></cellXfs><dxfs count="1"><dxf/></dxfs></styleSheet>`;

const CHART =
  `<c:chartSpace xmlns:c="${OPEN}/drawingml/2006/chart"><c:chart><c:plotArea><c:pieChart><c:ser><c:idx val="0"/>` +
  `<c:val><c:numRef><c:f>Data!$B$1:$B$3</c:f></c:numRef></c:val></c:ser></c:pieChart></c:plotArea></c:chart></c:chartSpace>`;

export const number = (address, value) => `<c r="${address}"><v>${value}</v></c>`;
export const formula = (address, text, value) => `<c r="${address}"><f>${text}</f><v>${value}</v></c>`;

/** The first cell of a dynamic array. */
export const spill = (range, text, value, more = "") =>
  `<c r="${range.split(":")[0]}" cm="1"${more}><f t="array" ref="${range}">${text}</f><v>${value}</v></c>`;

/** `sheets` holds, by name, each sheet's `rows` (lists of cells' XML) and what comes `after` them. */
export function excelFile({ sheets, names = "", addIns = [WEAKLINK], table }) {
  const entries = Object.entries(sheets);
  const parts = {};
  const types = [];
  const links = [];
  function add(path, type, xml, relation) {
    parts[`xl/${path}`] = xml;
    types.push(`<Override PartName="/xl/${path}" ContentType="${type}+xml"/>`);
    if (relation) links.push([relation, path]);
  }
  const addStandard = (path, kind, xml) => add(path, `${TYPE}.spreadsheetml.${kind}`, xml, standard(kind));

  entries.forEach(([, { rows, after = "" }], i) => {
    const data = rows.map((cells, row) => `<row r="${row + 1}" spans="1:9">${cells.join("")}</row>`).join("");
    const xml = `<worksheet ${MAIN}><sheetData>${data}</sheetData>${after}</worksheet>`;
    addStandard(`worksheets/sheet${i + 1}.xml`, "worksheet", xml);
  });
  const strings = "<si><r><t>Stre</t></r><r><t>ngth</t></r></si><si><t>scale</t></si>";
  addStandard("sharedStrings.xml", "sharedStrings", `<sst ${MAIN}>${strings}</sst>`);
  addStandard("styles.xml", "styles", STYLES);
  addStandard("metadata.xml", "sheetMetadata", METADATA);
  addStandard("calcChain.xml", "calcChain", `<calcChain ${MAIN}><c r="B1" i="1"/></calcChain>`);
  for (const kind of ["rdRichValue", "rdRichValueStructure"]) {
    const root = kind === "rdRichValue" ? "rvData" : "rvStructures";
    const xml = `<${root} xmlns="${OFFICE}/spreadsheetml/2017/richdata" count="0"/>`;
    const name = kind.toLowerCase();
    add(`richData/${name}.xml`, `application/vnd.ms-excel.${name}`, xml, `${OFFICE}/2017/06/relationships/${kind}`);
  }
  add("charts/chart1.xml", `${TYPE}.drawingml.chart`, CHART);
  if (table) {
    add("tables/table1.xml", `${TYPE}.spreadsheetml.table`, `<table ${MAIN} id="1" name="Lots">${table}</table>`);
    parts["xl/worksheets/_rels/sheet1.xml.rels"] = relationships([[standard("table"), "../tables/table1.xml"]]);
  }

  const addInPaths = addIns.map((_, i) => `webextension${i + 1}.xml`);
  addIns.forEach((addIn, i) =>
    add(`webextensions/${addInPaths[i]}`, "application/vnd.ms-office.webextension", webExtension(addIn)),
  );
  const panes = addIns.map(
    (_, i) => `<wetp:taskpane visibility="0"><wetp:webextensionref r:id="rId${i + 1}"/></wetp:taskpane>`,
  );
  add(
    "webextensions/taskpanes.xml",
    "application/vnd.ms-office.webextensiontaskpanes",
    `<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11" ${MAIN}>${panes.join("")}</wetp:taskpanes>`,
  );
  parts["xl/webextensions/_rels/taskpanes.xml.rels"] = relationships(
    addInPaths.map((path) => [`${OFFICE}/2011/relationships/webextension`, path]),
  );

  const tabs = entries.map(([name], i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`).join("");
  const book = `<workbook ${MAIN}><sheets>${tabs}</sheets>${names && `<definedNames>${names}</definedNames>`}</workbook>`;
  add("workbook.xml", `${TYPE}.spreadsheetml.sheet.main`, book);
  parts["xl/_rels/workbook.xml.rels"] = relationships(links);
  parts["_rels/.rels"] = relationships([
    [standard("officeDocument"), "xl/workbook.xml"],
    [`${OFFICE}/2011/relationships/webextensiontaskpanes`, "xl/webextensions/taskpanes.xml"],
  ]);
  parts["[Content_Types].xml"] =
    `<Types xmlns="${OPEN}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join("")}</Types>`;
  return zipParts(parts);
}

export const zipParts = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

/** The text of each part of a file, by path. */
export const partsOf = (file) =>
  Object.fromEntries(Object.entries(unzipSync(file)).map(([path, bytes]) => [path, strFromU8(bytes)]));

export const copyOf = (file, prefix = "", options) =>
  copyForSharing(file, { functionNames: FUNCTION_NAMES, prefix }, evaluate, options);

/** SIZE.SCALE(800, 2, 1, 4) is 800 × (1/4)^(1/2) = 400. */
export const SCALED = "_xldudf_SIZE_SCALE(800,2,1,4)";

/** A workbook with one of everything. */
export const STUDY = {
  names:
    `<definedName name="Design">_xldudf_SIZE_SCALE(Data!$A$1,2,1,4)</definedName>` +
    `<definedName name="Parts">_xlfn.ANCHORARRAY(Data!$B$1)</definedName>`,
  sheets: {
    Data: {
      rows: [
        [
          number("A1", 800),
          spill("B1:B3", "_xldudf_SIZE_SCALE(A1:A3,2,1,4)", 400, ' s="1"'),
          formula("C1", "B1*2", 800),
        ],
        [number("A2", 600), number("B2", 300), formula("C2", "SUM(_xlfn.ANCHORARRAY(B1))", 800)],
        [number("A3", 200), '<c r="B3"><f ca="1"/><v>100</v></c>', spill("C3", `1+${SCALED}`, 401)],
      ],
      after:
        `<conditionalFormatting sqref="A1:A3"><cfRule type="cellIs" dxfId="0" priority="1" operator="lessThan">` +
        `<formula>${SCALED}</formula></cfRule></conditionalFormatting>`,
    },
    "Lot 7": {
      rows: [
        [formula("A1", "Design/4", 100), formula("B1", "MAX(Parts)", 400)],
        [
          spill("A2", `IF(${SCALED}&gt;1,"=a &amp; b","")`, "=a &amp; b", ' t="str"'),
          spill("B2", `${SCALED}&gt;1`, 1, ' t="b"'),
        ],
      ],
    },
  },
};

/** The same workbook as an xlsm, with a signed project. */
export function withMacros(file) {
  const parts = partsOf(file);
  const link = `<Relationship Id="vba" Type="${OFFICE}/2006/relationships/vbaProject" Target="vbaProject.bin"/>`;
  const types =
    `<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>` +
    `<Override PartName="/xl/vbaProjectSignature.bin" ContentType="application/vnd.ms-office.vbaProjectSignature"/>`;
  return zipParts({
    ...parts,
    "[Content_Types].xml": parts["[Content_Types].xml"]
      .replace(`${TYPE}.spreadsheetml.sheet.main`, "application/vnd.ms-excel.sheet.macroEnabled.main")
      .replace("</Types>", `${types}$&`),
    "xl/_rels/workbook.xml.rels": parts["xl/_rels/workbook.xml.rels"].replace("</Relationships>", `${link}$&`),
    "xl/vbaProject.bin": "macros",
    "xl/vbaProjectSignature.bin": "signature",
    "xl/_rels/vbaProject.bin.rels": relationships([
      [`${OFFICE}/2006/relationships/vbaProjectSignature`, "vbaProjectSignature.bin"],
    ]),
  });
}
