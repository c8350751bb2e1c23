import { useMemo } from "react";
import type { BasisFinding } from "../../analyses/basis/analyze";
import { type BasisChoices, LOT_TEST_WORDS, lotNeeds } from "../../analyses/basis/choices";
import { ALPHA, COUNT } from "../../families/basis/accept";
import { CellsField, Hint, InlineLink, NumberField, Section, SelectField, useStudy } from "../kit";
import { SpecimenTable, useTable } from "../table";

export function LotSection() {
  const { choices, update, study, setCells, analysis } = useStudy<BasisChoices, BasisFinding>();
  const { normalize, lotCondition, lotTest } = choices;
  const table = useTable(
    useMemo(() => lotNeeds({ normalize }), [normalize]),
    "lot",
    "lotTable",
  );
  const hasLot = Boolean(study.cells.lot);
  const conditions = analysis.result?.paths.map(({ title }) => [title, title] as const) ?? [];
  return (
    <Section title="New lot" summary={hasLot ? undefined : "None"}>
      <CellsField label="Cells of the lot" part="lot" hint="Its values in one condition." />
      <SpecimenTable control={table} />
      {hasLot ? (
        <Hint>
          <InlineLink onClick={() => setCells("lot", undefined, { lotTable: undefined })}>Remove the lot</InlineLink>
        </Hint>
      ) : (
        lotTest === "STRENGTH" && (
          <NumberField
            optional
            label="Or limits for this many specimens"
            domain={COUNT}
            value={choices.lotCount}
            onChange={(lotCount) => update({ lotCount })}
          />
        )
      )}
      {conditions.length > 1 && (
        <SelectField
          label="Condition of the lot"
          value={lotCondition ?? ""}
          options={conditions}
          onChange={(to) => update({ lotCondition: to })}
        />
      )}
      <SelectField
        label="Test of the lot"
        value={lotTest}
        options={LOT_TEST_WORDS}
        onChange={(to) => update({ lotTest: to })}
      />
      <NumberField
        percent
        label="Chance of failing a good lot"
        domain={{ ...ALPHA, expected: "a percentage from 0.001 to 50" }}
        usual={[0.001, 0.2]}
        value={choices.alpha}
        onChange={(alpha) => update({ alpha })}
      />
    </Section>
  );
}
