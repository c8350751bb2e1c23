// The sections that a larger part and a vessel share.
import { type ScaledChoices, TESTS_NEEDS } from "../../analyses/size/choices";
import { formatNumber, formatPercent, formatQuantity } from "../../core/format";
import {
  addressOf,
  CellsField,
  Columns,
  ConfidenceField,
  Hint,
  NumberField,
  ReliabilityField,
  Section,
  UnitField,
  useStudy,
} from "../kit";
import { SpecimenTable, useTable } from "../table";

export function LengthUnitField() {
  const { choices, update } = useStudy<ScaledChoices>();
  return (
    <UnitField
      label="Unit of length"
      dimension="length"
      value={choices.lengthUnit}
      unstated={choices.sameUnits ? "The coupon's" : undefined}
      onChange={(lengthUnit) => update({ lengthUnit })}
    />
  );
}

/** `demand` is the choice that holds the stress or the pressure in service. */
export function TargetSection({ demand }: { demand: "stress" | "pressure" }) {
  const { choices, update } = useStudy<ScaledChoices & Partial<Record<typeof demand, number>>>();
  const { reliability, unit, sameUnits } = choices;
  const service = choices[demand];
  const summary = [
    reliability && `${formatPercent(reliability)} reliability`,
    service && formatQuantity(service, unit, 7),
  ];
  return (
    <Section title="Target" summary={summary.filter(Boolean).join(" at ")} open={!reliability}>
      <Columns>
        <ReliabilityField optional settings={choices} update={update} />
        <ConfidenceField settings={choices} update={update} />
        <NumberField
          optional
          label={`Service ${demand}`}
          unit={unit}
          value={service}
          onChange={(to) => update({ [demand]: to })}
        />
        <UnitField
          label={`Unit of ${demand}`}
          dimension="stress"
          value={unit}
          unstated={sameUnits ? "The material's" : undefined}
          onChange={(to) => update({ unit: to })}
        />
      </Columns>
    </Section>
  );
}

/** `what` was measured, such as "burst pressures". */
export function TestsSection({ what }: { what: string }) {
  const study = useStudy<ScaledChoices>();
  const { tests, unit } = study.choices;
  const table = useTable(TESTS_NEEDS, "tests", "testsTable");
  const { shape, scale } = tests;
  const typed = shape && scale ? `modulus ${formatNumber(shape)}, ${formatQuantity(scale, unit)}` : "optional";
  return (
    <Section title="Tests at full size" summary={addressOf(study, "tests") || typed}>
      <CellsField label="Measured values" part="tests" hint={`The ${what}, to be plotted beside the prediction.`} />
      <SpecimenTable control={table} />
      {!study.study.cells.tests && (
        <>
          <Hint>Or type both of their Weibull parameters.</Hint>
          <Columns>
            <NumberField
              optional
              label="Measured modulus"
              value={shape}
              onChange={(to) => study.update({ tests: { ...tests, shape: to } })}
            />
            <NumberField
              optional
              label="Characteristic value"
              unit={unit}
              value={scale}
              onChange={(to) => study.update({ tests: { ...tests, scale: to } })}
            />
          </Columns>
        </>
      )}
    </Section>
  );
}
