import { hasStressLevels } from "../../analyses/curve/read";
import type { Table } from "../../analyses/table/table";
import { SCRATCH } from "../../studies/study";
import { Hint, InlineLink, useAction, usePane, useStudy } from "../kit";
import { CURVE } from "./CurveView";

/** For a fit of lives at several stresses: starts their S-N curve. The scratch fit has this among its suggestions. */
export function CurveOffer({ table }: { table?: Table }) {
  const { store } = usePane();
  const { study, cells } = useStudy();
  const { run, notice } = useAction();
  if (study.id === SCRATCH || !table || !hasStressLevels(table, table.grid.values)) return null;
  async function start() {
    const data = cells.data?.map(({ area }) => area);
    const choices = { table: table?.choices, fromFit: true };
    await store.add([{ kind: CURVE.id, name: CURVE.noun, cells: { data }, choices, credit: study.credit }]);
    return undefined;
  }
  return (
    <>
      <Hint>
        <InlineLink onClick={() => run(start)}>Fit an S-N curve across the stresses</InlineLink>
      </Hint>
      {notice}
    </>
  );
}
