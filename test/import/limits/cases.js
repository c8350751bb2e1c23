// A file past each limit of the importer, and files that only claim to be large. Each comes with its refusal.
const { deflateSync } = require("node:zlib");
const { zipSync } = require("fflate");
const limits = require("../../../src/import/limits");
const { xlsx } = require("../layouts");

/** A file of `head`, `count` lines of one length and `tail`, which is made as it is read and never held in memory. */
function made(head, count, lineAt, tail = "") {
  const width = lineAt(0).length;
  const bodyEnd = head.length + count * width;
  function text(start, end) {
    const [first, last] = [
      Math.floor(Math.max(0, start - head.length) / width),
      Math.min(count, Math.ceil((end - head.length) / width)),
    ];
    let body = "";
    for (let i = first; i < last; i++) body += lineAt(i);
    const skipped = Math.max(0, start - head.length) - first * width;
    return (
      head.slice(start) +
      body.slice(skipped) +
      (end > bodyEnd ? tail.slice(Math.max(0, start - bodyEnd)) : "")
    ).slice(0, end - start);
  }
  const part = (start, size) => ({
    size,
    slice: (from, to) => part(start + from, Math.max(0, Math.min(to, size) - from)),
    arrayBuffer: async () => new Uint8Array(Buffer.from(text(start, start + size), "latin1")).buffer,
  });
  return { name: "big", ...part(0, bodyEnd + tail.length) };
}

const pad = (number, width = 8) => String(number).padStart(width);
const past = (limit, head, lineAt, tail) => made(head, limit + 1, lineAt, tail);
const over = (limit, noun) => new RegExp(`more than ${limit.toLocaleString("en-US")} ${noun}`);
/** A case whose file has one line for each thing that is counted. */
const counted = (limit, noun, ...file) => [() => past(limit, ...file), over(limit, noun)];

function zipBomb(statedSize) {
  const bomb = Buffer.from(xlsx({ A: " ".repeat(2.1e7) }));
  if (statedSize) bomb.writeUInt32LE(statedSize, bomb.indexOf("PK\x01\x02") + 24);
  return bomb;
}

function withContents(relationships, texts = "") {
  const parts = { "xl/workbook.xml": "", "xl/_rels/workbook.xml.rels": relationships, "xl/texts.xml": texts };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(`<a>${xml}</a>`)])));
}

const WIDE_ROWS = Math.ceil((limits.MAX_SHEET_CELLS + 1) / 16_384);
const LONG_TITLES = Array.from({ length: 100 }, (_, i) => `${"t".repeat(195)}${i}`).join();

const TABLES = {
  "a file of 5 GB": [() => made("", 2.5e9, () => "1\n"), /more than 4 GB/],
  "an endless line": [() => made("", 3e6, () => "1".repeat(1000)), /Line 1 is longer than 1,000,000/],
  "an endless quotation": [() => made('S1,volume\n1,1\n"', 1e8, () => "1,1\n"), /never closed/],
  "an endless header": [
    () => made("Field Output Report\nField Output reported at nodes\n", 1e8, () => "Node Label\n"),
    /100 lines in a header/,
  ],
  columns: [() => `${"1,".repeat(limits.MAX_COLUMNS)}1\n`, over(limits.MAX_COLUMNS, "columns")],
  rows: counted(limits.MAX_TABLE_ROWS, "rows", "S1,volume\n", () => "1,1\n"),
  "rows in all tables": counted(4 * limits.MAX_TABLE_ROWS, "rows in all", "S1,volume\n1,1\n", () => "0,0\n"),
  steps: counted(limits.MAX_RESULT_SETS, "sets", "time,S1\n", (i) => `${pad(i)},1\n`),
  headers: counted(limits.MAX_HEADERS, "different tables", "", (i) => `S1,volume,c${pad(i)}\n1,1,1\n`),
  "text in headers": [
    () => made(`time,S1,${LONG_TITLES}\n`, 5000, (i) => `${pad(i)},1\n`),
    over(limits.MAX_HEADER_TEXT, "characters"),
  ],
  "parts in a table": counted(limits.MAX_INSTANCES, "parts", "S1,volume,part\n", (i) => `1,1,${pad(i)}\n`),
  "cells in a sheet": [
    () => xlsx({ A: '<row><c r="XFD1"><v>1</v></c></row>'.repeat(WIDE_ROWS) }),
    over(limits.MAX_SHEET_CELLS, "cells"),
  ],
  "texts in a workbook": [
    () =>
      withContents(
        '<Relationship Type="/sharedStrings" Target="texts.xml"/>',
        "<si/>".repeat(limits.MAX_SHEET_TEXTS + 1),
      ),
    /too much text/,
  ],
  sheets: [
    () =>
      withContents(
        Array.from(
          { length: limits.MAX_RESULT_SETS + 1 },
          (_, i) => `<Relationship Id="${i}" Type="/worksheet"/>`,
        ).join(""),
      ),
    over(limits.MAX_RESULT_SETS, "sheets"),
  ],
  "endless nesting in a sheet": [() => xlsx({ A: "<a>".repeat(1000) }), /damaged/],
  "a zip bomb": [() => zipBomb(), /200 times its size/],
  "a zip bomb that hides its size": [() => zipBomb(1000), /damaged/],
  "a zip that claims 4.2 GB": [() => zipBomb(4.2e9), /4 GB once unpacked/],
};

const FRD = "    1C\n    1UUSER\n";
const frdBlock = (key, count, coding) => `${pad(key, 6)}${pad(count, 30)}${pad(coding, 38)}\n`;
const VTK = "# vtk DataFile Version 4.2\n\nBINARY\nDATASET UNSTRUCTURED_GRID\n";
const VTU = '<VTKFile type="UnstructuredGrid" compressor="vtkZLibDataCompressor"><UnstructuredGrid>';
const base64 = (words) => Buffer.from(Uint32Array.from(words).buffer).toString("base64");
const vtu = (points, cells, arrays = "") =>
  `${VTU}<Piece NumberOfPoints="${points}" NumberOfCells="${cells}">${arrays}</Piece></UnstructuredGrid></VTKFile>`;
const packed = (name, type, header, bytes = "") =>
  `<DataArray Name="${name}" type="${type}" format="binary">${base64(header)}${bytes.toString("base64")}</DataArray>`;
const plain = (name, text) => `<DataArray Name="${name}" type="Int32" format="ascii">${text}</DataArray>`;
const withPoints = (count, array, offset = 4) =>
  vtu(count, 1, `<Points>${array}</Points><Cells>${plain("types", 10)}${plain("offsets", offset)}</Cells>`);
const TET = "*NODE\n1,0,0,0\n*ELEMENT,TYPE=C3D4,ELSET=A\n1,1,1,1,1\n";

function vtuBomb() {
  const bytes = deflateSync(Buffer.alloc(2e7), { level: 1 });
  return withPoints(1, packed("Points", "Float64", [1, 24, 24, bytes.length], bytes));
}

const MESHES = {
  files: [() => Array(limits.MAX_FILES + 1).fill("1\n"), /1 to 100 files/],
  nodes: counted(
    limits.MAX_NODES,
    "nodes",
    FRD + frdBlock("2C", 1, 1),
    (i) => ` -1${pad(i, 10)}${" 0.00000E+00".repeat(3)}\n`,
  ),
  elements: counted(
    limits.MAX_CELLS,
    "elements",
    FRD + frdBlock("3C", 1, 0),
    () => " -1    1    3    0    1\n -2    1    2    3    4\n",
  ),
  "steps in a .frd": counted(
    limits.MAX_RESULT_SETS,
    "sets",
    FRD,
    () => `${frdBlock("100C", 0, 1)} -4  STRESS      1\n -5  SXX\n -3\n`,
  ),
  materials: counted(limits.MAX_MATERIALS, "materials", FRD, (i) => `    1UMAT${pad(i, 5)}A\n`),
  "an endless line in a .frd": [() => made(FRD, 3e6, () => "1".repeat(1000)), /no line of text/],
  "a .frd that claims a billion nodes": [() => `${FRD}${frdBlock("2C", 1e9, 3)}abcd`, /cut short/],
  "a .frd that claims a billion elements": [() => `${FRD}${frdBlock("3C", 1e9, 2)}abcd`, /cut short/],
  "a .vtu that claims a billion points": [() => vtu(1e9, 1), over(limits.MAX_NODES, "nodes")],
  "a .vtu that claims a billion cells": [() => vtu(1, 1e9), over(limits.MAX_CELLS, "elements")],
  "a .vtu that claims a cell of two billion nodes": [
    () => withPoints(1, plain("Points", "0 0 0"), 2e9),
    over(limits.MAX_CONNECTIONS, "nodes in its"),
  ],
  "a .vtu that claims points which it lacks": [
    () => withPoints(limits.MAX_NODES, plain("Points", "0 0 0")),
    /too short/,
  ],
  "a .vtu that claims a billion blocks": [
    () => withPoints(1, packed("Points", "Float64", [1e9, 0, 24])),
    /blocks of no possible size/,
  ],
  "a .vtu that claims a block of 4 GB": [
    () => withPoints(1, packed("Points", "Float64", [1, 24, 24, 4e9])),
    /cut short/,
  ],
  "a .vtu bomb that hides its size": [vtuBomb, /cannot be unpacked/],
  "arrays in a .vtu": counted(limits.MAX_ARRAYS, "arrays", `${VTU}<Piece><PointData>`, () => "<DataArray/>"),
  "text in the tags of a .vtu": [() => made(VTU, 1e6, () => `<a b="${"c".repeat(1000)}"/>`), /characters in its tags/],
  "steps in a .vtu": counted(
    limits.MAX_RESULT_SETS,
    "sets",
    `${VTU}<Piece><PointData><DataArray TimeStep="`,
    (i) => pad(i),
    '"/></PointData></Piece></UnstructuredGrid></VTKFile>',
  ),
  "endless nesting in a .vtu": [() => made(VTU, 1e9, () => "<a>"), /XML breaks/],
  "an endless tag in a .vtu": [() => made(`${VTU}<a`, 3e6, () => " ".repeat(1000)), /XML breaks/],
  "a .vtk that claims points which it lacks": [() => `${VTK}POINTS ${limits.MAX_NODES} double\n1234`, /cut short/],
  "a .vtk that claims a billion cells": [() => `${VTK}CELLS 1000000000 5\n`, over(limits.MAX_CELLS, "elements")],
  "arrays in a .vtk": counted(
    limits.MAX_ARRAYS,
    "arrays",
    `${VTK}POINTS 0 float\nPOINT_DATA 0\n`,
    () => "VECTORS a float\n",
  ),
  "values in an array": [
    () => made(`${VTK}CELLS 1 900000000\n`, 3.9e6, () => "x".repeat(1000)),
    over(limits.MAX_ARRAY_VALUES, "values"),
  ],
  "an .inp that includes itself": [() => "*INCLUDE, INPUT=big\n", over(limits.MAX_FILES, "included")],
  "a set of two billion elements": [
    () => `${TET}*ELSET,ELSET=A,GENERATE\n1,2000000000\n*SOLID SECTION,ELSET=A\n`,
    over(limits.MAX_SET_MEMBERS, "members"),
  ],
  sets: counted(limits.MAX_SETS, "element sets", TET, (i) => `*ELSET,ELSET=${pad(i)}\n`),
  "parts in an .inp": counted(limits.MAX_INSTANCES, "parts", "*HEADING\n", (i) => `*PART,NAME=${pad(i)}\n`),
  "instances that multiply a part": [
    () =>
      made(
        `*PART,NAME=A\n*NODE\n${"1,0,0,0\n".repeat(20_000)}*END PART\n`,
        900,
        (i) => `*INSTANCE,PART=A,NAME=${pad(i)}\n*END INSTANCE\n`,
      ),
    over(limits.MAX_NODES, "nodes"),
  ],
  "types of element": counted(limits.MAX_ELEMENT_TYPES, "types", "/PREP7\n", (i) => `ET,${pad(i)},186\n`),
  "a .cdb that claims a billion elements": [
    () => "/PREP7\nEBLOCK,19,SOLID,,1000000000\n(19i9)\n-1\n",
    /before the last of its elements/,
  ],
};

module.exports = { TABLES, MESHES };
