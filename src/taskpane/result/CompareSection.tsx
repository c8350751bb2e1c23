import { Checkbox } from "@fluentui/react-components";
import { useState } from "react";
import { InputError } from "../../core/errors";
import type { Finding } from "../../finding/finding";
import { comparisonSheets, comparisonTitle, MOST_COMPARED } from "../../report/comparison";
import { reportSheets } from "../../report/report";
import { titleOf } from "../../report/sections";
import { Hint, Row } from "../kit/layout";
import { usePane, useStudies } from "../kit/pane";
import { useAction } from "../kit/useAction";
import { messageOf } from "../kit/useAnalysis";
import { ReportButtons } from "./ReportButtons";

/** A report of one study, or of several side by side. */
export function CompareSection() {
  const { findingOf } = usePane();
  const { studies } = useStudies();
  const action = useAction();
  const [ids, setIds] = useState<string[]>([]);
  const chosen = studies.filter(({ id }) => ids.includes(id));

  async function make() {
    const findings: Finding[] = [];
    for (const study of chosen) {
      try {
        findings.push(await findingOf(study));
      } catch (error) {
        throw new InputError(`"${study.name}" has no result yet. ${messageOf(error)}`);
      }
    }
    return findings.length > 1
      ? { title: comparisonTitle(findings), sheets: comparisonSheets(findings) }
      : { title: titleOf(findings[0]), sheets: reportSheets(findings[0]) };
  }

  if (!studies.length)
    return (
      <Hint>
        Every result has its report buttons under its plot. Studies that you keep can be reported side by side here.
      </Hint>
    );
  return (
    <>
      <Hint>Choose a study, or up to {MOST_COMPARED} to set side by side. The report needs no add-in.</Hint>
      <div role="group" aria-label="Studies to report" style={{ display: "grid" }}>
        {studies.map(({ id, name }) => (
          <Checkbox
            key={id}
            label={name}
            checked={ids.includes(id)}
            disabled={!ids.includes(id) && chosen.length === MOST_COMPARED}
            onChange={(_, { checked }) => setIds(checked ? [...ids, id] : ids.filter((other) => other !== id))}
          />
        ))}
      </div>
      <Row>
        <ReportButtons make={make} action={action} disabled={!chosen.length} />
      </Row>
      {action.notice}
    </>
  );
}
