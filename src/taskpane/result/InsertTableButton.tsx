import { Button } from "@fluentui/react-components";
import type { Table } from "../../finding/finding";
import { Row } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";
import { write } from "./place";

export function InsertTableButton({ table }: { table: Table }) {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const calculation = [{ heading: table.title }, { table: [table.header, ...table.rows] }];
  return (
    <>
      <Row>
        <Button
          size="small"
          aria-label={`Insert as values: ${table.title}`}
          disabledFocusable={busy}
          onClick={() => run(() => write(workbook, "The table is", calculation))}
        >
          Insert as values
        </Button>
      </Row>
      {notice}
    </>
  );
}
