import { capitalize } from "../../core/format";
import { SPECIMENS } from "../../core/specimens/specimens";
import type { Column } from "../../input/specimens/column";
import { sizeOf } from "../../input/specimens/words";
import type { Factor, Needs } from "./choices";

const QUALIFIED = /outer|inner|support|load|piston/i;

/** The coupon's dimensions, each of which a column may give for every specimen. */
export function dimensionFactors({ coupon, factors = [] }: Needs): Factor[] {
  const names: readonly string[] = coupon ? SPECIMENS[coupon.coupon.specimen].dimensions : [];
  return names
    .filter((name) => !factors.some(({ key }) => key === name))
    .map((dimension) => ({
      key: dimension,
      label: capitalize(dimension),
      kind: "number",
      optional: true,
      // "Span" alone does not say which of two it is, nor is an "inner span" the span.
      matches: ({ name }: Column) =>
        sizeOf(name) === sizeOf(dimension) &&
        QUALIFIED.exec(name)?.[0].toLowerCase() === QUALIFIED.exec(dimension)?.[0],
    }));
}
