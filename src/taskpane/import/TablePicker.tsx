import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import type { Area } from "../../sheets/address";
import { CellsField, Hint, Notice, Row } from "../kit";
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
  /** Takes a file that is dropped anywhere on the pane, which would otherwise open in its place. */
  catchesAll?: boolean;
}

/** Takes a table from a file, dropped or chosen, or from cells. */
export function TablePicker({ slot, content, label, catchesAll }: Props) {
  const styles = useStyles();
  const zone = useRef<HTMLDivElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const [targeted, setTargeted] = useState(false);
  const [several, setSeveral] = useState(false);

  function takeFiles(files: FileList | null | undefined) {
    setSeveral(Boolean(files && files.length > 1));
    if (files?.length === 1) void slot.set(files[0]);
  }

  useEffect(() => {
    const target: GlobalEventHandlers | null = catchesAll ? document : zone.current;
    function handle(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      const mine = !event.defaultPrevented;
      event.preventDefault();
      setTargeted(mine && event.type === "dragover");
      if (mine && event.type === "drop") takeFiles(event.dataTransfer.files);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) target?.addEventListener(type, handle);
    return () => types.forEach((type) => target?.removeEventListener(type, handle));
  });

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
        <Button size="small" aria-label={`Choose file of ${content}`} onClick={() => chooser.current?.click()}>
          Choose file
        </Button>
        {slot.fileName ? (
          <Button size="small" aria-label={`Remove file of ${content}`} onClick={() => slot.set(undefined)}>
            Remove file
          </Button>
        ) : (
          <Hint>or drop one here</Hint>
        )}
      </Row>
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ target }) => {
          takeFiles(target.files);
          target.value = "";
        }}
      />
      {several && <Notice intent="error">Drop one file at a time, the stresses first.</Notice>}
    </div>
  );
}

function onlyArea(areas: Area[] | undefined): Area | undefined {
  if (areas && areas.length > 1) throw new Error("Select one block of cells, with its header.");
  return areas?.[0];
}
