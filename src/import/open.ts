// The entry point for any set of files. It tells what they are, and reads a mesh with its stresses from them.
import { InputError } from "../core/errors";
import type { Mesh } from "../mesh/mesh";
import { type InputFile, type Progress, reading } from "./files/bytes";
import { type Inflate, inflate } from "./files/inflate";
import { type FileKind, identify } from "./identify";
import { MAX_FILES } from "./limits";
import { readFrd } from "./meshes/frd/frd";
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
  if (results.length) {
    const { file, kind } = questions.pick("file", "Which file is to be assessed?", results);
    return reading(file.name, () => RESULT_READERS[kind](file, questions, onProgress, options.inflate ?? inflate));
  }
  return undefined;
}
