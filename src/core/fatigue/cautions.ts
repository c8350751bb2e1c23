import { type Caution, caution } from "../caution";
import { formatNumber } from "../format";
import type { FatigueCurve } from "./curve";

export function extrapolationCautions({ stressRange: [least, greatest] }: FatigueCurve, stress: number): Caution[] {
  if (stress >= least && stress <= greatest) return [];
  const text = `This extrapolates: specimens failed only at stresses from ${formatNumber(least)} to ${formatNumber(greatest)}.`;
  return [caution("extrapolation", "serious", text)];
}
