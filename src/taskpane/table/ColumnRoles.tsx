import { Checkbox } from "@fluentui/react-components";
import type { ChosenRole, TableChoices } from "../../analyses/table/choices";
import { ROLE_LABELS } from "../../analyses/table/questions";
import { describeWord } from "../../analyses/table/record";
import { isIdle, type Table, type TableColumn, withRoles } from "../../analyses/table/table";
import { Columns, Hint, InlineLink, NumberField, SelectField, UnitField } from "../kit";

const MAX_COLUMNS = 40;

function roleOf({ chosen, role }: TableColumn): ChosenRole | undefined {
  if (chosen || role === "unknown" || role === "factor") return chosen;
  return role === "id" || role === "measurement" ? "unused" : role;
}

/** What each column is taken for, and the other choices about the table as a whole. */
export function ColumnRoles({ table, choose }: { table: Table; choose(choices: TableChoices): void }) {
  const { choices, factors, grid, needs } = table;
  const columns = table.columns.filter(({ index, header }) => header || grid.values.some((row) => row[index] !== ""));
  const values = columns.filter(({ role }) => role === "value");
  const [first, ...others] = Object.entries(ROLE_LABELS) as [ChosenRole, string][];
  const roles = [first, ...factors.map(({ key, label }) => [`factor:${key}`, label] as const), ...others];
  const mayBeForces =
    needs.coupon && values.length === 1 && (choices.forces || !/strength|stress|life/.test(values[0].meaning ?? ""));

  return (
    <>
      {columns.length > 1 && (
        <Columns>
          {columns.slice(0, MAX_COLUMNS).map((column) => (
            <SelectField<ChosenRole | "">
              key={column.index}
              label={column.title}
              value={isIdle(table, column) ? "unused" : (roleOf(column) ?? "")}
              options={roles}
              onChange={(role) => role && choose(withRoles(table, [column.index, role]))}
            />
          ))}
        </Columns>
      )}
      {choices.layout === "sections" && (
        <Checkbox
          label="Each section is a sample"
          checked
          onChange={() => choose({ ...choices, layout: undefined, group: undefined })}
        />
      )}
      {(values.length > 1 || (choices.layout && choices.layout !== "sections")) && (
        <SelectField<"side-by-side" | "block">
          label="The columns of values are"
          value={table.sideBySide ? "side-by-side" : "block"}
          options={{ "side-by-side": "Each a sample of its own", block: "All one sample" }}
          onChange={(layout) => choose({ ...choices, layout, group: undefined })}
        />
      )}
      <NumberField
        optional
        label="Run-outs at or above"
        value={choices.runOutLimit}
        onChange={(runOutLimit) => choose({ ...choices, runOutLimit })}
      />
      {mayBeForces && (
        <Checkbox
          label="The values are forces: turn them into strengths"
          checked={Boolean(choices.forces)}
          onChange={(_, { checked }) => choose({ ...choices, forces: checked === true })}
        />
      )}
      {mayBeForces && choices.forces && (
        <UnitField
          label="Unit of force"
          dimension="force"
          value={choices.forceUnit}
          fromHeader={values[0].unit}
          onChange={(forceUnit) => choose({ ...choices, forceUnit })}
        />
      )}
      {Object.keys(choices).length > 0 && (
        <Hint>
          {choices.words?.map(describeWord).map(({ label, value }) => `${label} ${value}. `)}
          <InlineLink onClick={() => choose({})}>Forget my choices and read the table afresh</InlineLink>
        </Hint>
      )}
    </>
  );
}
