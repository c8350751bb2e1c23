// What a part, a vessel or a quench takes from the study that it names as its material.
import { caution } from "../../core/caution";
import type { Fit } from "../../core/fitting/fit";
import type { Flaws } from "../../core/multiaxial/field";
import { type SpecimenName, SPECIMENS, type TestPiece } from "../../core/specimens/specimens";
import type { Finding, FindingCaution, Input } from "../../finding/finding";
import { readTestPiece } from "../../input/mechanics";
import type { Calculation } from "../../sheets/calculation";

export interface Coupon {
  specimen: SpecimenName;
  /** In the specimen's order. As in a sheet, 0 is one that has not been entered. */
  dimensions: number[];
}

/** The choices that every kind of material has, besides its own. */
export interface MaterialChoices {
  coupon: Coupon;
  /** Of the coupon's dimensions. */
  lengthUnit?: string;
  /** An unusual coupon that the user said is right, as `describeCoupon` words it. */
  confirmedCoupon?: string;
  /** Of the strengths. Where they come from a table, its header holds until one is chosen. */
  unit?: string;
  poisson?: number;
}

export const MATERIAL_DEFAULTS: MaterialChoices = { coupon: { specimen: "BEND4", dimensions: [] }, lengthUnit: "mm" };

/** Measured strengths, which alone give confidence bounds. */
export interface MaterialTests {
  /** Two-parameter Weibull, by maximum likelihood. */
  fit: Fit;
  /** Formula text for the arguments `data` and `censored` that give this very sample. */
  references: { data: string; censored?: string };
  /** Lines that an inserted block must hold for those references to work. */
  lines?: Calculation;
}

/** A Weibull distribution of strength, and the size that it belongs to. */
export interface Material {
  id: string;
  name: string;
  shape: number;
  /** Of the coupons, or with `unitOf` of a unit size in tension. Undefined while only the shape is known. */
  scale?: number;
  unitOf?: Flaws;
  /** Undefined until all of its dimensions are entered. */
  coupon?: Coupon;
  stressUnit?: string;
  lengthUnit?: string;
  poisson?: number;
  tests?: MaterialTests;
  /** The parameters were typed, and are taken as exact. */
  exact?: boolean;
  /** Formula text for the two parameters, where they are fitted by another function than `WEIBULL.FIT`. */
  parameters?: { shape: string; scale: string };
  /** Where the numbers came from, in a sentence. */
  origin: string;
  /** About the strengths. Their remedies apply to the material's study. */
  cautions: FindingCaution[];
  leftOut?: Finding["leftOut"];
}

/** What a kind of material has to say for itself. The rest comes from its `MaterialChoices`. */
export type Strengths = Omit<Material, "id" | "name" | "coupon" | "lengthUnit" | "poisson"> &
  Partial<Pick<Material, "coupon" | "lengthUnit">>;

export const hasDimensions = ({ specimen, dimensions }: Coupon): boolean =>
  SPECIMENS[specimen].dimensions.every((_, i) => dimensions[i] > 0);

/** "Bar in tension, 200 × 2.1 × 0.18 mm", or "" while a dimension is missing. */
export function describeCoupon(coupon: Coupon, unit?: string): string {
  if (!hasDimensions(coupon)) return "";
  return `${SPECIMENS[coupon.specimen].label}, ${coupon.dimensions.join(" × ")}${unit ? ` ${unit}` : ""}`;
}

/** Undefined while the coupon lacks a dimension. */
export const testPieceOf = ({ coupon, poisson }: Pick<Material, "coupon" | "poisson">): TestPiece | undefined =>
  coupon && readTestPiece([[coupon.specimen]], [coupon.dimensions], [[poisson]]);

/** Doubts about the coupon's stress formula. */
export const pieceCautions = (piece: TestPiece | undefined): FindingCaution[] =>
  (piece?.cautions ?? []).map(({ text }) => ({
    ...caution("coupon-proportions", "serious", text),
    remedies: [{ label: "Check the dimensions", field: "Coupon dimensions", study: "material" }],
  }));

/** What a report must list of a material, for the study to be repeated. */
export function materialInputs({ coupon, lengthUnit, poisson, exact, shape, scale, ...material }: Material): Input[] {
  const owner = material.unitOf ? `a unit ${material.unitOf === "VOLUME" ? "volume" : "area"}` : "the coupons";
  const inputs: (Input | false | undefined)[] = [
    exact && { label: "Weibull modulus", value: shape },
    exact && !!scale && { label: `Characteristic strength of ${owner}`, value: scale, unit: material.stressUnit },
    coupon && { label: "Coupon", value: SPECIMENS[coupon.specimen].label },
    ...(coupon ? SPECIMENS[coupon.specimen].dimensions : []).map((name, i) => ({
      label: `Coupon ${name}`,
      value: coupon?.dimensions[i] ?? 0,
      unit: lengthUnit,
    })),
    poisson !== undefined && { label: "Poisson's ratio", value: poisson },
  ];
  return inputs.filter((input) => typeof input === "object");
}
