// A disk pressed at its center by a flat piston or a ball. The field is that of ring on ring, summed over a patch of
// even pressure. Near the center, where disks break, it is the same on three balls as on a ring.
import type { Caution } from "../caution";
import { InputError } from "../errors";
import { disk, overhangSpread, type Plate, roughPlate, thinPlateCautions } from "./disks";

/**
 * A point force spreads on its way through the disk. The far face then has the peak stress of a patch with this
 * radius, in thicknesses, by the exact solution for an elastic layer (0.32528, for any Poisson's ratio).
 */
const LEAST_PATCH = 0.325;

/** A ball is a piston of no diameter. */
function plate(diameter: number, support: number, piston: number, thickness: number, poisson: number): Plate {
  const patch = Math.max(piston, 2 * LEAST_PATCH * thickness);
  const [supportAt, rimAt] = [Math.log(support) - Math.log(patch), Math.log(diameter) - Math.log(patch)];
  const k = ((1 - poisson) * (2 * (support / diameter) ** 2 - (patch / diameter) ** 2)) / 4;
  const peak = k + (1 + poisson) * (supportAt + 0.5);
  const stresses = (mean: number, spread: number): [number, number] => [(mean - spread) / peak, (mean + spread) / peak];
  return {
    thickness,
    loadRadius: patch / 2,
    peak,
    supportAt,
    rimAt,
    inside: (u) => stresses(peak - ((1 + poisson) * u) / 2, ((1 - poisson) * u) / 4),
    outside: (t) =>
      t <= supportAt
        ? stresses(k + (1 + poisson) * (supportAt - t), ((1 - poisson) * (2 - Math.exp(-2 * t))) / 4)
        : stresses(k, overhangSpread(k, rimAt, t)),
  };
}

function check(diameter: number, support: number, piston: number, thickness: number): Caution[] {
  if (support > diameter) {
    throw new InputError(
      `dimensions: the support diameter (${support}) exceeds the disk's (${diameter}). Give the disk's diameter first.`,
    );
  }
  if (piston >= support) {
    throw new InputError(
      `dimensions: the piston (${piston}) is not narrower than the support circle (${support}). Check their order.`,
    );
  }
  if (support < 4 * thickness) {
    throw new InputError(
      `dimensions: the thickness (${thickness}) exceeds a quarter of the support diameter (${support}), so the disk is too thick for plate theory. Check their order and units.`,
    );
  }
  return [
    ...thinPlateCautions(support, thickness),
    ...(piston > support / 3 ? [roughPlate("The piston is so wide that it presses the disk mostly at its rim")] : []),
  ];
}

export const pressedByPiston = disk(
  ([diameter, support, piston, thickness], poisson) => plate(diameter, support, piston, thickness, poisson),
  ([diameter, support, piston, thickness]) => check(diameter, support, piston, thickness),
);

export const pressedByBall = disk(
  ([diameter, support, thickness], poisson) => plate(diameter, support, 0, thickness, poisson),
  ([diameter, support, thickness]) => check(diameter, support, 0, thickness),
);
