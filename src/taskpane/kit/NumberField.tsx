import { Button, Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { withUnit } from "../../charts/chart";
import { formatNumber } from "../../core/format";
import { numberReader } from "../../input/number-text";
import { type Domain, POSITIVE } from "../../input/numbers";
import { Row } from "./layout";
import { useReportProblem } from "./problems";

type Props = {
  label: string;
  value: number | undefined;
  unit?: string;
  hint?: string;
  /** Gray text in the empty field. It must be the value that is then used, never an example. */
  placeholder?: string;
  /** Default: above 0. With `percent`, above 0 and below 100%. */
  domain?: Domain;
  /** The value is a fraction, shown and typed in percent. */
  percent?: boolean;
  /**
   * The least and the greatest value that people mean. One outside them is probably in another scale, so the field
   * asks before it takes it.
   */
  usual?: readonly [number, number];
  /** What such a value may stand for. By default: a fraction for a percentage or the reverse, or another SI prefix. */
  otherScales?(value: number): number[];
} & (
  { optional?: false; onChange(value: number): void } | { optional: true; onChange(value: number | undefined): void }
);

const PERCENT: Domain = { accepts: (x) => x > 0 && x < 1, expected: "a percentage above 0 and below 100" };
const SLIPS = [100, 0.01, 1e-3, 1e3, 1e-6, 1e6, 1e-9, 1e9];

const round = (value: number) => Number(value.toPrecision(15));

function show(value: number | undefined, percent?: boolean): string {
  if (value === undefined) return "";
  const shown = Number((percent ? 100 * value : value).toPrecision(13));
  const extreme = shown !== 0 && (Math.abs(shown) >= 1e9 || Math.abs(shown) < 1e-4);
  return extreme ? shown.toExponential().replace("e+", "e") : String(shown);
}

interface Draft {
  text: string;
  /** The setting that this typing left. The draft is shown for as long as the setting is that. */
  value: number | undefined;
  mistake?: string;
  /** Values to choose among, where the typed one is doubted. */
  meanings?: number[];
}

function parse(text: string, props: Props): number | Pick<Draft, "mistake" | "meanings"> {
  const { percent, domain = percent ? PERCENT : POSITIVE, usual } = props;
  const bare = (percent ? text.replace(/%\s*$/, "") : text).trim();
  // The reader of cells takes "25 mm" as 25, which here would drop a unit that is not the field's.
  const isNumber = /^[-+−]?[\d\s.,']+(e[-+]?\d+)?$/i.test(bare);
  let typed: number;
  try {
    typed = isNumber ? numberReader("", () => [bare])(bare) : NaN;
  } catch {
    return { mistake: "The comma could mark decimals or thousands. Use a point, or leave it out." };
  }
  const value = percent ? round(typed / 100) : typed;
  const isValid = (x: number) => Number.isFinite(x) && domain.accepts(x);
  const isUsual = (x: number) => !usual || (x >= usual[0] && x <= usual[1]);
  if (isValid(value) && (isUsual(value) || /%\s*$/.test(text))) return value;

  const slips = props.otherScales?.(value) ?? (percent ? [100] : SLIPS).map((factor) => round(value * factor));
  const likely = usual ? slips.filter((x) => isValid(x) && isUsual(x)).slice(0, 2) : [];
  const meanings = [...likely, ...(isValid(value) ? [value] : [])];
  if (!meanings.length) return { mistake: `Enter ${domain.expected}.` };
  return { mistake: likely.length ? "Is that in another scale? Choose what you mean." : "That is unusual.", meanings };
}

/** Reports each valid number as it is typed. While it holds anything else, the study's result is withheld. */
export function NumberField(props: Props) {
  const { label, value, percent, unit = percent ? "%" : undefined } = props;
  const [draft, setDraft] = useState<Draft>();
  const current = draft && draft.value === value ? draft : undefined;
  useReportProblem(label, current?.mistake !== undefined);

  function type(text: string) {
    if (props.optional && !text.trim()) {
      setDraft({ text, value: undefined });
      return props.onChange(undefined);
    }
    const parsed = parse(text, props);
    if (typeof parsed !== "number") return setDraft({ text, value, ...parsed });
    setDraft({ text, value: parsed });
    return props.onChange(parsed);
  }

  function confirm(meant: number) {
    setDraft(undefined);
    props.onChange(meant);
  }

  return (
    <div>
      <Field size="small" label={withUnit(label, unit)} hint={props.hint} validationMessage={current?.mistake}>
        <Input
          size="small"
          inputMode="decimal"
          placeholder={props.placeholder}
          value={current?.text ?? show(value, percent)}
          onChange={(_, data) => type(data.value)}
        />
      </Field>
      {current?.meanings && (
        <Row>
          {current.meanings.map((meant) => (
            <Button key={meant} size="small" style={{ minWidth: 0 }} onClick={() => confirm(meant)}>
              Use {formatNumber(percent ? 100 * meant : meant, 12)}
              {percent ? "%" : unit && ` ${unit}`}
            </Button>
          ))}
        </Row>
      )}
    </div>
  );
}
