import type { Finding } from "../../finding/finding";
import { describeLeftOut, describeNotCovered, showInput } from "../../finding/scope";
import { Hint, Section } from "../kit/layout";
import { FigureTable } from "./Tables";

/** What a result rests on, and where it ends. Only the list of inputs is folded away. */
export function Scope({ finding }: { finding: Finding }) {
  const { inputs = [], method, source } = finding;
  const leftOut = describeLeftOut(finding);
  const notCovered = describeNotCovered(finding);
  const given = inputs.map((input) => ({ label: input.label, value: showInput(input) }));
  return (
    <>
      {leftOut.length > 0 && (
        <Hint>
          <b>Left out.</b> {leftOut.join(" ")}
        </Hint>
      )}
      <Hint>
        <b>Method.</b> {method} {notCovered}
      </Hint>
      <Section title="What this rests on">
        <Hint>{source.description}</Hint>
        {given.length > 0 && <FigureTable label="Inputs" figures={given} />}
      </Section>
    </>
  );
}
