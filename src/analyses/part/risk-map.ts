// Where in a part its risk lies.
import { type Chart, withUnit } from "../../charts/chart";
import { capitalize, formatNumber } from "../../core/format";
import { heaviestRows } from "../../core/multiaxial/diagnosis";
import type { Risk } from "../../core/multiaxial/risk";
import { extent } from "../../core/numeric/grids";
import type { Table } from "../../finding/finding";
import { sizeUnitOf } from "./answer";
import { sizeWord } from "./choices";
import type { Part } from "./part";

export const MAP_TITLE = "Risk map";

const CELLS_ACROSS = 60;

/** Risk per unit size, which unlike a row's share does not depend on the mesh. None without two coordinates. */
export function riskMap({ choices, table }: Part, { shares }: Risk): Chart[] {
  const axes = table.coordinates
    .map(({ name, values }) => {
      const [least, greatest] = extent(values);
      return { name, values, least, span: greatest - least };
    })
    .filter(({ span }) => span > 0 && span < Infinity);
  if (axes.length < 2) return [];
  const thinnest = axes.reduce((a, b) => (b.span <= a.span ? b : a));
  const along = axes.length > 2 ? (axes.find(({ name }) => name === choices.mapAlong) ?? thinnest) : undefined;
  const [across, up] = axes.filter((axis) => axis !== along);

  // Each cell of a grid shows its riskiest row, so that a hot spot is never averaged away or hidden behind another.
  const { sizes } = table.field;
  const density = (row: number) => shares[row] / sizes[row];
  const place = ({ values, least, span }: typeof up, row: number) =>
    Math.round(((values[row] - least) / span) * CELLS_ACROSS);
  const riskiest = new Int32Array((CELLS_ACROSS + 1) ** 2).fill(-1);
  for (let row = 0; row < sizes.length; row++) {
    const cell = place(across, row) * (CELLS_ACROSS + 1) + place(up, row);
    if (riskiest[cell] < 0 || density(row) > density(riskiest[cell])) riskiest[cell] = row;
  }
  const rows = [...riskiest].filter((row) => row >= 0);
  const [, peak] = extent(rows.map(density));

  const points = rows.map((row) => ({
    x: across.values[row],
    y: up.values[row],
    value: density(row) / peak,
    tip: `${table.label(row)}: ${formatNumber(density(row) / peak, 2)}`,
  }));
  return [
    {
      title: MAP_TITLE,
      description: `Where the part is likely to break${along ? `, looking along ${along.name}` : ""}.`,
      x: { label: across.name },
      y: { label: up.name },
      square: Math.max(across.span / up.span, up.span / across.span) < 3,
      layers: [{ kind: "heat", points, label: `Relative risk per ${sizeWord(choices)}` }],
    },
  ];
}

export function riskTable(part: Part, { shares }: Risk): Table {
  const { choices, table, conversion } = part;
  const { s1, s2, s3, sizes } = table.field;
  let carried = 0;
  return {
    title: "Rows that carry the risk",
    header: [
      "Where",
      "Share (%)",
      "So far (%)",
      ...["σ1", "σ2", "σ3"].map((name) => withUnit(name, conversion.to.stress)),
      withUnit(capitalize(sizeWord(choices)), sizeUnitOf(part)),
      ...table.coordinates.map(({ name }) => name),
    ],
    rows: heaviestRows(shares, 20).map((row) => [
      table.label(row),
      100 * shares[row],
      100 * (carried += shares[row]),
      ...[s1, s2, s3, sizes].map((column) => column[row]),
      ...table.coordinates.map(({ values }) => Number(values[row].toPrecision(7))),
    ]),
  };
}
