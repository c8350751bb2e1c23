import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { PartChoices } from "../../analyses/part/choices";
import type { StressSource } from "../../import/source";
import { MAX_ROWS } from "../../mesh/condensing/condense";
import { Hint, Notice, Row, useAction, usePane, useStudy } from "../kit";
import { addTableSheet } from "./table-sheet";
import type { StressControl } from "./useStressSource";

/** A sheet holds more, but every recalculation would have to send them all to the add-in. */
const MAX_COPIED_ROWS = 200_000;

/** Puts the table on a new sheet and goes on from there, so that live formulas can refer to it. */
export function CopyToSheet({ control: { source, report, flaws, table, loading } }: { control: StressControl }) {
  const { workbook, runner } = usePane();
  const { stressUnit, lengthUnit, typedFactors, earlierLoad } = useStudy<PartChoices>().choices;
  const action = useAction();
  const [copied, setCopied] = useState<string>();

  async function copy(from: StressSource, condensed: boolean) {
    const units = { stress: stressUnit, length: lengthUnit };
    const written = condensed
      ? { notes: ["Stresses, with their record"], rows: await runner.run("condenseStresses", [from, flaws, units]) }
      : await runner.run("tabulateStresses", [from, flaws, units]);
    const [area] = await addTableSheet(workbook, "Stresses", [written]);
    await table.set(area, { typedFactors, earlierLoad });
    setCopied(area.sheet);
    return undefined;
  }

  if (!source || !report?.summary) return null;
  const { hasFormulas, rows } = report.summary;
  const button = (label: string, condensed: boolean) => (
    <Button
      size="small"
      disabledFocusable={action.busy || loading}
      onClick={() => action.run(() => copy(source, condensed))}
    >
      {label}
    </Button>
  );
  const [copies, condenses] = [!hasFormulas && rows <= MAX_COPIED_ROWS, rows > MAX_ROWS];
  return (
    <>
      {hasFormulas && copied && copied === table.area?.sheet && (
        <Notice intent="success">The stresses come from the sheet {copied}, with the sizes of the whole part.</Notice>
      )}
      {(copies || condenses) && (
        <>
          <Row>
            {copies && button("Copy to a new sheet", report.recorded)}
            {condenses && button("Condense to a new sheet", true)}
          </Row>
          <Hint>
            {action.busy
              ? "Writing the sheet…"
              : `${hasFormulas ? "" : "Live formulas with bounds need the table on a sheet. "}${condenses ? "A condensed table has the same risk in few rows, but no element numbers." : ""}`}
          </Hint>
          {action.notice}
        </>
      )}
    </>
  );
}
