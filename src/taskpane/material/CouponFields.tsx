import { describeCoupon, type MaterialChoices } from "../../analyses/material/material";
import { Columns, Hint, PoissonField, Section, type StudyControl, UnitField, useStudy } from "../kit";
import { SpecimenPicker } from "../specimens/SpecimenPicker";

/** The specimen that a material was tested as, its dimensions with their unit, and Poisson's ratio. */
export function CouponFields({ material: { choices, update } }: { material: StudyControl<MaterialChoices> }) {
  return (
    <>
      <SpecimenPicker
        label="Coupon"
        unit={choices.lengthUnit}
        value={choices.coupon}
        onChange={(coupon) => update({ coupon })}
      />
      <Columns>
        <UnitField
          label="Unit of the dimensions"
          dimension="length"
          value={choices.lengthUnit}
          onChange={(lengthUnit) => update({ lengthUnit })}
        />
        <PoissonField settings={choices} update={update} />
      </Columns>
    </>
  );
}

/** The same as a section of the material's own form. */
export function CouponSection({ open }: { open?: boolean }) {
  const study = useStudy<MaterialChoices>();
  const { coupon, lengthUnit } = study.choices;
  return (
    <Section title="Coupon" summary={describeCoupon(coupon, lengthUnit) || "for use in a part"} open={open}>
      <Hint>A part that is made of this material is scaled from these dimensions.</Hint>
      <CouponFields material={study} />
    </Section>
  );
}
