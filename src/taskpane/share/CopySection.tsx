import { Button, Link, Spinner } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { formatCount } from "../../core/format";
import { FUNCTION_NAMES } from "../../help/reference";
import { describeDelivery } from "../../host/delivery";
import type { Copy } from "../../sharing/copy/copy";
import { allProblems, BUSY } from "../../sharing/copy/problems";
import { JobRunner } from "../../worker/runner";
import { Hint, Notice, Row, useAction, usePane } from "../kit";
import { CellLinks } from "./CellLinks";
import type { CopyJobs } from "./worker";

type Concerns = Pick<Copy, "problems" | "losses">;

/** What to copy: a `saved` file, or else the open workbook. */
interface Order {
  saved?: File;
  withoutMacros?: boolean;
}

const BY_BROWSER = "Save this workbook, and make the copy from that file in the preview, which runs in your browser.";

async function copyOf(file: Uint8Array, prefix: string, { withoutMacros }: Order): Promise<Copy> {
  const runner = new JobRunner<CopyJobs>(() => new Worker(new URL("./worker.ts", import.meta.url)));
  try {
    return await runner.run("copy", [file, { functionNames: FUNCTION_NAMES, prefix }, !withoutMacros]);
  } finally {
    runner.stop();
  }
}

const concernsOf = ({ problems, losses }: Concerns) => [...losses, ...problems.map((cell) => JSON.stringify(cell))];

function describeCopy({ formulas, extension }: Copy, { withoutMacros }: Order): string {
  return [
    formulas ? `It has values in place of ${formatCount(formulas, "formula")}.` : "No cell held a Weaklink formula.",
    extension === "xlsm" && "It keeps the macros, so it must stay an .xlsm file.",
    withoutMacros && "The macros are left out, so any formula that calls one will show #NAME?.",
    "The original is unchanged.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function CopySection() {
  const { workbook, prefix } = usePane();
  const { busy, run, notice } = useAction();
  const [listed, setListed] = useState<Concerns & { order: Order }>();
  /** The last copy that was handed over. */
  const [last, setLast] = useState<Concerns & { order: Order; macros: boolean; refused: boolean }>();

  async function copyOfOpenWorkbook(order: Order): Promise<Copy> {
    const formulas = await workbook.formulas();
    const copy = await copyOf(await workbook.file(), prefix, order);
    return { ...copy, problems: allProblems(formulas, copy.problems) };
  }

  /** The copy is made anew each time, and opens only if the user has seen all that is wrong with it. */
  async function share(order: Order, accepted?: Concerns) {
    setLast(undefined);
    const copy = order.saved
      ? await copyOf(new Uint8Array(await order.saved.arrayBuffer()), prefix, order)
      : await copyOfOpenWorkbook(order);
    const { problems, losses, extension } = copy;
    const seen = new Set(accepted && concernsOf(accepted));
    const news = concernsOf(copy).some((concern) => !seen.has(concern));
    setListed(news ? { problems, losses, order } : undefined);
    if (news) return undefined;
    const delivery = await workbook.open(copy.file, `Copy for sharing.${extension}`);
    const macros = extension === "xlsm";
    setLast({ problems, losses, order, macros, refused: "refusal" in delivery });
    const wayOut = macros ? "Choose Copy without macros, which Excel is more likely to open." : BY_BROWSER;
    return `${describeDelivery(delivery, "the copy", wayOut)} ${describeCopy(copy, order)}`;
  }

  return (
    <>
      <Hint>
        Without the add-in, every Weaklink formula shows #NAME?. The copy has their values instead, and everything else
        as it is here.
      </Hint>
      <Row>
        <Button appearance="primary" size="small" disabledFocusable={busy} onClick={() => run(() => share({}))}>
          Copy for sharing
        </Button>
        <SavedFileButton disabled={busy} onChoose={(saved) => run(() => share({ saved }))} />
        {busy && <Spinner size="extra-tiny" label="Making the copy" />}
      </Row>
      {notice}
      {last?.macros && (
        <Row>
          <Button
            size="small"
            disabledFocusable={busy}
            onClick={() => run(() => share({ ...last.order, withoutMacros: true }, last))}
          >
            Copy without macros
          </Button>
        </Row>
      )}
      {last?.refused && (
        <Hint>
          <Link inline href="./" target="_blank" rel="noopener">
            Open the preview in your browser
          </Link>
          , go to Share, and choose Copy from a saved file. The file stays on your computer.
        </Hint>
      )}
      {listed && (
        <>
          <ConcernList {...listed} />
          <Row>
            <Button size="small" disabledFocusable={busy} onClick={() => run(() => share(listed.order, listed))}>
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
      <Button size="small" disabledFocusable={disabled} onClick={() => input.current?.click()}>
        Copy from a saved file
      </Button>
      <input
        ref={input}
        hidden
        type="file"
        accept=".xlsx,.xlsm,.xltx,.xltm"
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
