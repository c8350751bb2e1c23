import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useRef, useState } from "react";
import type { Area } from "../../sheets/address";
import { CellsField, Hint, Notice, Row } from "../kit";
import { FileButton } from "./FileButton";
import { useFileDrop } from "./useFileDrop";
import type { Slot } from "./useStressSource";

const useStyles = makeStyles({
  zone: {
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    padding: "8px",
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  target: { backgroundColor: tokens.colorBrandBackground2 },
  name: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
});

interface Props {
  slot: Slot;
  /** What the table holds, such as "stresses". */
  content: string;
  label: string;
  /** Takes any number of files in the slot's place. The whole pane is then its zone for dropping them. */
  files?: { targeted: boolean; onFiles(files: File[]): void };
}

/** Takes a table from a file, dropped or chosen, or from cells. */
export function TablePicker({ slot, content, label, files }: Props) {
  const styles = useStyles();
  const zone = useRef<HTMLDivElement>(null);
  const [several, setSeveral] = useState(false);

  function takeOne(given: File[]) {
    setSeveral(given.length > 1);
    if (given.length === 1) void slot.set(given[0]);
  }

  const targeted = useFileDrop(files ? undefined : takeOne, zone) || files?.targeted;
  return (
    <div ref={zone} role="group" aria-label={label} className={mergeClasses(styles.zone, targeted && styles.target)}>
      {slot.fileName ? (
        <span className={styles.name}>{slot.fileName}</span>
      ) : (
        <CellsField label={label} part={slot.part} onChange={(areas) => slot.set(onlyArea(areas))} />
      )}
      {slot.fileName && !slot.input && (
        <Notice intent="warning">A file is not saved with the workbook. Choose it again; your choices are kept.</Notice>
      )}
      <Row>
        <FileButton
          label={`Choose file of ${content}`}
          multiple={files !== undefined}
          onFiles={files?.onFiles ?? takeOne}
        >
          Choose file
        </FileButton>
        {slot.fileName ? (
          <Button size="small" aria-label={`Remove file of ${content}`} onClick={() => slot.set(undefined)}>
            Remove file
          </Button>
        ) : (
          <Hint>or drop one here</Hint>
        )}
      </Row>
      {several && <Notice intent="error">Drop one file of {content}.</Notice>}
    </div>
  );
}

function onlyArea(areas: Area[] | undefined): Area | undefined {
  if (areas && areas.length > 1) throw new Error("Select one block of cells, with its header.");
  return areas?.[0];
}
