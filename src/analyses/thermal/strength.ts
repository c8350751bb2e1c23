// From what the user knows about strength to the Weibull scale of one cubic millimeter.
import { readFailureModel, readTestPiece } from "../../input/mechanics";
import { readNumber } from "../../input/numbers";
import { THERMAL_SHAPE } from "../../families/thermal";
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import { couponWarnings } from "../../core/multiaxial/prediction";
import { scaleStrength } from "../../core/size/scaling";
import type { shockBounds } from "../../core/thermal/bounds";
import type { Strength } from "../../core/thermal/shock";
import { type FitSample, fitStrengths } from "../coupons";
import { megapascalsIn } from "../stress-units";
import { type InputName, INPUTS, STRENGTH_IN_MPA, type ThermalSettings } from "./settings";

export interface ViewStrength extends Strength {
  /** Absent where the scale was given for a unit volume. */
  coupon?: { scale: number; effectiveVolume: number };
  /** Present where the strengths themselves are known. */
  tested?: Parameters<typeof shockBounds>[0];
  warnings: string[];
}

export function megapascalsPer(unit = "MPa"): number {
  const factor = megapascalsIn(unit);
  if (factor) return factor;
  throw new InputError(`The data in the Fit view is in ${unit}. Select strengths in MPa, GPa, kPa, Pa, ksi or psi.`);
}

export const readInput = (settings: ThermalSettings, name: InputName): number =>
  readNumber(INPUTS[name].label, [[settings[name]]], INPUTS[name].domain);

export function readViewStrength(settings: ThermalSettings, sample?: FitSample): ViewStrength {
  const { strength, coupon, criterion, poisson, shetty } = settings;
  const model = readFailureModel([[criterion]], [[poisson]], null, [[shetty]]);
  if (strength === "unit") {
    return { model, shape: readInput(settings, "shape"), scale: readInput(settings, "unitScale"), warnings: [] };
  }
  const measured = strength === "fit" ? fitInMegapascals(sample) : undefined;
  const shape = measured?.shape ?? readInput(settings, "shape");
  const scale = measured?.scale ?? readInput(settings, "couponScale");
  const piece = readTestPiece([[coupon.specimen]], [coupon.dimensions], [[poisson]]);
  const effectiveVolume = piece.effectiveSize(model, shape);
  return {
    model,
    shape,
    scale: scaleStrength(scale, shape, effectiveVolume, 1),
    coupon: { scale, effectiveVolume },
    tested: measured && { sample: measured.sample, toStress: measured.toStress, piece },
    warnings: [...(measured?.warnings ?? []), ...piece.warnings],
  };
}

function fitInMegapascals(sample: FitSample | undefined) {
  const toStress = megapascalsPer(sample?.unit);
  const { fit, ...fitted } = fitStrengths(sample);
  const shape = readNumber("The fitted shape", [[fitted.shape]], THERMAL_SHAPE);
  const scale = readNumber("The fitted scale", [[toStress * fitted.scale]], STRENGTH_IN_MPA);
  const assumed = `The strengths name no unit in their header, and are taken as MPa (scale ${formatNumber(scale)}).`;
  const warnings = [...(sample?.unit ? [] : [assumed]), ...fitted.warnings, ...couponWarnings(fit)];
  return { shape, scale, warnings, sample: fit.sample, toStress };
}
