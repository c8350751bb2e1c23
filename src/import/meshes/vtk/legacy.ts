// VTK's legacy format, .vtk: lines of keywords, each followed by numbers as text or big-endian binary.
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import type { Mesh } from "../../../mesh/mesh";
import type { InputFile, Progress } from "../../files/bytes";
import { Cursor, cutShort } from "../../files/cursor";
import { beyondLimit, checkMeshSize, MAX_ARRAY_VALUES, MAX_ARRAYS } from "../../limits";
import type { Questions } from "../questions";
import { checkCells, type Geometry, kindsOf, meshOfDataset } from "./dataset";
import type { DataArray } from "./fields";
import { damagedArray, Decoder, type KindOf, type NumberType, readText, sizeOf, type Values, within } from "./values";

const TYPES = new Map(
  Object.entries<NumberType>({
    char: "Int8",
    signed_char: "Int8",
    unsigned_char: "UInt8",
    short: "Int16",
    unsigned_short: "UInt16",
    int: "Int32",
    vtkidtype: "Int32",
    unsigned_int: "UInt32",
    long: "Int64",
    unsigned_long: "UInt64",
    float: "Float32",
    double: "Float64",
    ...Object.fromEntries(
      [8, 16, 32, 64].flatMap((bits) => [
        [`vtktypeint${bits}`, `Int${bits}`],
        [`vtktypeuint${bits}`, `UInt${bits}`],
      ]),
    ),
  }),
);

/** The keywords that are followed by a name and a type, and how many values they have for each point or cell. */
const WIDTHS = new Map(
  Object.entries({ VECTORS: 3, NORMALS: 3, TENSORS: 9, TENSORS6: 6, GLOBAL_IDS: 1, PEDIGREE_IDS: 1, EDGE_FLAGS: 1 }),
);

export async function readLegacyVtk(file: InputFile, questions: Questions, onProgress: Progress): Promise<Mesh> {
  let furthest = 0;
  const reader = new LegacyReader(
    new Cursor(file, (fraction) => onProgress((furthest = Math.max(furthest, fraction)))),
  );
  const geometry = await reader.readAll();
  const mesh = await meshOfDataset(
    geometry,
    reader.arrays,
    { files: [file.name], format: "VTK legacy .vtk" },
    questions,
  );
  if (reader.endsInNumber) {
    mesh.cautions.push(
      caution("cut-short", "minor", `No line break ends ${file.name}. Check that it was not cut short.`),
    );
  }
  return mesh;
}

const countOf = (word: string | undefined, name: string): number => {
  if (!/^\d{1,15}$/.test(word ?? "")) throw damagedArray(name, "does not say how long it is");
  return Number(word);
};

const unescape = (name = "") =>
  name.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

class LegacyReader {
  readonly arrays: DataArray[] = [];
  endsInNumber = false;
  private binary = false;
  /** What the arrays that follow belong to. */
  private section?: { place: "point" | "cell"; count: number };

  constructor(private readonly cursor: Cursor) {}

  async readAll(): Promise<Geometry> {
    await this.cursor.skipBlanks();
    await this.cursor.line();
    await this.cursor.line();
    const found: Partial<Geometry> = {};
    for (let words = await this.words(); words.length; words = await this.words()) {
      const keyword = words[0].toUpperCase();
      if (keyword === "ASCII" || keyword === "BINARY") this.binary = keyword === "BINARY";
      else if (keyword === "DATASET") continue;
      else if (keyword === "POINTS") {
        checkMeshSize(countOf(words[1], keyword), 0);
        found.points = await this.read(keyword, words[2], 3 * Number(words[1]), Float64Array);
        await this.readMetadata(3);
      } else if (keyword === "CELLS") Object.assign(found, await this.readCells(words));
      else if (keyword === "CELL_TYPES")
        found.kinds = kindsOf(await this.read(keyword, "int", countOf(words[1], keyword), Int32Array));
      else if (keyword === "POINT_DATA" || keyword === "CELL_DATA") {
        this.section = { place: keyword === "POINT_DATA" ? "point" : "cell", count: countOf(words[1], keyword) };
        const expected = keyword === "POINT_DATA" ? (found.points?.length ?? NaN) / 3 : found.kinds?.length;
        if (this.section.count !== expected) throw damagedArray(keyword, "is not as long as the mesh");
      } else await this.readAttribute(keyword, words);
    }
    const { points, connectivity, offsets, kinds } = found;
    if (!points || !connectivity || !offsets || !kinds) throw cutShort("before its mesh is whole");
    if (offsets.length !== kinds.length + 1 || offsets[0]) throw damagedArray("CELL_TYPES", "does not match the cells");
    checkCells(connectivity, offsets.subarray(1), points.length / 3);
    return { points, connectivity, offsets, kinds };
  }

  /** Of the next line that has any. */
  private async words(): Promise<string[]> {
    await this.cursor.skipBlanks();
    return (await this.cursor.line())?.trim().split(/\s+/) ?? [];
  }

  /** The words of the next line, if it starts with `keyword`. Otherwise the cursor stays. */
  private async wordsAfter(keyword: string): Promise<string[] | undefined> {
    const { cursor } = this;
    const start = cursor.position;
    await cursor.skipBlanks();
    const next = String.fromCharCode(...cursor.bytes.subarray(cursor.at, cursor.at + keyword.length + 1));
    if (next.trim().toUpperCase() === keyword) return this.words();
    cursor.seek(start);
    return undefined;
  }

  /** From version 5 on, there are two arrays. Before, each cell is a count and its nodes. */
  private async readCells(words: string[]): Promise<Pick<Geometry, "connectivity" | "offsets">> {
    const [count, size] = [countOf(words[1], "CELLS"), countOf(words[2], "CELLS")];
    const heading = await this.wordsAfter("OFFSETS");
    checkMeshSize(0, heading ? count - 1 : count);
    if (heading) {
      const offsets = await this.read("OFFSETS", heading[1], count, Int32Array);
      await this.readMetadata(1);
      const connectivity = await this.read(
        "CONNECTIVITY",
        (await this.wordsAfter("CONNECTIVITY"))?.[1],
        size,
        Int32Array,
      );
      await this.readMetadata(1);
      return { offsets, connectivity };
    }
    const cells = await this.read("CELLS", "int", size, Int32Array);
    if (count > size) throw damagedArray("CELLS", "is too short");
    const offsets = new Int32Array(count + 1);
    for (let cell = 0; cell < count; cell++) {
      const at = offsets[cell] + cell;
      if (!(cells[at] >= 0 && at + cells[at] < size)) throw damagedArray("CELLS", "is too short");
      offsets[cell + 1] = offsets[cell] + cells[at];
      cells.copyWithin(offsets[cell], at + 1, at + 1 + cells[at]);
    }
    return { offsets, connectivity: cells.subarray(0, size - count) };
  }

  private async readAttribute(keyword: string, [, name, ...rest]: string[]): Promise<void> {
    const tuples = this.section?.count ?? 0;
    const width = WIDTHS.get(keyword);
    const color = this.binary ? "unsigned_char" : "float";
    if (width) return this.list(name, rest[0], width, tuples);
    if (keyword === "SCALARS") {
      await this.wordsAfter("LOOKUP_TABLE");
      return this.list(name, rest[0], countOf(rest[1] ?? "1", name), tuples);
    }
    if (keyword === "TEXTURE_COORDINATES") return this.list(name, rest[1], countOf(rest[0], name), tuples);
    if (keyword === "COLOR_SCALARS") return this.list(name, color, countOf(rest[0], name), tuples);
    if (keyword === "LOOKUP_TABLE") return this.pass(name, color, 4 * countOf(rest[0], name));
    if (keyword !== "FIELD") {
      if (!this.cursor.remaining) throw cutShort("within a line");
      throw new InputError(
        `It is damaged: near byte ${this.cursor.position} there is no keyword of VTK's. Export it again.`,
      );
    }
    for (let left = countOf(rest[0], name); left > 0; left--) {
      const [array, components, length, type] = await this.words();
      if (array === undefined) throw cutShort(within(name));
      if (array !== "NULL_ARRAY") await this.list(array, type, countOf(components, array), countOf(length, array));
    }
  }

  /** Notes where an array lies, and moves past it. */
  private async list(name = "", type: string | undefined, width: number, tuples: number): Promise<void> {
    const { cursor, section } = this;
    const start = cursor.position;
    await this.pass(name, type, width * tuples);
    const names = await this.readMetadata(width);
    if (section?.count !== tuples) return;
    const read = <T extends Values>(Kind: KindOf<T>) => (
      cursor.seek(start),
      this.read(name, type, width * tuples, Kind)
    );
    const array = { name: unescape(name), place: section.place, width, componentName: (k: number) => names[k], read };
    if (this.arrays.push(array) > MAX_ARRAYS) throw beyondLimit(MAX_ARRAYS, "arrays");
  }

  /** The names of the components, if they follow. A blank line ends the block. */
  private async readMetadata(width: number): Promise<string[]> {
    const names: string[] = [];
    if (!(await this.wordsAfter("METADATA"))) return names;
    for (let line; (line = (await this.cursor.line())?.trim());) {
      if (line !== "COMPONENT_NAMES") continue;
      for (let k = 0; k < width && this.cursor.remaining; k++) {
        const name = unescape((await this.cursor.line())?.trim());
        if (k < 100) names[k] = name;
      }
    }
    return names;
  }

  private typeOf(name: string, word = "", count: number): NumberType {
    const type = TYPES.get(word.toLowerCase());
    if (!type && this.cursor.remaining) {
      throw new InputError(
        `The array "${name}" is of the type "${word.slice(0, 20)}", which is not read. Save the file as .vtu.`,
      );
    }
    if (!type || (this.binary ? count * sizeOf(type) : 2 * count - 1) > this.cursor.remaining)
      throw cutShort(within(name));
    return type;
  }

  private async pass(name: string, word: string | undefined, count: number): Promise<void> {
    const { cursor } = this;
    const type = this.typeOf(name, word, count);
    if (this.binary) cursor.seek(cursor.position + count * sizeOf(type));
    else await readText(cursor, name, count, cursor.file.size);
  }

  private async read<T extends Values>(
    name: string,
    word: string | undefined,
    count: number,
    Kind: KindOf<T>,
  ): Promise<T> {
    const { cursor } = this;
    const type = this.typeOf(name, word, count);
    if (count > MAX_ARRAY_VALUES) throw beyondLimit(MAX_ARRAY_VALUES, "values in an array");
    const values = new Kind(count);
    if (!this.binary) {
      await readText(cursor, name, count, cursor.file.size, values);
      this.endsInNumber ||= !cursor.remaining;
      return values;
    }
    const decoder = new Decoder(values, type, true);
    for (let left = count * sizeOf(type); left > 0;) {
      if (cursor.low) await cursor.fill();
      const piece = cursor.bytes.subarray(cursor.at, cursor.at + left);
      decoder.push(piece);
      [left, cursor.at] = [left - piece.length, cursor.at + piece.length];
    }
    return values;
  }
}
