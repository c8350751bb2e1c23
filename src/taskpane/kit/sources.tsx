// The pane holds cells by their address, so a result always says which cells it rests on.
import { holdsNumber } from "../../input/specimens/data-layout";
import { type Area, formatAddress } from "../../sheets/address";
import { useExampleIn } from "./examples";
import { Hint } from "./layout";
import { Notice } from "./Notice";
import { useCells } from "./useCells";
import type { CurrentCoupons } from "./useCoupons";

/** Specimens that were added under the cells, or pushed out of them by a new row, would be left out unseen. */
export function NumbersBelow({ area }: { area: Area | undefined }) {
  const { range } = useCells(area && formatAddress({ ...area, row: area.row + area.rows, rows: 1 }));
  if (!range?.values[0]?.some(holdsNumber)) return null;
  return ` The numbers go on in row ${range.area.row + 1}, which is left out.`;
}

/** Which coupons the Fit view hands over, or why none. */
export function FitCoupons({ current: { sample, area, error, loading } }: { current: CurrentCoupons }) {
  const example = useExampleIn("fit");
  if (error) return <Notice intent="warning">{error}</Notice>;
  if (!sample) return !loading && <Hint>The Fit view has no data yet. Select the strengths there.</Hint>;
  return (
    <Hint>
      Strengths: {sample.description}
      {example && `, of the example “${example.title}”`}.<NumbersBelow area={area} />
    </Hint>
  );
}
