import { makeStyles } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { SCRATCH, type Study } from "../studies/study";
import { HelpView } from "./help/HelpView";
import { InlineLink, Notice, Stack, usePane, useStudies } from "./kit";
import { ProblemScope } from "./kit/problems";
import { ShareView } from "./share/ShareView";
import { kindOf } from "./studies/input";
import { NewStudy } from "./studies/NewStudy";
import { SelectionNotice } from "./studies/SelectionNotice";
import { type Page, StudyBar } from "./studies/StudyBar";
import { StudyScope } from "./studies/StudyScope";
import { useSelection } from "./studies/useSelection";
import { ViewBoundary } from "./ViewBoundary";

const useStyles = makeStyles({
  root: { position: "fixed", inset: 0, display: "flex", flexDirection: "column", backgroundColor: "inherit" },
  main: { flexGrow: 1, overflowY: "auto", scrollbarWidth: "thin" },
  // Fluent's inputs keep their natural width unless told that they may shrink.
  view: { padding: "6px 10px 16px", "& .fui-Input, & .fui-Select, & .fui-Input input": { minWidth: 0 } },
});

export function Shell() {
  const styles = useStyles();
  const { store } = usePane();
  const { problem, locked, shown, studies, deleted } = useStudies();
  const [chosenPage, go] = useState<Page>("study");
  const study = store.find(shown);
  const page = chosenPage === "study" && !study ? "new" : chosenPage;
  // Help and the other pages stay while the user works in the sheet.
  const selection = useSelection(chosenPage === "study");
  const [deletedBefore] = useState(deleted);
  const [justDeleted] = deleted.filter((one) => !deletedBefore.includes(one));
  const [dismissed, dismiss] = useState<Study>();

  // A study that was just added, as by an example, is to be seen.
  useEffect(() => go("study"), [studies.length]);

  const key = page === "study" ? (study?.id === SCRATCH ? study.name : study?.id) : page;
  return (
    <div className={styles.root}>
      <StudyBar page={page} go={go} />
      <main key={key} className={styles.main}>
        <div className={styles.view}>
          <Stack>
            {problem && (
              <Notice intent="warning">
                {problem}{" "}
                <InlineLink onClick={() => store.saveAnyway()}>{locked ? "Save over them" : "Try again"}</InlineLink>
              </Notice>
            )}
            {justDeleted && justDeleted !== dismissed && (
              <Notice intent="info">
                {justDeleted.name} was deleted; its cells are untouched.{" "}
                <InlineLink onClick={() => store.restore(justDeleted.id)}>Undo</InlineLink>
                {" · "}
                <InlineLink onClick={() => dismiss(justDeleted)}>OK</InlineLink>
              </Notice>
            )}
            <ViewBoundary>
              <ProblemScope>
                {page === "help" && <HelpView />}
                {page === "share" && <ShareView />}
                {page === "new" && <NewStudy selection={selection} onStarted={() => go("study")} />}
                {page === "study" && study && (
                  <>
                    <SelectionNotice study={study} selection={selection} />
                    <StudyPage study={study} />
                  </>
                )}
              </ProblemScope>
            </ViewBoundary>
          </Stack>
        </div>
      </main>
    </div>
  );
}

function StudyPage({ study }: { study: Study }) {
  const kind = kindOf(usePane().kinds, study);
  if (kind) return <StudyScope study={study} kind={kind} />;
  return <Notice intent="warning">This study comes from a newer Weaklink. It is kept as it is.</Notice>;
}
