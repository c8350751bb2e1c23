// How far the weakest link carries a strength from the coupons' size.
import { type Caution, caution } from "../../core/caution";
import { formatNumber } from "../../core/format";

/** Beyond the first, other flaws are likely to govern. The second is a filament beside a beam, or a slip in the units. */
const [FAR, ABSURD] = [1e5, 1e9];
/** At a modulus of 10, this doubles the strength. */
const TINY = 1e-3;

/** `ratio` is the part's effective size over the coupon's, and `size` is "volume" or "area". */
export function reachCautions(ratio: number, shape: number, size: string): Caution[] {
  if (ratio < TINY) {
    const text =
      `The part's effective ${size} is 1/${formatNumber(1 / ratio, 2)} of the coupon's, so it is credited with ` +
      `${formatNumber(ratio ** (-1 / shape), 2)} times the coupon's strength. The size effect may not reach so far. ` +
      "Check the units of length, or test smaller coupons.";
    return [caution("far-extrapolation", "serious", text)];
  }
  if (!(ratio >= FAR)) return [];
  const text =
    `The part's effective ${size} is ${formatNumber(ratio, 2)} times the coupon's. So small a coupon cannot show ` +
    "the flaws that govern the part. Check the units of length, or test larger coupons.";
  return [caution("far-extrapolation", ratio < ABSURD ? "serious" : "invalid", text)];
}
