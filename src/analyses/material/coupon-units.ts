// A coupon's dimensions in the wrong unit change its volume 16,000-fold or more, and every part's strength with it.
import { caution } from "../../core/caution";
import type { FindingCaution } from "../../finding/finding";
import { convert, findUnit } from "../../units/units";
import { describeCoupon, type Material } from "./material";

const CUSTOMARY = ["psi", "ksi", "Msi"];

/** In millimeters: what the longest side of a usual coupon lies between, and its least side lies below. */
const [SHORT, LONG, THICK] = [3, 3000, 25];

export function couponUnitCautions(
  { coupon, lengthUnit, stressUnit }: Pick<Material, "coupon" | "lengthUnit" | "stressUnit">,
  confirmed: string | undefined,
): FindingCaution[] {
  if (!coupon || !lengthUnit || describeCoupon(coupon, lengthUnit) === confirmed) return [];
  const [longest, least] = [Math.max, Math.min].map((pick) => pick(...coupon.dimensions));
  const inMm = (length: number) => convert(length, lengthUnit, "mm");
  const customary = CUSTOMARY.includes(findUnit(stressUnit)?.symbol ?? "");
  // Inches or meters typed under the default look small, and millimeters typed under another unit look large.
  const small = lengthUnit === "mm" && longest < (customary ? 12 : SHORT);
  const large = lengthUnit !== "mm" && (inMm(longest) > LONG || inMm(least) > THICK);
  if (!small && !large) return [];

  const text =
    `The coupon measures ${coupon.dimensions.join(" × ")} ${lengthUnit}, which is unusually ` +
    `${small ? "small" : "large"}. Is that the right unit?`;
  const others = lengthUnit !== "mm" ? ["mm"] : longest < 0.3 ? ["m", "in"] : ["in"];
  const remedies = [
    ...others.map((unit) => ({ label: `The dimensions are in ${unit}`, choices: { lengthUnit: unit } })),
    { label: "It is right", choices: { confirmedCoupon: describeCoupon(coupon, lengthUnit) } },
  ];
  return [{ ...caution("coupon-unit", "serious", text), remedies }];
}
