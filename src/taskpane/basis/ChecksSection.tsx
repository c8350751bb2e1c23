import { makeStyles, tokens } from "@fluentui/react-components";
import type { BasisFinding } from "../../analyses/basis/analyze";
import type { BasisChoices } from "../../analyses/basis/choices";
import { describeOverride } from "../../analyses/basis/record";
import type { Override } from "../../core/basis/steps";
import { formatCount } from "../../core/format";
import { Hint, InlineLink, Section, TextField, useStudy } from "../kit";

const useStyles = makeStyles({
  path: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200, overflowWrap: "anywhere" },
  steps: { listStyleType: "none", margin: "2px 0 0", padding: 0, display: "grid", gap: "2px" },
  step: { display: "grid", gridTemplateColumns: "16px minmax(0, 1fr)" },
  passed: { color: tokens.colorStatusSuccessForeground1 },
  failed: { color: tokens.colorStatusDangerForeground1 },
});

/** Each condition's path through the checks. A failed one can be overridden, which the report records with its reason. */
export function ChecksSection() {
  const styles = useStyles();
  const { choices, update, analysis } = useStudy<BasisChoices, BasisFinding>();
  const { overrides } = choices;
  const paths = analysis.result?.paths ?? [];
  if (!paths.length && !overrides.length) return null;
  const offer = (words: string, override: Override | undefined) =>
    override &&
    !overrides.some(({ check, condition }) => check === override.check && condition === override.condition) && (
      <InlineLink onClick={() => update({ overrides: [...overrides, override] })}>{words}</InlineLink>
    );

  return (
    <Section
      title="Path through the checks"
      summary={overrides.length ? formatCount(overrides.length, "override") : undefined}
      open
    >
      {overrides.map((override, i) => (
        <div key={describeOverride(override)}>
          <TextField
            label={`${describeOverride(override)}. Why?`}
            value={override.reason ?? ""}
            onChange={(reason) =>
              update({ overrides: overrides.map((one, k) => (k === i ? { ...one, reason } : one)) })
            }
          />
          <Hint>
            The report records it.{" "}
            <InlineLink onClick={() => update({ overrides: overrides.filter((_, k) => k !== i) })}>Withdraw</InlineLink>
          </Hint>
        </div>
      ))}
      {paths.map(({ title, steps, outcome, alone }) => (
        <div key={title} role="group" aria-label={`Checks of ${title}`} className={styles.path}>
          {paths.length > 1 && <strong>{title}</strong>}
          <ol className={styles.steps}>
            {steps.map(({ text, passed, overridden, override }, i) => (
              <li key={i} className={styles.step}>
                <span aria-hidden className={passed && !overridden ? styles.passed : styles.failed}>
                  {overridden ? "!" : passed ? "✓" : "✗"}
                </span>
                <span>
                  {text} {offer("Override", override)}
                </span>
              </li>
            ))}
            <li className={styles.step}>
              <span aria-hidden>→</span>
              <span>
                {outcome} {offer("Keep it out of the pool", alone)}
              </span>
            </li>
          </ol>
        </div>
      ))}
    </Section>
  );
}
