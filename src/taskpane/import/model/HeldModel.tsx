import { Button } from "@fluentui/react-components";
import { PARTS, SURFACE_PART } from "../../../analyses/import/source";
import { CHANGE_MODEL } from "../../../analyses/import/stresses";
import type { PartChoices } from "../../../analyses/part/choices";
import type { TableRecord } from "../../../mesh/record";
import { addressOf, Hint, InlineLink, Row, usePane, useStudy } from "../../kit";
import { FileButton } from "../FileButton";
import { doubtLoad, NO_UNITS } from "../another-model";
import type { ModelControl } from "./useModelDraft";

const UNSHOWN = ["Method", "Rows", "Field"];

/** The record of the model whose tables the study holds. */
export function HeldModel({ control, record }: { control: ModelControl; record?: TableRecord }) {
  const { workbook } = usePane();
  const study = useStudy<PartChoices>();
  const area = study.cells[PARTS.table]?.[0].area;

  async function letGo() {
    await study.setCells(PARTS.table, undefined, { ...NO_UNITS, ...doubtLoad(study), source: {} });
    await study.setCells(SURFACE_PART, undefined);
  }

  return (
    <>
      <div>
        {record?.facts.map(
          ({ label, value }, i) =>
            UNSHOWN.includes(label) || (
              <Hint key={i}>
                <b>{label}:</b> {value}
              </Hint>
            ),
        )}
        {area && (
          <Hint>
            <b>Table:</b>{" "}
            <InlineLink onClick={() => workbook.select(area).catch(() => undefined)}>
              {addressOf(study, PARTS.table)}
            </InlineLink>
          </Hint>
        )}
      </div>
      <Row>
        {control.used ? (
          <Button size="small" aria-label={CHANGE_MODEL} onClick={control.reopen}>
            {CHANGE_MODEL}
          </Button>
        ) : (
          <FileButton multiple label={CHANGE_MODEL} onFiles={control.take}>
            {CHANGE_MODEL}
          </FileButton>
        )}
        <FileButton multiple onFiles={control.take}>
          Other files
        </FileButton>
        <Button size="small" onClick={letGo}>
          Use cells
        </Button>
      </Row>
      {!control.used && <Hint>A change asks for the model's files again, since the workbook does not hold them.</Hint>}
    </>
  );
}
