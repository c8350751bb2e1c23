import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useRef, useState } from "react";
import type { Chart } from "../../charts/chart";
import { formatList } from "../../core/format";
import { cautionsOf } from "../../finding/answer";
import type { Finding } from "../../finding/finding";
import { ChartView } from "../result/ChartView";
import { Choices } from "./fields";
import { Hint, InlineLink, Row, Section, Stack } from "./layout";
import { Notice } from "./Notice";
import { useProblems } from "./problems";
import { InsertTableButton, SheetButtons } from "../result/SheetButtons";
import { DataTable, FigureTable } from "../result/Tables";
import type { Analysis } from "./useAnalysis";
import { Waiting } from "./Waiting";

const useStyles = makeStyles({
  // The answer, and whether it has cautions, stay in view while the options further down are changed.
  top: {
    display: "grid",
    gap: "6px",
    backgroundColor: tokens.colorNeutralBackground1,
    ":empty": { display: "none" },
    "@media (min-height: 520px)": {
      position: "sticky",
      top: 0,
      zIndex: 2,
      padding: "4px 0",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
  },
  conclusion: { margin: 0, fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  caution: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& button": { color: tokens.colorStatusWarningForeground1 },
  },
  stale: { opacity: 0.35, transition: "opacity 0.1s 0.25s" },
});

interface Props {
  analysis: Analysis<Finding>;
  /** Why there can be no result, such as cells that could not be read. It replaces the result. */
  error?: string;
  /** Shown while there is nothing to analyze: what to do first, and an example. */
  empty?: ReactNode;
  /** Which cells the result rests on, where the view does not show them. */
  basis?: ReactNode;
  /** Controls that belong under the chart on show, such as a slider. They stay usable while the result is renewed. */
  underChart?(chart: Chart): ReactNode;
  /** The view's options, as sections. */
  children?: ReactNode;
}

/** A view's whole result: the answer, the chart, the numbers, the buttons, the options and the method. */
export function FindingPanel({ analysis, empty, basis, underChart, children, ...given }: Props) {
  const styles = useStyles();
  const [chartTitle, setChartTitle] = useState<string>();
  const cautions = useRef<HTMLDivElement>(null);
  const mistakes = useProblems();
  const error = mistakes.length
    ? `Correct ${formatList([...new Set(mistakes)], "and")} to see the result.`
    : (given.error ?? analysis.error);
  const finding = error === undefined ? analysis.result : undefined;
  const chart = finding?.charts.find(({ title }) => title === chartTitle) ?? finding?.charts[0];
  const warnings = finding ? cautionsOf(finding).map(({ text }) => text) : [];
  const stale = analysis.busy ? styles.stale : undefined;

  return (
    <Stack>
      <div className={styles.top} aria-busy={analysis.busy}>
        {error !== undefined && <Notice intent="error">{error}</Notice>}
        {analysis.retry && (
          <Row>
            <Button size="small" onClick={analysis.retry}>
              Calculate again
            </Button>
          </Row>
        )}
        {finding && (
          <p role="status" aria-label="Conclusion" className={mergeClasses(styles.conclusion, stale)}>
            {finding.conclusion}
          </p>
        )}
        {finding && warnings.length > 0 && (
          <p className={mergeClasses(styles.caution, stale)}>
            <InlineLink onClick={() => cautions.current?.scrollIntoView()}>
              Read the {warnings.length > 1 ? `${warnings.length} cautions` : "caution"}
            </InlineLink>
          </p>
        )}
        {analysis.busy && <Waiting progress={analysis.progress} cancel={analysis.cancel} />}
      </div>
      {!finding && error === undefined && !analysis.busy && empty}
      {finding && (
        <>
          {basis}
          {chart && (
            <div className={stale}>
              <ChartView chart={chart} />
            </div>
          )}
          {chart && underChart?.(chart)}
          {chart && finding.charts.length > 1 && (
            <Choices
              label="Chart"
              value={chart.title}
              options={finding.charts.map(({ title }) => [title, title] as const)}
              onChange={(title) => setChartTitle(title)}
            />
          )}
          <div ref={cautions} className={stale} inert={analysis.busy}>
            <Stack>
              {warnings.map((warning, i) => (
                <Notice key={i} intent="warning">
                  {warning}
                </Notice>
              ))}
              {finding.remarks?.length ? <Hint>{finding.remarks.join(" ")}</Hint> : null}
              {finding.figures.length > 0 && <FigureTable {...finding} />}
              <Hint>{finding.method}</Hint>
              <SheetButtons key={finding.conclusion} finding={finding} chart={chart} />
              {finding.tables?.map((table) => (
                <Section key={table.title} title={table.title}>
                  <DataTable table={table} />
                  <InsertTableButton table={table} />
                </Section>
              ))}
            </Stack>
          </div>
        </>
      )}
      {children}
    </Stack>
  );
}
