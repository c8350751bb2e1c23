import { useMemo } from "react";
import { LENGTHS_DEFAULTS, type LengthsChoices, lengthsNeeds } from "../../analyses/size/lengths/choices";
import { glanceAt } from "../../analyses/table/selection";
import { capitalize, formatPercent } from "../../core/format";
import { SPECIMENS } from "../../core/specimens/specimens";
import { findUnit } from "../../units/units";
import {
  addressOf,
  CellsField,
  Columns,
  ConfidenceField,
  FindingPanel,
  Hint,
  NumberField,
  PoissonField,
  ReliabilityField,
  Section,
  SelectField,
  type StudyControl,
  type StudyKind,
  UnitField,
  useStudy,
} from "../kit";
import { SpecimenTable, useTable } from "../table";

export const LENGTHS: StudyKind<LengthsChoices> = {
  id: "lengths",
  question: "Are longer specimens weaker, as a weakest link is?",
  needs: "Strengths at several gauge lengths",
  noun: "Gauge lengths",
  defaults: LENGTHS_DEFAULTS,
  readsTable: true,
  suits(top) {
    const { columns, sideBySide } = glanceAt(top, lengthsNeeds(LENGTHS_DEFAULTS));
    if (sideBySide)
      return top.values.slice(0, 3).some((row) => row.filter((cell) => /\d ?(mm|cm|in)\b/.test(`${cell}`)).length > 1);
    const length = columns.find(({ chosen }) => chosen === "factor:length");
    const different = length
      ? new Set(top.values.map((row) => row[length.index]).filter((cell) => typeof cell === "number"))
      : new Set<number>();
    return Math.max(...different) >= 1.5 * Math.min(...different);
  },
  MaterialFields: SectionFields,
  View: LengthsView,
};

function LengthsView() {
  const study = useStudy<LengthsChoices>();
  const { choices, update } = study;
  const { coupon, lengthUnit } = choices;
  const control = useTable(useMemo(() => lengthsNeeds({ coupon, lengthUnit }), [coupon, lengthUnit]));
  const headed = control.reading?.factors.length?.unit;
  return (
    <FindingPanel basis={<SpecimenTable control={control} />} onPick={control.onPick}>
      <Section title="Data" summary={addressOf(study, "data")} open={!control.table}>
        <CellsField label="Cells" part="data" hint="A row for each specimen, or a column for each gauge length." />
        <Columns>
          <UnitField
            label="Unit of strength"
            dimension="stress"
            value={choices.unit}
            fromHeader={findUnit(control.reading?.data.unit, "stress")?.symbol}
            onChange={(unit) => update({ unit })}
          />
          {!headed && (
            <UnitField
              label="Unit of gauge length"
              dimension="length"
              value={choices.gaugeUnit}
              onChange={(gaugeUnit) => update({ gaugeUnit })}
            />
          )}
        </Columns>
      </Section>
      <Section title="Target" summary={`${formatPercent(choices.reliability)} reliability`}>
        <Columns>
          <ReliabilityField settings={choices} update={update} />
          <ConfidenceField settings={choices} update={update} />
        </Columns>
        <NumberField
          optional
          label="Design length"
          unit={headed ?? choices.gaugeUnit}
          placeholder="The longest tested"
          value={choices.designLength}
          onChange={(designLength) => update({ designLength })}
        />
      </Section>
      <Section title="Cross-section" summary="for use in a part" open={choices.table?.forces}>
        <Hint>A part that is made of this material is scaled from the specimens' volume.</Hint>
        <SectionFields material={study} />
      </Section>
    </FindingPanel>
  );
}

const SECTIONS = { "TENSION-ROD": "Round", TENSION: "Rectangular" } as const;

/** The coupon but for its length, which the table gives. */
function SectionFields({ material: { choices, update } }: { material: StudyControl<LengthsChoices> }) {
  const { specimen, dimensions } = choices.coupon;
  const names = SPECIMENS[specimen].dimensions;
  const enter = (index: number, value = 0) =>
    update({ coupon: { specimen, dimensions: names.map((_, i) => (i === index ? value : (dimensions[i] ?? 0))) } });
  return (
    <Columns>
      <SelectField
        label="Coupon"
        value={specimen as keyof typeof SECTIONS}
        options={SECTIONS}
        onChange={(to) => update({ coupon: { specimen: to, dimensions: [] } })}
      />
      <UnitField
        required
        label="Unit of the dimensions"
        dimension="length"
        value={choices.lengthUnit}
        onChange={(lengthUnit) => update({ lengthUnit })}
      />
      {names.slice(1).map((name, i) => (
        <NumberField
          key={name}
          optional
          label={capitalize(name)}
          unit={choices.lengthUnit}
          value={dimensions[i + 1] || undefined}
          onChange={(to) => enter(i + 1, to)}
        />
      ))}
      <PoissonField settings={choices} update={update} />
    </Columns>
  );
}
