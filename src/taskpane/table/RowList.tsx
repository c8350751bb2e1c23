import { makeStyles, tokens } from "@fluentui/react-components";
import { useState } from "react";
import { BY_HAND, HIDDEN, withRow } from "../../analyses/table/table";
import { formatNumber } from "../../core/format";
import { holdsNumber, unitIn } from "../../input/specimens/cells";
import type { Skipped } from "../../input/specimens/notes";
import { InlineLink } from "../kit";
import type { TableControl } from "./useTable";

const useStyles = makeStyles({
  scroller: { maxHeight: "190px", overflowY: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": { padding: "4px 6px 4px 0", textAlign: "left", verticalAlign: "top" },
    "& td:last-child": { whiteSpace: "nowrap", textAlign: "right" },
  },
  reason: { overflowWrap: "anywhere" },
});

const PAGE = 60;

interface Props {
  control: TableControl;
  skipped: Skipped[];
  /** The observations of the group on show. */
  members?: number[];
}

/** The rows left out with their reasons, then the specimens in use. Each can be left out or restored. */
export function RowList({ control: { table, reading, choose }, skipped, members }: Props) {
  const styles = useStyles();
  const [limit, setLimit] = useState(PAGE);
  if (!table || !reading) return null;
  const { grid } = table;
  const { data, sample } = reading;
  const count = members?.length ?? sample.values.length;
  const used = Array.from({ length: Math.min(count, Math.max(0, limit - skipped.length)) }, (_, k) => {
    const i = members?.[k] ?? k;
    const state = sample.censored?.[i]
      ? "run-out"
      : sample.upper?.[i]
        ? `failed by ${formatNumber(sample.upper[i], 7)}`
        : "failure";
    return {
      ...data.position(i),
      reason: (sample.counts?.[i] ?? 1) > 1 ? `${state} × ${sample.counts?.[i]}` : state,
      isUsed: true,
    };
  });
  const rows = [...skipped.slice(0, limit).map((cell) => ({ ...cell, isUsed: false })), ...used];
  const more = skipped.length + count - rows.length;

  return (
    <div className={styles.scroller} role="region" aria-label="Rows" tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th>Cell</th>
            <th>Value</th>
            <th colSpan={2}>Read as</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, column, reason, isUsed }) => {
            const value = grid.values[row][column];
            const canRestore =
              reason === BY_HAND ||
              (reason !== HIDDEN && (holdsNumber(value) || unitIn(value)) && !/count/.test(reason));
            const use = isUsed ? false : reason === BY_HAND ? undefined : true;
            return (
              <tr key={`${row}:${column}`}>
                <td>{grid.cell(row, column)}</td>
                <td>{typeof value === "number" ? formatNumber(value, 7) : String(value).slice(0, 16)}</td>
                <td className={styles.reason}>{reason}</td>
                <td>
                  {(isUsed || canRestore) && (
                    <InlineLink onClick={() => choose(withRow(table, row, column, use))}>
                      {isUsed ? "Leave out" : "Restore"}
                    </InlineLink>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {more > 0 && (
        <InlineLink onClick={() => setLimit(limit * 4)}>Show more of the other {formatNumber(more, 9)}</InlineLink>
      )}
    </div>
  );
}
