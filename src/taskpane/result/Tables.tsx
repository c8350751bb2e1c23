import { makeStyles, tokens } from "@fluentui/react-components";
import type { Value } from "../../input/cell";
import { formatNumber, formatPercent } from "../../core/format";
import { withUnit } from "../../charts/chart";
import type { Figure, Finding, Table } from "../../finding/finding";

const useStyles = makeStyles({
  scroller: { overflow: "auto", maxHeight: "340px" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "3px 4px", textAlign: "right", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& tr > :first-child": { textAlign: "left", paddingLeft: 0 },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
    "& thead th": { color: tokens.colorNeutralForeground2, verticalAlign: "bottom" },
  },
  wide: {
    "& tbody": { whiteSpace: "nowrap" },
    "& thead th": { position: "sticky", top: 0, backgroundColor: tokens.colorNeutralBackground1 },
    "& tbody th": { position: "sticky", left: 0, backgroundColor: tokens.colorNeutralBackground1 },
    "& thead th:first-child": { left: 0, zIndex: 1 },
    "& td[data-prose]": { textAlign: "left" },
  },
  estimate: { fontWeight: tokens.fontWeightSemibold },
  number: { whiteSpace: "nowrap" },
});

/** Whole numbers, such as counts and element numbers, keep every digit. */
function showValue(value: Value): string {
  if (typeof value !== "number") return String(value);
  return formatNumber(value, Number.isInteger(value) && Math.abs(value) < 1e9 ? 9 : 4);
}

export function FigureTable({ figures, boundsLabel }: Pick<Finding, "figures" | "boundsLabel">) {
  const styles = useStyles();
  const bounded = figures.some(hasBounds);
  const show = ({ percent }: Figure, value: number | undefined) => (
    <span className={styles.number}>
      {value === undefined ? "…" : percent ? formatPercent(value) : showValue(value)}
    </span>
  );
  return (
    <table className={styles.table} aria-label="Key numbers">
      {bounded && (
        <thead>
          <tr>
            <td />
            <th scope="col">Estimate</th>
            <th scope="col">{boundsLabel ?? "Bounds"}</th>
          </tr>
        </thead>
      )}
      <tbody>
        {figures.map((figure, i) => (
          <tr key={i}>
            <th scope="row">{withUnit(figure.label, figure.unit)}</th>
            {typeof figure.value === "string" ? (
              <td colSpan={bounded ? 2 : 1}>{figure.value}</td>
            ) : (
              <>
                <td className={styles.estimate}>{show(figure, figure.value)}</td>
                {bounded && (
                  <td>
                    {hasBounds(figure) && (
                      <>
                        {show(figure, figure.lower)} to {show(figure, figure.upper)}
                      </>
                    )}
                  </td>
                )}
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const hasBounds = ({ lower, upper }: Figure) => lower !== undefined || upper !== undefined;

/** A table of any width, which scrolls within the pane. */
export function DataTable({ table }: { table: Table }) {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={table.title} tabIndex={0}>
      <div className={styles.wide}>
        <table className={styles.table}>
          <thead>
            <tr>
              {table.header.map((text, j) => (
                <th key={j} scope="col">
                  {text}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map(([first, ...rest], i) => (
              <tr key={i}>
                <th scope="row">{showValue(first)}</th>
                {rest.map((value, j) => (
                  <td key={j} data-prose={String(value).length > 30 || undefined}>
                    {showValue(value)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
