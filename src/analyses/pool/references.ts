// The coupons as a table within an inserted block, linked to the user's cells, and the calls of PART.POOL on it.
import { withUnit } from "../../charts/chart";
import { formatNumber } from "../../core/format";
import { SPECIMENS } from "../../core/specimens/specimens";
import { isMissing } from "../../input/specimens/cells";
import { originOf } from "../../input/specimens/words";
import { formatAddress } from "../../sheets/address";
import type { Calculation, Entry } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { factor } from "../../units/units";
import { dimensionLines, TWO_SIDED, where } from "../lines";
import type { Coupon } from "../material/material";
import { flawsName } from "./choices";
import { type FittedPool, flawsOf } from "./material";

const MAX_LISTED = 10_000;

/** Formula text for what PART.POOL takes besides the coupons. */
export interface Terms {
  volume?: string;
  surface?: string;
  load?: string;
  probability?: string;
}

export interface PoolReferences {
  /** The criteria, which stand among the inputs. */
  inputs: Calculation;
  /** The dimensions and the coupons. */
  lines: Calculation;
  /** They use the keys `poisson`, if it is given, and for a bound `confidence`. */
  result(output: string, terms?: Terms): string;
}

/** With `inUnit`, the coupons are brought to that unit of length, of which the key `toLength` is the size. */
export function poolReferences(pool: FittedPool, inUnit?: string): PoolReferences {
  const { table, types, tests, geometries, forces, lengthUnit, placeOf, criteria, shetty } = pool;
  const poisson = pool.choices.poisson === undefined ? undefined : "{poisson}";
  const width = Math.max(...types.map(({ columns }) => columns.length));
  const converted = inUnit ? "/{toLength}" : "";
  const link = (formula: string): Entry => ({ formula: `=${formula}`, format: "General" });
  const cellAt = (i: number, column: number) => table.grid.values[placeOf(i).row][column];
  const addressOf = (i: number, column: number) => formatAddress(table.grid.area(column, placeOf(i).row), "$");

  const typed = types.map(({ label, coupon, columns }, t) => {
    const { specimen, dimensions } = coupon as Coupon;
    const all = dimensionLines(`type${t}_`, SPECIMENS[specimen].dimensions, dimensions, {
      owner: `${label}:`,
      unit: lengthUnit,
    });
    return { cell: all.cell, lines: all.lines.filter((_, k) => !columns[k]) };
  });

  function rowOf(i: number, t: number): Entry[] {
    const { piece, origin } = tests.coupons[i];
    const { specimen, dimensions } = geometries[piece];
    const read = pool.specimens.entry(i);
    const sizes = dimensions.map((size, k) => {
      const column = types[t].columns[k];
      if (!column) return link(typed[t].cell(k) + converted);
      const [cell, times] = [cellAt(i, column.index), factor(column.unit ?? lengthUnit, lengthUnit)];
      if (typeof cell !== "number" || cell * times !== size) return converted ? link(literal(size) + converted) : size;
      return link(addressOf(i, column.index) + (times === 1 ? "" : `*${literal(times)}`) + converted);
    });
    const column = pool.originColumn(i)?.index;
    const written = column === undefined ? undefined : cellAt(i, column);
    const readsAlike =
      column !== undefined && origin && (isMissing(written) ? "UNKNOWN" : originOf(written)) === origin;
    const stress = call("SPECIMEN.STRESS", "{@1}", `{@3}:{@${2 + sizes.length}}`, `{@${3 + width}}`, poisson);
    return [
      forces ? link(`${stress}*{toStrength}${converted && `${converted}^2`}`) : read,
      specimen,
      readsAlike ? link(`IF(${addressOf(i, column)}="","UNKNOWN",${addressOf(i, column)})`) : (origin ?? "RUN-OUT"),
      ...sizes,
      ...Array<Entry>(width - sizes.length).fill(""),
      ...(forces ? [read] : []),
    ];
  }

  const header = [
    ...[withUnit("Strength", pool.stressUnit), "Specimen", "Origin"],
    ...Array.from({ length: width }, (_, k) => withUnit(`Dimension ${k + 1}`, inUnit ?? lengthUnit)),
    ...(forces ? [withUnit("Force", forces.unit)] : []),
  ];
  const rows = () =>
    types.flatMap(({ members }, t) =>
      members.flatMap((i) => Array.from({ length: tests.coupons[i].count }, () => rowOf(i, t))),
    );
  const fits = pool.fit.n <= MAX_LISTED;
  const note = `No formula can pick these ${formatNumber(pool.fit.n, 9)} coupons. Use PART.POOL on their own table.`;
  const given = fits
    ? ["{coupons.0}", "{coupons.1}", `{coupons.3:${2 + width}}`, "{coupons.2}"]
    : ["NA()", "0", "0", "0"];
  const criterion = criteria.length > 1 ? "{criterion0:criterion1}" : "{criterion0}";
  return {
    inputs: [
      ...flawsOf(pool).map((flaws, j) => ({
        key: `criterion${j}`,
        label: `Criterion for ${flawsName(flaws)}`,
        value: criteria[j],
      })),
      ...where(shetty, { key: "shetty", label: "Shetty's constant", value: shetty ?? 0 }),
    ],
    lines: [
      { heading: "Coupons" },
      ...typed.flatMap(({ lines }) => lines),
      ...where(forces, {
        key: "toStrength",
        label: `${forces?.unit}/${lengthUnit}² in ${pool.stressUnit}`,
        value: forces?.factor ?? 1,
      }),
      fits ? { key: "coupons", table: [header, ...rows()] } : { note },
    ],
    result(output, { volume, surface, load, probability } = {}) {
      const confidence = /(lower|upper)$/.test(output) ? TWO_SIDED : undefined;
      const rest = [criterion, poisson, confidence, shetty && "{shetty}", undefined, probability];
      return call("PART.POOL", ...given, literal(output), volume, surface, load, ...rest);
    },
  };
}
