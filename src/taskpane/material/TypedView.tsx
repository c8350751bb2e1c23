import { ownerOf, TYPED_DEFAULTS, type TypedMaterial } from "../../analyses/material/typed";
import { convert, findUnit } from "../../units/units";
import {
  Columns,
  FindingPanel,
  Hint,
  NumberField,
  PoissonField,
  Section,
  SelectField,
  type StudyControl,
  type StudyKind,
  UnitField,
  useStudy,
} from "../kit";
import { CouponFields } from "./CouponFields";

export const TYPED_MATERIAL: StudyKind<TypedMaterial> = {
  id: "material",
  question: "What follows from a data sheet's Weibull parameters?",
  needs: "A modulus and a characteristic strength, to use as a material",
  noun: "Material",
  defaults: TYPED_DEFAULTS,
  MaterialFields: TypedFields,
  View: () => (
    <FindingPanel>
      <Section title="Parameters" open>
        <TypedFields material={useStudy<TypedMaterial>()} />
      </Section>
    </FindingPanel>
  ),
};

const OWNERS = { coupon: "Test coupons", VOLUME: "A unit volume in tension", SURFACE: "A unit area in tension" };

/** From plaster to carbon fiber. */
const usualStrengths = (unit: string | undefined) =>
  unit && findUnit(unit, "stress") ? ([convert(1, "MPa", unit), convert(20, "GPa", unit)] as const) : undefined;

function TypedFields({ material }: { material: StudyControl<TypedMaterial> }) {
  const { choices, update } = material;
  const { scaleOf, unit } = choices;
  const scale = scaleOf === "coupon" ? "couponScale" : "unitScale";
  return (
    <>
      <Columns>
        <NumberField
          optional
          label="Weibull modulus"
          usual={[0.5, 200]}
          otherScales={() => []}
          value={choices.shape}
          onChange={(shape) => update({ shape })}
        />
        <UnitField label="Unit of strength" dimension="stress" value={unit} onChange={(to) => update({ unit: to })} />
      </Columns>
      <SelectField
        label="The characteristic strength is that of"
        value={scaleOf}
        options={OWNERS}
        onChange={(to) => update({ scaleOf: to })}
      />
      <NumberField
        key={scale}
        optional
        label={`Characteristic strength of ${ownerOf(choices)}`}
        unit={unit}
        usual={scaleOf === "coupon" ? usualStrengths(unit) : undefined}
        value={choices[scale]}
        onChange={(value) => update({ [scale]: value })}
      />
      {scaleOf === "coupon" ? (
        <CouponFields material={material} />
      ) : (
        <>
          <Hint>This is not what a fit of coupons gives, nor a data sheet's flexural strength.</Hint>
          <Columns>
            <UnitField
              label="Unit of length"
              dimension="length"
              value={choices.lengthUnit}
              onChange={(lengthUnit) => update({ lengthUnit })}
            />
            <PoissonField settings={choices} update={update} />
          </Columns>
        </>
      )}
    </>
  );
}
