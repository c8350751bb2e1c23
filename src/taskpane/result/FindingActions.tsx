import { Button } from "@fluentui/react-components";
import type { Chart } from "../../charts/chart";
import { chartPicture } from "../../charts/picture";
import type { Finding } from "../../finding/finding";
import { Row } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";
import { place, write } from "./place";
import { ReportButton } from "./ReportButton";

export function FindingActions({ finding, chart }: { finding: Finding; chart?: Chart }) {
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
      <ReportButton finding={finding} chart={chart} />
    </>
  );
}
