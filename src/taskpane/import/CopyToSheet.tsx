import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { StressSource } from "../../import/source";
import type { Block } from "../../sheets/sheet";
import { Hint, Notice, Row, useAction, usePane } from "../kit";
import type { StressControl } from "./useStressSource";

/** A sheet holds more, but every recalculation would have to send them all to the add-in. */
const MAX_COPIED_ROWS = 200_000;

/** Puts the table on a new sheet and goes on from there, so that live formulas can refer to it. */
export function CopyToSheet({ control: { source, report, flaws, table, loading } }: { control: StressControl }) {
  const { workbook, runner } = usePane();
  const action = useAction();
  const [copied, setCopied] = useState<{ sheet: string; notes: string[] }>();

  async function copy(from: StressSource) {
    const { notes, rows } = await runner.run("tabulateStresses", [from, flaws]);
    const cells: Block["cells"] = [
      ...notes.map((value) => [{ value, style: "note" as const }]),
      [],
      ...rows.map((row, i) => row.map((value) => (i ? { value } : { value, style: "header" as const }))),
    ];
    const sheet = await workbook.addSheet({ name: "Stresses", cells, columnWidths: rows[0].map(() => 16) });
    await table.set({ sheet, row: notes.length + 1, column: 0, rows: rows.length, columns: rows[0].length });
    setCopied({ sheet, notes });
    return undefined;
  }

  if (!source || !report?.summary) return null;
  if (report.summary.hasFormulas) {
    return (
      copied &&
      copied.sheet === table.area?.sheet && (
        <Notice intent="success">
          The stresses now come from the sheet {copied.sheet}, with every factor applied.{" "}
          {copied.notes.slice(1).join(" ")}
        </Notice>
      )
    );
  }
  if (report.summary.rows > MAX_COPIED_ROWS) {
    return <Hint>Live formulas need the table on a sheet, and only up to 200,000 rows are copied to one.</Hint>;
  }
  return (
    <>
      <Row>
        <Button size="small" disabledFocusable={action.busy || loading} onClick={() => action.run(() => copy(source))}>
          {action.busy ? "Copying…" : "Copy to a new sheet"}
        </Button>
        <Hint>for live formulas</Hint>
      </Row>
      {action.notice}
    </>
  );
}
