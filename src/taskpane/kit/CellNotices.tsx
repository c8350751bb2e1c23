// What has happened to a study's cells, and the way to mend it.
import { formatCount } from "../../core/format";
import { formatAddress } from "../../sheets/address";
import type { Reading } from "../../studies/reading";
import { selectedTable } from "../../studies/selection";
import { SCRATCH } from "../../studies/study";
import type { StudyControl } from "./kind";
import { InlineLink } from "./layout";
import { Notice } from "./Notice";
import { usePane, useStudies } from "./pane";
import { takesSelection } from "./picking";
import { useStudy } from "./study";
import { useAction } from "./useAction";

export function CellNotices() {
  const shown = useStudy();
  const { study, material } = shown;
  return (
    <>
      {study.material && !material && <MaterialGone />}
      {[shown, ...(material ? [material] : [])].flatMap((control) =>
        Object.entries(control.readings).flatMap(([part, readings]) =>
          readings.map(
            (reading, index) =>
              reading && (
                <CellNotice
                  key={`${control.study.id} ${part} ${index}`}
                  whose={control === shown ? "" : `${control.study.name}: `}
                  {...{ control, part, index, reading }}
                />
              ),
          ),
        ),
      )}
    </>
  );
}

function MaterialGone() {
  const { store } = usePane();
  const { study } = useStudy();
  const deleted = useStudies().deleted.find(({ id }) => id === study.material);
  return (
    <Notice intent="error">
      Its material{deleted && `, ${deleted.name},`} was deleted. Choose another under Material.{" "}
      {deleted && <InlineLink onClick={() => store.restore(deleted.id, study.id)}>Bring it back</InlineLink>}
    </Notice>
  );
}

interface Props {
  control: StudyControl;
  part: string;
  index: number;
  reading: Reading;
  whose: string;
}

function CellNotice({ control, part, index, reading, whose }: Props) {
  const { workbook, store } = usePane();
  const { run, notice } = useAction();
  const act = (work: () => Promise<void>) => () => run(() => work().then(() => undefined));

  if ("error" in reading) {
    return (
      <div ref={takesSelection}>
        <Notice intent="error">
          {whose + reading.error} Select the cells to read instead, then{" "}
          <InlineLink onClick={act(async () => control.setCells(part, await selectedTable(workbook)))}>
            use the selection
          </InlineLink>
          .
        </Notice>
        {notice}
      </div>
    );
  }
  const { area, grown } = reading.range;
  if (!grown) return null;
  const more = grown.rows - area.rows;
  const areas = control.cells[part]?.map((range, i) => (i === index ? grown : range.area));
  return (
    <>
      <Notice intent="warning">
        {whose}Numbers go on for {formatCount(more, "row")} beyond {formatAddress(area)}.{" "}
        <InlineLink onClick={act(() => control.setCells(part, areas))}>Include them</InlineLink>
        {control.study.id !== SCRATCH && (
          <>
            {" · "}
            <InlineLink onClick={() => store.declineRows(control.study.id, part, index, more)}>
              Leave them out
            </InlineLink>
          </>
        )}
      </Notice>
      {notice}
    </>
  );
}
