import { plainWord } from "../input/options";
import { InputError } from "../core/errors";
import { quantityOf } from "./fit/quantity";

const PSI = 0.006894757293168;
const LBF = 4.4482216152605;

const MEGAPASCALS = new Map(
  Object.entries({
    pa: 1e-6,
    "n/m2": 1e-6,
    kpa: 1e-3,
    mpa: 1,
    "n/mm2": 1,
    gpa: 1e3,
    bar: 0.1,
    "kgf/cm2": 0.0980665,
    "kgf/mm2": 9.80665,
    psi: PSI,
    ksi: 1e3 * PSI,
    kpsi: 1e3 * PSI,
  }),
);

/** How many megapascals a unit of stress is, or undefined for one that is not known. */
export const megapascalsIn = (unit: string): number | undefined =>
  MEGAPASCALS.get(plainWord(unit).replace(/\^2|²/, "2"));

/** The factor from one unit of stress to another; 1 unless both are known. */
export function stressFactor(from = "", to = ""): number {
  const [given, wanted] = [megapascalsIn(from), megapascalsIn(to)];
  return given && wanted ? given / wanted : 1;
}

const NEWTONS = new Map(
  Object.entries({ n: 1, kn: 1e3, mn: 1e6, kg: 9.80665, kgf: 9.80665, lb: LBF, lbs: LBF, lbf: LBF, kip: 1e3 * LBF }),
);

/** The same for units of stress or force that are equal, and undefined for others. */
export function meaningOf(unit = ""): string | undefined {
  const [stress, force] = [megapascalsIn(unit), NEWTONS.get(plainWord(unit))];
  return stress ? `${stress} MPa` : force ? `${force} N` : undefined;
}

/** Tests in a smaller unit would seem to bear out any prediction. */
export function requireTestsIn(unit: string | undefined, header: string, advice = ""): void {
  const tested = quantityOf(header).unit;
  if (!meaningOf(tested) || !meaningOf(unit) || meaningOf(tested) === meaningOf(unit)) return;
  throw new InputError(`The tests are in ${tested}, but the prediction in ${unit}. Convert them to ${unit}${advice}.`);
}
