// Tells a table's format from its content, and runs the reader.
import { caution, type Caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { type InputFile, type Progress, readBytes } from "../../files/bytes";
import { beyondLimit, MAX_FILE_BYTES } from "../../limits";
import type { TableInput } from "../../source";
import { type Lines, readLines } from "../../files/text";
import { abaqus } from "./abaqus";
import { ansys } from "./ansys";
import { calculix } from "./calculix";
import { comsol } from "./comsol";
import { delimited } from "./delimited";
import { GridReader } from "./grid";
import type { Sink, TextFormat } from "./reader";
import { readXlsx } from "./xlsx";

/** The first that recognizes a file reads it; one that none recognizes is delimited text. */
const SOLVER_FORMATS: TextFormat[] = [calculix, abaqus, ansys, comsol];

const HEAD_LINES = 2000;
const HEAD_CHUNKS = 8;

export interface Format {
  name: string;
  /** What a place in the input is called. */
  place: "Line" | "Row";
  /** What casts doubt on every table in the input. */
  caution?: Caution;
}

export async function readInput(input: TableInput, sink: Sink, onProgress?: Progress): Promise<Format> {
  if ("cells" in input) {
    const grid = new GridReader(sink);
    input.cells.forEach((cells, i) => grid.row(cells, input.area.row + i + 1));
    grid.end();
    return { name: "Cells", place: "Row" };
  }
  const { file } = input;
  if (file.size > MAX_FILE_BYTES) throw beyondLimit(MAX_FILE_BYTES / 1e9, "GB");
  const magic = String.fromCharCode(...(await readBytes(file, 0, 4)));
  if (magic === "\xd0\xcf\x11\xe0") {
    throw new InputError("It is an old or password-protected workbook. Save it as xlsx without a password, or as CSV.");
  }
  if (magic.startsWith("\x1f\x8b")) throw new InputError("It is compressed. Unpack it first.");
  if (magic !== "PK\x03\x04") return readText(file, sink, onProgress);
  await readXlsx(file, sink, onProgress);
  return { name: "Workbook", place: "Row" };
}

async function readText(file: InputFile, sink: Sink, onProgress?: Progress): Promise<Format> {
  const head = await readHead(readLines(file));
  const format = SOLVER_FORMATS.find(({ recognizes }) => recognizes(head)) ?? delimited;
  const reader = format.open(sink, head);
  let [lastLine, cut] = [0, false];
  for await (const { lines, first, unterminated } of readLines(file, onProgress)) {
    for (let i = 0; i < lines.length; i++) reader.line(lines[i], first + i);
    lastLine = first + lines.length - 1;
    cut = Boolean(unterminated);
  }
  reader.end(lastLine);
  const doubt = `No line break ends line ${lastLine} of ${file.name}. Check that it was not cut short.`;
  return { name: format.name, place: "Line", caution: cut ? caution("cut-short", "minor", doubt) : undefined };
}

async function readHead(batches: AsyncIterable<Lines>): Promise<string[]> {
  let head: string[] = [];
  let chunks = 0;
  for await (const { lines } of batches) {
    head = head.concat(lines.filter((line) => line.trim()));
    if (head.length >= HEAD_LINES || ++chunks >= HEAD_CHUNKS) break;
  }
  return head.slice(0, HEAD_LINES);
}
