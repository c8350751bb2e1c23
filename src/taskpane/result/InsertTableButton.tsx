import { Button } from "@fluentui/react-components";
import type { Table } from "../../finding/finding";
import { tableBlock } from "../../report/blocks";
import { Row } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";
import { place } from "./place";

export function InsertTableButton({ table }: { table: Table }) {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const insert = () => place(workbook, "The table is", (at) => workbook.write(at, tableBlock(table, at)));
  return (
    <>
      <Row>
        <Button
          size="small"
          aria-label={`Insert as values: ${table.title}`}
          disabledFocusable={busy}
          onClick={() => run(insert)}
        >
          Insert as values
        </Button>
      </Row>
      {notice}
    </>
  );
}
