import type { ModelSettings, SourceChoices } from "../../../analyses/import/source";
import { useStudy } from "../../kit";

/** Files that the user has given, and what has been said of them. The study changes only once it is used. */
export interface ModelDraft extends Omit<ModelSettings, "fileNames"> {
  id: string;
  files: File[];
}

export interface ModelControl {
  /** Of the tables that the study holds. */
  saved?: ModelSettings;
  /** The draft on show. */
  draft?: ModelDraft;
  /** The files that the study's tables were made from, until the pane is reloaded. */
  used?: ModelDraft;
  /** Starts on some files. With `adding`, they join those of the draft. */
  take(files: File[], adding?: boolean): void;
  change(changes: Partial<ModelDraft>): void;
  /** Opens the form for the files in use. */
  reopen(): void;
  close(kept?: "used"): void;
}

let lastId = 0;

export function useModelDraft(): ModelControl {
  const study = useStudy<{ source: SourceChoices }>();
  const saved = study.choices.source.model;
  const attached = (study.attached ?? {}) as { draft?: ModelDraft; used?: ModelDraft };
  const { draft, used } = attached;
  const attach = (changes: typeof attached) => study.attach({ ...attached, ...changes });
  return {
    saved,
    draft,
    used: saved && used,
    take(given, adding) {
      const kept = adding && draft ? draft.files.filter(({ name }) => !given.some((file) => file.name === name)) : [];
      const files = [...kept, ...given];
      // Files of the same names are the same model, perhaps solved again. The user sees its choices before they are used.
      const same =
        saved?.fileNames.length === files.length && files.every(({ name }) => saved.fileNames.includes(name));
      const { answers = {}, choices = {}, units = {} } = same ? saved : {};
      attach({ draft: { id: `model ${++lastId}`, files, answers, choices, units } });
    },
    change: (changes) => attach({ draft: draft && { ...draft, ...changes } }),
    reopen: () => attach({ draft: used }),
    close: (kept) => attach({ draft: undefined, used: kept ? draft : used }),
  };
}
