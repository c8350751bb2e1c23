// From a stored study and the readings of its cells to what its analysis is given.
import type { StudyInput } from "../../analyses/input";
import type { Finding } from "../../finding/finding";
import { readCells, type Reading } from "../../studies/reading";
import { type Cells, cellsOf, type Study, withDefaults } from "../../studies/study";
import type { StudyKind } from "../kit/kind";
import type { Pane } from "../kit/pane";

export type ReadingOf = (cells: Cells) => Reading | undefined;

export const readingsOf = (study: Study, readingOf: ReadingOf): Record<string, (Reading | undefined)[]> =>
  Object.fromEntries(Object.entries(study.cells).map(([part, cells = []]) => [part, cells.map(readingOf)]));

/** The parts whose cells have all been read. */
export function rangesOf(study: Study, readingOf: ReadingOf): StudyInput["cells"] {
  const parts = Object.entries(readingsOf(study, readingOf)).flatMap(([part, readings]) => {
    const ranges = readings.flatMap((reading) => (reading && "range" in reading ? [reading.range] : []));
    return ranges.length === readings.length ? [[part, ranges] as const] : [];
  });
  return Object.fromEntries(parts);
}

export const kindOf = (kinds: readonly StudyKind[], study: Study | undefined): StudyKind | undefined =>
  kinds.find(({ id }) => id === study?.kind);

type Sources = Pick<Pane, "kinds" | "store" | "attachments">;

/** Undefined until every cell of the study and of its material has been read. */
export function inputOf(sources: Sources, study: Study, readingOf: ReadingOf): StudyInput | undefined {
  const { id, kind, name, credit } = study;
  const defaults = kindOf(sources.kinds, study)?.defaults;
  const cells = rangesOf(study, readingOf);
  if (!defaults || Object.keys(cells).length < Object.keys(study.cells).length) return undefined;
  const named = sources.store.find(study.material);
  const material = named && inputOf(sources, { ...named, material: undefined }, readingOf);
  if (study.material && !material) return undefined;
  const choices = withDefaults(defaults, study.choices);
  return { id, kind, name, credit, choices, cells, material, attached: sources.attachments.get(id) };
}

/** Reads a study's cells once, and analyzes it. */
export async function findingOf(pane: Sources & Pick<Pane, "workbook" | "runner">, study: Study): Promise<Finding> {
  const material = pane.store.find(study.material);
  const readings = new Map<Cells, Reading>();
  for (const cells of [study, ...(material ? [material] : [])].flatMap(cellsOf)) {
    const reading = await readCells(pane.workbook, cells);
    if ("error" in reading) throw new Error(reading.error);
    readings.set(cells, reading);
  }
  const input = inputOf(pane, study, (cells) => readings.get(cells));
  if (!input) throw new Error("It, or its material, was deleted or comes from a newer Weaklink.");
  const { finding, question, missing } = await pane.runner.run("study", [input]);
  if (!finding) throw new Error(question?.text ?? missing);
  return finding;
}
