// A solver's files in the pane's Worker: what they hold, and the tables that they give.
import { lazy } from "../../core/cache";
import { InputError } from "../../core/errors";
import { FLAWS } from "../../core/multiaxial/criteria";
import type { Value } from "../../input/cell";
import type { InputFile } from "../../import/files/bytes";
import type { MeshChoices, MeshQuestion } from "../../import/meshes/questions";
import { type Opened, openFiles } from "../../import/open";
import { findFlatFaces, type FlatFace } from "../../mesh/flat-faces";
import { type Model, openModel } from "../../mesh/model";
import { packSkin } from "../../mesh/picture/packing";
import { simplify } from "../../mesh/picture/simplify";
import { hotRadius, type Skin, skinOf } from "../../mesh/picture/skin";
import { recordOf, statedOr, tableCells, type Units } from "../../mesh/record";
import { ALL_MATERIALS, materialsOf, type ModelChoices, select, type Selection } from "../../mesh/selection";
import { tabulate } from "../../mesh/tabulate";
import { reportProgress } from "../../worker/serve";

export interface ModelFiles {
  /** Changes whenever the files do. */
  id: string;
  files: InputFile[];
  answers: MeshChoices;
}

export interface ModelSummary {
  skin: Skin;
  /** The lengths of the box round the model. A section has two. */
  spans: number[];
  /** Those that the files state. */
  units: Units;
  materials: string[];
  flats: FlatFace[];
  /** How many copies of the model the choices make. */
  copies: number;
  /** Changes with the stresses or the number of copies, and so whenever the part's load may have. */
  solution: string;
  /** A radius about the hot spot that would leave it out. */
  radius: number;
  /** Why the choices cannot be used. The rest is then of the whole model. */
  problem?: string;
}

export type ModelReport = { id: string } & (
  | { kind: "table" }
  | { kind: "question"; question: MeshQuestion; asked: MeshQuestion[] }
  | { kind: "model"; summary: ModelSummary; asked: MeshQuestion[] }
);

/** What a small graphics card turns smoothly. */
const SHOWN_TRIANGLES = 200_000;

interface Read {
  key: string;
  opened: Opened;
  model(): Model;
  flats(): FlatFace[];
}

/** The last files that were read, so that a new choice does not read them again. */
let last: Read | undefined;

async function read({ id, files, answers }: ModelFiles): Promise<Read> {
  const key = JSON.stringify([id, answers]);
  if (last?.key === key) return last;
  last = undefined;
  const opened = await openFiles(files, answers, { onProgress: (fraction) => reportProgress(0.8 * fraction) });
  const model = lazy(() => {
    if (opened.kind !== "mesh") throw new InputError("The files hold no mesh with stresses.");
    return openModel(opened.mesh);
  });
  return (last = { key, opened, model, flats: lazy(() => findFlatFaces(model())) });
}

const statedUnits = ({ mesh: { source } }: Model): Units => ({ stress: source.stressUnit, length: source.lengthUnit });

export async function inspectModel(files: ModelFiles, choices: ModelChoices): Promise<ModelReport> {
  const { opened, flats, ...rest } = await read(files);
  if (opened.kind === "table") return { id: files.id, kind: "table" };
  if (opened.kind === "question") return { id: files.id, ...opened };
  const model = rest.model();
  const everything = { materials: [ALL_MATERIALS] };
  let selection: Selection;
  let problem: string | undefined;
  try {
    selection = select(model, choices.materials?.length ? choices : { ...choices, ...everything });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    [selection, problem] = [select(model, everything), error.message];
  }
  const summary = {
    skin: simplify(skinOf(selection), SHOWN_TRIANGLES),
    spans: model.box.high
      .map((high, axis) => high - model.box.low[axis])
      .filter((span) => span > 1e-9 * model.box.extent),
    units: statedUnits(model),
    materials: materialsOf(model),
    flats: flats(),
    copies: selection.copies,
    solution: `${model.peak} × ${selection.copies}`,
    radius: hotRadius(selection),
    problem,
  };
  return { id: files.id, kind: "model", summary, asked: opened.asked };
}

/** The cells of the table for volume flaws and, if the chosen elements have a free surface, of that for surface flaws. */
export async function tabulateModel(files: ModelFiles, choices: ModelChoices, given: Units): Promise<Value[][][]> {
  const { model, flats } = await read(files);
  const units = statedOr(statedUnits(model()), given);
  const selection = select(model(), choices);
  return FLAWS.filter((flaws) => flaws === "VOLUME" || selection.areas.some(Boolean)).map((flaws, i) => {
    const table = tabulate(selection, flats(), flaws, (done) => reportProgress(i ? 0.8 + 0.2 * done : 0.8 * done));
    const record = { ...recordOf(selection, table, units), skin: i ? undefined : packSkin(skinOf(selection)) };
    return tableCells({ field: table.field, flaws, units, record });
  });
}
