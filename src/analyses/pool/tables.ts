import { withUnit } from "../../charts/chart";
import { capitalize } from "../../core/format";
import type { Origin } from "../../core/pool/likelihood";
import type { Table } from "../../finding/finding";
import { SIZE_WORDS } from "../../input/stresses/sizes";
import { sizeUnitOf } from "./formulas";
import { type FittedPool, flawsOf } from "./material";
import type { Series } from "./series";

const FATES: (Origin | undefined)[] = ["VOLUME", "SURFACE", "UNKNOWN", "OTHER", undefined];

export function originTable({ tests: { coupons } }: FittedPool, series: Series[]): Table {
  const fates = FATES.filter((fate) => coupons.some(({ origin }) => origin === fate));
  const count = (members: number[], fate: Origin | undefined) =>
    members.reduce((sum, i) => sum + (coupons[i].origin === fate ? coupons[i].count : 0), 0);
  return {
    title: "Origins by specimen",
    header: ["Specimen", ...fates.map((fate) => (fate ? capitalize(fate.toLowerCase()) : "Run-outs"))],
    rows: series.map(({ name, members }) => [name, ...fates.map((fate) => count(members, fate))]),
  };
}

export function sizeTable(pool: FittedPool, series: Series[]): Table {
  const { lengthUnit, stressUnit } = pool;
  /** Run-outs count at their own value, so it is blank where they could move it. */
  function median({ sample: { values, censored, counts } }: Series) {
    const sorted = Array.from(values, (value, i) =>
      Array<[number, number]>(counts?.[i] ?? 1).fill([value, censored?.[i] ?? 0]),
    )
      .flat()
      .sort(([a], [b]) => a - b);
    const [below, above] = [(sorted.length - 1) >> 1, sorted.length >> 1];
    return sorted.slice(0, above + 1).some(([, runOut]) => runOut) ? "" : (sorted[below][0] + sorted[above][0]) / 2;
  }
  return {
    title: "Size and strength by specimen",
    header: [
      "Specimen",
      ...["Median", "Fitted median"].map((name) => withUnit(name, stressUnit)),
      ...flawsOf(pool).map((flaws) => withUnit(`Effective ${SIZE_WORDS[flaws]}`, sizeUnitOf(lengthUnit, flaws))),
    ],
    rows: series.map((one) => [one.name, median(one), one.strength(0.5), ...one.logSizes.map(Math.exp)]),
  };
}

const MAX_LISTED = 2000;

export function dataTable({ tests: { coupons }, types, stressUnit }: FittedPool): Table | undefined {
  if (coupons.length > MAX_LISTED) return undefined;
  const counted = coupons.some(({ count }) => count !== 1);
  return {
    title: "Coupons",
    header: [withUnit("Strength", stressUnit), "Specimen", "Origin", ...(counted ? ["Count"] : [])],
    rows: types.flatMap(({ label, members }) =>
      members.map((i) => {
        const { strength, origin, count } = coupons[i];
        return [strength, label, origin?.toLowerCase() ?? "run-out", ...(counted ? [count] : [])];
      }),
    ),
  };
}
