import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { useState } from "react";
import { type Area, formatAddress, parseAddress } from "../../sheets/address";
import { selectedTable } from "../../studies/selection";
import type { StudyControl } from "./kind";
import { usePane } from "./pane";
import { takesSelection } from "./picking";
import { useReportProblem } from "./problems";
import { useStudy } from "./study";
import { messageOf } from "./useAnalysis";

const useStyles = makeStyles({ range: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: "6px" } });

/** Where a part's cells are now, such as "Sheet1!A1:A30", or "" while it has none. */
export function addressOf({ readings }: Pick<StudyControl, "readings">, part: string): string {
  const ranges = (readings[part] ?? []).flatMap((reading) => (reading && "range" in reading ? [reading.range] : []));
  return ranges.map(({ area }) => formatAddress(area)).join(", ");
}

interface Props {
  label: string;
  /** Which of the study's cells, such as "data". */
  part: string;
  hint?: string;
  /** Takes the cells in place of the study's `setCells`. What it throws is shown as a mistake in the field. */
  onChange?(areas: Area[] | undefined): Promise<void>;
}

/** Some of the study's cells: their address, to be typed or taken from the selection. */
export function CellsField({ label, part, hint, onChange }: Props) {
  const { workbook } = usePane();
  const study = useStudy();
  const styles = useStyles();
  const value = addressOf(study, part);
  const [draft, setDraft] = useState<{ text: string; value: string; mistake?: string }>();
  const current = draft?.value === value ? draft : undefined;
  useReportProblem(label, current?.mistake !== undefined);

  async function typed(text: string): Promise<Area[] | undefined> {
    const { sheet } = await workbook.selection();
    return text.match(/(?:'[^']*'|[^,;])+/g)?.map((address) => parseAddress(address, sheet));
  }

  async function take(text?: string) {
    try {
      const areas = await (text === undefined ? selectedTable(workbook) : typed(text.trim()));
      if (text !== value) await (onChange ? onChange(areas) : study.setCells(part, areas));
      setDraft(undefined);
    } catch (error) {
      setDraft({ text: text ?? value, value, mistake: messageOf(error) });
    }
  }

  return (
    <Field size="small" label={label} hint={hint} validationMessage={current?.mistake}>
      <div className={styles.range} ref={takesSelection}>
        <Input
          size="small"
          value={current?.text ?? value}
          onChange={(_, data) => setDraft({ text: data.value, value })}
          onBlur={() => current && take(current.text)}
          onKeyDown={(event) => event.key === "Enter" && current && take(current.text)}
        />
        <Button size="small" aria-label={`Use selection for ${label}`} onClick={() => take()}>
          Use selection
        </Button>
      </div>
    </Field>
  );
}
