import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { ModelSummary } from "../../../analyses/import/model";
import { formatCount, roundTo } from "../../../core/format";
import type { Vector } from "../../../mesh/geometry/box";
import { ballText } from "../../../mesh/geometry/regions";
import type { ModelChoices } from "../../../mesh/selection";
import { Hint, InlineLink, NumberField, Row, Section, TextField } from "../../kit";

interface Props {
  summary: ModelSummary;
  choices: ModelChoices;
  /** The point of the picture that was clicked last. */
  picked?: Vector;
  onChange(changes: ModelChoices): void;
}

/** The regions that are left out, and further copies of the model. */
export function LeaveOut({ summary, choices: { leaveOut = [], factor }, picked, onChange }: Props) {
  const offered = ballText(picked ?? summary.skin.hotSpot, roundTo(summary.radius, 2, "up"));
  const [typed, setTyped] = useState<{ over: string; text: string }>();
  const region = typed?.over === offered ? typed.text : offered;
  return (
    <>
      <Section
        title="Leave out a region"
        summary={leaveOut.length ? formatCount(leaveOut.length, "region") : undefined}
        open={leaveOut.length > 0}
      >
        <TextField
          label="Region"
          value={region}
          hint="Click the picture to move it. r is its radius; without y, it runs all along y. A box is x=18..22 z=..1."
          onChange={(text) => setTyped({ over: offered, text })}
        />
        <Row>
          <Button
            size="small"
            disabledFocusable={leaveOut.includes(region)}
            onClick={() => onChange({ leaveOut: [...leaveOut, region] })}
          >
            Leave it out
          </Button>
        </Row>
        {leaveOut.map((each) => (
          <Hint key={each}>
            Left out: {each}.{" "}
            <InlineLink onClick={() => onChange({ leaveOut: leaveOut.filter((other) => other !== each) })}>
              Put it back
            </InlineLink>
          </Hint>
        ))}
        <Hint>
          Only for a peak that the real part does not have, as at a point support. The report says what was left out.
        </Hint>
      </Section>
      <Section title="Further copies" summary={factor && factor !== 1 ? `× ${factor}` : undefined}>
        <NumberField
          optional
          label="Symmetry factor"
          placeholder="1"
          hint="For a symmetry that is not a mirror, or for several such parts that must all survive."
          value={factor}
          onChange={(to) => onChange({ factor: to })}
        />
      </Section>
    </>
  );
}
