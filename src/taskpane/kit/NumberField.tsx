import { Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { numberReader } from "../../input/number-text";
import { type Domain, POSITIVE } from "../../input/numbers";
import { withUnit } from "../../charts/chart";
import { useReportProblem } from "./problems";

type Props = {
  label: string;
  value: number | undefined;
  unit?: string;
  hint?: string;
  placeholder?: string;
  /** Default: above 0. With `percent`, above 0 and below 100%. */
  domain?: Domain;
  /** The value is a fraction, shown and typed in percent. */
  percent?: boolean;
} & (
  { optional?: false; onChange(value: number): void } | { optional: true; onChange(value: number | undefined): void }
);

const PERCENT: Domain = { accepts: (x) => x > 0 && x < 1, expected: "a percentage above 0 and below 100" };

const round = (value: number) => Number(value.toPrecision(15));

function show(value: number | undefined, percent?: boolean): string {
  if (value === undefined) return "";
  const shown = round(percent ? 100 * value : value);
  const extreme = shown !== 0 && (Math.abs(shown) >= 1e9 || Math.abs(shown) < 1e-4);
  return extreme ? shown.toExponential().replace("e+", "e") : String(shown);
}

function parse(text: string, { percent, domain = percent ? PERCENT : POSITIVE }: Props): number | string {
  const bare = percent ? text.replace(/%\s*$/, "") : text;
  try {
    const typed = bare.trim() ? numberReader("", () => [bare])(bare) : NaN;
    const value = percent ? round(typed / 100) : typed;
    return Number.isFinite(value) && domain.accepts(value) ? value : `Enter ${domain.expected}.`;
  } catch {
    return "The comma could mark decimals or thousands. Use a point, or leave it out.";
  }
}

/** Reports each valid number as it is typed. While it holds anything else, the view's result is withheld. */
export function NumberField(props: Props) {
  const { label, value, percent, unit = percent ? "%" : undefined } = props;
  // What was typed, for as long as the setting is the one that the typing left.
  const [draft, setDraft] = useState<{ text: string; value: number | undefined; mistake?: string }>();
  const current = draft && draft.value === value ? draft : undefined;
  useReportProblem(label, current?.mistake !== undefined);

  function type(text: string) {
    if (props.optional && !text.trim()) {
      setDraft({ text, value: undefined });
      return props.onChange(undefined);
    }
    const parsed = parse(text, props);
    if (typeof parsed === "string") return setDraft({ text, value, mistake: parsed });
    setDraft({ text, value: parsed });
    return props.onChange(parsed);
  }

  return (
    <Field size="small" label={withUnit(label, unit)} hint={props.hint} validationMessage={current?.mistake}>
      <Input
        size="small"
        inputMode="decimal"
        placeholder={props.placeholder}
        value={current?.text ?? show(value, percent)}
        onChange={(_, data) => type(data.value)}
      />
    </Field>
  );
}
