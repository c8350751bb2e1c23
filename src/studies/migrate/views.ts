// The Size, Part and Thermal views of version 1 as studies.
import type { Draft } from "../study";
import type { CouponChoices } from "./materials";
import { type Basis, omit, type PartView, pick, type SizeView, type Tests, type ThermalView } from "./settings";
import { columnIn, tableChoices } from "./table";

/** Makes or finds the study of a view's material. */
export interface MaterialSource {
  /** Undefined where the Fit view had no cells. */
  fitted(coupon: CouponChoices): Draft | undefined;
  typed(choices: object, coupon: CouponChoices): Draft;
}

const TENSION = { specimen: "TENSION", dimensions: [] };
/** The default of the Size and Thermal views, which is part of the answers that they showed. */
const RELIABILITY = 0.99;
const VESSEL = [
  "radius",
  "cylinderLength",
  "angle",
  "helicalThickness",
  "hoopThickness",
  "fiberFraction",
  "helicalFraction",
  "pressure",
];

const holdsAny = (view: object, ...names: string[]) => Object.keys(pick(view, ...names)).length > 0;

/** One study for each of the view's three questions that the user had begun. */
export function sizeDrafts(view: SizeView, materials: MaterialSource): Partial<Record<string, Draft>> {
  const shared = { reliability: RELIABILITY, ...pick(view, "reliability", "confidence") };
  function scaled(basis: Basis, tests: Tests | undefined, choices: object, poisson?: number) {
    const coupon = { coupon: basis.coupon ?? TENSION, poisson: poisson ?? undefined, lengthUnit: null };
    const typed = { ...pick(basis, "shape"), ...omit({ couponScale: basis.scale, unit: basis.unit || undefined }) };
    return {
      material: basis.source === "typed" ? materials.typed(typed, coupon) : materials.fitted(coupon),
      cells: tests?.range ? { tests: tests.range } : undefined,
      choices: {
        ...shared,
        ...pick(basis, "model"),
        ...choices,
        lengthUnit: null,
        sameUnits: true,
        tests: pick(tests ?? {}, "shape", "scale"),
      },
    };
  }
  const drafts: Partial<Record<string, Draft>> = {};
  if (holdsAny(view, "part", "coupon", "shape", "scale", "partTests")) {
    const choices = pick(view, "part", "flaws");
    drafts.part = { kind: "size", name: "Larger part", ...scaled(view, view.partTests, choices, view.poisson) };
  }
  if (view.lengthsRange) {
    const table = tableChoices(view.lengthsRange, {
      values: columnIn(view, "strengthColumn"),
      factors: { length: columnIn(view, "lengthColumn") },
    });
    const choices = { ...shared, ...pick(view, "designLength"), table };
    drafts.lengths = { kind: "lengths", name: "Gauge lengths", cells: { data: view.lengthsRange }, choices };
  }
  if (holdsAny(view, "strand", "burstTests", ...VESSEL)) {
    drafts.vessel = {
      kind: "vessel",
      name: "Vessel",
      ...scaled(view.strand ?? {}, view.burstTests, pick(view, ...VESSEL)),
    };
  }
  return drafts;
}

export function partDraft(view: PartView, materials: MaterialSource): Draft {
  const { source = {}, modelLoad, load, nominalStress } = view;
  const coupon = { coupon: view.coupon, poisson: view.poisson ?? undefined, lengthUnit: null };
  const scaleOf = view.material === "unit" ? (view.flaws ?? "VOLUME") : "coupon";
  const material =
    (view.material ?? "fit") === "fit"
      ? materials.fitted(coupon)
      : materials.typed({ ...pick(view, "shape", "couponScale", "unitScale"), scaleOf }, coupon);
  const [stress, size] = [source.choices?.stressFactor ?? 1, source.choices?.sizeFactor ?? 1];
  return {
    kind: "part",
    name: "Part",
    material,
    cells: omit({
      stresses: source.area && [source.area],
      sizes: source.sizeArea && [source.sizeArea],
      measured: view.measured,
    }) as Draft["cells"],
    choices: {
      // That view's default target is part of the answer that it showed.
      probability: 0.001,
      ...pick(
        view,
        "flaws",
        "criterion",
        "shetty",
        "modelLoad",
        "loadUnit",
        "probability",
        "confidence",
        "measuredAs",
        "mapAlong",
      ),
      ...(load ? (modelLoad ? { load } : { designBy: "factor", loadFactor: load }) : {}),
      ...(nominalStress ? { nominalStress: nominalStress / stress } : {}),
      ...(material && { typedFactors: { stress, size, material: material.id } }),
      source: {
        ...pick(source, "fileName", "sizeFileName"),
        choices: omit(source.choices ?? {}, "stressFactor", "sizeFactor"),
      },
    },
  };
}

/** That view had millimeters and megapascals, unless the strengths' header named another unit. */
export function thermalDraft(view: ThermalView, materials: MaterialSource): Draft {
  const coupon = { coupon: view.coupon, poisson: view.poisson ?? undefined, lengthUnit: "mm" };
  const strength = ["shape", "couponScale", "unitScale"];
  const typed = { ...pick(view, ...strength), unit: "MPa", scaleOf: view.strength === "unit" ? "VOLUME" : "coupon" };
  const fitted = view.strength === "fit";
  return {
    kind: "thermal",
    name: "Thermal shock",
    material: fitted ? materials.fitted(coupon) : materials.typed(typed, coupon),
    choices: {
      reliability: RELIABILITY,
      ...omit(view, ...strength, "strength", "coupon", "poisson"),
      ...(fitted && { assumedUnit: "MPa" }),
    },
  };
}
