import { useState } from "react";
import type { StudyInput } from "../../analyses/input";
import type { Finding, Remedy } from "../../finding/finding";
import { cellsOf, type Study, withDefaults } from "../../studies/study";
import { focusField } from "../kit/focus";
import type { StudyControl, StudyKind } from "../kit/kind";
import { ReadingCells } from "../kit/layout";
import { usePane } from "../kit/pane";
import { type ShownStudy, type StudyAnalysis, StudyContext } from "../kit/study";
import { useAnalysis } from "../kit/useAnalysis";
import { inputOf, kindOf, rangesOf, readingsOf } from "./input";
import { useReadings } from "./useReadings";

/** Reads a study's cells and its material's, analyzes it, and shows its kind's view. */
export function StudyScope({ study, kind }: { study: Study; kind: StudyKind }) {
  const pane = usePane();
  const { store, kinds, attachments } = pane;
  const material = store.find(study.material);
  const cells = [...cellsOf(study), ...(material ? cellsOf(material) : [])];
  const readingOf = useReadings(cells);
  const [attached, setAttached] = useState(attachments.get(study.id));
  const analysis = useStudyAnalysis(inputOf(pane, study, readingOf), kind);

  const control = (of: Study, itsKind: StudyKind): StudyControl => ({
    study: of,
    kind: itsKind,
    choices: withDefaults(itsKind.defaults, of.choices),
    update: (changes) => store.choose(of.id, changes),
    cells: rangesOf(of, readingOf),
    readings: readingsOf(of, readingOf),
    setCells: (part, areas, changes) => store.setCells(of.id, part, areas, changes),
  });

  function apply({ choices, field, study: whose }: Remedy) {
    const id = (whose === "material" && material?.id) || study.id;
    if (choices) store.choose(id, choices);
    // A material's field may stand in this form too. Where it does not, its own study has it.
    if (field !== undefined && !focusField(field)) {
      store.show(id);
      setTimeout(() => focusField(field), 300);
    }
    if (!choices && field === undefined) store.show(id);
  }

  const materialKind = kindOf(kinds, material);
  const shown: ShownStudy = {
    ...control(study, kind),
    material: material && materialKind && control(material, materialKind),
    analysis,
    attached,
    attach(value) {
      attachments.set(study.id, value);
      setAttached(() => value);
    },
    apply,
  };
  return (
    <StudyContext value={shown}>
      <ReadingCells value={!cells.every(readingOf)}>
        <kind.View />
      </ReadingCells>
    </StudyContext>
  );
}

function useStudyAnalysis(input: StudyInput | undefined, { drafts }: StudyKind): StudyAnalysis<Finding> {
  const draft = useAnalysis("study", input && drafts ? [{ ...input, draft: true }] : undefined);
  const full = useAnalysis("study", input && [input]);
  const filling = drafts && full.busy && !draft.busy && draft.result?.finding !== undefined;
  const { finding, question, missing } = (drafts && full.busy ? draft : full).result ?? {};
  return { ...full, result: finding, question, missing, busy: full.busy && !filling, filling };
}
