// The sample in the Fit view, as the views that carry it to a part take it.
import type { Coupons } from "../input/specimens/coupons";
import { readData } from "../input/specimens/data";
import { InputError } from "../core/errors";
import { type Fit, fitDistribution } from "../core/fitting/fit";
import { call, literal } from "../sheets/formulas";

export interface FitSample {
  coupons: Coupons;
  /** Such as "Sheet1!A1:A31". */
  description?: string;
  /** From the header, such as "MPa". */
  unit?: string;
  /** What their header and the columns beside them suggest. */
  doubts?: string[];
}

/** A two-parameter Weibull fit by maximum likelihood. */
export interface CouponFit {
  shape: number;
  scale: number;
  fit: Fit;
  references: Coupons["references"];
  /** The header above the strengths. */
  label: string;
  /** What was assumed in reading them. */
  warnings: string[];
}

export function fitCoupons({ data, censored, references }: Coupons): CouponFit {
  const { sample, label, warnings } = readData(data, censored);
  const fit = fitDistribution(sample);
  return { shape: fit.parameter("shape"), scale: fit.parameter("scale"), fit, references, label, warnings };
}

/** Forces and lives have Weibull fits too, but do not scale with size as strengths do. */
export function fitStrengths(sample: FitSample | undefined): CouponFit {
  if (!sample) {
    throw new InputError("The Fit view has no data. Select the coupons' strengths there, or type shape and scale.");
  }
  if (/^(k?N|lbf|kgf|k?cycles|hours)$/i.test(sample.unit ?? "")) {
    throw new InputError(
      `The data in the Fit view is in ${sample.unit}, not a stress. Select strengths there; SPECIMEN.STRESS converts forces.`,
    );
  }
  const fitted = fitCoupons(sample.coupons);
  return { ...fitted, warnings: [...(sample.doubts ?? []), ...fitted.warnings] };
}

/** Formula text for a parameter of that fit. */
export const fitFormula = ({ data, censored }: Coupons["references"], parameter: string): string =>
  call("WEIBULL.FIT", data, literal(parameter), censored);
