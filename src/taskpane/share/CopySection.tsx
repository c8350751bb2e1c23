import { Button, Spinner } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { formatCount } from "../../core/format";
import { FUNCTION_NAMES } from "../../help/reference";
import type { Copy } from "../../sharing/copy/copy";
import { allProblems, BUSY } from "../../sharing/copy/problems";
import { JobRunner } from "../../worker/runner";
import { Hint, Notice, Row, useAction, usePane } from "../kit";
import { CellLinks } from "./CellLinks";
import type { CopyJobs } from "./worker";

type Concerns = Pick<Copy, "problems" | "losses">;

async function copyOf(file: Uint8Array, prefix: string): Promise<Copy> {
  const runner = new JobRunner<CopyJobs>(() => new Worker(new URL("./worker.ts", import.meta.url)));
  try {
    return await runner.run("copy", [file, { functionNames: FUNCTION_NAMES, prefix }]);
  } finally {
    runner.stop();
  }
}

const concernsOf = ({ problems, losses }: Concerns) => [...losses, ...problems.map((cell) => JSON.stringify(cell))];

export function CopySection() {
  const { workbook, prefix } = usePane();
  const { busy, run, notice } = useAction();
  const [listed, setListed] = useState<Concerns & { saved?: File }>();
  const [fileRefused, setFileRefused] = useState(false);

  async function copyOfOpenWorkbook(): Promise<Copy> {
    const formulas = await workbook.formulas();
    const file = await workbook.file().catch((error: unknown) => {
      setFileRefused(true);
      throw error;
    });
    const copy = await copyOf(file, prefix);
    return { ...copy, problems: allProblems(formulas, copy.problems) };
  }

  /** The copy is made anew each time, and opens only if the user has seen all that is wrong with it. */
  async function share(saved?: File, accepted?: Concerns) {
    const copy = saved ? await copyOf(new Uint8Array(await saved.arrayBuffer()), prefix) : await copyOfOpenWorkbook();
    const { file, formulas, ...concerns } = copy;
    const seen = new Set(accepted && concernsOf(accepted));
    const news = concernsOf(concerns).some((concern) => !seen.has(concern));
    setListed(news ? { ...concerns, saved } : undefined);
    if (news) return undefined;
    await workbook.open(file, "Copy for sharing.xlsx");
    return formulas
      ? `The copy is ready, with values in place of ${formatCount(formulas, "formula")}. This workbook is unchanged.`
      : "The copy is ready. No cell held a Weaklink formula.";
  }

  return (
    <>
      <Hint>
        Without the add-in, every Weaklink formula shows #NAME?. The copy has their values instead, and everything else
        as it is here.
      </Hint>
      <Row>
        <Button appearance="primary" size="small" disabledFocusable={busy} onClick={() => run(() => share())}>
          Copy for sharing
        </Button>
        {busy && <Spinner size="extra-tiny" label="Making the copy" />}
      </Row>
      {notice}
      {fileRefused && <SavedFileButton disabled={busy} onChoose={(saved) => run(() => share(saved))} />}
      {listed && (
        <>
          <ConcernList {...listed} />
          <Row>
            <Button size="small" disabledFocusable={busy} onClick={() => run(() => share(listed.saved, listed))}>
              Copy anyway
            </Button>
          </Row>
        </>
      )}
    </>
  );
}

/** Excel on the web may not give an add-in the workbook's file, but its user can. */
function SavedFileButton({ disabled, onChoose }: { disabled: boolean; onChoose(file: File): void }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Hint>Or download this workbook from the File menu, and choose the downloaded file.</Hint>
      <Row>
        <Button size="small" disabledFocusable={disabled} onClick={() => input.current?.click()}>
          Copy from a saved file
        </Button>
      </Row>
      <input
        ref={input}
        hidden
        type="file"
        accept=".xlsx"
        onChange={({ target }) => {
          if (target.files?.length) onChoose(target.files[0]);
          target.value = "";
        }}
      />
    </>
  );
}

function ConcernList({ problems, losses }: Concerns) {
  const cells = problems.map((cell) => ({ ...cell, state: cell.error === BUSY ? "still calculating" : cell.error }));
  const advice = `${formatCount(cells.length, "cell")} would show an error. Wait or correct, then copy again.`;
  return (
    <>
      <div role="alert">
        <Notice intent="warning">No copy has been made yet. {[...losses, cells.length ? advice : ""].join(" ")}</Notice>
      </div>
      {cells.length > 0 && <CellLinks label="Cells to check" cells={cells} />}
    </>
  );
}
