// The entry point for any set of files. It tells what they are, and reads a mesh with its stresses from them.
import { caution } from "../core/caution";
import { InputError } from "../core/errors";
import { formatList } from "../core/format";
import type { Mesh } from "../mesh/mesh";
import { type InputFile, type Progress, reading } from "./files/bytes";
import { type Inflate, inflate } from "./files/inflate";
import { type FileKind, identify } from "./identify";
import { MAX_FILES } from "./limits";
import { readFrd } from "./meshes/frd/frd";
import { missingMesh, readDeckAndTables } from "./meshes/nodal/read";
import { needsMesh } from "./meshes/nodal/tables";
import { type MeshChoices, type MeshQuestion, OpenQuestion, Questions } from "./meshes/questions";
import { readLegacyVtk } from "./meshes/vtk/legacy";
import { readVtu } from "./meshes/vtk/vtu";

/** `asked` lists the questions that the choices have answered. Plain tables are left to `loadField`. */
export type Opened =
  | { kind: "mesh"; mesh: Mesh; asked: MeshQuestion[] }
  | { kind: "question"; question: MeshQuestion; asked: MeshQuestion[] }
  | { kind: "table"; files: InputFile[] };

export interface OpenOptions {
  onProgress?: Progress;
  /** Stops the reading, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** A faster inflater than the browser's, such as Node's. */
  inflate?: Inflate;
}

const RESULT_READERS = { frd: readFrd, vtu: readVtu, vtk: readLegacyVtk };

/** The files may come in any order. Throws an InputError for one that cannot be used. */
export async function openFiles(
  files: InputFile[],
  choices: MeshChoices = {},
  options: OpenOptions = {},
): Promise<Opened> {
  if (!files.length || files.length > MAX_FILES) throw new InputError(`Choose from 1 to ${MAX_FILES} files.`);
  const questions = new Questions(choices);
  try {
    const mesh = await readMesh(files, questions, options);
    return mesh ? { kind: "mesh", mesh, asked: questions.asked } : { kind: "table", files };
  } catch (error) {
    if (error instanceof OpenQuestion) return { kind: "question", question: error.question, asked: questions.asked };
    throw error;
  }
}

/** Undefined where the files are plain tables. */
async function readMesh(files: InputFile[], questions: Questions, options: OpenOptions): Promise<Mesh | undefined> {
  function onProgress(fraction: number): void {
    if (options.signal?.aborted) throw options.signal.reason ?? new Error("Canceled.");
    options.onProgress?.(fraction);
  }
  const kinds: FileKind[] = [];
  for (const file of files) kinds.push(await reading(file.name, () => identify(file)));

  const results = kinds.flatMap((kind, i) =>
    kind === "frd" || kind === "vtu" || kind === "vtk"
      ? [{ id: files[i].name, label: files[i].name, file: files[i], kind }]
      : [],
  );
  const decks = kinds.flatMap((kind, i) => (kind === "inp" || kind === "cdb" ? [{ file: files[i], kind }] : []));
  const tables = files.filter((_, i) => kinds[i] === "table");
  if (results.length) {
    const { file, kind } = questions.pick("file", "Which file is to be assessed?", results);
    const mesh = await reading(file.name, () =>
      RESULT_READERS[kind](file, questions, onProgress, options.inflate ?? inflate),
    );
    if (tables.length) {
      const unread = formatList(
        tables.map(({ name }) => name),
        "and",
      );
      mesh.cautions.push(
        caution("files-not-read", "minor", `The stresses are those in ${file.name}. Nothing was taken from ${unread}.`),
      );
    }
    return mesh;
  }
  if (decks.length) return readDeckAndTables(decks, tables, questions, onProgress);
  for (const file of tables) {
    if (await needsMesh(file, onProgress)) continue;
    if (tables.length > 2)
      throw new InputError("Without a mesh, give one table of stresses, and at most one more with the volumes.");
    return undefined;
  }
  throw missingMesh(tables);
}
