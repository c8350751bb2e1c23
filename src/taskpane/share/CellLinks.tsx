import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { formatNumber } from "../../core/format";
import { formatAddress } from "../../sheets/address";
import type { Anchor } from "../../host/workbook";
import { Hint, useAction, usePane } from "../kit";

const MAX_LISTED = 50;

const useStyles = makeStyles({
  list: { margin: 0, padding: "2px", listStyle: "none", maxHeight: "200px", overflowY: "auto" },
  item: { display: "flex", justifyContent: "space-between", alignItems: "center", gap: "8px", minHeight: "24px" },
  link: { overflowWrap: "anywhere" },
  state: { fontSize: tokens.fontSizeBase200, whiteSpace: "nowrap" },
});

/** A list of cells, each a link that selects it. */
export function CellLinks({ label, cells }: { label: string; cells: (Anchor & { state?: string })[] }) {
  const styles = useStyles();
  const { workbook } = usePane();
  const { run, notice } = useAction();
  return (
    <>
      <ul aria-label={label} className={styles.list}>
        {cells.slice(0, MAX_LISTED).map(({ sheet, row, column, state }) => {
          const area = { sheet, row, column, rows: 1, columns: 1 };
          return (
            <li key={formatAddress(area)} className={styles.item}>
              <Link className={styles.link} onClick={() => run(() => workbook.select(area).then(() => undefined))}>
                {formatAddress(area)}
              </Link>
              <span className={styles.state}>{state}</span>
            </li>
          );
        })}
      </ul>
      {cells.length > MAX_LISTED && <Hint>And {formatNumber(cells.length - MAX_LISTED, 9)} more.</Hint>}
      {notice}
    </>
  );
}
