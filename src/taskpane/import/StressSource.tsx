import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { SIZE_WORDS } from "../../input/stresses/sizes";
import { formatNumber, formatQuantity } from "../../core/format";
import { Hint, Notice, NumberField, Row, Section, Stack, Waiting } from "../kit";
import { ColumnMatch, listMatch } from "./ColumnMatch";
import { CopyToSheet } from "./CopyToSheet";
import { DecimalQuestion, OrderQuestion, SetQuestion } from "./questions";
import { TablePicker } from "./TablePicker";
import type { StressControl } from "./useStressSource";

const useStyles = makeStyles({
  details: { display: "grid", gap: "4px", marginLeft: "12px", fontSize: tokens.fontSizeBase200 },
});

interface Props {
  control: StressControl;
}

/** Where a part's stresses come from, how they were read, and whatever must be asked about them. */
export function StressSource({ control, ...files }: Props & { targeted: boolean; onFiles(files: File[]): void }) {
  const { table, report, choices, choose } = control;
  const styles = useStyles();
  const match = report?.stresses?.match;
  const chosen = Boolean(table.area ?? table.fileName);
  return (
    <Stack>
      <TablePicker slot={table} content="stresses" label="Stress table" files={files} />
      {!chosen && (
        <Hint>
          Best is the solver's own file: a .frd, .vtu or .vtk, or an Abaqus or Ansys mesh together with its nodal
          stresses. A table with a row for each element or point serves too.
        </Hint>
      )}
      <Status control={control} />
      <SetQuestion
        label="Results to use"
        report={report?.stresses}
        chosen={choices.resultSet}
        onChange={(resultSet) => choose({ resultSet })}
      />
      {match && <OrderQuestion match={match} choice={choices.columns} onChange={(columns) => choose({ columns })} />}
      <DecimalQuestion control={control} />
      {chosen && (
        <NumberField
          optional
          label="Symmetry factor"
          placeholder="1"
          hint="Copies of the model in the part: 4 for a quarter, 180 for an axisymmetric model in CalculiX."
          value={choices.symmetry}
          onChange={(symmetry) => choose({ symmetry })}
        />
      )}
      <CopyToSheet control={control} />
      {chosen && (
        <div className={styles.details}>
          <Match control={control} />
          <Sizes control={control} />
        </div>
      )}
    </Stack>
  );
}

function Status({ control: { reading, report, loading, flaws } }: Props) {
  const { summary, problem } = report ?? {};
  return (
    <>
      {reading.busy ? <Waiting {...reading} /> : loading && <Hint>Reading the cells…</Hint>}
      {reading.error && <Notice intent={reading.retry ? "info" : "error"}>{reading.error}</Notice>}
      {reading.retry && (
        <Row>
          <Button size="small" onClick={reading.retry}>
            Read again
          </Button>
        </Row>
      )}
      <div role="status">
        {problem && <Notice intent={problem.topic ? "warning" : "error"}>{problem.message}</Notice>}
        {summary && (
          <Hint>
            {report?.stresses?.format}: {formatNumber(summary.rows, 9)} {summary.rows === 1 ? "row" : "rows"}, peak
            stress {formatQuantity(summary.peakStress, summary.stressUnit)}, total {SIZE_WORDS[flaws]}{" "}
            {formatQuantity(summary.totalSize, summary.sizeUnit)}.
          </Hint>
        )}
      </div>
    </>
  );
}

function Match({ control: { report, choices, choose, flaws } }: Props) {
  const match = report?.stresses?.match;
  if (!match) return null;
  const wanting = report.problem?.topic === "columns" && !match.orders.length;
  return (
    <Section title="Columns" summary={listMatch(match, choices.columns)} open={wanting}>
      <ColumnMatch
        match={match}
        choice={choices.columns}
        sizeWord={SIZE_WORDS[flaws]}
        onChange={(columns) => choose({ columns })}
      />
    </Section>
  );
}

function Sizes({ control: { sizeTable, report, choices, choose, flaws } }: Props) {
  const word = SIZE_WORDS[flaws];
  const second = Boolean(sizeTable.area ?? sizeTable.fileName);
  const match = report?.sizes?.match;
  const wanting = report?.problem?.topic?.startsWith("size") || (second && !sizeTable.input && !sizeTable.loading);
  return (
    <Section title={flaws === "VOLUME" ? "Volumes" : "Areas"} summary={report?.summary?.sizeOrigin} open={wanting}>
      <TablePicker slot={sizeTable} content={`${word}s`} label={`Separate table of ${word}s`} />
      <SetQuestion
        label={`Table with the ${word}s`}
        report={report?.sizes}
        chosen={choices.sizeResultSet}
        onChange={(sizeResultSet) => choose({ sizeResultSet })}
      />
      {match && (
        <ColumnMatch
          sizesOnly
          match={match}
          choice={choices.sizeColumns}
          sizeWord={word}
          onChange={(sizeColumns) => choose({ sizeColumns })}
        />
      )}
      {!second && (
        <NumberField
          optional
          label={`Or one ${word} for every row`}
          value={choices.uniformSize}
          onChange={(uniformSize) => choose({ uniformSize })}
        />
      )}
    </Section>
  );
}
