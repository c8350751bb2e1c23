import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { withUnit } from "../../charts/chart";
import {
  type Figure,
  hasBounds,
  type Part,
  quantityOf,
  showEntry,
  showPart,
  statedPart,
  type Table,
} from "../../finding/figure";
import type { Finding } from "../../finding/finding";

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
  narrow: { "& tbody th": { whiteSpace: "normal" } },
  stated: { fontWeight: tokens.fontWeightSemibold },
  number: { whiteSpace: "nowrap" },
});

/** The number in bold is the one to rely on: the safe bound of a figure that has one. */
export function FigureTable({
  figures,
  boundsLabel,
  label = "Key numbers",
}: Pick<Finding, "figures" | "boundsLabel"> & { label?: string }) {
  const styles = useStyles();
  const bounded = figures.some(hasBounds);
  const show = (figure: Figure, part: Part) => (
    <span className={mergeClasses(styles.number, part === statedPart(figure) && styles.stated)}>
      {showPart(figure, part)}
    </span>
  );
  function bounds(figure: Figure) {
    if (!hasBounds(figure)) return null;
    if (figure.lower === undefined) return <>at most {show(figure, "upper")}</>;
    if (figure.upper === undefined) return <>at least {show(figure, "lower")}</>;
    return (
      <>
        {show(figure, "lower")} to {show(figure, "upper")}
      </>
    );
  }
  return (
    <table className={styles.table} aria-label={label}>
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
            <th scope="row">{withUnit(quantityOf(figure), figure.unit)}</th>
            {typeof figure.value === "string" && !hasBounds(figure) ? (
              <td colSpan={bounded ? 2 : 1}>{figure.value}</td>
            ) : (
              <>
                <td>{show(figure, "value")}</td>
                {bounded && <td>{bounds(figure)}</td>}
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A table of any width, which scrolls within the pane. */
export function DataTable({ table }: { table: Table }) {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={table.title} tabIndex={0}>
      <div className={mergeClasses(styles.wide, table.header.length <= 3 && styles.narrow)}>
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
                <th scope="row">{showEntry(first, table.kinds?.[0])}</th>
                {rest.map((value, j) => (
                  <td key={j} data-prose={String(value).length > 30 || undefined}>
                    {showEntry(value, table.kinds?.[j + 1])}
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
