import { Button } from "@fluentui/react-components";
import { withPicture } from "../../charts/picture";
import { describeDelivery } from "../../host/delivery";
import type { ReportSheet } from "../../report/layout";
import { fileName } from "../../report/report";
import { writeXlsx } from "../../sheets/xlsx/write";
import { usePane } from "../kit/pane";
import type { Action } from "../kit/useAction";

const WAY_OUT = "Choose Report in a new sheet, then right-click its tab and use Move or Copy to put it in a new book.";

interface Props {
  make(): Promise<{ title: string; sheets: ReportSheet[] }>;
  action: Action;
  disabled?: boolean;
}

/** The two ways to deliver a report. */
export function ReportButtons({ make, action: { busy, run }, disabled }: Props) {
  const { workbook } = usePane();

  async function toSheets() {
    const names: string[] = [];
    for (const sheet of (await make()).sheets) {
      const charts = workbook.drawsCharts
        ? sheet.charts
        : await Promise.all(sheet.charts.map((chart) => withPicture(chart, chart.source)));
      names.push(await workbook.addSheet({ ...sheet, charts }));
    }
    await workbook.select({ sheet: names[0], row: 0, column: 0, rows: 1, columns: 1 });
    const pictures = workbook.drawsCharts ? "" : " Here its charts are pictures; Report as a workbook has real ones.";
    return `The report is on the new sheet "${names[0]}". Its details follow it.${pictures}`;
  }

  async function toWorkbook() {
    const { title, sheets } = await make();
    return describeDelivery(await workbook.open(writeXlsx(sheets), fileName(title, "xlsx")), "the report", WAY_OUT);
  }

  return (
    <>
      <Button size="small" appearance="primary" disabledFocusable={busy || disabled} onClick={() => run(toSheets)}>
        Report in a new sheet
      </Button>
      <Button size="small" disabledFocusable={busy || disabled} onClick={() => run(toWorkbook)}>
        Report as a workbook
      </Button>
    </>
  );
}
