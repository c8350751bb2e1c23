import { type Criteria, criterionOf } from "../../analyses/pool/choices";
import { CRITERIA, criteriaFor, usesShetty } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { Columns, SelectField, ShettyField } from "../kit";

interface Props {
  fitted: readonly Flaws[];
  settings: Criteria;
  update(changes: Partial<Criteria>): void;
}

export function CriteriaFields({ fitted, settings, update }: Props) {
  const fields = fitted.map((flaws) => (
    <SelectField
      key={flaws}
      inline={fitted.length === 1}
      label={`${flaws === "VOLUME" ? "Volume" : "Surface"} criterion`}
      value={criterionOf(settings, flaws)}
      options={criteriaFor(flaws).map((name) => [name, CRITERIA[name].label] as const)}
      onChange={(name) => update(flaws === "VOLUME" ? { criterion: name } : { surfaceCriterion: name })}
    />
  ));
  return (
    <>
      {fitted.length === 1 ? fields : <Columns>{fields}</Columns>}
      {fitted.some((flaws) => usesShetty(criterionOf(settings, flaws))) && (
        <ShettyField settings={settings} update={update} />
      )}
    </>
  );
}
