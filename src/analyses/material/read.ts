import { InputError } from "../../core/errors";
import type { Flaws } from "../../core/multiaxial/field";
import type { Remedy } from "../../finding/finding";
import { SIZE_WORDS } from "../../input/stresses/sizes";
import { findUnit } from "../../units/units";
import type { StudyInput } from "../input";
import { lifeStrengths } from "../life/material";
import { Missing, Question, requireInputs } from "../needs";
import { lengthsStrengths } from "../size/lengths/material";
import { couponUnitCautions } from "./coupon-units";
import { fittedStrengths } from "./fit";
import { hasDimensions, type Material, type MaterialChoices, type Strengths } from "./material";
import { typedStrengths } from "./typed";

/** Each kind of study that gives one Weibull distribution. Pooled specimens may give two, and a part reads them itself. */
const STRENGTHS: Record<string, (input: StudyInput<never>) => Strengths> = {
  fit: fittedStrengths,
  life: lifeStrengths,
  lengths: lengthsStrengths,
  material: typedStrengths,
};

const onMaterial = (remedy: Remedy): Remedy => ({ ...remedy, study: "material" });

/** Runs `read` on a material's study for another study's sake, so that its questions are answered in the material. */
export function askingMaterial<T>(material: StudyInput, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Question) {
      throw new Question(`${material.name}: ${error.message}`, error.answers.map(onMaterial));
    }
    if (error instanceof InputError && !(error instanceof Missing)) {
      throw new Question(`${material.name}: ${error.message}`, [onMaterial({ label: `Open ${material.name}` })]);
    }
    throw error;
  }
}

/** The material that a study names. */
export function readMaterial({ material: input }: Pick<StudyInput, "material">): Material {
  if (!input) throw new Missing(["the material"]);
  return askingMaterial(input, () => {
    if (!STRENGTHS[input.kind])
      throw new InputError("Only a part with a table of stresses can take it as its material.");
    const strengths = STRENGTHS[input.kind](input as StudyInput<never>);
    requireStress(strengths.stressUnit);
    const { coupon, lengthUnit, poisson, confirmedCoupon } = input.choices as MaterialChoices;
    const material = {
      id: input.id,
      name: input.name,
      coupon: !strengths.unitOf && hasDimensions(coupon) ? coupon : undefined,
      lengthUnit,
      poisson,
      ...strengths,
    };
    // Gauge lengths bring a coupon of their own, whose length has the table's unit.
    const cautions = [
      ...strengths.cautions,
      ...(strengths.lengthUnit ? [] : couponUnitCautions(material, confirmedCoupon)),
    ];
    return { ...material, cautions: cautions.map((one) => ({ ...one, remedies: one.remedies?.map(onMaterial) })) };
  });
}

/** Forces and lives have Weibull fits too, but do not scale with size as strengths do. */
function requireStress(unit: string | undefined): void {
  const dimension = findUnit(unit)?.dimension;
  if ((dimension && dimension !== "stress") || /cycles/i.test(unit ?? "")) {
    throw new InputError(`Its values are in ${unit}, which is not a stress. A material needs strengths.`);
  }
}

const COMMON_UNITS = ["MPa", "GPa", "ksi", "psi", "Pa"];

/** The symbol of the material's unit of stress. Where it is unknown, the user is asked. */
export function requireStressUnit({ stressUnit, name }: Material): string {
  const known = findUnit(stressUnit, "stress");
  if (known) return known.symbol;
  const answers = COMMON_UNITS.map((unit) => ({ label: unit, choices: { unit } }));
  const doubt = stressUnit ? `"${stressUnit}" is not a unit of stress that Weaklink knows. ` : "";
  throw new Question(
    `${doubt}In which unit are the strengths of ${name}?`,
    [...answers, { label: "Another", field: "Unit of strength" }].map(onMaterial),
  );
}

/** The unit of the coupon's dimensions. Where it is unknown, the user is asked. */
export function requireLengthUnit({ lengthUnit, name }: Material): string {
  if (lengthUnit) return lengthUnit;
  const answers = ["mm", "cm", "m", "in"].map((unit) => onMaterial({ label: unit, choices: { lengthUnit: unit } }));
  throw new Question(`In which unit of length are the dimensions of ${name}?`, answers);
}

/** Poisson's ratio belongs to the material, and is asked for there. */
export function requirePoisson({ poisson, name }: Material): number {
  if (poisson !== undefined) return poisson;
  throw new Question(`This needs Poisson's ratio of ${name}.`, [
    onMaterial({ label: "Enter it", field: "Poisson's ratio" }),
  ]);
}

/** The scale, with the size that it belongs to. Whatever is missing is asked for. */
export function requireScale({ scale, coupon, unitOf }: Material): number {
  requireInputs(!scale && "the characteristic strength", !coupon && !unitOf && "the coupon's dimensions");
  return scale as number;
}

/** A unit volume's strength says nothing of surface flaws, nor the reverse. */
export function requireFlaws({ unitOf, name }: Material, flaws: Flaws, canChoose = true): void {
  if (!unitOf || unitOf === flaws) return;
  const text = `The strength of ${name} is that of a unit ${SIZE_WORDS[unitOf]}, which says nothing of ${flaws.toLowerCase()} flaws.`;
  throw new Question(
    text,
    canChoose ? [{ label: `Use ${unitOf.toLowerCase()} flaws`, choices: { flaws: unitOf } }] : [],
  );
}
