import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { Example } from "../../examples/example";
import { EXAMPLES } from "../../examples/index";
import { Hint, Stack, useAction, useOpenExample } from "../kit";

const useStyles = makeStyles({
  card: { padding: "8px", border: `1px solid ${tokens.colorNeutralStroke2}`, borderRadius: tokens.borderRadiusMedium },
  head: { display: "flex", gap: "8px", alignItems: "center", justifyContent: "space-between" },
  button: { minWidth: "auto", flexShrink: 0 },
  credit: {
    fontSize: tokens.fontSizeBase100,
    lineHeight: tokens.lineHeightBase100,
    color: tokens.colorNeutralForeground2,
  },
});

export function Gallery() {
  return (
    <>
      <Hint>Each opens on a new sheet, with live formulas. Your own studies stay as they are.</Hint>
      {EXAMPLES.map((example) => (
        <Study key={example.id} example={example} />
      ))}
    </>
  );
}

function Study({ example }: { example: Example }) {
  const styles = useStyles();
  const open = useOpenExample();
  const { busy, run, notice } = useAction();
  return (
    <div className={styles.card}>
      <Stack>
        <div className={styles.head}>
          <b>{example.title}</b>
          <Button
            size="small"
            className={styles.button}
            aria-label={`Open ${example.title}`}
            disabledFocusable={busy}
            onClick={() => run(() => open(example).then(() => undefined))}
          >
            Open
          </Button>
        </div>
        <Hint>{example.summary}</Hint>
        <div className={styles.credit}>{example.credit}</div>
        {notice}
      </Stack>
    </div>
  );
}
