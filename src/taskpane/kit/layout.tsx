import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { createContext, type ReactNode, useContext } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", gap: "6px", alignItems: "center" },
  columns: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "8px", alignItems: "start" },
  hint: {
    margin: 0,
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  section: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "4px", minWidth: 0 },
  title: { cursor: "pointer", padding: "3px 0", fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  summary: {
    marginLeft: "6px",
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
  },
  body: { margin: "6px 0 4px" },
});

interface Parent {
  children: ReactNode;
}

export const Stack = ({ children }: Parent) => <div className={useStyles().stack}>{children}</div>;

/** Buttons side by side, wrapping as needed. */
export const Row = ({ children }: Parent) => <div className={useStyles().row}>{children}</div>;

/** Fields two to a line. */
export const Columns = ({ children }: Parent) => <div className={useStyles().columns}>{children}</div>;

export const Hint = ({ children }: Parent) => <p className={useStyles().hint}>{children}</p>;

/** An action within a sentence. */
export const InlineLink = ({ children, onClick }: Parent & { onClick(): void }) => (
  <Link inline style={{ font: "inherit" }} onClick={onClick}>
    {children}
  </Link>
);

interface SectionProps extends Parent {
  title: string;
  /** The current choices in a few words, beside the title. */
  summary?: string;
  /** Whether it starts unfolded. Turning true later unfolds it; only the user folds it. */
  open?: boolean;
}

/** True while a study's cells are being read. Its inputs only seem to be missing then, so no section unfolds for them. */
export const ReadingCells = createContext(false);

export function Section({ title, summary, open, children }: SectionProps) {
  const styles = useStyles();
  const reading = useContext(ReadingCells);
  return (
    <details className={styles.section} ref={open && !reading ? unfold : undefined}>
      <summary className={styles.title}>
        {title} {summary && <span className={styles.summary}>{summary}</span>}
      </summary>
      <div className={styles.body}>
        <Stack>{children}</Stack>
      </div>
    </details>
  );
}

function unfold(details: HTMLDetailsElement | null): void {
  if (details) details.open = true;
}
