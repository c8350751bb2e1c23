import { Button, Textarea } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import manifest from "../../../package.json";
import { Hint, Notice, Row, Stack, useAction, usePane } from "../kit";
import { MESSAGE_CHECK, resultCell } from "./checks";
import { describeOutcomes, type Outcome } from "./outcome";
import { runSelfTest } from "./run";

type Answer = (seen: boolean) => void;

export function SelfTest() {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const [answer, setAnswer] = useState<Answer>();
  const [outcomes, setOutcomes] = useState<Outcome[]>();
  const button = useRef<HTMLButtonElement>(null);

  // Leaving the view answers the question, so that the scratch sheet is still removed.
  const leave = useRef<() => void>(undefined);
  useEffect(() => () => leave.current?.(), []);

  async function start() {
    setOutcomes(undefined);
    const left = new Promise<boolean>((resolve) => (leave.current = () => resolve(false)));
    const ask = async () => {
      const seen = await Promise.race([left, new Promise<boolean>((resolve) => setAnswer(() => resolve))]);
      setAnswer(undefined);
      button.current?.focus();
      return seen;
    };
    setOutcomes(await runSelfTest(workbook, ask));
    return undefined;
  }

  return (
    <Stack>
      <Hint>
        Checks that the functions work in this Excel, and that studies can follow their cells and see hidden rows. It
        adds scratch sheets, and removes them again.
      </Hint>
      <Row>
        <Button ref={button} size="small" disabledFocusable={busy} onClick={() => run(start)}>
          {busy ? "Testing…" : "Run the self-test"}
        </Button>
      </Row>
      <div aria-live="polite">{answer && <Question answer={answer} />}</div>
      {notice}
      {outcomes && <Result outcomes={outcomes} />}
    </Stack>
  );
}

function Question({ answer }: { answer: Answer }) {
  return (
    <Stack>
      <Notice intent="info">
        Cell {resultCell(MESSAGE_CHECK)} holds an error on purpose. Point at it, or at the warning sign beside it. Do
        you see a message that starts with “shape is -2”?
      </Notice>
      <Row>
        <Button size="small" onClick={() => answer(true)}>
          Yes
        </Button>
        <Button size="small" onClick={() => answer(false)}>
          No
        </Button>
      </Row>
    </Stack>
  );
}

function Result({ outcomes }: { outcomes: Outcome[] }) {
  const { workbook, prefix } = usePane();
  const { run, notice } = useAction();
  const box = useRef<HTMLTextAreaElement>(null);
  const failed = outcomes.filter(({ failure }) => failure).length;
  const verdict = failed ? `${failed} of ${outcomes.length} checks failed.` : `All ${outcomes.length} checks passed.`;
  const product = `Weaklink ${manifest.version}${prefix && `, prefix ${prefix}`}`;
  const text = describeOutcomes(outcomes, [product, workbook.host, verdict]);

  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => "Copied.",
      () => {
        box.current?.select();
        throw new Error("The pane may not use the clipboard here. The text is selected: press Ctrl+C, or ⌘C on a Mac.");
      },
    );

  return (
    <>
      <Notice intent={failed ? "error" : "success"}>{verdict}</Notice>
      <Textarea ref={box} aria-label="Result of the self-test" size="small" rows={10} readOnly value={text} />
      <Row>
        <Button size="small" onClick={() => run(copy)}>
          Copy for a bug report
        </Button>
      </Row>
      {notice}
    </>
  );
}
