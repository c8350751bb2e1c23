import { strToU8, zipSync } from "fflate";
import { formatAddress } from "../address";
import { freeSheetName } from "../sheet-name";
import { chartXml } from "./chart";
import { drawingXml, hasDrawing } from "./drawing";
import type { FileSheet } from "./file-sheet";
import { savedFormula } from "./saved-formula";
import { StyleSheet } from "./styles";
import { type WorkbookContext, worksheetXml } from "./worksheet";
import { counted, DECLARATION, escapeXml, MAIN, RELATIONSHIPS, SCHEMAS, tag } from "./xml";

export interface XlsxOptions {
  /** Calls of these, such as WEIBULL.FIT, are saved as Excel saves an add-in's. */
  addInFunctions?: readonly string[];
  /** Formulas by name. */
  definedNames?: Record<string, string>;
}

const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";

/** The parts of a file, each with its content type and a relationship from the part that uses it. */
class Parts {
  private readonly files: Record<string, Uint8Array> = {};
  private readonly types: string[] = [];
  private readonly links = new Map<string, string[]>();

  /** Returns the id by which `from` refers to the new part. */
  add(from: string, relation: string, path: string, type: string, content: string | Uint8Array): string {
    this.files[path] = typeof content === "string" ? strToU8(DECLARATION + content) : content;
    this.types.push(tag("Override", { PartName: `/${path}`, ContentType: type }));
    const links = this.links.get(from) ?? [];
    const Id = `rId${links.length + 1}`;
    const Target = from === WORKBOOK ? path.replace("xl/", "") : from ? path.replace("xl/", "../") : path;
    this.links.set(from, [...links, tag("Relationship", { Id, Type: `${RELATIONSHIPS}/${relation}`, Target })]);
    return Id;
  }

  zip(): Uint8Array {
    const part = (name: string, schema: string, content: string[]) =>
      strToU8(DECLARATION + tag(name, { xmlns: `${SCHEMAS}/package/2006/${schema}` }, content));
    const defaults = { rels: "application/vnd.openxmlformats-package.relationships+xml", xml: "application/xml" };
    const types = Object.entries(defaults).map(([Extension, ContentType]) =>
      tag("Default", { Extension, ContentType }),
    );
    const files: Record<string, Uint8Array> = {
      "[Content_Types].xml": part("Types", "content-types", [...types, ...this.types]),
    };
    for (const [from, links] of this.links)
      files[relationshipsPath(from)] = part("Relationships", "relationships", links);
    return zipSync({ ...files, ...this.files });
  }
}

/** Where a part lists the parts it uses. The file's own list is that of the path "". */
export const relationshipsPath = (path: string): string => path.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);

const WORKBOOK = "xl/workbook.xml";

/** An xlsx file of the sheets. Their names are made legal and unique. */
export function writeXlsx(
  sheets: FileSheet[],
  { addInFunctions = [], definedNames = {} }: XlsxOptions = {},
): Uint8Array {
  const parts = new Parts();
  const context: WorkbookContext = { styles: new StyleSheet(), addInFunctions, hasDynamicArrays: false };
  const addToWorkbook = (kind: string, path: string, xml: string) =>
    parts.add(WORKBOOK, kind, path, `${OFFICE_TYPE}.spreadsheetml.${kind}+xml`, xml);

  const taken: string[] = [];
  const entries = sheets.map((sheet, i) => {
    const path = `xl/worksheets/sheet${i + 1}.xml`;
    const id = addToWorkbook("worksheet", path, worksheetXml(sheet, context));
    const state = sheet.hidden ? "hidden" : undefined;
    taken.push(freeSheetName(sheet.name, taken));
    addDrawing(parts, path, i + 1, { ...sheet, name: taken[i] });
    return tag("sheet", { name: taken[i], sheetId: i + 1, state, "r:id": id });
  });
  addToWorkbook("styles", "xl/styles.xml", context.styles.toXml());
  if (context.hasDynamicArrays) addToWorkbook("sheetMetadata", "xl/metadata.xml", DYNAMIC_ARRAYS);

  const names = Object.entries(definedNames).map(([name, formula]) =>
    tag("definedName", { name }, escapeXml(savedFormula(formula, addInFunctions))),
  );
  sheets.forEach(({ printArea }, i) => {
    const area = printArea && formatAddress({ sheet: taken[i], row: 0, column: 0, ...printArea }, "$");
    if (area) names.push(tag("definedName", { name: "_xlnm.Print_Area", localSheetId: i }, escapeXml(area)));
  });
  const firstShown = sheets.findIndex(({ hidden }) => !hidden);
  const workbook = tag("workbook", { xmlns: MAIN, "xmlns:r": RELATIONSHIPS }, [
    tag("bookViews", {}, tag("workbookView", { activeTab: Math.max(0, firstShown) })),
    tag("sheets", {}, entries),
    names.length ? tag("definedNames", {}, names) : "",
    tag("calcPr", { fullCalcOnLoad: true }),
  ]);
  parts.add("", "officeDocument", WORKBOOK, `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`, workbook);
  return parts.zip();
}

function addDrawing(parts: Parts, sheetPath: string, number: number, sheet: FileSheet) {
  if (!hasDrawing(sheet)) return;
  const path = `xl/drawings/drawing${number}.xml`;
  parts.add(sheetPath, "drawing", path, `${OFFICE_TYPE}.drawing+xml`, drawingXml(sheet));
  sheet.pictures?.forEach(({ png }, i) =>
    parts.add(path, "image", `xl/media/image${number}-${i + 1}.png`, "image/png", strToU8(atob(png), true)),
  );
  sheet.charts?.forEach((chart, i) =>
    parts.add(
      path,
      "chart",
      `xl/charts/chart${number}-${i + 1}.xml`,
      `${OFFICE_TYPE}.drawingml.chart+xml`,
      chartXml(chart, sheet),
    ),
  );
}

/** What `cm="1"` on a cell points to: it tells a formula that spills from one entered with Ctrl+Shift+Enter. */
const DYNAMIC_ARRAYS = (() => {
  const behaviors =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
  const flags = Object.fromEntries(behaviors.split(" ").map((name) => [name, true]));
  const properties = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = tag("extLst", {}, tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, properties));
  const namespaces = {
    xmlns: MAIN,
    "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
  };
  return tag("metadata", namespaces, [
    counted("metadataTypes", [tag("metadataType", { name: "XLDAPR", minSupportedVersion: 120000, ...flags })]),
    tag("futureMetadata", { name: "XLDAPR", count: 1 }, tag("bk", {}, extension)),
    counted("cellMetadata", [tag("bk", {}, tag("rc", { t: 1, v: 0 }))]),
  ]);
})();
