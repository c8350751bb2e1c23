import { makeStyles, tokens } from "@fluentui/react-components";
import { useRef } from "react";
import { formatAddress } from "../../sheets/address";
import { Gallery } from "../help/Gallery";
import { Hint, InlineLink, type StudyKind, useAction, usePane } from "../kit";
import { OpenFile } from "../table";
import { startStudy, suggestions } from "./start";
import type { Selection } from "./useSelection";

const useStyles = makeStyles({
  heading: { margin: "4px 0 0", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  list: { display: "grid", gap: "4px" },
  question: {
    padding: "5px 8px",
    textAlign: "left",
    font: "inherit",
    fontSize: "13px",
    lineHeight: "17px",
    color: "inherit",
    cursor: "pointer",
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    "& small": { display: "block", color: tokens.colorNeutralForeground2, lineHeight: tokens.lineHeightBase200 },
  },
});

interface Props {
  selection?: Selection;
  onStarted(): void;
}

/** The questions that a study can start from, those first that the selected table suits. */
export function NewStudy({ selection, onStarted }: Props) {
  const pane = usePane();
  const styles = useStyles();
  const { busy, run, notice } = useAction();
  const examples = useRef<HTMLElement>(null);
  const showExamples = () => examples.current?.scrollIntoView();
  const suggested = suggestions(pane.kinds, selection);
  const others = pane.kinds.filter((kind) => !suggested.includes(kind));
  const groups: [string, StudyKind[]][] = [
    ["For the selected table", suggested],
    ["About test results", others.filter(({ readsTable }) => readsTable)],
    ["About a part", others.filter(({ readsTable }) => !readsTable)],
  ];
  const start = (kind: StudyKind) =>
    run(async () => {
      await startStudy(pane, kind, selection);
      onStarted();
      return undefined;
    });

  return (
    <>
      <Hint>
        {selection
          ? `Selected: ${selection.areas.map((area) => formatAddress(area)).join(", ")}. What do you want to know?`
          : "Click in a table of strengths or lives for its plot, or start from a question."}{" "}
        <InlineLink onClick={showExamples}>Open an example</InlineLink>
      </Hint>
      <OpenFile onOpened={onStarted} />
      {notice}
      {groups.map(
        ([title, kinds]) =>
          kinds.length > 0 && (
            <section key={title} className={styles.list}>
              <h2 className={styles.heading}>{title}</h2>
              {kinds.map((kind) => (
                <button key={kind.id} type="button" className={styles.question} onClick={() => busy || start(kind)}>
                  {kind.question}
                  <small>{kind.needs}</small>
                </button>
              ))}
            </section>
          ),
      )}
      <section ref={examples} className={styles.list}>
        <h2 className={styles.heading}>Examples</h2>
        <Gallery />
      </section>
    </>
  );
}
