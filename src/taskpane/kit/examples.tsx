import { Button } from "@fluentui/react-components";
import { type Example, exampleSheet } from "../../examples/example";
import { EXAMPLES } from "../../examples/index";
import type { Finding } from "../../finding/finding";
import { sheetReference } from "../../sheets/address";
import { adopt, lend, type Loans, loansOf, takeBack, viewsLentTo } from "../settings/borrowed";
import { InlineLink, Row } from "./layout";
import { Notice } from "./Notice";
import { type Pane, usePane } from "./pane";
import { useAction } from "./useAction";
import { useSettings } from "./useSettings";

const NO_CREDITS: Record<string, string> = {};
const NO_LOANS: Loans = {};
export const PANE_DEFAULTS = { view: "fit" };

/** Writes an example to a new sheet, and shows it in its view. */
export async function openExample({ workbook, store }: Pick<Pane, "workbook" | "store">, example: Example) {
  const sheet = await workbook.addSheet(exampleSheet(example));
  lend(store, example.id, example.settings(sheet), example.fields);
  store.set({
    pane: { ...store.get("pane"), view: example.view },
    credits: { ...store.get("credits"), [sheet]: example.credit },
  });
}

/** The example that filled a view, until the user closes it or adopts its values. */
export function useExampleIn(view: string): Example | undefined {
  const [loans] = useSettings("borrowed", NO_LOANS);
  return EXAMPLES.find(({ id }) => id === loans[view]?.example);
}

/** The finding, saying whose data it is where it rests on an example. A report leaves the example's sheet behind. */
export function useCredited(finding: Finding): Finding {
  const [credits] = useSettings("credits", NO_CREDITS);
  const [{ view }] = useSettings("pane", PANE_DEFAULTS);
  const example = useExampleIn(view);
  const { description } = finding.source;
  const sheet = Object.keys(credits).find((name) => description.includes(`${sheetReference(name)}!`));
  const sentences = [description];
  if (sheet !== undefined) sentences.push("That sheet began as an example.", credits[sheet]);
  if (example && !sentences.includes(example.credit)) sentences.push("The inputs began as an example.", example.credit);
  return { ...finding, source: { ...finding.source, description: sentences.join(" ") } };
}

export function useOpenExample(): (example: Example) => Promise<void> {
  const pane = usePane();
  return (example) => openExample(pane, example);
}

/** Says that a view holds an example, and offers the ways out of it. */
export function ExampleNotice({ view }: { view: string }) {
  const { store } = usePane();
  const example = useExampleIn(view);
  if (!example) return null;
  // The Fit view leaves its example by itself, once other cells are selected.
  const form = view !== "fit";
  return (
    <Notice intent="info">
      Example: {example.title}. {form && "A field that you do not change keeps the example’s value. "}
      <InlineLink onClick={() => takeBack(store, viewsLentTo(loansOf(store), example.id))}>
        {form ? "Close the example" : "Close"}
      </InlineLink>
      {form && (
        <>
          {" · "}
          <InlineLink onClick={() => adopt(store, view)}>Keep as my own</InlineLink>
        </>
      )}
    </Notice>
  );
}

export function ExampleButton({ example, onOpen }: { example: Example; onOpen?(): void }) {
  const open = useOpenExample();
  const { busy, run, notice } = useAction();
  async function show() {
    await open(example);
    onOpen?.();
    return undefined;
  }
  return (
    <>
      <Row>
        <Button size="small" disabledFocusable={busy} onClick={() => run(show)}>
          Example: {example.title}
        </Button>
      </Row>
      {notice}
    </>
  );
}

/** A button for each example of a view. */
export const ExampleButtons = ({ view }: { view: Example["view"] }) =>
  EXAMPLES.filter((example) => example.view === view).map((example) => (
    <ExampleButton key={example.id} example={example} />
  ));
