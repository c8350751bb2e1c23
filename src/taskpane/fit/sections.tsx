import type { FitSettings } from "../../analyses/fit/settings";
import type { Study } from "../../analyses/fit/study";
import { parameterName } from "../../analyses/fit/wording";
import { BOUNDS, METHODS } from "../../core/fitting/options";
import { RANKS } from "../../core/fitting/ranks";
import { formatPercent } from "../../core/format";
import type { Domain } from "../../input/numbers";
import { findUnit } from "../../units/units";
import { CellsField, Columns, ConfidenceField, NumberField, ReliabilityField, Section, SelectField } from "../kit";
import { TextField, UnitField, useStudy } from "../kit";
import { OpenFile } from "../table";

type Props = Pick<Study, "kind">;

const titles = <Name extends string>(table: Readonly<Record<Name, { title: string }>>) =>
  (Object.keys(table) as Name[]).map((name) => [name, table[name].title] as const);

export function DataSection({ kind, headerUnit }: Props & { headerUnit?: string }) {
  const { choices, update, cells } = useStudy<FitSettings>();
  const isStress = kind === "strength" && (!headerUnit || findUnit(headerUnit, "stress"));
  return (
    <Section title="Data" open={!cells.data}>
      <CellsField label="Cells" part="data" />
      <OpenFile />
      <Columns>
        <SelectField<Study["kind"]>
          label="The values are"
          value={kind}
          options={{ strength: "Strengths", fatigue: "Lives" }}
          onChange={(kind) => update({ kind })}
        />
        {choices.table?.forces ? null : isStress ? (
          <UnitField
            label="Unit of strength"
            dimension="stress"
            value={choices.unit}
            fromHeader={headerUnit}
            onChange={(unit) => update({ unit })}
          />
        ) : (
          <TextField
            label="Unit"
            placeholder={headerUnit}
            value={choices.unit ?? ""}
            onChange={(unit) => update({ unit })}
          />
        )}
      </Columns>
      <TextField
        label="Axis title"
        hint="Without one, the header names the axis."
        value={choices.name ?? ""}
        onChange={(name) => update({ name })}
      />
    </Section>
  );
}

export function TargetSection({ kind, unit }: Props & { unit?: string }) {
  const { choices, update } = useStudy<FitSettings>();
  const { question, reliability } = choices;
  return (
    <Section title="Target" summary={`${formatPercent(reliability, 6)} reliability`}>
      <Columns>
        <ReliabilityField settings={choices} update={update} />
        {question !== "compare" && <ConfidenceField settings={choices} update={update} />}
      </Columns>
      {question === "fit" && (
        <NumberField
          optional
          label={kind === "strength" ? "Stress to withstand" : "Life to reach"}
          unit={unit}
          hint="Gives the chance of failure there."
          value={choices.demand}
          onChange={(demand) => update({ demand })}
        />
      )}
    </Section>
  );
}

const SHAPE: Domain = { accepts: (x) => x >= 0.01 && x <= 1e5, expected: "a number from 0.01 to 100,000" };

export function MethodSection({ kind, hasOrigins }: Props & { hasOrigins: boolean }) {
  const { choices, update } = useStudy<FitSettings>();
  const { question, distribution, method, ranks, bounds } = choices;
  return (
    <Section title="Method" summary={METHODS[method].title}>
      <SelectField
        label="Fitted by"
        value={method}
        options={titles(METHODS)}
        onChange={(method) => update({ method })}
      />
      <Columns>
        <SelectField label="Ranks" value={ranks} options={titles(RANKS)} onChange={(ranks) => update({ ranks })} />
        {question === "fit" && (
          <SelectField
            label="Bounds"
            value={bounds}
            options={titles(BOUNDS)}
            onChange={(bounds) => update({ bounds })}
          />
        )}
      </Columns>
      {question === "fit" && distribution === "WEIBULL" && !hasOrigins && (
        <NumberField
          optional
          label={`Known ${parameterName({ kind, settings: choices }, "shape")}`}
          hint="From earlier tests. With it, one failure is enough, or none."
          domain={SHAPE}
          value={choices.shape}
          onChange={(shape) => update({ shape })}
        />
      )}
    </Section>
  );
}
