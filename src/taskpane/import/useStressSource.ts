import {
  type AttachedFiles,
  FILE_NAMES,
  PARTS,
  type Role,
  sourceOf,
  SURFACE_PART,
  tableOf,
} from "../../analyses/import/source";
import type { PartChoices } from "../../analyses/part/choices";
import type { Flaws } from "../../core/multiaxial/field";
import type { SourceReport } from "../../import/inspect";
import { type Choices, fileInput, nameOf, type StressSource, type TableInput } from "../../import/source";
import type { Area } from "../../sheets/address";
import { type Analysis, useAnalysis, useStudy } from "../kit";
import { doubtLoad, NO_UNITS } from "./another-model";

/** A file or cells, as one of a source's two tables. */
export interface Slot {
  /** Which of the study's cells it is. */
  part: string;
  area?: Area;
  fileName?: string;
  /** Undefined while cells are being read, and for a file that was chosen before the pane was last closed. */
  input?: TableInput;
  loading: boolean;
  set(origin: File | Area | undefined, changes?: object): Promise<void>;
}

export interface StressControl {
  /** Defined once the table reads cleanly. */
  source?: StressSource;
  loading: boolean;
  flaws: Flaws;
  table: Slot;
  sizeTable: Slot;
  choices: Choices;
  choose(changes: Choices): void;
  /** Takes the stresses from one file, and the sizes from a second. */
  takeFiles(files: File[]): void;
  report?: SourceReport & { recorded: boolean };
  reading: Analysis<unknown>;
}

const sameCorner = (a: Area, b: Area | undefined) => a.row === b?.row && a.column === b.column;

/** The stresses of the study on show. */
export function useStressSource(flaws: Flaws): StressControl {
  const study = useStudy<PartChoices>();
  const { source: settings } = study.choices;
  const { choices = {} } = settings;

  function slot(role: Role, settingsFor: (origin: File | Area | undefined) => object): Slot {
    const part = PARTS[role];
    return {
      part,
      area: study.cells[part]?.[0].area,
      fileName: settings[FILE_NAMES[role]],
      input: tableOf(study, role),
      loading: (study.readings[part] ?? []).includes(undefined),
      async set(origin, changes) {
        const file = origin instanceof File ? fileInput(origin) : undefined;
        study.attach({ ...(study.attached as AttachedFiles), [role]: file });
        const areas = origin && !(origin instanceof File) ? [origin] : undefined;
        await study.setCells(part, areas, { ...settingsFor(origin), ...changes });
      },
    };
  }
  const nameIn = (origin: File | Area | undefined) => (origin instanceof File ? origin.name : undefined);

  const table: Slot = slot("table", (origin) => {
    const sheet = origin && "sheet" in origin ? origin.sheet : undefined;
    const sameModel = origin && nameIn(origin) === settings.fileName && sheet === table.area?.sheet;
    // Another table on the same sheet is likely another load case.
    if (sameModel) return "sheet" in origin && !sameCorner(origin, table.area) ? doubtLoad(study) : {};
    void study.setCells(PARTS.sizeTable, undefined);
    return { ...NO_UNITS, ...doubtLoad(study), source: { fileName: nameIn(origin) } };
  });
  const sizeTable = slot("sizeTable", (origin) => ({
    source: { ...settings, sizeFileName: nameIn(origin), choices: { ...choices, uniformSize: undefined } },
  }));

  async function takeFiles([first, second]: File[]) {
    const same = first.name === settings.fileName && (!second || second.name === settings.sizeFileName);
    const source = { fileName: first.name, sizeFileName: second?.name };
    const kept = same ? (study.attached as AttachedFiles | undefined)?.sizeTable : undefined;
    study.attach({ table: fileInput(first), sizeTable: second ? fileInput(second) : kept });
    if (same) return;
    await study.setCells(PARTS.table, undefined, { ...NO_UNITS, ...doubtLoad(study), source });
    for (const part of [PARTS.sizeTable, SURFACE_PART]) await study.setCells(part, undefined);
  }

  const source = sizeTable.loading || settings.model ? undefined : sourceOf(study);
  const reading = useAnalysis("inspectStresses", source && [source, flaws]);
  // The last report stands while the same table is read again, so that the view does not flicker with each choice.
  const report = source && reading.result?.name === nameOf(source.table) ? reading.result : undefined;
  return {
    source: report?.summary && source,
    loading: table.loading || sizeTable.loading || reading.busy,
    flaws,
    table,
    sizeTable,
    choices,
    choose: (changes) =>
      study.update({
        ...(changes.resultSet !== undefined && choices.resultSet !== undefined && doubtLoad(study)),
        source: { ...settings, choices: { ...choices, ...changes } },
      }),
    takeFiles,
    report,
    reading,
  };
}
