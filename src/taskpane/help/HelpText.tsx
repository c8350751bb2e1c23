import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { mapText } from "../../help/reference";

const useStyles = makeStyles({
  summary: { cursor: "pointer", overflowWrap: "anywhere" },
  name: { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground1 },
  description: {
    display: "block",
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  body: { margin: "8px 0" },
  heading: { margin: "8px 0 0", fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
  code: { fontFamily: tokens.fontFamilyMonospace, fontSize: "0.95em" },
  formula: {
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
  },
  list: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: "0 0 6px", color: tokens.colorNeutralForeground2 },
  },
});

/** Text in which `backticks` mark code. */
export function HelpText({ text }: { text: string }) {
  const styles = useStyles();
  const code = (piece: string, key: number) => (
    <code key={key} className={styles.code}>
      {piece}
    </code>
  );
  return mapText<ReactNode>(text, (prose) => prose, code);
}

export function Formula({ children }: { children: ReactNode }) {
  const styles = useStyles();
  return (
    <div className={styles.formula}>
      <code className={styles.code}>{children}</code>
    </div>
  );
}

/** Terms, each with its meaning as help text. */
export function Definitions({ entries }: { entries: [string, string][] }) {
  return (
    <dl className={useStyles().list}>
      {entries.map(([term, meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>
            <HelpText text={meaning} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export const Heading = ({ children }: { children: ReactNode }) => <h2 className={useStyles().heading}>{children}</h2>;

interface EntryProps {
  title: string;
  description?: string;
  open?: boolean;
  onToggle?(): void;
  children: ReactNode;
}

/** One item of a list, folded to its title and description. */
export function Entry({ title, description, children, ...folding }: EntryProps) {
  const styles = useStyles();
  return (
    <details {...folding}>
      <summary className={styles.summary}>
        <span className={styles.name}>{title}</span> <span className={styles.description}>{description}</span>
      </summary>
      <div className={styles.body}>{children}</div>
    </details>
  );
}
