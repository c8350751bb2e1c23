import {
  Button,
  Input,
  makeStyles,
  Menu,
  MenuDivider,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  Select,
  tokens,
} from "@fluentui/react-components";
import { useState } from "react";
import { SCRATCH, type Study } from "../../studies/study";
import { usePane, useStudies } from "../kit";
import { kindOf } from "./input";

export type Page = "study" | "new" | "share" | "help";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    gap: "2px",
    alignItems: "center",
    padding: "4px 4px 4px 10px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "& > button": { minWidth: 0, paddingLeft: "6px", paddingRight: "6px" },
  },
  name: {
    flex: "1 1 0",
    minWidth: 0,
    "& select, & input": { width: "100%", textOverflow: "ellipsis", fontWeight: tokens.fontWeightSemibold },
  },
});

/** The name of the study on show, which opens to all studies, and the ways to the pane's other pages. */
export function StudyBar({ page, go }: { page: Page; go(page: Page): void }) {
  const { store, kinds } = usePane();
  const { studies, scratch, deleted, shown } = useStudies();
  const styles = useStyles();
  const [newName, setNewName] = useState<string>();
  const kept = page === "study" ? studies.find(({ id }) => id === shown) : undefined;
  const nounOf = (study: Study) => kindOf(kinds, study)?.noun ?? "From a newer Weaklink";
  const onShow = page === "study" && store.find(shown);

  function rename() {
    if (kept && newName !== undefined) store.rename(kept.id, newName);
    setNewName(undefined);
  }
  const link = (to: Page, words: string) => (
    <Button size="small" appearance={page === to ? "primary" : "subtle"} onClick={() => go(page === to ? "study" : to)}>
      {words}
    </Button>
  );

  return (
    <nav aria-label="Studies" className={styles.bar}>
      {newName === undefined ? (
        <Select
          size="small"
          aria-label="Study"
          className={styles.name}
          value={onShow ? shown : ""}
          onChange={(_, { value }) => {
            store.show(value);
            go("study");
          }}
        >
          {!onShow && (
            <option value="" disabled>
              {studies.length || scratch ? "Go to a study…" : "No study yet"}
            </option>
          )}
          {scratch && <option value={SCRATCH}>{scratch.name} (not kept)</option>}
          {[...new Set(studies.map(nounOf))].map((noun) => (
            <optgroup key={noun} label={noun}>
              {studies
                .filter((study) => nounOf(study) === noun)
                .map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
            </optgroup>
          ))}
        </Select>
      ) : (
        <Input
          size="small"
          aria-label="Name of the study"
          className={styles.name}
          input={{ ref: takeFocus, maxLength: 80 }}
          value={newName}
          onChange={(_, { value }) => setNewName(value)}
          onBlur={rename}
          onKeyDown={({ key }) => (key === "Enter" ? rename() : key === "Escape" && setNewName(undefined))}
        />
      )}
      {link("new", "New")}
      {link("help", "Help")}
      <Menu>
        <MenuTrigger disableButtonEnhancement>
          <Button size="small" appearance={page === "share" ? "primary" : "subtle"}>
            More
          </Button>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {/* The menu takes the focus back as it closes, so the name's field opens a moment later. */}
            <MenuItem disabled={!kept} onClick={() => setTimeout(() => setNewName(kept?.name), 50)}>
              Rename
            </MenuItem>
            <MenuItem disabled={!kept} onClick={() => kept && store.duplicate(kept.id)}>
              Duplicate
            </MenuItem>
            <MenuItem disabled={!kept} onClick={() => kept && store.remove(kept.id)}>
              Delete
            </MenuItem>
            {deleted.length > 0 && (
              <MenuItem
                onClick={() => {
                  store.restore(deleted[0].id);
                  go("study");
                }}
              >
                Undo deleting {deleted[0].name}
              </MenuItem>
            )}
            <MenuDivider />
            <MenuItem onClick={() => go("share")}>Share and compare</MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
    </nav>
  );
}

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}
