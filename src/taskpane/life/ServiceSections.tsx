// What the form of a part shows besides, where its material has crack-growth tests.
import { Checkbox } from "@fluentui/react-components";
import { formatDuration, parseServiceLife } from "../../analyses/life/duration";
import { UNLOAD_FIELD } from "../../analyses/part/life/proof-formulas";
import { LIFE_FIELD, LIFE_FORMS, type ServiceChoices } from "../../analyses/part/life/service";
import { formatNumber } from "../../core/format";
import { WAVEFORMS, type WaveformName } from "../../core/life/waveforms";
import { RATIO } from "../../families/life";
import { NON_NEGATIVE } from "../../input/numbers";
import { Columns, Hint, NumberField, Section, SelectField, TextField, useStudy } from "../kit";

const COURSES = (Object.keys(WAVEFORMS) as WaveformName[]).map((name) => [name, WAVEFORMS[name].label] as const);

export const ServiceSections = () => (
  <>
    <LifeSection />
    <ProofSection />
  </>
);

function LifeSection() {
  const { choices, update } = useStudy<ServiceChoices>();
  const { serviceLife = "", waveform = "CONSTANT", loadRatio } = choices;
  const life = parseServiceLife(serviceLife);
  const varies = waveform !== "CONSTANT";
  // Saying it back shows a misread number at once.
  const readAs =
    life &&
    ("cycles" in life
      ? `That is ${formatDuration(life.seconds, "s")} under load.`
      : `Read as ${formatNumber(life.amount, 9)} ${life.unit}.`);
  return (
    <Section title="Life" summary={life && `${life.text}, ${WAVEFORMS[waveform].label.toLowerCase()}`} open={!life}>
      <TextField
        label={LIFE_FIELD}
        hint={readAs ?? `The time under load, ${LIFE_FORMS}.`}
        value={serviceLife}
        onChange={(text) => update({ serviceLife: text })}
      />
      <Columns>
        <SelectField
          label="The load is"
          value={waveform}
          options={COURSES}
          onChange={(to) => update({ waveform: to })}
        />
        {varies && (
          <NumberField
            optional
            label="Least over greatest"
            placeholder="0"
            domain={RATIO}
            value={loadRatio}
            onChange={(to) => update({ loadRatio: to })}
          />
        )}
      </Columns>
      {varies && <Hint>Every load here is the greatest of the cycle. A ratio of −1 is fully reversed.</Hint>}
    </Section>
  );
}

function ProofSection() {
  const { choices, update } = useStudy<ServiceChoices>();
  const { proofTest = false, proofFactor } = choices;
  const seconds = (label: string, key: "proofHold" | "proofUnload") => (
    <NumberField
      optional
      label={label}
      unit="s"
      placeholder="0"
      domain={NON_NEGATIVE}
      value={choices[key]}
      onChange={(to) => update({ [key]: to })}
    />
  );
  const summary = !proofTest
    ? "none"
    : proofFactor
      ? `at a factor of ${proofFactor}`
      : "at the factor that assures the life";
  return (
    <Section title="Proof test" summary={summary}>
      <Checkbox
        label="Overload each part before service"
        checked={proofTest}
        onChange={(_, { checked }) => update({ proofTest: checked === true })}
      />
      {proofTest && (
        <>
          <NumberField
            optional
            label="Proof factor"
            hint="The proof load over the design load. Blank finds the one that assures the life."
            usual={[1, 20]}
            value={proofFactor}
            onChange={(to) => update({ proofFactor: to })}
          />
          <Columns>
            {seconds("Held for", "proofHold")}
            {seconds(UNLOAD_FIELD, "proofUnload")}
          </Columns>
        </>
      )}
    </Section>
  );
}
