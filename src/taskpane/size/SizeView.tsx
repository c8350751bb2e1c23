import { describeCoupon, hasDimensions, type MaterialChoices } from "../../analyses/material/material";
import { MODEL_NAMES, sharesLoad, SIZE_DEFAULTS, type SizeChoices } from "../../analyses/size/choices";
import { Columns, FindingPanel, Section, SelectField, type StudyKind, useStudy } from "../kit";
import { MaterialSection } from "../material/MaterialSection";
import { SpecimenPicker } from "../specimens/SpecimenPicker";
import { LengthUnitField, TargetSection, TestsSection } from "./sections";

export const SIZE: StudyKind<SizeChoices> = {
  id: "size",
  question: "How much weaker is a larger bar, rod or disk?",
  needs: "Its dimensions, and a material",
  noun: "Larger part",
  defaults: SIZE_DEFAULTS,
  materials: ["fit", "lengths", "material"],
  View: SizeView,
};

const FLAWS = { VOLUME: "In the volume", SURFACE: "On the surface" };

const ADVICE = {
  "WEAKEST-LINK": "The first break is the last. Right for ceramics, and the cautious choice for composites.",
  LAMINATE: "Unbroken strands take over the load, across the width and through the thickness.",
  VESSEL: "Unbroken plies take over the load, through the thickness only.",
};

function SizeView() {
  const { choices, update, material } = useStudy<SizeChoices>();
  const { part, flaws, model, lengthUnit } = choices;
  const shares = sharesLoad(choices, (material?.choices as MaterialChoices | undefined)?.coupon);
  return (
    <FindingPanel
      choice={
        shares ? (
          <SelectField
            inline
            label="Design by"
            value={model}
            options={MODEL_NAMES}
            hint={ADVICE[model]}
            onChange={(to) => update({ model: to })}
          />
        ) : undefined
      }
    >
      <MaterialSection />
      <Section title="Part" summary={describeCoupon(part, lengthUnit)} open={!hasDimensions(part)}>
        <SpecimenPicker label="Part" unit={lengthUnit} value={part} onChange={(to) => update({ part: to })} />
        <Columns>
          <LengthUnitField />
          <SelectField label="Flaws" value={flaws} options={FLAWS} onChange={(to) => update({ flaws: to })} />
        </Columns>
      </Section>
      <TargetSection demand="stress" />
      <TestsSection what="strengths of such parts" />
    </FindingPanel>
  );
}
