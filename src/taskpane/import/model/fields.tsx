// What a solver's file leaves open. None of these has a default.
import { Button, makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { ModelSummary } from "../../../analyses/import/model";
import { UNIT_SYSTEMS } from "../../../analyses/part/units";
import { formatList, formatNumber } from "../../../core/format";
import type { MeshQuestion } from "../../../import/meshes/questions";
import type { Units } from "../../../mesh/record";
import type { ModelChoices } from "../../../mesh/selection";
import { Columns, Hint, Notice, Row, SelectField, Stack, UnitField } from "../../kit";

const useStyles = makeStyles({
  group: { display: "grid", gap: "4px" },
  title: { fontWeight: tokens.fontWeightSemibold, fontSize: tokens.fontSizeBase200 },
  button: { minWidth: 0, maxWidth: "100%", overflowWrap: "anywhere" },
});

/** More answers than this are a list to choose from. */
const MOST_BUTTONS = 8;

interface QuestionProps {
  question: MeshQuestion;
  onAnswer(question: MeshQuestion, id: string): void;
}

export function Asked({ question, onAnswer }: QuestionProps) {
  const { button } = useStyles();
  const { text, answers } = question;
  return (
    <div role="group" aria-label="Question">
      <Notice intent="warning">
        {answers.length > MOST_BUTTONS ? (
          <Answered question={question} onAnswer={onAnswer} />
        ) : (
          <Stack>
            <strong>{text}</strong>
            <Row>
              {answers.map(({ id, label }) => (
                <Button key={id} size="small" className={button} onClick={() => onAnswer(question, id)}>
                  {label}
                </Button>
              ))}
            </Row>
          </Stack>
        )}
      </Notice>
    </div>
  );
}

export const Answered = ({ question, onAnswer }: QuestionProps) => (
  <SelectField<string>
    label={question.text}
    value={question.chosen ?? ""}
    options={question.answers.map(({ id, label }) => [id, label] as const)}
    onChange={(id) => onAnswer(question, id)}
  />
);

function Group({ title, hint, children }: { title: string; hint?: string; children: ReactNode }) {
  const styles = useStyles();
  return (
    <div role="group" aria-label={title} className={styles.group}>
      <span className={styles.title}>{title}</span>
      <Row>{children}</Row>
      {hint && <Hint>{hint}</Hint>}
    </div>
  );
}

const Toggle = ({ on, children, onClick }: { on: boolean; children: string; onClick(): void }) => (
  <ToggleButton
    size="small"
    className={useStyles().button}
    appearance={on ? "primary" : "secondary"}
    checked={on}
    onClick={onClick}
  >
    {children}
  </ToggleButton>
);

/** The list with the item put in or taken out. An empty one is no answer. */
function toggled(list: string[] = [], item: string): string[] | undefined {
  const changed = list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
  return changed.length ? changed : undefined;
}

interface FieldProps<T> {
  summary: ModelSummary;
  onChange(value: T): void;
}

export function MaterialsField({
  summary,
  chosen = [],
  onChange,
}: FieldProps<string[] | undefined> & { chosen?: string[] }) {
  // A choice from an earlier solution of the file may name a material that has gone.
  const names = [...new Set([...summary.materials, ...chosen])];
  if (names.length < 2) return null;
  return (
    <Group title="Which is the brittle material?" hint="Choose several if they are bodies of the same material.">
      {names.map((name) => (
        <Toggle key={name} on={chosen.includes(name)} onClick={() => onChange(toggled(chosen, name))}>
          {name}
        </Toggle>
      ))}
    </Group>
  );
}

export function UnitsField({ summary, units, onChange }: FieldProps<Units> & { units: Units }) {
  const stated = summary.units;
  const systems = UNIT_SYSTEMS.map(({ stressUnit, lengthUnit }) => ({
    stress: stated.stress ?? stressUnit,
    length: stated.length ?? lengthUnit,
  }));
  const isChosen = ({ stress, length }: Units) => stress === units.stress && length === units.length;
  const [others, setOthers] = useState(Boolean(units.stress && units.length) && !systems.some(isChosen));
  const size = `It measures ${summary.spans.map((span) => formatNumber(span, 3)).join(" × ")}`;
  if (stated.stress && stated.length)
    return <Hint>{`${size} ${stated.length}, with stresses in ${stated.stress}.`}</Hint>;
  return (
    <>
      <Group title="In which units is the model?" hint={`${size}${units.length ? ` ${units.length}` : ""}.`}>
        {systems.map((system, i) => (
          <Toggle key={i} on={isChosen(system)} onClick={() => onChange(system)}>
            {`${system.stress}, ${system.length}`}
          </Toggle>
        ))}
        <Toggle on={others} onClick={() => setOthers(!others)}>
          Others
        </Toggle>
      </Group>
      {others && (
        <Columns>
          {(["stress", "length"] as const).map(
            (which) =>
              !stated[which] && (
                <UnitField
                  key={which}
                  label={`Unit of ${which}`}
                  dimension={which}
                  value={units[which]}
                  onChange={(unit) => onChange({ ...units, [which]: unit })}
                />
              ),
          )}
        </Columns>
      )}
    </>
  );
}

export function SymmetryField({
  summary,
  choices: { mirrors },
  onChange,
}: FieldProps<ModelChoices> & { choices: ModelChoices }) {
  const names = [...new Set([...summary.flats.map(({ name }) => name), ...(mirrors ?? [])])];
  if (!names.length) return null;
  const cuts = summary.flats
    .filter(({ name, looksCut }) => looksCut && !mirrors?.includes(name))
    .map(({ name }) => name);
  const hints = [
    summary.copies !== 1 &&
      `The part is ${formatNumber(summary.copies)} copies of the model. Give loads for the whole part.`,
    cuts.length > 0 &&
      `Stress acts across ${formatList(cuts, "and")}, as on a plane of symmetry, a support or a loaded face.`,
  ];
  return (
    <Group title="Was it cut at planes of symmetry?" hint={hints.filter(Boolean).join(" ")}>
      <Toggle on={mirrors?.length === 0} onClick={() => onChange({ mirrors: [] })}>
        No
      </Toggle>
      {names.map((name) => (
        <Toggle
          key={name}
          on={mirrors?.includes(name) ?? false}
          onClick={() => onChange({ mirrors: toggled(mirrors, name) })}
        >
          {name}
        </Toggle>
      ))}
    </Group>
  );
}
