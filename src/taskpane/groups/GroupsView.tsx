import { GROUPS_DEFAULTS, GROUPS_NEEDS, type GroupsChoices } from "../../analyses/groups/choices";
import { shortened } from "../../analyses/groups/tables";
import { glanceAt } from "../../analyses/table/selection";
import { CellsField, ConfidenceField, FindingPanel, Section, SelectField, type StudyKind, useStudy } from "../kit";
import { DataTable } from "../result";
import { SpecimenTable, useTable } from "../table";

export const GROUPS: StudyKind<GroupsChoices> = {
  id: "groups",
  question: "Is one group really stronger than another?",
  needs: "A column for each group, or values with a column of labels",
  noun: "Groups",
  defaults: GROUPS_DEFAULTS,
  readsTable: true,
  drafts: true,
  suits(top) {
    const { columns, sideBySide } = glanceAt(top, GROUPS_NEEDS);
    const labels = columns.filter(({ chosen, role }) => chosen === "factor:group" || role === "label");
    return sideBySide || labels.some(({ index }) => repeats(top.values.map((row) => row[index])));
  },
  View: GroupsView,
};

/** Labels of groups come again and again, as remarks and names do not. */
const repeats = (cells: unknown[]) =>
  new Set(cells).size <= cells.length / 2 && cells.filter((cell) => cell === "").length < cells.length / 4;

const DISTRIBUTIONS = { WEIBULL: "Weibull", LOGNORMAL: "Lognormal", NORMAL: "Normal" };

function GroupsView() {
  const { choices, update, analysis, cells } = useStudy<GroupsChoices>();
  const table = useTable(GROUPS_NEEDS);
  const journal = analysis.result?.tables?.[0];
  const isWeibull = choices.distribution === "WEIBULL";
  return (
    <FindingPanel
      choice={
        <SelectField
          inline
          label="Distribution"
          value={choices.distribution}
          options={DISTRIBUTIONS}
          onChange={(distribution) => update({ distribution })}
        />
      }
      basis={<SpecimenTable control={table} />}
      onPick={table.onPick}
      underChart={() => journal && <DataTable table={shortened(journal)} />}
    >
      <Section title="Data" open={!cells.data}>
        <CellsField label="Cells" part="data" />
      </Section>
      <Section title="Test and confidence">
        <SelectField
          label="Compare the groups in"
          hint="It decides the answer, the pairs and the letters. Choose it before you look at them."
          value={choices.test}
          options={{
            SAME: "Any respect",
            SCALE: isWeibull ? "Characteristic strength or life" : "Median",
            SHAPE: isWeibull ? "Weibull modulus (shape)" : "Scatter",
          }}
          onChange={(test) => update({ test })}
        />
        <ConfidenceField settings={choices} update={update} />
      </Section>
    </FindingPanel>
  );
}
