import { ANGLE } from "../../families/bundles";
import { Columns, Hint, NumberField, Section, SelectField } from "../kit";
import { SpecimenDimensions } from "../specimens/SpecimenPicker";
import type { FormProps } from "./form";
import { hasStrand, hasWinding } from "./missing";
import { DesignSection, StrengthSection, TestsSection, unitOf } from "./sections";
import { VesselDrawing } from "./VesselDrawing";

const MODELS = { "WEAKEST-LINK": "Weakest link", VESSEL: "Multi-step" };
const HELICAL_ANGLE = { ...ANGLE, expected: "an angle from the axis, from 0 to 54.7" };

type Dimension =
  "radius" | "cylinderLength" | "angle" | `${"hoop" | "helical"}Thickness` | `${"fiber" | "helical"}Fraction`;

export function VesselForm(props: FormProps) {
  const { settings, update } = props;
  const { coupon: strand, radius, angle, burstTests } = settings;
  const model = settings.model === "WEAKEST-LINK" ? settings.model : "VESSEL";
  const unit = unitOf(props);
  const bind = (name: Dimension | "pressure") => ({
    optional: true as const,
    value: settings[name],
    onChange: (value: number | undefined) => update({ [name]: value }),
  });
  return (
    <>
      <StrengthSection
        {...props}
        title="Strand strength"
        hint="Give the stress in the fibers: the breaking force over the area of the fibers alone, without resin."
      />
      <Section
        title="Strand"
        summary={hasStrand(settings) ? strand.dimensions.join(" × ") : undefined}
        open={!hasStrand(settings)}
      >
        <SpecimenDimensions label="Strand" value={strand} onChange={(value) => update({ coupon: value })} />
      </Section>
      <Section
        title="Vessel"
        summary={hasWinding(settings) ? `radius ${radius}, ±${angle}°` : undefined}
        open={!hasWinding(settings)}
      >
        <VesselDrawing />
        <Columns>
          <NumberField label="Radius" {...bind("radius")} />
          <NumberField label="Cylinder length" {...bind("cylinderLength")} />
          <NumberField label="Hoop thickness" {...bind("hoopThickness")} />
          <NumberField label="Helical thickness" {...bind("helicalThickness")} />
          <NumberField label="Helical angle" unit="°" domain={HELICAL_ANGLE} {...bind("angle")} />
          <NumberField percent label="Fiber fraction" {...bind("fiberFraction")} />
          <NumberField percent label="In helical layers" placeholder="The same" {...bind("helicalFraction")} />
        </Columns>
        <Hint>Each thickness is the total of those layers. Use one unit of length for strand and vessel.</Hint>
      </Section>
      <DesignSection {...props} summary={MODELS[model].toLowerCase()}>
        <Columns>
          <SelectField
            label="Design by"
            value={model}
            options={MODELS}
            onChange={(value) => update({ model: value })}
          />
          <NumberField label="Service pressure" unit={unit} placeholder="Optional" {...bind("pressure")} />
        </Columns>
        <Hint>Pressures are in the unit of the strands' strength.</Hint>
      </DesignSection>
      <TestsSection
        label="Burst pressures"
        tests={burstTests}
        unit={unit}
        onChange={(tests) => update({ burstTests: tests })}
      />
    </>
  );
}
