import { Button } from "@fluentui/react-components";
import type { Chart } from "../../charts/chart";
import { chartPicture } from "../../charts/picture";
import type { Finding, Table } from "../../finding/finding";
import { cellName } from "../../sheets/address";
import { type Calculation, layOut, withFormats } from "../../sheets/calculation";
import type { Anchor, Workbook } from "../../host/workbook";
import { ReportButton } from "./ReportButton";
import { useCredited } from "../kit/examples";
import { Row } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";

/** Puts something in the first free column, so that nothing is overwritten, and takes the user there. */
export async function place(workbook: Workbook, what: string, put: (at: Anchor) => Promise<void>): Promise<string> {
  const at = await workbook.freeAnchor();
  await put(at);
  await workbook.select({ ...at, rows: 1, columns: 1 });
  return `${what} at ${cellName(at.row, at.column)} on ${at.sheet}.`;
}

const write = (workbook: Workbook, what: string, calculation: Calculation) =>
  place(workbook, what, (at) => workbook.write(at, layOut(withFormats(calculation), at)));

export function SheetButtons({ finding, chart }: { finding: Finding; chart?: Chart }) {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const insertPicture = async (shown: Chart) => {
    const picture = await chartPicture(shown);
    return place(workbook, "The picture is", (at) => workbook.addPicture(at, picture));
  };
  return (
    <>
      <Row>
        {finding.formulas.length > 0 && (
          <Button
            size="small"
            disabledFocusable={busy}
            onClick={() => run(() => write(workbook, "Live formulas are", finding.formulas))}
          >
            Insert formulas
          </Button>
        )}
        {chart && (
          <Button size="small" disabledFocusable={busy} onClick={() => run(() => insertPicture(chart))}>
            Insert picture
          </Button>
        )}
      </Row>
      {notice}
      <ReportButton finding={useCredited(finding)} chart={chart} />
    </>
  );
}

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
