import { Checkbox } from "@fluentui/react-components";
import { useMemo } from "react";
import { BASIS_DEFAULTS, type BasisChoices, basisNeeds, CV_WORDS, REQUEST_WORDS } from "../../analyses/basis/choices";
import { glanceAt } from "../../analyses/table/selection";
import type { Domain } from "../../input/numbers";
import {
  CellsField,
  Columns,
  FindingPanel,
  Hint,
  NumberField,
  Section,
  SelectField,
  type StudyKind,
  useStudy,
} from "../kit";
import { SpecimenTable, type TableControl, useTable } from "../table";
import { ChecksSection } from "./ChecksSection";
import { LotSection } from "./LotSection";

export const BASIS: StudyKind<BasisChoices> = {
  id: "basis",
  question: "What value may I design to?",
  needs: "Strengths with their batch and test condition, for B- and A-basis values",
  noun: "Allowables",
  defaults: BASIS_DEFAULTS,
  readsTable: true,
  suits: (top) => glanceAt(top, basisNeeds(BASIS_DEFAULTS)).columns.some(({ meaning }) => meaning === "lot"),
  View: BasisView,
};

function BasisView() {
  const { choices, update, cells } = useStudy<BasisChoices>();
  const { normalize, columnsAre } = choices;
  const table = useTable(useMemo(() => basisNeeds({ normalize, columnsAre }), [normalize, columnsAre]));
  return (
    <FindingPanel
      choice={
        <SelectField
          inline
          label="Method"
          value={choices.method}
          options={REQUEST_WORDS}
          onChange={(method) => update({ method })}
        />
      }
      basis={<SpecimenTable control={table} />}
      onPick={table.onPick}
    >
      <ChecksSection />
      <Section title="Data" open={!cells.data}>
        <CellsField label="Cells" part="data" />
        {table.reading?.apart && columnsAre && (
          <SelectField
            label={`Each ${table.reading.apart.name.toLowerCase()} is`}
            value={columnsAre}
            options={{ batch: "A batch", condition: "A test condition" }}
            onChange={(to) => update({ columnsAre: to })}
          />
        )}
      </Section>
      <Section title="Scatter" summary={CV_WORDS[choices.cv]}>
        <SelectField
          label="Scatter"
          hint="A qualification often scatters less than production will. The modified CV raises a scatter below 8%."
          value={choices.cv}
          options={CV_WORDS}
          onChange={(cv) => update({ cv })}
        />
      </Section>
      <NormalizingSection table={table} />
      <LotSection />
    </FindingPanel>
  );
}

const PLIES: Domain = { accepts: (x) => Number.isInteger(x) && x > 0, expected: "a whole number of plies" };

function NormalizingSection({ table: { table } }: { table: TableControl }) {
  const { choices, update } = useStudy<BasisChoices>();
  const { normalize, nominal, plies } = choices;
  const thickness = table?.columns.find(({ chosen }) => chosen === "factor:thickness");
  return (
    <Section title="Normalizing" summary={normalize ? undefined : "None"} open={normalize && !(nominal && plies)}>
      <Checkbox
        label="Normalize to the nominal ply thickness"
        checked={normalize}
        onChange={(_, { checked }) => update({ normalize: checked === true })}
      />
      {normalize && (
        <Columns>
          <NumberField
            optional
            label="Nominal ply"
            unit={thickness?.unit}
            value={nominal}
            onChange={(to) => update({ nominal: to })}
          />
          <NumberField optional label="Plies" domain={PLIES} value={plies} onChange={(to) => update({ plies: to })} />
        </Columns>
      )}
      <Hint>
        For properties that the fibers dominate. The table needs each specimen's thickness; if it gives the thickness of
        one ply, enter 1 for the plies.
      </Hint>
    </Section>
  );
}
