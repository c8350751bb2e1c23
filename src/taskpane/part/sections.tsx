import type { PartFinding } from "../../analyses/part/analyze";
import { MEASURED_NEEDS, type PartChoices, sizeWord } from "../../analyses/part/choices";
import { loadsOf } from "../../analyses/part/loads";
import { usesShetty } from "../../core/multiaxial/criteria";
import {
  addressOf,
  CellsField,
  Choices,
  Columns,
  Hint,
  NumberField,
  Section,
  SelectField,
  ShettyField,
  UnitField,
  useStudy,
} from "../kit";
import { SpecimenTable, useTable } from "../table";

export function ModelUnits() {
  const { choices, update, analysis } = useStudy<PartChoices, PartFinding>();
  const stated = analysis.result?.statedUnits;
  return (
    <Columns>
      <UnitField
        label="Unit of stress"
        dimension="stress"
        value={choices.stressUnit}
        fromHeader={stated?.stress}
        unstated={stated ? undefined : "As headed"}
        onChange={(stressUnit) => update({ stressUnit })}
      />
      <UnitField
        label="Unit of length"
        dimension="length"
        value={choices.lengthUnit}
        fromHeader={stated?.length}
        unstated={stated ? undefined : "As headed"}
        onChange={(lengthUnit) => update({ lengthUnit })}
      />
    </Columns>
  );
}

export function FlawsSection() {
  const { choices, update, analysis } = useStudy<PartChoices, PartFinding>();
  const { criterion, flaws, shetty, nominalStress, stressUnit } = choices;
  return (
    <Section title="Flaws" summary={flaws === "VOLUME" ? "in the volume" : "on the surface"}>
      <Choices
        label="Flaws"
        value={flaws}
        options={{ VOLUME: "Volume flaws", SURFACE: "Surface flaws" }}
        onChange={(to) => update({ flaws: to })}
      />
      <Hint>Choose by where the coupons' fractures started.</Hint>
      {(usesShetty(criterion) || shetty !== undefined) && <ShettyField settings={choices} update={update} />}
      <NumberField
        optional
        label="Nominal stress"
        unit={stressUnit ?? analysis.result?.statedUnits.stress}
        hint={`States the effective ${sizeWord(choices)} at this stress too, such as a handbook's for the model's load.`}
        value={nominalStress}
        onChange={(to) => update({ nominalStress: to })}
      />
    </Section>
  );
}

export function MeasuredSection() {
  const study = useStudy<PartChoices>();
  const { choices, update } = study;
  const table = useTable(MEASURED_NEEDS[choices.measuredAs], "measured", "measuredTable");
  return (
    <Section title="Tests of whole parts" summary={addressOf(study, "measured")}>
      <CellsField
        label="Tested parts"
        part="measured"
        hint="If whole parts were broken, they are plotted beside the prediction."
      />
      <SpecimenTable control={table} />
      <SelectField
        label="They are"
        value={choices.measuredAs}
        options={{ load: `The ${loadsOf(choices).noun} at failure`, stress: "The largest stress at failure" }}
        onChange={(measuredAs) => update({ measuredAs })}
      />
    </Section>
  );
}
