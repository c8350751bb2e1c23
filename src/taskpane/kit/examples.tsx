import { Button } from "@fluentui/react-components";
import { type Example, exampleSheet } from "../../examples/example";
import { EXAMPLES } from "../../examples/index";
import { Row } from "./layout";
import { type Pane, usePane } from "./pane";
import { useAction } from "./useAction";

/** Writes an example to a new sheet, adds its studies, and shows the first, or the first of `kind`. */
export async function openExample(pane: Pick<Pane, "workbook" | "store">, example: Example, kind?: string) {
  const sheet = await pane.workbook.addSheet(exampleSheet(example));
  const drafts = example.studies(sheet);
  for (const draft of drafts) draft.credit = example.credit;
  await pane.store.add(drafts, drafts.find((draft) => draft.kind === kind) ?? drafts[0]);
}

export function useOpenExample(): (example: Example, kind?: string) => Promise<void> {
  const pane = usePane();
  return (example, kind) => openExample(pane, example, kind);
}

/** A button for each example that has a study of this kind. */
export function ExampleButtons({ kind }: { kind: string }) {
  const open = useOpenExample();
  const { busy, run, notice } = useAction();
  const examples = EXAMPLES.filter((example) => example.studies("Sheet").some((draft) => draft.kind === kind));
  return (
    <>
      <Row>
        {examples.map((example) => (
          <Button
            key={example.id}
            size="small"
            disabledFocusable={busy}
            onClick={() => run(() => open(example, kind).then(() => undefined))}
          >
            Example: {example.title}
          </Button>
        ))}
      </Row>
      {notice}
    </>
  );
}
