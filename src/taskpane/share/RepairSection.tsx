import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { formatCount } from "../../core/format";
import { FUNCTION_NAMES } from "../../help/reference";
import { type Repair, repairFormulas } from "../../sharing/repair";
import { Hint, Notice, Row, useAction, usePane } from "../kit";
import { CellLinks } from "./CellLinks";

const LEFT_ALONE = {
  refused: "These cells could not be changed. Unprotect their sheet, or enter them again by hand.",
  foreign: "These cells call a function under another prefix, which may be another add-in's. They were left alone.",
};

export function RepairSection() {
  const { workbook, prefix } = usePane();
  const { busy, run, notice } = useAction();
  const [last, setLast] = useState<Repair>();

  async function repair() {
    const result = await repairFormulas(workbook, { functionNames: FUNCTION_NAMES, prefix });
    setLast(result);
    if (result.entered) return `Entered ${formatCount(result.entered, "formula")} again.`;
    return result.refused.length + result.foreign.length ? undefined : "No Weaklink formula shows #NAME?.";
  }

  return (
    <>
      <Hint>
        Weaklink formulas that were opened or typed without the add-in keep showing #NAME? until they are entered again.
      </Hint>
      <Row>
        <Button size="small" disabledFocusable={busy} onClick={() => run(repair)}>
          Repair formulas
        </Button>
      </Row>
      {notice}
      {(["refused", "foreign"] as const).map((kind) =>
        last?.[kind].length ? (
          <div key={kind} role="status">
            <Notice intent="warning">{LEFT_ALONE[kind]}</Notice>
            <CellLinks label="Cells left alone" cells={last[kind]} />
          </div>
        ) : null,
      )}
    </>
  );
}
