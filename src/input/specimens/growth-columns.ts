// Which columns of a table of crack-growth tests hold the stress, its rate and the time, by the meanings of their headers.
import { InputError } from "../../core/errors";
import { formatList } from "../../core/format";
import { findRateUnit } from "../../units/units";
import { describeCell } from "../cell";
import { type Heading, titleOf } from "./column";
import { countsCycles } from "./words";

export type Named = Heading & { index: number };

interface GrowthColumns {
  stress: Named;
  rate?: Named;
  time?: Named;
}

/** A crosshead speed or a rate of force is proportional to the stress rate, but gives another life. */
export function isStressRate({ meaning, name, unit }: Heading): boolean {
  const units = findRateUnit(unit);
  if (units) return units.of.dimension === "stress";
  return meaning === "rate" && !unit && !/speed|veloc|cross|travers|strain|displ|force|load|kraft|dehn/i.test(name);
}

export const isTime = ({ meaning, name, unit }: Heading) =>
  (meaning === "life" || /^t_?f?$/.test(name)) && ![unit ?? "", ...name.split(" ")].some(countsCycles);

const isStress = ({ meaning, name }: Heading) => meaning === "stress" || meaning === "strength" || /^σf?$/.test(name);

/** The columns that could play each part. */
function growthCandidates(headings: readonly Heading[]): Record<keyof GrowthColumns, Named[]> {
  const named = headings.map((heading, index) => ({ ...heading, index })).filter(({ kind }) => !kind);
  return { stress: named.filter(isStress), rate: named.filter(isStressRate), time: named.filter(isTime) };
}

const LAYOUT = 'Head one column "stress", and another "rate" (of stress) or "time" (to rupture).';

export function findGrowthColumns(name: string, headings: readonly Heading[]): GrowthColumns {
  const candidates = growthCandidates(headings);
  for (const [part, columns] of Object.entries(candidates)) {
    if (columns.length < 2) continue;
    const titles = formatList(columns.slice(0, 4).map(titleOf), "and");
    throw new InputError(`${name}: more than one column could be the ${part}: ${titles}. Keep one for each coupon.`);
  }
  const [[stress], [rate], [time]] = [candidates.stress, candidates.rate, candidates.time];
  if (!stress) throw new InputError(`${name} has no column headed as a stress or a strength. ${LAYOUT}`);
  const speed = rate ? undefined : headings.find(({ meaning }) => meaning === "rate");
  // Beside a crosshead speed, a time is that of a ramp, and would pass for a time under a held stress.
  if (speed) {
    throw new InputError(
      `${name}: ${describeCell(speed.header)} is not a rate of stress. Give each coupon's strength divided by its ` +
        'time to fracture, under a header such as "rate (MPa/s)".',
    );
  }
  if (!rate && !time) throw new InputError(`${name} has no column headed as a rate or a time. ${LAYOUT}`);
  return { stress, rate, time };
}
