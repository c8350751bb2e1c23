import { ORIGIN_LABELS, POOL_DEFAULTS, type PoolChoices } from "../../analyses/pool/choices";
import { POOL_NEEDS } from "../../analyses/pool/columns";
import { glanceAt } from "../../analyses/table/selection";
import { findUnit } from "../../units/units";
import {
  addressOf,
  CellsField,
  Columns,
  ConfidenceField,
  FindingPanel,
  Hint,
  Section,
  SelectField,
  type StudyKind,
  UnitField,
  useStudy,
} from "../kit";
import { SpecimenTable, useTable } from "../table";
import { CriteriaFields } from "./Criteria";
import { usePoolReading } from "./reading";
import { TypeSections } from "./TypeSections";

export const POOL: StudyKind<PoolChoices> = {
  id: "pool",
  question: "What do unlike specimens say together?",
  needs: "Strengths of several sizes or shapes, with fracture origins",
  noun: "Pooled specimens",
  defaults: POOL_DEFAULTS,
  readsTable: true,
  suits: (top) =>
    glanceAt(top, POOL_NEEDS).columns.filter(({ chosen }) => chosen === "factor:type" || chosen === "factor:origin")
      .length > 1,
  MaterialFields: TypeSections,
  View: PoolView,
};

function PoolView() {
  const study = useStudy<PoolChoices>();
  const { choices, update } = study;
  const control = useTable(POOL_NEEDS);
  const { origins, fitted } = usePoolReading(study);
  const { reading } = control;
  const headed = findUnit(reading?.data.unit);
  const areForces = headed ? headed.dimension === "force" : choices.forceUnit !== undefined;
  // The column of origins may mark run-outs too.
  const censored = origins?.length === reading?.sample.values.length && origins?.map((origin) => Number(!origin));
  const counted = reading && censored ? { ...reading, sample: { ...reading.sample, censored } } : reading;

  return (
    <FindingPanel basis={<SpecimenTable control={{ ...control, reading: counted }} />} onPick={control.onPick}>
      <Section title="Tests" summary={addressOf(study, "data")} open={!control.table}>
        <CellsField label="Cells" part="data" />
        <Hint>
          A row for each coupon: its strength or breaking force, its type of specimen, and its fracture origin (volume,
          surface, other, or blank if unknown). A column of strengths for each type serves too.
        </Hint>
        <Columns>
          <UnitField
            label="Unit of strength"
            dimension="stress"
            value={choices.unit}
            fromHeader={headed?.dimension === "stress" ? headed.symbol : undefined}
            unstated={areForces ? "To suit the dimensions" : undefined}
            onChange={(unit) => update({ unit })}
          />
          {reading && !headed && (
            <UnitField
              label="If they are forces, in"
              dimension="force"
              value={choices.forceUnit}
              unstated="They are strengths"
              onChange={(forceUnit) => update({ forceUnit })}
            />
          )}
        </Columns>
        {choices.origins?.map(([word, origin]) => (
          <SelectField
            key={word}
            label={`The origin “${word}” is`}
            value={origin}
            options={ORIGIN_LABELS}
            onChange={(to) => update({ origins: choices.origins?.map((one) => (one[0] === word ? [word, to] : one)) })}
          />
        ))}
      </Section>
      {control.table && <TypeSections material={study} />}
      <Section title="Method">
        <CriteriaFields fitted={fitted} settings={choices} update={update} />
        <Hint>A criterion matters here only where there are disks. A part has criteria of its own.</Hint>
        <ConfidenceField settings={choices} update={update} />
      </Section>
    </FindingPanel>
  );
}
