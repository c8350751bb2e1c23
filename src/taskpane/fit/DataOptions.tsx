import { useState } from "react";
import { type Column, findValues } from "../../analyses/fit/columns";
import type { FitSettings } from "../../analyses/fit/settings";
import { CellsField, Columns, NumberField, Section, SelectField, TextField } from "../kit";

export interface OptionsProps {
  settings: FitSettings;
  update(changes: Partial<FitSettings>): void;
}

interface Props extends OptionsProps {
  columns: Column[];
}

const NONE = "none";
const asOption = ({ index, name }: Column) => [index, name] as const;

/** The ways to read several columns of numbers. */
export function valueOptions(columns: Column[]): (readonly [number | "each" | "all", string])[] {
  return [
    ...columns.filter(({ numeric, role }) => numeric && !role).map(asOption),
    ["each", "Each column is a group"],
    ...(columns.slice(1).some(({ header }) => header) ? [] : [["all", "All columns are one sample"] as const]),
  ];
}

export function DataOptions({ settings, update, columns }: Props) {
  const values = findValues(columns, settings);
  const candidates = columns.filter(({ numeric, role }) => numeric && !role);
  const valueColumn = values === "all" && candidates.length === 1 ? candidates[0].index : values;
  const table = columns.length > 1 && typeof valueColumn === "number";
  const others = table ? columns.filter(({ index }) => index !== valueColumn) : [];

  const columnField = (label: string, key: "groupColumn" | "subgroupColumn" | "stressColumn", offered: Column[]) => (
    <SelectField<number | typeof NONE>
      label={label}
      value={settings[key] ?? NONE}
      options={[[NONE, "None"], ...offered.map(asOption)]}
      onChange={(column) => update({ [key]: column === NONE ? undefined : column, group: undefined })}
    />
  );
  const free = others.filter(({ role }) => !role);

  return (
    <Section title="Data" open={settings.question === "curve" && settings.stressColumn === undefined}>
      <CellsField label="Cells" part="data" />
      {candidates.length > 1 && (
        <SelectField<number | "each" | "all" | "ask">
          label="Values"
          value={valueColumn}
          options={valueOptions(columns)}
          onChange={(column) => column !== "ask" && update({ valueColumn: column, group: undefined })}
        />
      )}
      <RunOuts settings={settings} update={update} columns={others} />
      {free.length > 0 && (
        <Columns>
          {columnField(
            "Group by",
            "groupColumn",
            free.filter(({ index }) => index !== settings.subgroupColumn),
          )}
          {columnField(
            "Then by",
            "subgroupColumn",
            free.filter(({ index }) => index !== settings.groupColumn),
          )}
        </Columns>
      )}
      {free.some(({ numeric }) => numeric) &&
        columnField(
          "Stress, for S-N",
          "stressColumn",
          free.filter(({ numeric }) => numeric),
        )}
      <Columns>
        <TextField
          label="Axis title"
          placeholder="From the header"
          value={settings.name ?? ""}
          onChange={(name) => update({ name })}
        />
        <TextField
          label="Unit"
          placeholder="From the header"
          value={settings.unit ?? ""}
          onChange={(unit) => update({ unit })}
        />
      </Columns>
    </Section>
  );
}

function RunOuts({ settings, update, columns }: OptionsProps & { columns: Column[] }) {
  const [wantsLimit, setWantsLimit] = useState(false);
  const headed = columns.find(({ role }) => role === "censored");
  const way = settings.runOutColumn ?? (wantsLimit || settings.runOutLimit !== undefined ? "limit" : NONE);
  return (
    <>
      <SelectField<number | "limit" | typeof NONE>
        label="Run-outs"
        value={way}
        hint={
          typeof way === "number"
            ? "1, TRUE, S or runout marks a run-out; 0, FALSE, F or a blank a failure."
            : undefined
        }
        options={[
          [NONE, headed ? `Marked in ${headed.name}` : "Only those written as 1000+"],
          ["limit", "At or above a value"],
          ...columns.filter(({ role }) => !role).map(({ index, name }) => [index, `Marked in ${name}`] as const),
        ]}
        onChange={(chosen) => {
          setWantsLimit(chosen === "limit");
          update({ runOutColumn: typeof chosen === "number" ? chosen : undefined, runOutLimit: undefined });
        }}
      />
      {way === "limit" && (
        <NumberField
          optional
          label="Run-out at or above"
          value={settings.runOutLimit}
          onChange={(runOutLimit) => {
            setWantsLimit(true);
            update({ runOutLimit });
          }}
        />
      )}
    </>
  );
}
