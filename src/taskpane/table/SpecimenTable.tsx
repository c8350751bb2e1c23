import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { useState } from "react";
import { describeCounts, withoutGaps } from "../../analyses/table/record";
import { HIDDEN } from "../../analyses/table/table";
import { subsample } from "../../core/fitting/sample";
import { formatCount, formatList } from "../../core/format";
import { SelectField, Stack } from "../kit";
import { ColumnRoles } from "./ColumnRoles";
import { RowList } from "./RowList";
import type { TableControl } from "./useTable";

const useStyles = makeStyles({
  line: {
    cursor: "pointer",
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  body: { margin: "6px 0", paddingBottom: "8px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface Props {
  control: TableControl;
  /** The study can show all groups at once. Otherwise it takes one. */
  allGroups?: boolean;
}

/** One line that says what was read. It opens to the columns' roles, and to the rows with the reason for each left out. */
export function SpecimenTable({ control, allGroups }: Props) {
  const styles = useStyles();
  const [open, setOpen] = useState(false);
  const { table, reading, split, choose } = control;
  if (!table) return null;
  const { choices, grid } = table;
  const parts = split?.parts ?? [];
  const shown = parts.find(({ label }) => label === choices.group);
  const skipped = withoutGaps(table, reading?.data.leftOut() ?? []).filter(
    ({ row, column }) => !shown || shown.holds(row, column),
  );
  const hidden = skipped.filter(({ reason }) => reason === HIDDEN).length;
  const values = table.columns.filter(({ role }) => role === "value");
  const by = (table.needs.factors ?? []).flatMap(({ key }) => {
    const own = reading?.factors[key];
    return own && (own.column !== undefined || own.columns) ? own.name : [];
  });
  const noun = values.length > 1 ? "cell" : "row";
  const from =
    values.length > 1 ? `${values.length} columns` : values[0]?.header && <i>{values[0].name || values[0].header}</i>;

  return (
    <>
      {split && parts.length > 1 && (
        <SelectField
          inline
          label={split.by.map(({ name }) => name).join(" / ")}
          value={choices.group ?? ""}
          options={[
            ...(allGroups ? [["", `All ${parts.length} groups`] as const] : []),
            ...parts.map(({ label }) => [label, label] as const),
          ]}
          onChange={(group: string) => choose({ ...choices, group: group || undefined })}
        />
      )}
      <details aria-label="What was read" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className={styles.line}>
          {reading ? (
            <>
              {describeCounts([shown ? subsample(reading.sample, shown.members) : reading.sample])}
              {from && <> from {from}</>}
              {by.length > 0 && `, by ${formatList(by, "and")}`}
              {skipped.length > hidden && `; ${formatCount(skipped.length - hidden, noun)} left out`}
              {hidden > 0 && `; ${formatCount(hidden, `hidden ${noun}`)} not used`}
            </>
          ) : (
            "How the table is read"
          )}
        </summary>
        {open && (
          <div className={styles.body}>
            <Stack>
              {grid.hidden.size > 0 && (
                <Checkbox
                  label="Include hidden rows"
                  checked={Boolean(choices.includeHidden)}
                  onChange={(_, { checked }) => choose({ ...choices, includeHidden: checked === true })}
                />
              )}
              <RowList control={control} skipped={skipped} members={shown?.members} />
              <ColumnRoles table={table} choose={choose} />
            </Stack>
          </div>
        )}
      </details>
    </>
  );
}
