import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type Declaration, label, signature } from "../../help/reference";
import { Hint, Row, Stack, useAction, usePane } from "../kit";
import { place } from "../result";
import { Definitions, Formula, HelpText } from "./HelpText";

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
});

/** One function of the reference, folded to its name and description unless `open`. */
export function FunctionEntry({ declaration, open }: { declaration: Declaration; open?: boolean }) {
  const styles = useStyles();
  const { prefix } = usePane();
  const { name, description, parameters, remarks, examples } = declaration;
  const namespace = prefix && `${prefix}.`;
  return (
    <details open={open}>
      <summary className={styles.summary}>
        <span className={styles.name}>{namespace + name}</span>{" "}
        <span className={styles.description}>{description}</span>
      </summary>
      <div className={styles.body}>
        <Stack>
          <Formula>={namespace + signature(declaration)}</Formula>
          <Definitions entries={parameters.map((parameter) => [label(parameter), parameter.description])} />
          {remarks.map((text) => (
            <Hint key={text}>
              <HelpText text={text} />
            </Hint>
          ))}
          {examples.map(({ formula, value }) => (
            <Stack key={formula}>
              <Formula>
                ={namespace + formula.slice(1)} → <b>{value}</b>
              </Formula>
              <TryButton formula={formula} />
            </Stack>
          ))}
        </Stack>
      </div>
    </details>
  );
}

function TryButton({ formula }: { formula: string }) {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const insert = () => place(workbook, "The example is", (at) => workbook.write(at, { cells: [[{ formula }]] }));
  return (
    <>
      <Row>
        <Button size="small" disabledFocusable={busy} onClick={() => run(insert)}>
          Try it in the sheet
        </Button>
      </Row>
      {notice}
    </>
  );
}
