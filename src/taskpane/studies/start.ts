// Starting a study, from a question and whatever is selected or on show.
import type { Workbook } from "../../host/workbook";
import type { Area } from "../../sheets/address";
import { SCRATCH, type Study } from "../../studies/study";
import { splitHeader } from "../../units/header";
import type { StudyKind } from "../kit/kind";
import type { Pane } from "../kit/pane";
import type { Selection } from "./useSelection";

/** The header of a lone column, or else the name of a sheet that the user has named. */
export async function nameOfTable(workbook: Pick<Workbook, "read">, area: Area): Promise<string> {
  const [[first]] = await workbook.read({ ...area, rows: 1, columns: 1 });
  if (area.columns === 1 && typeof first === "string" && /^\D/.test(first)) {
    return (splitHeader(first).name || first).slice(0, 40);
  }
  return /^(sheet|tabelle|feuil|hoja)\D*\d+$/i.test(area.sheet) ? "Fit" : area.sheet;
}

/** Makes the scratch fit a study. */
export async function keepScratch({ store, workbook }: Pane, show = true): Promise<Study | undefined> {
  const [cells] = store.state.scratch?.cells.data ?? [];
  return cells && "area" in cells ? store.keep(await nameOfTable(workbook, cells.area), show) : undefined;
}

export async function startStudy(pane: Pane, kind: StudyKind, selection: Selection | undefined): Promise<void> {
  const { store } = pane;
  const shown = store.find(store.state.shown);
  if (kind.id === "fit" && shown?.id === SCRATCH) return void (await keepScratch(pane));
  const cells = kind.readsTable && selection ? { data: selection.areas } : undefined;
  await store.add([{ kind: kind.id, name: kind.noun, cells, material: await materialFor(pane, kind, shown) }]);
}

/** The material on show, or else the only one there is. Among several the user chooses, as for an example's. */
async function materialFor(pane: Pane, { materials }: StudyKind, shown: Study | undefined) {
  if (!materials) return undefined;
  if (shown?.id === SCRATCH) return (await keepScratch(pane, false))?.id;
  const fitting = pane.store.state.studies.filter(({ kind, credit }) => materials.includes(kind) && !credit);
  return (fitting.find((study) => study === shown) ?? (fitting.length === 1 ? fitting[0] : undefined))?.id;
}

/** The questions, other than a plain fit, that the selected table looks made for. */
export function suggestions(kinds: readonly StudyKind[], selection: Pick<Selection, "top"> | undefined): StudyKind[] {
  return kinds.filter((kind) => {
    try {
      return selection && kind.suits?.(selection.top);
    } catch {
      return false;
    }
  });
}
