import { formatAddress } from "../../sheets/address";
import { SCRATCH, type Study } from "../../studies/study";
import { Hint, InlineLink, useAction, usePane } from "../kit";
import { keepScratch, startStudy, suggestions } from "./start";
import type { Selection } from "./useSelection";

/** One line above a study: what the pane could do with the selection. */
export function SelectionNotice({ study, selection }: { study: Study; selection?: Selection }) {
  const pane = usePane();
  const { store, kinds } = pane;
  const { run, notice } = useAction();
  const act = (work: () => Promise<unknown>) => () => run(() => work().then(() => undefined));

  if (study.id === SCRATCH) {
    return (
      <>
        <Hint>
          <InlineLink onClick={act(() => keepScratch(pane))}>Keep as a study</InlineLink>
          {suggestions(kinds, selection)
            .slice(0, 2)
            .map((kind) => (
              <span key={kind.id}>
                {" · "}
                <InlineLink onClick={act(() => startStudy(pane, kind, selection))}>{kind.question}</InlineLink>
              </span>
            ))}
        </Hint>
        {notice}
      </>
    );
  }
  if (selection?.passedOverBy !== study.id) return null;
  const { study: other, areas } = selection;
  if (other?.id === study.id) return null;
  return (
    <Hint>
      <InlineLink onClick={() => (other ? store.show(other.id) : store.follow(areas))}>
        {other ? `Go to ${other.name}` : `Fit the selected cells, ${formatAddress(areas[0])}`}
      </InlineLink>
    </Hint>
  );
}
