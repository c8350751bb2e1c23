// All that the Part view needs of its stresses, whether they are a solver's files or a plain table.
import { type ReactNode, useMemo } from "react";
import { PARTS } from "../../analyses/import/source";
import type { Flaws } from "../../core/multiaxial/field";
import { unpackSkin } from "../../mesh/picture/packing";
import { readRecord } from "../../mesh/record";
import { useStudy } from "../kit";
import { HeldModel } from "./model/HeldModel";
import { ModelSetup } from "./model/ModelSetup";
import { useModelDraft } from "./model/useModelDraft";
import { StressSource } from "./StressSource";
import { useFileDrop } from "./useFileDrop";
import { useStressSource } from "./useStressSource";
import { ModelView } from "./viewer/ModelView";

export interface PartStresses {
  /** A page that takes the place of the whole view while files are being opened. */
  setup?: ReactNode;
  form: ReactNode;
  /** Beside the form's title. */
  summary?: string;
  /** Whether the form should be in view: there are no stresses, or they are a file's table, which may be of a piece. */
  wanting: boolean;
  /** Whether they are a plain table that reads cleanly. */
  plain: boolean;
  /** The model, if its table has a picture. */
  picture?: ReactNode;
}

/** `shape` is the Weibull modulus that the risk is colored by. */
export function usePartStresses(flaws: Flaws, shape: number | undefined): PartStresses {
  const study = useStudy();
  const model = useModelDraft();
  const table = useStressSource(flaws);
  const { draft, saved } = model;
  const targeted = useFileDrop(draft ? undefined : model.take);
  const cells = study.cells[PARTS.table]?.[0].values;
  const record = useMemo(() => cells && readRecord(cells), [cells]);
  const packed = record?.skin;
  const skin = useMemo(() => (packed ? unpackSkin(packed) : undefined), [packed]);
  const unit =
    (study.choices as { stressUnit?: string }).stressUnit ?? saved?.units.stress ?? table.report?.summary?.units.stress;

  return {
    setup: draft && <ModelSetup control={model} draft={draft} onTables={table.takeFiles} />,
    form: saved ? (
      <HeldModel control={model} record={record} />
    ) : (
      <StressSource control={table} targeted={targeted} onFiles={model.take} />
    ),
    summary: saved?.fileNames.join(", "),
    wanting: !saved && (table.table.fileName !== undefined || (!table.source && !table.loading)),
    plain: !saved && table.source !== undefined,
    picture: skin && <ModelView skin={skin} unit={unit} shape={shape} height={210} />,
  };
}
