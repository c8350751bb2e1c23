// Units of stress, force, length and time. The pane converts with them; worksheet functions take numbers as they are.
import { InputError } from "../core/errors";

export type Dimension = "stress" | "force" | "length" | "time";

export interface Unit {
  /** How Weaklink writes it, and how a workbook stores it. */
  symbol: string;
  dimension: Dimension;
  /** In MPa, N, mm or s, which agree with each other: 1 MPa is 1 N/mm². */
  size: number;
}

// Exact by definition (NIST Special Publication 811, appendix B).
const KGF = 9.80665;
const LBF = 0.45359237 * KGF;
const INCH = 25.4;
const PSI = LBF / INCH ** 2;
const DAY = 86_400;

/** Each unit's symbol and size, then its other spellings. */
const TABLE: Record<Dimension, [string, number, ...string[]][]> = {
  stress: [
    ["MPa", 1, "N/mm2", "MN/m2", "megapascal", "兆帕"],
    ["GPa", 1e3, "kN/mm2", "GN/m2", "gigapascal"],
    ["kPa", 1e-3, "kN/m2"],
    ["Pa", 1e-6, "N/m2", "pascal"],
    ["bar", 0.1],
    ["psi", PSI, "lbf/in2", "lb/in2"],
    ["ksi", 1e3 * PSI, "kpsi", "kip/in2"],
    ["Msi", 1e6 * PSI, "Mpsi"],
    ["kgf/mm²", KGF, "kg/mm2", "kp/mm2"],
    ["kgf/cm²", KGF / 100, "kg/cm2", "kp/cm2"],
  ],
  force: [
    ["N", 1, "newton"],
    ["kN", 1e3],
    ["MN", 1e6],
    ["daN", 10],
    ["cN", 1e-2],
    ["mN", 1e-3],
    ["lbf", LBF, "lb", "lbs"],
    ["kip", 1e3 * LBF, "klbf"],
    ["kgf", KGF, "kg", "kp"],
    ["gf", KGF / 1e3],
  ],
  length: [
    ["mm", 1, "millimeter", "millimetre", "毫米"],
    ["cm", 10, "centimeter", "centimetre"],
    ["m", 1e3, "meter", "metre"],
    ["µm", 1e-3, "um", "micron", "micrometer", "micrometre"],
    ["in", INCH, "inch", "inches", "in.", '"'],
    ["ft", 12 * INCH, "foot", "feet"],
    ["mil", INCH / 1e3],
  ],
  time: [
    ["s", 1, "sec", "second", "秒"],
    ["ms", 1e-3],
    ["min", 60, "minute", "分"],
    ["h", 3600, "hr", "hour", "std", "stunden", "heure", "hora", "時間", "小时"],
    ["days", DAY, "d", "day", "tage", "jour", "día"],
    ["weeks", 7 * DAY, "week", "wk"],
    ["months", 30.4375 * DAY, "month"],
    ["years", 365.25 * DAY, "year", "yr", "y", "jahre", "ans", "año", "年"],
  ],
};

/** Folds "N/mm²", "N / mm^2" and "N/mm**2" together, and the two letters for micro. */
const spelling = (text: string) => text.normalize("NFKC").replace(/\s|\^|\*\*/g, "");

const UNITS: Unit[] = [];
const exactly = new Map<string, Unit>();
/** Null marks a spelling that only its letter case decides, as between MN and mN. */
const inAnyCase = new Map<string, Unit | null>();
for (const [dimension, rows] of Object.entries(TABLE) as [Dimension, (typeof TABLE)[Dimension]][]) {
  for (const [symbol, size, ...others] of rows) {
    const unit = { symbol, dimension, size };
    UNITS.push(unit);
    for (const name of [symbol, ...others].map(spelling)) {
      exactly.set(name, unit);
      const lower = name.toLowerCase();
      inAnyCase.set(lower, inAnyCase.has(lower) && inAnyCase.get(lower) !== unit ? null : unit);
    }
  }
}

/** The unit that a text names, if it is known and, where `dimension` is given, of that dimension. */
export function findUnit(text: string | undefined, dimension?: Dimension): Unit | undefined {
  const name = spelling(text ?? "");
  const lower = name.toLowerCase();
  const singular = lower.length > 2 ? inAnyCase.get(lower.replace(/s$/, "")) : undefined;
  const unit = exactly.get(name) ?? inAnyCase.get(lower) ?? singular ?? undefined;
  return dimension && unit?.dimension !== dimension ? undefined : unit;
}

/** The symbols to offer in a menu. */
export const unitsOf = (dimension: Dimension): string[] =>
  UNITS.filter((unit) => unit.dimension === dimension).map(({ symbol }) => symbol);

/** What a number in `from` is multiplied by to be in `to`. A `power` of 2 or 3 converts areas or volumes. */
export function factor(from: string, to: string, power = 1): number {
  if (from === to) return 1;
  const given = findUnit(from);
  const wanted = findUnit(to, given?.dimension);
  if (!given || !wanted) throw new InputError(`A value in ${from} cannot be converted to ${to}.`);
  // Fifteen digits, so that the factor reads the same in a cell: 1000, never 1000.0000000000001.
  return Number(((given.size / wanted.size) ** power).toPrecision(15));
}

export const convert = (value: number, from: string, to: string, power = 1): number => value * factor(from, to, power);

/** "mm³" for the volume, or "in²" for the area, that goes with a unit of length. */
export const powerOf = (length: string, power: 2 | 3): string => length + (power === 2 ? "²" : "³");

/** The unit of length in "mm3", "m^2" or "in³", and its power. */
export function findSizeUnit(text: string | undefined): { length: Unit; power: 2 | 3 } | undefined {
  const [, name, power] = /^(.+)([23])$/.exec(spelling(text ?? "")) ?? [];
  const length = findUnit(name, "length");
  return length && { length, power: power === "2" ? 2 : 3 };
}

/** The two units of a rate such as "MPa/s" or "N/mm²/min". */
export function findRateUnit(text: string | undefined): { of: Unit; per: Unit } | undefined {
  const [, top, bottom] =
    /^(.+)\/([^/]+)$/.exec(text ?? "") ?? /^(.+?)[\s·*]+([a-z]+)\^?[-⁻−][1¹]$/i.exec(text ?? "") ?? [];
  const [of, per] = [findUnit(top), findUnit(bottom, "time")];
  return of && per && { of, per };
}
