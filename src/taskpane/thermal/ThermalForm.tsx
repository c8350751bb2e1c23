import { type InputName, INPUTS, missingInputs, type ThermalChoices } from "../../analyses/thermal/choices";
import { capitalize, formatPercent } from "../../core/format";
import { usesShetty } from "../../core/multiaxial/criteria";
import { BODIES, type BodyName } from "../../core/thermal/bodies";
import { convert } from "../../units/units";
import {
  Columns,
  ConfidenceField,
  DrawingPicker,
  Hint,
  NumberField,
  ReliabilityField,
  Section,
  SelectField,
  ShettyField,
  UnitField,
  useStudy,
} from "../kit";
import { MaterialSection } from "../material/MaterialSection";
import { BODY_DRAWINGS } from "./drawings";

const BODY_OPTIONS = (Object.keys(BODIES) as BodyName[]).map((value) => ({
  value,
  name: BODIES[value].label,
  drawing: BODY_DRAWINGS[value],
}));

function InputField({ name, ...words }: { name: InputName; hint?: string; placeholder?: string }) {
  const { choices, update } = useStudy<ThermalChoices>();
  return (
    <NumberField
      optional
      {...INPUTS[name]}
      {...words}
      value={choices[name]}
      onChange={(to) => update({ [name]: to })}
    />
  );
}

export function ThermalForm() {
  const { choices, update } = useStudy<ThermalChoices>();
  const { lengthUnit, modulusUnit, reliability } = choices;
  const { label, senses, dimensions, transient } = BODIES[choices.body];
  const missing = missingInputs(choices);
  return (
    <>
      <Section title="Body" summary={label} open={missing.body.length > 0}>
        <DrawingPicker
          label="Shape and heat flow"
          columns={2}
          value={choices.body}
          options={BODY_OPTIONS}
          onChange={(body) => update({ body })}
        />
        <SelectField
          label="Direction"
          value={choices.sign}
          options={[
            [1, senses[0]],
            [-1, senses[1]],
          ]}
          onChange={(sign) => update({ sign })}
        />
        <Columns>
          {dimensions.map((name) => (
            <NumberField
              key={name}
              optional
              label={capitalize(name)}
              unit={lengthUnit}
              value={choices.dimensions[name]}
              onChange={(to) => update({ dimensions: { ...choices.dimensions, [name]: to } })}
            />
          ))}
          <UnitField
            required
            label="Unit of length"
            dimension="length"
            value={lengthUnit}
            onChange={(to) => update({ lengthUnit: to })}
          />
        </Columns>
      </Section>

      <MaterialSection />

      <Section title="Elasticity and expansion" open={missing.elastic.length > 0}>
        <Columns>
          <NumberField
            optional
            label="Young's modulus"
            unit={modulusUnit}
            usual={[convert(1, "GPa", modulusUnit), convert(1300, "GPa", modulusUnit)]}
            value={choices.modulus}
            onChange={(modulus) => update({ modulus })}
          />
          <UnitField
            required
            label="Its unit"
            dimension="stress"
            value={modulusUnit}
            onChange={(to) => update({ modulusUnit: to })}
          />
          <InputField name="expansion" />
          {usesShetty(choices.criterion) && <ShettyField settings={choices} update={update} />}
        </Columns>
      </Section>

      {transient && (
        <Section
          title="Heat transfer"
          summary={choices.heatTransfer ? undefined : "instant, the worst case"}
          open={missing.heat.length > 0}
        >
          <InputField
            name="heatTransfer"
            placeholder="Blank: the surface changes at once"
            hint="Roughly 10–100 in air, 500–2,000 in oil, 5,000–50,000 in water."
          />
          <Columns>
            <InputField name="conductivity" />
            <InputField name="diffusivity" hint="For time in seconds." />
          </Columns>
        </Section>
      )}

      <Section
        title="Target"
        summary={reliability ? `${formatPercent(reliability)} reliability` : undefined}
        open={!reliability}
      >
        <Columns>
          <ReliabilityField optional settings={choices} update={update} />
          <ConfidenceField settings={choices} update={update} />
        </Columns>
        <InputField name="deltaT" hint="Optional. The stress, temperature and crack plots show it." />
      </Section>

      <Section title="Cracks" summary="Hasselman's diagram">
        <Hint>
          Give both to see which cracks would run if the body were held on all sides. From a toughness K, the fracture
          energy is K²(1 − ν²)/2E.
        </Hint>
        <Columns>
          <InputField name="fractureEnergy" />
          <InputField name="crackDensity" />
        </Columns>
      </Section>
    </>
  );
}
