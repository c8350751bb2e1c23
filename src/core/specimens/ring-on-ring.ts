// A disk on a support ring, pressed by a smaller ring.
import type { Caution } from "../caution";
import { InputError } from "../errors";
import { disk, overhangSpread, type Plate, roughPlate, thinPlateCautions } from "./disks";

function plate([diameter, support, load, thickness]: readonly number[], poisson: number): Plate {
  const [supportAt, rimAt] = [Math.log(support) - Math.log(load), Math.log(diameter) - Math.log(load)];
  const k = ((1 - poisson) * ((support / diameter) ** 2 - (load / diameter) ** 2)) / 2;
  const peak = k + (1 + poisson) * supportAt;
  return {
    thickness,
    loadRadius: load / 2,
    peak,
    supportAt,
    rimAt,
    outside(t) {
      const mean = k + (1 + poisson) * Math.max(supportAt - t, 0);
      const spread = t <= supportAt ? (-(1 - poisson) * Math.expm1(-2 * t)) / 2 : overhangSpread(k, rimAt, t);
      return [(mean - spread) / peak, (mean + spread) / peak];
    },
  };
}

function check([diameter, support, load, thickness]: readonly number[]): Caution[] {
  if (!(load < support && support <= diameter)) {
    throw new InputError(
      `dimensions: the disk, support and load diameters (${diameter}, ${support}, ${load}) must fall in that order. Check their order.`,
    );
  }
  if (thickness > support / 2) {
    throw new InputError(
      `dimensions: the thickness (${thickness}) exceeds the support ring's radius, so the disk is no plate. Check their order and units.`,
    );
  }
  return [
    ...(support < 10 * thickness ? [roughPlate("The disk is thicker than a tenth of its support ring")] : []),
    ...thinPlateCautions(support, thickness),
    ...(load < thickness ? [roughPlate("The load ring is narrower than the disk is thick")] : []),
  ];
}

export const ringOnRing = disk(plate, check);
