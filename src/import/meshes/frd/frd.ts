// CalculiX's result file, .frd: a mesh, then one block for each result of each step. FreeCAD and PrePoMax keep it too.
import { caution, type Caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { formatList } from "../../../core/format";
import type { Mesh } from "../../../mesh/mesh";
import type { InputFile, Progress } from "../../files/bytes";
import { Cursor } from "../../files/cursor";
import { beyondLimit, MAX_MATERIALS, MAX_RESULT_SETS } from "../../limits";
import { partOf } from "../cells";
import { finishMesh, MODE_SHAPE } from "../finish";
import { type Grid, GridBuilder } from "../grid";
import { Numbering } from "../lists";
import type { Questions } from "../questions";
import { type Block, damaged, readElements, readReals, skipReals } from "./records";

/** A block of stresses, to be read once it is chosen. */
interface Step extends Block {
  label: string;
  position: number;
  components: string[];
  isMode: boolean;
}

interface Contents {
  grid: Grid;
  steps: Step[];
  /** The names of all results. */
  results: Set<string>;
}

const COMPONENTS = ["SXX", "SYY", "SZZ", "SXY", "SYZ", "SZX"];

export async function readFrd(file: InputFile, questions: Questions, onProgress: Progress): Promise<Mesh> {
  const contents = await readContents(new Cursor(file, onProgress));
  const { steps, results } = contents;
  if (!steps.length) {
    const others = results.size ? `, only ${formatList([...results], "and")}` : "";
    throw new InputError(`It has no stresses${others}. Add S under *EL FILE to the step, and solve again.`);
  }
  const { grid } = partOf(contents.grid);
  const step = questions.pickStep(file.name, steps);
  const values = await readStresses(new Cursor(file, () => onProgress(1)), step, grid);
  grid.cautions.push(...doubts(step, results));
  const source = { files: [file.name], format: "CalculiX .frd", step: step.label, field: "STRESS" };
  return finishMesh(grid, { form: "tensor", values }, source, questions);
}

async function readContents(cursor: Cursor): Promise<Contents> {
  const builder = new GridBuilder();
  const [materials, results, steps] = [new Map<number, string>(), new Set<string>(), [] as Step[]];
  let [stepName, mode] = ["", ""];
  for (;;) {
    const line = await cursor.line();
    if (line === undefined) {
      throw new InputError(
        "It lacks its last line, 9999, so it was cut short or the solver has not finished. Copy it again, or run the solver again.",
      );
    }
    const key = line.slice(0, 6).trim();
    if (key === "9999") break;
    if ((key === "2C" || key === "3C") && results.size) {
      throw new InputError("It holds more than one mesh. Solve the last mesh by itself, and use that result.");
    }
    if (key === "2C") {
      const block = blockOf(cursor, line, "among its nodes");
      await readReals(cursor, block, 3, (label, at) => builder.addNode(label, at[0], at[1], at[2]));
    } else if (key === "3C") await readElements(cursor, blockOf(cursor, line, "among its elements"), builder);
    else if (line.startsWith("    1UMAT")) {
      materials.set(Number(line.slice(9, 14)), line.slice(14, 94).trim());
      if (materials.size > MAX_MATERIALS) throw beyondLimit(MAX_MATERIALS, "materials");
    } else if (line.startsWith("    1PSTEP")) {
      const [, increment, step] = line.slice(10, 80).trim().split(/\s+/);
      [stepName, mode] = [step ? `step ${step}, increment ${increment}` : "", ""];
    } else if (line.startsWith("    1PMODE")) mode = line.slice(10, 80).trim();
    else if (key === "100C") {
      const block = blockOf(cursor, line, "among its results");
      const { name, components } = await readNames(cursor, block);
      if (results.size < 20) results.add(name);
      if (name === "STRESS")
        steps.push({ ...block, ...describeStep(line, stepName, mode), position: cursor.position, components });
      if (steps.length > MAX_RESULT_SETS) throw beyondLimit(MAX_RESULT_SETS, "sets of results");
      await skipReals(cursor, block, components.length);
    } else if (!/^(1[CUP]|-3|)$/.test(key)) throw damaged(cursor, "between its blocks");
  }
  return { grid: builder.finish((number) => materials.get(number) || `Material ${number}`), steps, results };
}

function blockOf(cursor: Cursor, line: string, where: string): Block {
  const [count, coding] = [Number(line.slice(24, 36)), Number(line.slice(73, 75))];
  if (!Number.isInteger(count) || count < 0 || ![0, 1, 2, 3].includes(coding)) throw damaged(cursor, where);
  return { where, count, coding };
}

/** The name of a result, and of those of its components that have values. */
async function readNames(cursor: Cursor, { where }: Block): Promise<{ name: string; components: string[] }> {
  const heading = (await cursor.line()) ?? "";
  const count = Number(heading.slice(13, 18));
  if (!heading.startsWith(" -4") || !(count > 0)) throw damaged(cursor, where);
  const components: string[] = [];
  for (let i = 0; i < count; i++) {
    const line = (await cursor.line()) ?? "";
    if (!line.startsWith(" -5")) throw damaged(cursor, where);
    if (Number(line.slice(33, 38)) !== 1) components.push(line.slice(5, 13).trim());
  }
  return { name: heading.slice(5, 13).trim(), components };
}

/** By the kind of analysis, 2 for vibration and 4 for buckling, the heading's value is a time, a frequency or a factor. */
function describeStep(line: string, stepName: string, mode: string): { label: string; isMode: boolean } {
  const [value, analysis] = [Number(line.slice(12, 24)), Number(line.slice(56, 58))];
  // A buckling step starts with the static solution, under the factor 0.
  const isMode = analysis === 2 || (analysis === 4 && value !== 0);
  const quantity = analysis === 2 ? "frequency" : isMode ? "buckling factor" : "time";
  const parts = [stepName, isMode && `mode ${mode}`.trim(), Number.isFinite(value) && `${quantity} ${value}`];
  return { label: parts.filter(Boolean).join(", "), isMode };
}

async function readStresses(
  cursor: Cursor,
  step: Step,
  { nodeLabels = new Int32Array() }: Grid,
): Promise<Float32Array> {
  const places = COMPONENTS.map((name) => step.components.findIndex((given) => given.replace("SXZ", "SZX") === name));
  if (step.components.length !== 6 || places.includes(-1)) {
    throw new InputError(`Its stresses are not ${formatList(COMPONENTS, "and")}. Use the file as CalculiX wrote it.`);
  }
  const numbering = new Numbering(nodeLabels);
  const values = new Float32Array(6 * nodeLabels.length).fill(NaN);
  cursor.seek(step.position);
  await readReals(cursor, step, 6, (label, reals) => {
    const node = numbering.find(label);
    if (node >= 0) for (let k = 0; k < 6; k++) values[6 * node + k] = reals[places[k]];
  });
  return values;
}

function* doubts({ isMode }: Step, results: Set<string>): Generator<Caution> {
  if (isMode) yield MODE_SHAPE;
  if (results.has("STRESSI")) {
    const text =
      "The file holds harmonic stresses, of which only the real part was read. The peak over a cycle may be higher.";
    yield caution("real-part", "serious", text);
  }
}
