// In version 1, each view had a coupon of its own. Views that agree get one material, and the others one each.
import type { Draft } from "../study";
import { fitDraft, sampleDraft } from "./fit";
import type { Coupon, FitView } from "./settings";

export interface CouponChoices {
  coupon?: Coupon;
  poisson?: number;
  /** Null where the view named no unit of length. */
  lengthUnit: string | null;
}

const sameData = (a: Draft, b: Draft) =>
  JSON.stringify([a.kind, a.cells, a.choices]) === JSON.stringify([b.kind, b.cells, b.choices]);

export class Materials {
  /** The fits and the typed materials, in the order in which they were made. */
  readonly drafts: Draft[] = [];
  private readonly bare = new Map<Draft, Draft>();
  private readonly coupons = new Map<Draft, CouponChoices>();

  /** The study for a Fit view, which is made only once. */
  fit(view: FitView, credit?: string): Draft {
    const draft = { ...fitDraft(view), credit };
    return this.drafts.find((other) => sameData(this.bare.get(other) ?? other, draft)) ?? this.add(draft);
  }

  fitted(view: FitView, coupon: CouponChoices, credit?: string): Draft {
    const draft = { ...sampleDraft(view), credit };
    const differs = !sameData(draft, fitDraft(view));
    return this.withCoupon(differs ? { ...draft, name: `${draft.name} (Weibull)` } : draft, coupon);
  }

  typed(choices: object, coupon: CouponChoices, credit?: string): Draft {
    return this.withCoupon({ kind: "material", name: "Material", choices, credit }, coupon);
  }

  private withCoupon(wanted: Draft, choices: CouponChoices): Draft {
    const suits = (other: Draft) => {
      const own = this.coupons.get(other);
      if (!sameData(this.bare.get(other) ?? other, wanted)) return false;
      if (!own) return true;
      const poisson = own.poisson ?? choices.poisson;
      const sameCoupon = JSON.stringify(own.coupon) === JSON.stringify(choices.coupon);
      return sameCoupon && own.lengthUnit === choices.lengthUnit && poisson === (choices.poisson ?? poisson);
    };
    const draft = this.drafts.find(suits) ?? this.add(wanted);
    const poisson = this.coupons.get(draft)?.poisson ?? choices.poisson;
    this.coupons.set(draft, { ...choices, poisson });
    draft.choices = {
      ...draft.choices,
      lengthUnit: choices.lengthUnit,
      ...(choices.coupon && { coupon: choices.coupon }),
      ...(poisson != null && { poisson }),
    };
    return draft;
  }

  private add(draft: Draft): Draft {
    this.bare.set(draft, { ...draft });
    this.drafts.push(Object.assign(draft, { id: `material${this.drafts.length + 1}` }));
    return draft;
  }
}
