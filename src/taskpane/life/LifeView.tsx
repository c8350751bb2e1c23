import { useMemo } from "react";
import { LIFE_DEFAULTS, type LifeChoices, lifeNeeds } from "../../analyses/life/choices";
import { glanceAt } from "../../analyses/table/selection";
import { EXPONENT } from "../../families/life";
import { findRateUnit, findUnit } from "../../units/units";
import {
  addressOf,
  CellsField,
  Columns,
  ConfidenceField,
  FindingPanel,
  Hint,
  NumberField,
  Section,
  SelectField,
  type StudyKind,
  UnitField,
  useStudy,
} from "../kit";
import { CouponSection } from "../material/CouponFields";
import { SpecimenTable, useTable } from "../table";
import { ServiceSections } from "./ServiceSections";

export const LIFE: StudyKind<LifeChoices> = {
  id: "life",
  question: "How much does it weaken under load, over time?",
  needs: "Strengths at several stress rates, or times to rupture",
  noun: "Crack growth",
  defaults: LIFE_DEFAULTS,
  readsTable: true,
  suits: (top) => glanceAt(top, lifeNeeds(LIFE_DEFAULTS)).columns.some(({ chosen }) => chosen === "factor:rate"),
  PartSections: ServiceSections,
  View: LifeView,
};

function LifeView() {
  const study = useStudy<LifeChoices>();
  const { choices, update, analysis } = study;
  const { coupon, lengthUnit, poisson } = choices;
  const needs = useMemo(() => lifeNeeds({ coupon, lengthUnit, poisson }), [coupon, lengthUnit, poisson]);
  const control = useTable(needs);
  const { rate, time } = control.reading?.factors ?? {};

  return (
    <FindingPanel basis={<SpecimenTable control={control} />} onPick={control.onPick}>
      <Section title="Tests" summary={addressOf(study, "data")} open={!control.table}>
        <CellsField label="Cells" part="data" />
        <Hint>
          A row for each coupon: its stress, and its stress rate or its time to rupture. Write “inert” as the rate of a
          strength that was measured without crack growth.
        </Hint>
        <Columns>
          <UnitField
            label="Unit of strength"
            dimension="stress"
            value={choices.unit}
            fromHeader={findUnit(control.reading?.data.unit, "stress")?.symbol}
            onChange={(unit) => update({ unit })}
          />
          {rate && (
            <UnitField
              label="Rates are per"
              dimension="time"
              value={choices.ratePer}
              fromHeader={findRateUnit(rate.unit)?.per.symbol}
              onChange={(ratePer) => update({ ratePer })}
            />
          )}
          {time && (
            <UnitField
              label="Unit of the times"
              dimension="time"
              value={choices.timeUnit}
              fromHeader={findUnit(time.unit, "time")?.symbol}
              onChange={(timeUnit) => update({ timeUnit })}
            />
          )}
        </Columns>
        {time && (
          <SelectField
            label="During its time, the stress was"
            value={choices.timeIs ?? "held"}
            options={{ held: "Held", ramp: "Ramped up from zero" }}
            onChange={(timeIs) => update({ timeIs })}
          />
        )}
        {choices.tied && (
          <SelectField
            label={`Coupons that lasted exactly ${choices.tied.time}`}
            value={choices.tied.runOut ? "run-out" : "failure"}
            options={{ "run-out": "Are run-outs", failure: "Failed" }}
            onChange={(to) => update({ tied: choices.tied && { ...choices.tied, runOut: to === "run-out" } })}
          />
        )}
      </Section>
      <Section title="Method" summary={choices.exponent ? `exponent held at ${choices.exponent}` : undefined}>
        <Columns>
          <NumberField
            optional
            label="Known exponent"
            hint="Blank fits it."
            domain={EXPONENT}
            value={choices.exponent}
            onChange={(exponent) => update({ exponent })}
          />
          <ConfidenceField settings={choices} update={update} />
        </Columns>
      </Section>
      <CouponSection open={Boolean(control.table && analysis.missing)} />
    </FindingPanel>
  );
}
