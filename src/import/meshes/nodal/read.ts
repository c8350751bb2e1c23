// Reads a set of files that holds a mesh without stresses, and tables of stresses at its nodes.
import { InputError } from "../../../core/errors";
import { formatCount, formatList } from "../../../core/format";
import type { Mesh } from "../../../mesh/mesh";
import { type InputFile, type Progress, reading } from "../../files/bytes";
import { dimensionOf } from "../cells";
import { readCdb } from "../decks/cdb";
import type { Deck } from "../decks/deck";
import { readInp } from "../decks/inp";
import { missingFile, OpenQuestion, type Questions } from "../questions";
import { joinStresses } from "./join";
import { type NodalTable, readNodalTables } from "./tables";

export interface DeckFile {
  file: InputFile;
  kind: "inp" | "cdb";
}

const EXPORTS = {
  inp: "In Abaqus/CAE, write Report > Field Output for S at Unique Nodal positions. From CalculiX, give the .frd file instead.",
  cdb: "In Mechanical APDL, list them with /GRAPHICS,FULL and PRNSOL,S,COMP. In Mechanical, export three Normal Stress and three Shear Stress results as text.",
};

export const missingMesh = (files: InputFile[]): OpenQuestion =>
  missingFile(
    "mesh",
    `The stresses in ${formatList(
      files.map(({ name }) => name),
      "and",
    )} are at nodes, which have no volume. Add the ` +
      "mesh: Abaqus's .inp file, or Ansys's .cdb file or ds.dat. From ParaView, save a .vtu file instead.",
  );

export async function readDeckAndTables(
  decks: DeckFile[],
  others: InputFile[],
  questions: Questions,
  onProgress: Progress,
): Promise<Mesh> {
  const { deck, kind, files } = await readDeck(decks, others, (fraction) => onProgress(fraction / 2));
  const [{ name }] = files;
  await reading(name, () => dimensionOf(deck.grid.kinds, deck.grid.leftOut));
  const tableFiles = others.filter((file) => !files.includes(file));
  if (!tableFiles.length) {
    const size = formatCount(deck.grid.kinds.length, "element");
    throw missingFile(
      "stresses",
      `${name} is a mesh of ${size}, without stresses. Add a table of the stresses at its nodes. ${EXPORTS[kind]}`,
    );
  }
  const tables: NodalTable[] = [];
  for (const [i, file] of tableFiles.entries()) {
    tables.push(
      ...(await readNodalTables(file, questions, (fraction) =>
        onProgress(0.5 + (i + fraction) / tableFiles.length / 2),
      )),
    );
  }
  return joinStresses(
    deck,
    files.map((file) => file.name),
    tables,
    questions,
  );
}

/** Of several input files, one must include all the others. `files` starts with that one. */
async function readDeck(
  decks: DeckFile[],
  others: InputFile[],
  onProgress: Progress,
): Promise<{ deck: Deck; kind: DeckFile["kind"]; files: InputFile[] }> {
  const all = [...decks.map(({ file }) => file), ...others];
  const failures: Error[] = [];
  // The file that includes the others is mostly the shortest.
  for (const { file, kind } of [...decks].sort((a, b) => a.file.size - b.file.size)) {
    try {
      const deck: Deck & { included?: InputFile[] } = await reading(file.name, () =>
        kind === "cdb" ? readCdb(file, onProgress) : readInp(file, all, onProgress),
      );
      const files = [...new Set([file, ...(deck.included ?? [])])];
      if (decks.every((other) => files.includes(other.file))) return { deck, kind, files };
    } catch (error) {
      if (!(error instanceof InputError || error instanceof OpenQuestion)) throw error;
      failures.push(error);
    }
  }
  const names = formatList(
    decks.map(({ file }) => file.name),
    "and",
  );
  throw (
    failures.find((error) => error instanceof OpenQuestion) ??
    failures[0] ??
    new InputError(`${names} are separate meshes. Give one.`)
  );
}
