import { makeStyles, tokens } from "@fluentui/react-components";
import Markdown from "markdown-to-jsx/react";
import { type ReactNode, useState } from "react";
import { Entry } from "./HelpText";

const useStyles = makeStyles({
  text: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& p, & ul, & ol": { margin: "0 0 8px" },
    "& ul, & ol": { paddingLeft: "18px" },
    "& h3, & h4": { margin: "12px 0 4px", fontSize: tokens.fontSizeBase300 },
    "& pre": { whiteSpace: "pre-wrap" },
    "& code": { fontFamily: tokens.fontFamilyMonospace, fontSize: "0.95em" },
    "& table": { borderCollapse: "collapse", marginBottom: "8px", overflowWrap: "normal" },
    "& th, & td": {
      padding: "3px 6px 3px 0",
      textAlign: "left",
      verticalAlign: "top",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
  },
});

type Parent = { children?: ReactNode };

// The pages link to each other and to pictures as files of the repository, which the pane does not have.
const OPTIONS = {
  disableParsingRawHTML: true,
  forceBlock: true,
  overrides: {
    a: ({ children }: Parent) => <>{children}</>,
    img: () => null,
    table: ({ children }: Parent) => (
      <div role="group" aria-label="Table" tabIndex={0} style={{ overflowX: "auto" }}>
        <table>{children}</table>
      </div>
    ),
  },
};

/** A page or a passage of the manual. It is laid out only once it is unfolded. */
export function GuideEntry({
  title,
  description,
  markdown,
}: {
  title: string;
  description?: string;
  markdown: string;
}) {
  const styles = useStyles();
  const [opened, setOpened] = useState(false);
  return (
    <Entry title={title} description={description} onToggle={() => setOpened(true)}>
      <div className={styles.text}>{opened && <Markdown options={OPTIONS}>{markdown}</Markdown>}</div>
    </Entry>
  );
}
