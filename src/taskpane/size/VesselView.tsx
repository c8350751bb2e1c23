import { hasWinding, VESSEL_DEFAULTS, type VesselChoices } from "../../analyses/size/choices";
import { formatQuantity } from "../../core/format";
import { ANGLE } from "../../families/bundles";
import { Columns, FindingPanel, Hint, NumberField, Section, SelectField, type StudyKind, useStudy } from "../kit";
import { MaterialSection } from "../material/MaterialSection";
import { LengthUnitField, TargetSection, TestsSection } from "./sections";
import { VesselDrawing } from "./VesselDrawing";

export const VESSEL: StudyKind<VesselChoices> = {
  id: "vessel",
  question: "What pressure will a wound vessel hold?",
  needs: "Its winding, and the strength of strands",
  noun: "Vessel",
  defaults: VESSEL_DEFAULTS,
  materials: ["fit", "lengths", "material"],
  View: VesselView,
};

const MODELS = { "WEAKEST-LINK": "Weakest link", VESSEL: "Multi-step" };
const HELICAL_ANGLE = { ...ANGLE, expected: "an angle from the axis, from 0 to 54.7" };
const FRACTIONS = [0.2, 0.9] as const;

type Dimension =
  "radius" | "cylinderLength" | "angle" | `${"hoop" | "helical"}Thickness` | `${"fiber" | "helical"}Fraction`;

function VesselView() {
  const { choices, update } = useStudy<VesselChoices>();
  const { radius = 0, angle, lengthUnit: unit } = choices;
  const model = choices.model === "WEAKEST-LINK" ? choices.model : "VESSEL";
  const bind = (name: Dimension) => ({
    optional: true as const,
    value: choices[name],
    onChange: (value: number | undefined) => update({ [name]: value }),
  });
  return (
    <FindingPanel
      choice={
        <SelectField inline label="Design by" value={model} options={MODELS} onChange={(to) => update({ model: to })} />
      }
    >
      <MaterialSection hint="Use impregnated strands in tension, and the stress in the fibers: the breaking force over the area of the fibers alone." />
      <Section
        title="Vessel"
        summary={hasWinding(choices) ? `radius ${formatQuantity(radius, unit, 7)}, ±${angle}°` : undefined}
        open={!hasWinding(choices)}
      >
        <VesselDrawing />
        <Columns>
          <NumberField label="Radius" unit={unit} {...bind("radius")} />
          <NumberField label="Cylinder length" unit={unit} {...bind("cylinderLength")} />
          <NumberField label="Hoop thickness" unit={unit} {...bind("hoopThickness")} />
          <NumberField label="Helical thickness" unit={unit} {...bind("helicalThickness")} />
          <LengthUnitField />
          <NumberField
            label="Helical angle"
            unit="°"
            domain={HELICAL_ANGLE}
            usual={[1, 55]}
            otherScales={(value) => [Number(((180 * value) / Math.PI).toFixed(1)), 90 - value]}
            {...bind("angle")}
          />
          <NumberField percent label="Fiber fraction" usual={FRACTIONS} {...bind("fiberFraction")} />
          <NumberField
            percent
            label="In helical layers"
            usual={FRACTIONS}
            placeholder="The same"
            {...bind("helicalFraction")}
          />
        </Columns>
        <Hint>Each thickness is the total of those layers.</Hint>
      </Section>
      <TargetSection demand="pressure" />
      <TestsSection what="burst pressures of such vessels" />
    </FindingPanel>
  );
}
