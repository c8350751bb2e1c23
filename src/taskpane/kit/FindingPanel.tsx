import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useRef, useState } from "react";
import type { Chart } from "../../charts/chart";
import { formatList } from "../../core/format";
import { cautionsOf } from "../../finding/answer";
import type { Finding } from "../../finding/finding";
import { ChartView, DataTable, FigureTable, FindingActions, InsertTableButton, Scope } from "../result";
import { Answer } from "./Answer";
import { Cautions, QuestionView } from "./Cautions";
import { CellNotices } from "./CellNotices";
import { ExampleButtons } from "./examples";
import { Choices } from "./fields";
import { Hint, InlineLink, Row, Section, Stack } from "./layout";
import { Notice } from "./Notice";
import { useProblems } from "./problems";
import { useStudy } from "./study";
import { usePlotFirst } from "./usePlotFirst";
import { Waiting } from "./Waiting";

const useStyles = makeStyles({
  // The answer stays in view while the inputs further down are changed.
  top: {
    display: "grid",
    gap: "6px",
    backgroundColor: tokens.colorNeutralBackground1,
    ":empty": { display: "none" },
    "@media (min-height: 480px)": {
      position: "sticky",
      top: 0,
      zIndex: 2,
      maxHeight: "45vh",
      overflowY: "auto",
      padding: "3px 0 5px",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
  },
  // Scrolled to, the cautions must clear the answer.
  details: { scrollMarginTop: "140px" },
  stale: { opacity: 0.35, transition: "opacity 0.1s 0.25s" },
});

/** With the answer and the main choice, it fits a pane 600 px high. */
const CHART_HEIGHT = 290;

interface Props {
  /** The one choice that matters most, such as the distribution. It stands between the answer and the plot. */
  choice?: ReactNode;
  /** What the result rests on, in a line or so. It stands under the choice, with or without a result. */
  basis?: ReactNode;
  /** Replaces the study's finding, for a view that changes it, such as to the instant that a slider shows. */
  finding?: Finding;
  /** Pictures that are no charts, such as the model, offered before them. */
  views?: { title: string; content: ReactNode }[];
  /** Controls that belong under the chart on show. They stay usable while the result is renewed. */
  underChart?(chart: Chart): ReactNode;
  /** A point that has an id was clicked. */
  onPick?(id: string | number): void;
  /** The study's inputs, as sections. */
  children?: ReactNode;
}

/** A study's whole page: the answer, the plot, the cautions, the numbers, the buttons and the inputs. */
export function FindingPanel({ choice, basis, children, ...props }: Props) {
  const styles = useStyles();
  const { study, material, analysis, apply } = useStudy();
  const details = useRef<HTMLDivElement>(null);
  const showsInputs = usePlotFirst();
  const mistakes = useProblems();
  const error = mistakes.length
    ? `Correct ${formatList([...new Set(mistakes)], "and")} to see the result.`
    : analysis.error;
  const finding = error === undefined && analysis.result ? (props.finding ?? analysis.result) : undefined;
  const { question, missing } = error === undefined ? analysis : { question: undefined, missing: undefined };
  // The notices about the cells tell of rows beyond them, and offer them.
  const cautions = finding ? cautionsOf(finding).filter(({ kind }) => kind !== "rows-beyond") : [];
  const stale = analysis.busy ? styles.stale : undefined;
  const untouched = !Object.keys({ ...study.cells, ...study.choices }).length;

  return (
    <Stack>
      <div className={styles.top} aria-busy={analysis.busy || analysis.filling}>
        {error !== undefined && <Notice intent="error">{error}</Notice>}
        {analysis.retry && (
          <Row>
            <Button size="small" onClick={analysis.retry}>
              Calculate again
            </Button>
          </Row>
        )}
        {question && (
          <div className={stale} inert={analysis.busy}>
            <QuestionView {...question} />
          </div>
        )}
        {missing && <Notice intent="info">{missing}</Notice>}
        {finding && (
          <div className={stale}>
            <Answer finding={finding} cautions={cautions} onCautions={() => details.current?.scrollIntoView()} />
          </div>
        )}
        {(analysis.busy || analysis.filling) && <Waiting progress={analysis.progress} cancel={analysis.cancel} />}
      </div>
      <CellNotices />
      {missing && untouched && <ExampleButtons kind={study.kind} />}
      {!missing && choice}
      {basis}
      {material && !missing && (
        <Hint>
          Material:{" "}
          <InlineLink onClick={() => apply({ label: "", field: "Material" })}>{material.study.name}</InlineLink>
        </Hint>
      )}
      <Plots {...props} finding={finding} stale={stale}>
        {(chart) =>
          finding && (
            <div ref={details} className={mergeClasses(styles.details, stale)} inert={analysis.busy}>
              <Stack>
                <div inert={analysis.filling}>
                  <FindingActions key={finding.conclusion} finding={finding} chart={chart} />
                </div>
                <Cautions cautions={cautions} />
                {finding.remarks?.length ? <Hint>{finding.remarks.join(" ")}</Hint> : null}
                {finding.figures.length > 0 && <FigureTable {...finding} />}
                <Scope finding={finding} />
              </Stack>
            </div>
          )
        }
      </Plots>
      {showsInputs && children}
      {finding?.tables?.map((table) => (
        <Section key={table.title} title={table.title}>
          <div className={stale} inert={analysis.busy || analysis.filling}>
            <Stack>
              <DataTable table={table} />
              <InsertTableButton table={table} />
            </Stack>
          </div>
        </Section>
      ))}
    </Stack>
  );
}

type PlotsProps = Pick<Props, "finding" | "views" | "underChart" | "onPick"> & {
  stale?: string;
  /** What follows the plots, given the chart on show. */
  children(chart: Chart | undefined): ReactNode;
};

function Plots({ finding, views = [], underChart, onPick, stale, children }: PlotsProps) {
  const [chosen, choose] = useState<string>();
  const charts = finding?.charts ?? [];
  const titles = [...views, ...charts].map(({ title }) => title);
  const title = chosen !== undefined && titles.includes(chosen) ? chosen : titles[0];
  const view = views.find((other) => other.title === title);
  const chart = view ? undefined : charts.find((other) => other.title === title);
  return (
    <>
      {view?.content}
      {chart && (
        <div className={stale}>
          <ChartView chart={chart} height={CHART_HEIGHT} onPick={onPick} />
        </div>
      )}
      {chart && underChart?.(chart)}
      {titles.length > 1 && (
        <Choices label="Chart" value={title} options={titles.map((name) => [name, name] as const)} onChange={choose} />
      )}
      {children(chart ?? charts[0])}
    </>
  );
}
