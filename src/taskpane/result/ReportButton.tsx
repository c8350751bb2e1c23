import { Button } from "@fluentui/react-components";
import type { Chart } from "../../charts/chart";
import { chartPicture } from "../../charts/picture";
import type { Finding } from "../../finding/finding";
import { PLOT_SIZE, reportFileName, reportSheet } from "../../report/report";
import { writeXlsx } from "../../sheets/xlsx/write";
import { Row } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";

/** Makes a one-page report of a finding, with the chart on show. */
export function ReportButton({ finding, chart }: { finding: Finding; chart?: Chart }) {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const report = async () => reportSheet(finding, chart && (await chartPicture(chart, PLOT_SIZE)));

  async function toSheet() {
    return `The report is on the new sheet "${await workbook.addSheet(await report())}".`;
  }

  async function toWorkbook() {
    await workbook.open(writeXlsx([await report()]), reportFileName(finding));
    return "The report is a workbook of its own, ready to send.";
  }

  return (
    <>
      <Row>
        <Button size="small" appearance="primary" disabledFocusable={busy} onClick={() => run(toSheet)}>
          Report in a new sheet
        </Button>
        <Button size="small" disabledFocusable={busy} onClick={() => run(toWorkbook)}>
          Report as a workbook
        </Button>
      </Row>
      {notice}
    </>
  );
}
