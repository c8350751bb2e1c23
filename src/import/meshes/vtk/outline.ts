// The tags of a .vtu file, and where the data of each array lies. Only the tags go through the XML parser: the data is
// far longer, most of it is never needed, and raw appended data is no XML.
import { SaxesParser } from "saxes";
import { InputError } from "../../../core/errors";
import { type Cursor, cutShort, decodeText } from "../../files/cursor";
import { beyondLimit, MAX_ARRAYS } from "../../limits";

export type Attributes = Record<string, string | undefined>;

export interface ArrayTag {
  /** "Points", "Cells", "PointData" or "CellData". */
  parent: string;
  attributes: Attributes;
  /** Where the text inside the tag lies, if it has any. */
  text?: { start: number; end: number };
}

export interface Piece {
  attributes: Attributes;
  arrays: ArrayTag[];
}

export interface Outline {
  file: Attributes;
  grid: Attributes;
  pieces: Piece[];
  appended?: { start: number; base64: boolean };
}

const [OPEN, CLOSE, QUOTE, APOSTROPHE, DASH, UNDERSCORE] = [60, 62, 34, 39, 45, 95];
const MAX_DEPTH = 16;
const MAX_TAG_BYTES = 500 * MAX_ARRAYS;

const notXml = (cursor: Cursor) =>
  new InputError(`It is damaged: its XML breaks near byte ${cursor.position}. Copy or export it again.`);

export async function readOutline(cursor: Cursor): Promise<Outline> {
  const outline: Outline = { file: {}, grid: {}, pieces: [] };
  const path: { name: string; array?: ArrayTag }[] = [];
  let [count, tagBytes, ended] = [0, 0, false];
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on("error", () => {
    throw notXml(cursor);
  });
  parser.on("opentag", ({ name, attributes }) => {
    const inPiece = path.at(-2)?.name === "Piece";
    const array = name === "DataArray" && inPiece ? { parent: path[path.length - 1].name, attributes } : undefined;
    if (path.push({ name, array }) > MAX_DEPTH) throw notXml(cursor);
    if ((array || name === "Piece") && ++count > MAX_ARRAYS) throw beyondLimit(MAX_ARRAYS, "arrays");
    if (array) outline.pieces[outline.pieces.length - 1].arrays.push(array);
    else if (name === "Piece") outline.pieces.push({ attributes, arrays: [] });
    else if (name === "VTKFile") outline.file = attributes;
    else if (name === "UnstructuredGrid") outline.grid = attributes;
    else if (name === "AppendedData") outline.appended = { start: 0, base64: attributes.encoding === "base64" };
  });
  parser.on("closetag", () => {
    path.pop();
    ended = !path.length;
  });

  while (!ended && !outline.appended) {
    await cursor.skipBlanks();
    const start = cursor.position;
    if (!(await cursor.find(OPEN))) throw cutShort("before its last tag");
    const array = path.at(-1)?.array;
    if (array && cursor.position > start) {
      if (array.text) throw notXml(cursor);
      array.text = { start, end: cursor.position };
    }
    const tag = await readTag(cursor);
    if ((tagBytes += tag.length) > MAX_TAG_BYTES) throw beyondLimit(MAX_TAG_BYTES, "characters in its tags");
    parser.write(tag);
  }
  if (outline.appended) {
    if (!(await cursor.find(UNDERSCORE))) throw cutShort("before its data");
    outline.appended.start = cursor.position + 1;
  }
  return outline;
}

async function readTag(cursor: Cursor): Promise<string> {
  if (endOfTag(cursor) < 0 && cursor.hasMore) await cursor.fill();
  const end = endOfTag(cursor);
  if (end < 0) throw cursor.hasMore ? notXml(cursor) : cutShort("within a tag");
  return decodeText(cursor.bytes.subarray(cursor.at, (cursor.at = end)));
}

/** -1 if the tag or comment at the cursor does not end within its window. */
function endOfTag({ bytes, at: start }: Cursor): number {
  const isComment = bytes[start + 2] === DASH && bytes[start + 3] === DASH;
  for (let at = start, quote = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (isComment) {
      if (byte === CLOSE && bytes[at - 1] === DASH && bytes[at - 2] === DASH) return at + 1;
    } else if (quote) quote = byte === quote ? 0 : quote;
    else if (byte === QUOTE || byte === APOSTROPHE) quote = byte;
    else if (byte === CLOSE) return at + 1;
  }
  return -1;
}
