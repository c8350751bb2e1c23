// Cautions and questions, each with the buttons that deal with it.
import { Button } from "@fluentui/react-components";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { localAddress } from "../../sheets/address";
import { Row, Stack } from "./layout";
import { Notice } from "./Notice";
import { usePane } from "./pane";
import { useStudy } from "./study";

const INTENTS = { invalid: "error", serious: "warning", minor: "info" } as const;

const WRAPPING = { minWidth: 0, maxWidth: "100%", overflowWrap: "anywhere" } as const;

function Remedies({ remedies = [], cells: [first] = [] }: Pick<FindingCaution, "remedies" | "cells">) {
  const { apply } = useStudy();
  const { workbook } = usePane();
  if (!remedies.length && !first) return null;
  return (
    <Row>
      {remedies.map((remedy, i) => (
        <Button key={i} size="small" style={WRAPPING} onClick={() => apply(remedy)}>
          {remedy.label}
        </Button>
      ))}
      {first && (
        <Button size="small" style={WRAPPING} onClick={() => workbook.select(first).catch(() => undefined)}>
          Show {localAddress(first)}
        </Button>
      )}
    </Row>
  );
}

export const Cautions = ({ cautions }: { cautions: FindingCaution[] }) =>
  cautions.map((caution) => (
    <Notice key={caution.text} intent={INTENTS[caution.severity]}>
      <Stack>
        {caution.text}
        <Remedies {...caution} />
      </Stack>
    </Notice>
  ));

export const QuestionView = ({ text, answers }: { text: string; answers: Remedy[] }) => (
  <div role="group" aria-label="Question">
    <Notice intent="warning">
      <Stack>
        <strong>{text}</strong>
        <Remedies remedies={answers} />
      </Stack>
    </Notice>
  </div>
);
