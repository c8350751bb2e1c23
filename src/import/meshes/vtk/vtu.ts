// VTK's XML format for unstructured grids, .vtu. Only the arrays that are needed are decoded.
import { InputError } from "../../../core/errors";
import type { Mesh } from "../../../mesh/mesh";
import type { InputFile, Progress } from "../../files/bytes";
import { Cursor } from "../../files/cursor";
import { type Inflate, unpackLz4 } from "../../files/inflate";
import {
  beyondLimit,
  checkMeshSize,
  checkUnpackedSize,
  MAX_ARRAY_VALUES,
  MAX_CONNECTIONS,
  MAX_RESULT_SETS,
} from "../../limits";
import { dimensionOf } from "../cells";
import type { Questions } from "../questions";
import { type Encoding, readBinary } from "./binary";
import { checkCells, type Geometry, kindsOf, meshOfDataset } from "./dataset";
import type { DataArray } from "./fields";
import { type ArrayTag, type Outline, readOutline } from "./outline";
import { damagedArray, type KindOf, NUMBER_TYPES, type NumberType, readText, sizeOf, type Values } from "./values";

/** A piece at one step. Its arrays are listed under their parent's name and their own, as in "Cells/types". */
interface Piece {
  point: number;
  cell: number;
  arrays: Map<string, ArrayTag>;
}

type Read = <T extends Values>(piece: Piece, key: string, count: number, Kind: KindOf<T>) => Promise<T>;

export async function readVtu(
  file: InputFile,
  questions: Questions,
  onProgress: Progress,
  inflate: Inflate,
): Promise<Mesh> {
  const outline = await readOutline(new Cursor(file, (fraction) => onProgress(fraction / 5)));
  // Arrays are read out of order, so progress counts the windows that were read.
  let done = 0;
  const cursor = new Cursor(file, () => onProgress(0.2 + 0.8 * Math.min(1, (done += 2 ** 20) / file.size)));
  const read = arrayReader(cursor, outline, encodingOf(outline, inflate));
  const readKinds = async (pieces: Piece[]) =>
    kindsOf(await readPieces(pieces, (piece) => read(piece, "Cells/types", piece.cell, Int32Array), Int32Array));

  const steps = listSteps(outline);
  // A model that cannot be assessed is refused before any question.
  if (steps.length > 1) dimensionOf(await readKinds(piecesAt(outline, steps[0].index)));
  const step = questions.pickStep(file.name, steps);
  const pieces = piecesAt(outline, step.index);
  const geometry = await readGeometry(pieces, await readKinds(pieces), read);
  const source = { files: [file.name], format: "VTK .vtu", step: steps.length > 1 ? step.label : undefined };
  return meshOfDataset(geometry, listArrays(pieces, read), source, questions);
}

function encodingOf({ file }: Outline, inflate: Inflate): Encoding {
  const { compressor, byte_order: byteOrder, header_type: headerType } = file;
  const unpack =
    compressor === "vtkZLibDataCompressor" ? inflate : compressor === "vtkLZ4DataCompressor" ? unpackLz4 : undefined;
  if (compressor && !unpack) {
    throw new InputError(
      `It is packed by ${compressor.slice(0, 40)}, which is not read. Save it with ZLib, LZ4 or no compressor.`,
    );
  }
  return { bigEndian: byteOrder === "BigEndian", headerType: headerType === "UInt64" ? "UInt64" : "UInt32", unpack };
}

const wordsOf = (text = "") => text.split(/\s+/).filter(Boolean);

function listSteps({ grid, pieces }: Outline): { index: number; label: string }[] {
  const times = wordsOf(grid.TimeValues);
  const indexes = new Set(
    pieces.flatMap(({ arrays }) => arrays.flatMap(({ attributes }) => wordsOf(attributes.TimeStep).map(Number))),
  );
  if (indexes.size > MAX_RESULT_SETS) throw beyondLimit(MAX_RESULT_SETS, "sets of results");
  return (indexes.size ? [...indexes] : [0])
    .sort((a, b) => a - b)
    .map((index) => ({ index, label: times[index] ? `time ${Number(times[index])}` : `time step ${index}` }));
}

function piecesAt(outline: Outline, step: number): Piece[] {
  const pieces = outline.pieces.map(({ attributes, arrays: tags }) => {
    const arrays = new Map<string, ArrayTag>();
    for (const tag of tags) {
      const { Name = "", TimeStep } = tag.attributes;
      if (TimeStep && !wordsOf(TimeStep).map(Number).includes(step)) continue;
      const key = tag.parent === "Points" ? "Points/Points" : `${tag.parent}/${Name}`;
      // Two arrays of one name are both offered.
      arrays.set(arrays.has(key) ? `${key} (array ${arrays.size + 1})` : key, tag);
    }
    const [point, cell] = [Number(attributes.NumberOfPoints), Number(attributes.NumberOfCells)];
    if (![point, cell].every((count) => Number.isInteger(count) && count >= 0)) {
      throw new InputError("It is damaged: it does not say how many points and cells it has. Export it again.");
    }
    return { point, cell, arrays };
  });
  checkMeshSize(total(pieces, "point"), total(pieces, "cell"));
  return pieces.filter(({ cell }) => cell);
}

const total = (pieces: Piece[], place: "point" | "cell") => pieces.reduce((sum, piece) => sum + piece[place], 0);

function arrayReader(cursor: Cursor, { appended }: Outline, encoding: Encoding): Read {
  let decoded = 0;
  return async (piece, key, count, Kind) => {
    const name = key.slice(key.indexOf("/") + 1, 100);
    const { attributes, text } = piece.arrays.get(key) ?? {};
    if (!attributes) throw damagedArray(name, "is missing");
    const { type = "", offset } = attributes;
    const format = attributes.format?.toLowerCase() ?? "ascii";
    if (!Object.keys(NUMBER_TYPES).includes(type)) throw damagedArray(name, "is of no type of number");
    if (count > MAX_ARRAY_VALUES) throw beyondLimit(MAX_ARRAY_VALUES, "values in an array");
    const place =
      format === "appended" ? appended && { start: appended.start + Number(offset), end: cursor.file.size } : text;
    if (!place || !Number.isInteger(place.start) || place.start < 0) throw damagedArray(name, "has no data");

    if (format !== "ascii") {
      // Counted in the wider of the file's type and ours, since that is what is allocated.
      decoded += count * Math.max(sizeOf(type as NumberType), new Kind(0).BYTES_PER_ELEMENT);
      checkUnpackedSize(decoded, cursor.file.size);
      const base64 = format !== "appended" || Boolean(appended?.base64);
      return readBinary(cursor, { name, type: type as NumberType, base64, ...place }, encoding, count, Kind);
    }
    if (2 * count - 1 > place.end - place.start) throw damagedArray(name, `is too short for its ${count} values`);
    const values = new Kind(count);
    cursor.seek(place.start);
    await readText(cursor, name, count, place.end, values);
    await cursor.skipBlanks();
    if (cursor.position < place.end) throw damagedArray(name, `has more than its ${count} values`);
    return values;
  };
}

async function readPieces<T extends Values>(
  pieces: Piece[],
  readOne: (piece: Piece) => Promise<T>,
  Kind: KindOf<T>,
): Promise<T> {
  const parts: T[] = [];
  for (const piece of pieces) parts.push(await readOne(piece));
  if (parts.length === 1) return parts[0];
  const values = new Kind(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (values.set(part, at), at + part.length), 0);
  return values;
}

async function readGeometry(pieces: Piece[], kinds: Uint8Array, read: Read): Promise<Geometry> {
  const points = await readPieces(
    pieces,
    (piece) => read(piece, "Points/Points", 3 * piece.point, Float64Array),
    Float64Array,
  );
  const offsets = new Int32Array(kinds.length + 1);
  let [firstCell, firstPoint] = [0, 0];
  async function readCells(piece: Piece): Promise<Int32Array> {
    const ends = await read(piece, "Cells/offsets", piece.cell, Int32Array);
    const [start, length] = [offsets[firstCell], ends[piece.cell - 1]];
    if (length < 0) throw damagedArray("offsets", "does not rise");
    if (start + length > MAX_CONNECTIONS) throw beyondLimit(MAX_CONNECTIONS, "nodes in its elements");
    const nodes = await read(piece, "Cells/connectivity", length, Int32Array);
    checkCells(nodes, ends, piece.point);
    for (let cell = 0; cell < piece.cell; cell++) offsets[firstCell + cell + 1] = start + ends[cell];
    if (firstPoint) for (let i = 0; i < nodes.length; i++) nodes[i] += firstPoint;
    [firstCell, firstPoint] = [firstCell + piece.cell, firstPoint + piece.point];
    return nodes;
  }
  return { points, kinds, connectivity: await readPieces(pieces, readCells, Int32Array), offsets };
}

function listArrays(pieces: Piece[], read: Read): DataArray[] {
  return [...(pieces[0]?.arrays ?? [])].flatMap(([key, { parent, attributes }]): DataArray[] => {
    const width = Number(attributes.NumberOfComponents ?? 1);
    if ((parent !== "PointData" && parent !== "CellData") || !Number.isInteger(width) || width < 1) return [];
    const place = parent === "PointData" ? "point" : "cell";
    return [
      {
        name: key.slice(parent.length + 1),
        place,
        width,
        componentName: (k) => attributes[`ComponentName${k}`],
        read: (Kind) => readPieces(pieces, (piece) => read(piece, key, width * piece[place], Kind), Kind),
      },
    ];
  });
}
