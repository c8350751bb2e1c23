// The page that takes a solver's files from being dropped to being the part's stresses.
import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import type { ModelSummary } from "../../../analyses/import/model";
import { PARTS, SURFACE_PART } from "../../../analyses/import/source";
import type { PartChoices } from "../../../analyses/part/choices";
import { formatList } from "../../../core/format";
import type { MeshQuestion } from "../../../import/meshes/questions";
import type { Vector } from "../../../mesh/geometry/box";
import { Hint, messageOf, Notice, Row, Stack, useAnalysis, usePane, useStudy, Waiting } from "../../kit";
import { FileButton } from "../FileButton";
import { addTableSheet } from "../table-sheet";
import { useFileDrop } from "../useFileDrop";
import { doubtLoad, NO_UNITS } from "../another-model";
import { ModelView } from "../viewer/ModelView";
import { Answered, Asked, MaterialsField, SymmetryField, UnitsField } from "./fields";
import { LeaveOut } from "./LeaveOut";
import type { ModelControl, ModelDraft } from "./useModelDraft";

interface Props {
  control: ModelControl;
  draft: ModelDraft;
  /** The files are plain tables, with no mesh. */
  onTables(files: File[]): void;
}

export function ModelSetup({ control, draft, onTables }: Props) {
  const { id, files, answers, choices } = draft;
  const reading = useAnalysis("inspectModel", [{ id, files, answers }, choices]);
  const report = reading.result?.id === id ? reading.result : undefined;
  const question = report?.kind === "question" && !reading.busy ? report.question : undefined;
  const wantsFile = question?.answers.length === 0;
  useFileDrop((more) => control.take(more, wantsFile));
  const handed = useRef<string>(undefined);
  useEffect(() => {
    if (report?.kind !== "table" || handed.current === id) return;
    handed.current = id;
    onTables(files);
  });
  const answer = ({ key }: MeshQuestion, chosen: string) => control.change({ answers: { ...answers, [key]: chosen } });
  const cancel = (
    <Button size="small" onClick={() => control.close()}>
      Cancel
    </Button>
  );

  return (
    <Stack>
      <strong style={{ overflowWrap: "anywhere" }}>
        {formatList(
          files.map(({ name }) => name),
          "and",
        )}
      </strong>
      {reading.error && <Notice intent="error">{reading.error}</Notice>}
      {report &&
        report.kind !== "table" &&
        report.asked.map((each) => <Answered key={each.key} question={each} onAnswer={answer} />)}
      {question && <Asked question={question} onAnswer={answer} />}
      {reading.busy && report?.kind !== "model" && (
        <ProgressBar aria-label="Reading" thickness="large" value={reading.progress} />
      )}
      {reading.busy && report?.kind === "model" && (
        <Waiting progress={reading.progress} cancel={() => control.close()} />
      )}
      {report?.kind === "model" ? (
        <ModelForm key={id} {...{ control, draft }} summary={report.summary} busy={reading.busy} />
      ) : (
        <Row>
          {wantsFile && (
            <FileButton multiple onFiles={(more) => control.take(more, true)}>
              Add the file
            </FileButton>
          )}
          {question?.key === "mesh" && files.length === 1 && (
            <Button size="small" onClick={() => onTables(files)}>
              Go on without a mesh
            </Button>
          )}
          {reading.error && (
            <FileButton multiple onFiles={control.take}>
              Choose other files
            </FileButton>
          )}
          {cancel}
        </Row>
      )}
    </Stack>
  );
}

function ModelForm({
  control,
  draft,
  summary,
  busy,
}: Omit<Props, "onTables"> & { summary: ModelSummary; busy: boolean }) {
  const { choices } = draft;
  const units = {
    stress: summary.units.stress ?? draft.units.stress,
    length: summary.units.length ?? draft.units.length,
  };
  const [picked, pick] = useState<Vector>();
  const making = useTableMaker(control, { ...draft, units, solution: summary.solution });
  const choose = (changes: typeof choices) => control.change({ choices: { ...choices, ...changes } });
  const open = [
    summary.materials.length > 1 && !choices.materials?.length && "the material",
    !(units.stress && units.length) && "the units",
    summary.flats.length > 0 && !choices.mirrors && "the symmetry",
  ].filter((each) => typeof each === "string");
  const planes = summary.flats.filter(({ name }) => choices.mirrors?.includes(name)).map(({ plane }) => plane);

  return (
    <>
      <ModelView skin={summary.skin} unit={units.stress} height={170} planes={planes} picked={picked} onPick={pick} />
      <div inert={making.busy}>
        <Stack>
          <MaterialsField
            summary={summary}
            chosen={choices.materials}
            onChange={(materials) => choose({ materials })}
          />
          <UnitsField summary={summary} units={units} onChange={(to) => control.change({ units: to })} />
          <SymmetryField summary={summary} choices={choices} onChange={choose} />
          <LeaveOut {...{ summary, choices, picked }} onChange={choose} />
        </Stack>
      </div>
      {(summary.problem ?? making.error) && <Notice intent="error">{summary.problem ?? making.error}</Notice>}
      {making.busy && <ProgressBar aria-label="Integrating" thickness="large" value={making.progress} />}
      <Row>
        <Button
          size="small"
          appearance="primary"
          disabledFocusable={open.length > 0 || busy || making.busy || summary.problem !== undefined}
          onClick={making.start}
        >
          Use this model
        </Button>
        <Button size="small" onClick={() => (making.busy ? making.cancel() : control.close())}>
          Cancel
        </Button>
      </Row>
      <Hint>
        {open.length
          ? `Still to choose: ${formatList(open, "and")}.`
          : control.saved
            ? "Its tables go on a new sheet. Formulas that were inserted before keep reading the earlier sheet."
            : "Its stresses go on a new sheet as two short tables, so the workbook does not need the file."}
      </Hint>
    </>
  );
}

/** Integrates the model, writes its tables to a new sheet, and gives them to the study. */
function useTableMaker(control: ModelControl, { id, files, answers, choices, units, solution }: ModelDraft) {
  const { runner, workbook } = usePane();
  const study = useStudy<PartChoices>();
  const [state, setState] = useState<{ busy?: boolean; progress?: number; error?: string }>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function make({ signal }: AbortController) {
    const onProgress = (progress: number) => signal.aborted || setState({ busy: true, progress });
    const tables = await runner.run("tabulateModel", [{ id, files, answers }, choices, units], { signal, onProgress });
    const fileNames = files.map(({ name }) => name);
    const titles = ["volume", "surface"].map(
      (flaws) => `Stresses of ${formatList(fileNames, "and")}, for ${flaws} flaws`,
    );
    const [volume, surface] = await addTableSheet(
      workbook,
      `${fileNames[0].replace(/\.\w+$/, "").slice(0, 19)} stresses`,
      tables.map((rows, i) => ({ notes: [titles[i]], rows })),
    );
    await study.setCells(PARTS.sizeTable, undefined);
    await study.setCells(SURFACE_PART, surface && [surface]);
    const source = { model: { fileNames, answers, choices, units, solution } };
    const doubt = solution === control.saved?.solution ? {} : doubtLoad(study);
    await study.setCells(PARTS.table, [volume], { ...NO_UNITS, ...doubt, source });
    control.close("used");
  }

  return {
    ...state,
    start() {
      const controller = (running.current = new AbortController());
      setState({ busy: true });
      make(controller).catch((error) => controller.signal.aborted || setState({ error: messageOf(error) }));
    },
    cancel() {
      running.current?.abort();
      setState({});
    },
  };
}
