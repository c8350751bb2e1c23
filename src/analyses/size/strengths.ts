// A Weibull distribution of strengths, typed or fitted, for the coupons and for tests of the part.
import { POSITIVE, readNumber } from "../../input/numbers";
import { logHazardOf, strengthAtHazard } from "../../core/bundles/bundle";
import { attempt, InputError, NoEstimateError } from "../../core/errors";
import { formatQuantity } from "../../core/format";
import { couponWarnings } from "../../core/multiaxial/prediction";
import { formatAddress, type SheetRange } from "../../sheets/address";
import type { Calculation } from "../../sheets/calculation";
import { type CouponFit, fitCoupons, fitFormula, fitStrengths } from "../coupons";
import { withSheetRows } from "../fit/groups";
import { requireTestsIn } from "../stress-units";
import type { SizeCells, SizeSettings, Tests } from "./settings";

export interface Strengths {
  shape: number;
  scale: number;
  /** Absent where shape and scale were typed. */
  fitted?: CouponFit;
}

export interface Material extends Strengths {
  unit?: string;
  /** Where it came from, in a sentence. */
  origin: string;
}

export const strengthAt = (probability: number, { shape, scale }: Strengths): number =>
  strengthAtHazard(logHazardOf(probability), shape, scale);

export function readMaterial(settings: SizeSettings, cells: SizeCells): Material {
  if (settings.source === "typed") {
    const { shape, scale, unit } = settings;
    const given = typed(shape, scale);
    const origin = `The coupons' shape of ${given.shape} and scale of ${formatQuantity(given.scale, unit, 7)} were typed in.`;
    return { ...given, unit: unit || undefined, origin };
  }
  const { description = "the Fit view", unit } = cells.fit ?? {};
  return { ...fromFit(fitStrengths(cells.fit)), unit, origin: `The coupons' strengths are in ${description}.` };
}

export function readTests(
  { shape, scale }: Tests,
  range: SheetRange | undefined,
  unit?: string,
): Strengths | undefined {
  if (!range) return shape && scale ? typed(shape, scale) : undefined;
  const references = { data: formatAddress(range.area, "$") };
  const tests = attempt(() => withSheetRows(range, () => fitCoupons({ data: range.values, references })));
  if (tests instanceof NoEstimateError)
    throw new InputError(`The tests of the part cannot be fitted. ${tests.message}`);
  requireTestsIn(unit, tests.label);
  return fromFit(tests);
}

function typed(shape: number | undefined, scale: number | undefined): Strengths {
  return { shape: readNumber("Shape", [[shape]], POSITIVE), scale: readNumber("Scale", [[scale]], POSITIVE) };
}

const fromFit = (fitted: CouponFit): Strengths => ({ shape: fitted.shape, scale: fitted.scale, fitted });

/** Doubts about the coupons' fit, on which all that follows rests. */
export const materialWarnings = ({ fitted }: Material): string[] =>
  fitted ? [...fitted.warnings, ...couponWarnings(fitted.fit)] : [];

/** Lines for shape and scale, with the keys `${key}Shape` and `${key}Scale`. */
export function strengthLines(key: string, name: string, strengths: Strengths, unit?: string): Calculation {
  return (["Shape", "Scale"] as const).map((title) => {
    const parameter = title === "Shape" ? "shape" : "scale";
    const line = { key: key + title, label: `${name} ${parameter}`, unit: title === "Scale" ? unit : undefined };
    if (!strengths.fitted) return { ...line, value: strengths[parameter] };
    return { ...line, formula: `=${fitFormula(strengths.fitted.references, parameter)}` };
  });
}

/** Formula text for the strength at `{reliability}`, from the lines that `strengthLines` made under `key`. */
export const strengthFormula = (key: string): string => `{${key}Scale}*(-LN({reliability}))^(1/{${key}Shape})`;
