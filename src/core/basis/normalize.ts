import { InputError } from "../errors";
import { formatNumber } from "../format";

/** No cure changes a ply by this factor: beyond it, the plies or a unit must be wrong. */
const MAX_FACTOR = 3;

/** Carries a fiber-dominated strength or modulus to the nominal cured ply thickness. */
export function normalize(value: number, thickness: number, nominal: number, plies = 1): number {
  if (!thickness || !nominal) {
    const name = thickness ? "nominal" : "thickness";
    throw new InputError(`${name} is blank or 0 for the value ${formatNumber(value, 7)}. It must be a number above 0.`);
  }
  const factor = thickness / (plies * nominal);
  if (factor <= MAX_FACTOR && factor >= 1 / MAX_FACTOR) return value * factor;
  throw new InputError(
    `A thickness of ${formatNumber(thickness)} over ${formatNumber(plies)} ${plies === 1 ? "ply" : "plies"} is far from ` +
      `the nominal ply thickness of ${formatNumber(nominal)}. Give the number of plies, and use one unit for both.`,
  );
}
