import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { Chart } from "../../charts/chart";
import { withPicture } from "../../charts/picture";
import type { Finding } from "../../finding/finding";
import { chartBlock, formulasBlock, isLive } from "../../report/blocks";
import { reportSheets } from "../../report/report";
import { titleOf } from "../../report/sections";
import { Row, Stack } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";
import { ForPaper } from "./ForPaper";
import { place } from "./place";
import { ReportButtons } from "./ReportButtons";

/** The ways to take a finding out of the pane. `chart` is the one on show. */
export function FindingActions({ finding, chart }: { finding: Finding; chart?: Chart }) {
  const { workbook } = usePane();
  const action = useAction();
  const { busy, run, notice } = action;
  const [forPaper, setForPaper] = useState(false);

  const report = async () => ({ title: titleOf(finding), sheets: reportSheets(finding, { chart }) });

  const insertFormulas = () =>
    place(workbook, "Live formulas are", (at) => workbook.write(at, formulasBlock(finding, at)));

  async function insertChart(source: Chart) {
    const live = isLive(finding, source);
    const where = await place(workbook, live ? "A live chart is" : "A chart of fixed values is", async (at) => {
      const { block, chart: native, chartRow } = chartBlock(finding, source, at);
      await workbook.write(at, block);
      await workbook.addChart(
        { ...at, row: at.row + chartRow },
        workbook.drawsCharts ? native : await withPicture(native, source),
      );
    });
    return workbook.drawsCharts || !live
      ? where
      : `${where} Here its cells are live, but it is drawn as a fixed picture.`;
  }

  return (
    <Stack>
      <Row>
        <ReportButtons make={report} action={action} />
        {finding.formulas.length > 0 && (
          <Button size="small" disabledFocusable={busy} onClick={() => run(insertFormulas)}>
            Insert formulas
          </Button>
        )}
        {chart && (
          <Button size="small" disabledFocusable={busy} onClick={() => run(() => insertChart(chart))}>
            Insert chart
          </Button>
        )}
        <Button size="small" aria-expanded={forPaper} onClick={() => setForPaper(!forPaper)}>
          For a paper
        </Button>
      </Row>
      {notice}
      {forPaper && <ForPaper finding={finding} chart={chart} />}
    </Stack>
  );
}
