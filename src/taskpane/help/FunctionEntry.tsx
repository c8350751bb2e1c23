import { Button } from "@fluentui/react-components";
import { type Declaration, label, signature } from "../../help/reference";
import { Hint, Row, Stack, useAction, usePane } from "../kit";
import { place } from "../result";
import { Definitions, Entry, Formula, HelpText } from "./HelpText";

/** One function of the reference, folded to its name and description unless `open`. */
export function FunctionEntry({ declaration, open }: { declaration: Declaration; open?: boolean }) {
  const { prefix } = usePane();
  const { name, description, parameters, remarks, examples } = declaration;
  const namespace = prefix && `${prefix}.`;
  return (
    <Entry title={namespace + name} description={description} open={open}>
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
    </Entry>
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
