// An xlsx workbook, streamed: each worksheet is a set of results of its own.
import { SaxesParser } from "saxes";
import { InputError } from "../../../core/errors";
import { type Bytes, detach, type Progress } from "../../files/bytes";
import {
  beyondLimit,
  MAX_COLUMNS,
  MAX_LINE_LENGTH,
  MAX_RESULT_SETS,
  MAX_SHEET_CELLS,
  MAX_SHEET_TEXTS,
} from "../../limits";
import { GridReader } from "./grid";
import type { Sink } from "./reader";
import { damaged, listEntries, unpack } from "../../files/zip";

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stands before the closing tag. */
  close?(tag: string, text: string): void;
}

const MAX_DEPTH = 64;

type Rows = Pick<GridReader, "row" | "end">;

export const readXlsx = (file: Bytes, sink: Sink, onProgress?: Progress): Promise<void> =>
  readSheets(file, (name) => new GridReader(sink, { set: `sheet ${name}` }), onProgress);

/** Hands each worksheet's rows to what `open` returns for it. */
export async function readSheets(file: Bytes, open: (name: string) => Rows, onProgress?: Progress): Promise<void> {
  const entries = await listEntries(file);
  if (!entries.has("xl/workbook.xml")) {
    throw new InputError("It is a zip archive, but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.");
  }
  async function visit(path: string, visitor: Visitor, progress?: Progress): Promise<void> {
    const entry = entries.get(path);
    if (!entry) throw damaged();
    const parser = xmlParser(visitor);
    await unpack(file, entry, parser, progress);
  }

  const { sheets, textsPath } = await readContents(visit);
  const texts: string[] = [];
  if (textsPath) await visit(textsPath, textsVisitor(texts));
  for (const [i, [path, name]] of [...sheets].entries()) {
    const grid = open(name);
    await visit(path, sheetVisitor(grid, texts), (fraction) => onProgress?.((i + fraction) / sheets.size));
    grid.end();
  }
}

async function readContents(visit: (path: string, visitor: Visitor) => Promise<void>) {
  const [paths, sheets] = [new Map<string | undefined, string>(), new Map<string, string>()];
  let textsPath: string | undefined;
  await visit("xl/_rels/workbook.xml.rels", {
    open(_, { Id, Type = "", Target = "" }) {
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      if (Type.endsWith("/sharedStrings")) textsPath = path;
      if (Type.endsWith("/worksheet")) paths.set(Id, path);
      if (paths.size > MAX_RESULT_SETS) throw beyondLimit(MAX_RESULT_SETS, "sheets");
    },
  });
  await visit("xl/workbook.xml", {
    open(tag, attributes) {
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (tag === "sheet" && path) sheets.set(path, detach(attributes.name ?? ""));
    },
  });
  return { sheets, textsPath };
}

function textsVisitor(texts: string[]): Visitor {
  let [current, phonetic, length] = ["", false, 0];
  return {
    open: (tag) => void (phonetic ||= tag === "rPh"),
    close(tag, text) {
      if (tag === "t" && !phonetic) current = detach(current + text);
      if (tag !== "si") return;
      if (texts.push(current) > MAX_SHEET_TEXTS || (length += current.length) > 25 * MAX_SHEET_TEXTS) {
        throw new InputError("It holds too much text to read. Save the table as CSV.");
      }
      [current, phonetic] = ["", false];
    },
  };
}

function sheetVisitor(grid: Rows, texts: string[]): Visitor {
  let cells: unknown[] = [];
  let [row, column, type, total] = [0, -1, "n", 0];
  return {
    open(tag, { r, t = "n" }) {
      if (tag === "row") [cells, row, column] = [[], Number(r) || row + 1, -1];
      if (tag !== "c") return;
      [column, type] = [r ? columnOf(r) : column + 1, t];
      if (column < 0 || column >= MAX_COLUMNS) throw damaged();
    },
    close(tag, text) {
      if (tag === "row" && (total += cells.length) > MAX_SHEET_CELLS)
        throw beyondLimit(MAX_SHEET_CELLS, "cells in a sheet");
      if (tag === "row") return grid.row(Array.from(cells), row);
      if (tag === "f") cells[column] = "#UNCALCULATED!";
      else if (tag === "t") cells[column] = detach(`${cells[column] ?? ""}${text}`);
      else if (tag !== "v" || (!text && type !== "str")) return;
      else if (type === "n") cells[column] = Number(text);
      else cells[column] = type === "s" ? (texts[Number(text)] ?? "#REF!") : type === "b" ? text === "1" : detach(text);
    },
  };
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + reference.charCodeAt(i) - 64;
  return column - 1;
}

/** Takes the bytes of an XML document piece by piece. Endless text and endless nesting are refused. */
function xmlParser(visitor: Visitor): (bytes: Uint8Array) => void {
  const [parser, decoder] = [new SaxesParser({ position: false, xmlns: false }), new TextDecoder()];
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let [text, depth, sinceTag] = ["", 0, 0];
  parser.on("error", () => {
    throw damaged();
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged();
    [text, sinceTag] = ["", 0];
    visitor.open?.(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
  });
  return (bytes) => {
    if (sinceTag > 10 * MAX_LINE_LENGTH) throw damaged();
    sinceTag += bytes.length;
    parser.write(decoder.decode(bytes, { stream: true }));
  };
}
