// The choices that a file can leave open. None has a default, and each stays in view once it is made.
import { makeStyles, Radio, RadioGroup, Field, tokens } from "@fluentui/react-components";
import type { TableReport } from "../../import/inspect";
import type { Order } from "../../import/tables/scan/orders";
import type { ColumnChoice } from "../../import/source";
import { STRESS_USES } from "../../import/tables/scan/uses";
import { SelectField } from "../kit";
import { type Match, usesOf } from "./ColumnMatch";
import type { StressControl } from "./useStressSource";

const useStyles = makeStyles({
  order: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200, overflowWrap: "anywhere" },
  verdict: { display: "block", fontWeight: tokens.fontWeightSemibold },
});

interface SetProps {
  label: string;
  report?: TableReport;
  chosen?: string;
  onChange(id: string): void;
}

export function SetQuestion({ label, report, chosen, onChange }: SetProps) {
  if (!report || report.sets.length < 2) return null;
  const options = report.sets.map((set) => [set.id, set.label] as const);
  const value = report.sets.some(({ id }) => id === chosen) ? chosen : report.set;
  return <SelectField<string> label={label} value={value ?? ""} options={options} onChange={onChange} />;
}

interface OrderProps {
  match: Match;
  choice?: ColumnChoice;
  onChange(choice: ColumnChoice): void;
}

export function OrderQuestion({ match, choice, onChange }: OrderProps) {
  const styles = useStyles();
  const { header, orders } = match;
  if (!orders.length) return null;
  const uses = usesOf(match, choice);
  const current = orders.findIndex((order) => STRESS_USES.every((use) => order.uses[use] === uses[use]));
  const describe = ({ label, check }: Order) => (
    <>
      {label}
      {check && (
        <span className={styles.verdict}>
          {check.agrees ? "Agrees" : "Does not agree"} with {check.column}
        </span>
      )}
    </>
  );
  return (
    <Field size="small" label="What the stress columns hold">
      <RadioGroup value={String(current)} onChange={(_, { value }) => onChange({ header, uses: orders[+value].uses })}>
        {orders.map((order, i) => (
          <Radio key={i} value={String(i)} label={{ className: styles.order, children: describe(order) }} />
        ))}
      </RadioGroup>
    </Field>
  );
}

export function DecimalQuestion({ control: { report, choices, choose } }: { control: StressControl }) {
  if (report?.problem?.topic !== "decimalMark" && !choices.decimalMark) return null;
  return (
    <SelectField<string>
      label="Decimal separator"
      value={choices.decimalMark ?? ""}
      options={{ ".": "Point: 1,234 is over a thousand", ",": "Comma: 1,234 is a little over one" }}
      onChange={(mark) => choose({ decimalMark: mark === "," ? "," : "." })}
    />
  );
}
