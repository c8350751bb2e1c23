import { useEffect } from "react";
import { CURVE_DEFAULTS, CURVE_NEEDS, type CurveChoices, MODEL_TITLES } from "../../analyses/curve/choices";
import { acrossLevels, hasStressLevels } from "../../analyses/curve/read";
import { RIVALS } from "../../analyses/curve/tables";
import { glanceAt } from "../../analyses/table/selection";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { FATIGUE_DISTRIBUTIONS } from "../../core/fatigue/curve";
import {
  addressOf,
  CellsField,
  Columns,
  ConfidenceField,
  FindingPanel,
  Hint,
  NumberField,
  ReliabilityField,
  Section,
  SelectField,
  type StudyKind,
  TextField,
  useStudy,
} from "../kit";
import { DataTable } from "../result";
import { OpenFile, SpecimenTable, useTable } from "../table";

export const CURVE: StudyKind<CurveChoices> = {
  id: "curve",
  question: "How long does it last at a stress?",
  needs: "Lives at several stresses, with or without run-outs",
  noun: "S-N curve",
  defaults: CURVE_DEFAULTS,
  readsTable: true,
  drafts: true,
  suits: (top) => hasStressLevels(glanceAt(top, CURVE_NEEDS), top.values),
  View: CurveView,
};

function CurveView() {
  const study = useStudy<CurveChoices>();
  const { choices, update, cells, analysis } = study;
  const control = useTable(CURVE_NEEDS);
  const { fromFit, table } = choices;
  useEffect(() => {
    if (fromFit && cells.data) update({ fromFit: undefined, table: acrossLevels(cells.data, table) });
  }, [fromFit, table, cells.data, update]);
  const stressUnit = control.reading?.factors.stress?.unit;
  const lifeUnit = analysis.result?.figures.find(({ label }) => label.startsWith("Median life"))?.unit;
  const rivals = analysis.result?.tables?.find(({ title }) => title.startsWith(RIVALS));

  return (
    <FindingPanel
      choice={
        <Columns>
          <NumberField
            optional
            label="Service stress"
            unit={stressUnit}
            value={choices.stress}
            onChange={(stress) => update({ stress })}
          />
          <NumberField
            optional
            label="Required life"
            unit={lifeUnit}
            value={choices.life}
            onChange={(life) => update({ life })}
          />
        </Columns>
      }
      basis={<SpecimenTable control={control} allGroups />}
      onPick={control.onPick}
      underChart={({ title }) => (
        <>
          <Columns>
            <SelectField
              label="Curve"
              value={choices.model}
              options={MODEL_TITLES}
              onChange={(model) => update({ model })}
            />
            <SelectField
              label="Distribution"
              value={choices.distribution}
              options={FATIGUE_DISTRIBUTIONS.map((name) => [name, DISTRIBUTIONS[name].title] as const)}
              onChange={(distribution) => update({ distribution })}
            />
          </Columns>
          {title === RIVALS && rivals && <DataTable table={rivals} />}
        </>
      )}
    >
      <Section title="Reliability and confidence">
        <Columns>
          <ReliabilityField settings={choices} update={update} />
          <ConfidenceField settings={choices} update={update} />
        </Columns>
      </Section>
      <Section title="Data" summary={addressOf(study, "data")} open={!cells.data}>
        <CellsField label="Cells" part="data" />
        <Hint>
          A row for each specimen with its stress and its life, or a column of lives under each stress. Give the service
          stress as the table does: amplitude, range or maximum.
        </Hint>
        <OpenFile />
        <Columns>
          <TextField
            label="Axis title"
            placeholder="Life"
            value={choices.name ?? ""}
            onChange={(name) => update({ name })}
          />
          <TextField
            label="Unit of life"
            placeholder={lifeUnit}
            value={choices.unit ?? ""}
            onChange={(unit) => update({ unit })}
          />
        </Columns>
      </Section>
    </FindingPanel>
  );
}
