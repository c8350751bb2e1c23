// What a prediction starts from: the material, and the factors between its units and the study's.
import type { Calculation } from "../../sheets/calculation";
import { factor } from "../../units/units";
import type { StudyInput } from "../input";
import { factorLine } from "../lines";
import type { Material } from "../material/material";
import { readMaterial, requireLengthUnit, requireScale, requireStressUnit } from "../material/read";
import { Question } from "../needs";
import type { ScaledChoices } from "./choices";
import type { Strengths } from "./strengths";

export interface Basis {
  material: Material;
  coupons: Strengths;
  /** What the study's lengths are multiplied by to be in the material's unit. */
  toLength: number;
  /** The same for its typed stresses or pressures, which are in `unit`. */
  toStress: number;
  unit?: string;
  /** The two factors, with their names as keys. */
  factorLines: Calculation;
}

/** `typed` names a stress or a pressure that was typed into the study, and so needs a unit. */
export function readBasis(input: StudyInput<ScaledChoices>, typed: string | false | undefined): Basis {
  const { lengthUnit, unit, sameUnits } = input.choices;
  const material = readMaterial(input);
  const coupons = { shape: material.shape, scale: requireScale(material), sample: material.tests?.fit.sample };

  if (!lengthUnit && !(sameUnits && !material.lengthUnit)) {
    const answers = ["mm", "cm", "m", "in"].map((name) => ({ label: name, choices: { lengthUnit: name } }));
    throw new Question(`In which unit of length are the dimensions of ${input.name}?`, answers);
  }
  if (typed && !unit && !sameUnits) {
    const units = new Set([requireStressUnit(material), "MPa", "bar", "psi", "ksi"]);
    throw new Question(
      `In which unit is ${typed}?`,
      [...units].map((name) => ({ label: name, choices: { unit: name } })),
    );
  }
  const toLength = lengthUnit ? factor(lengthUnit, requireLengthUnit(material)) : 1;
  const toStress = unit ? factor(unit, requireStressUnit(material)) : 1;
  return {
    material,
    coupons,
    toLength,
    toStress,
    unit: unit ?? material.stressUnit,
    factorLines: [
      ...factorLine("toLength", toLength, material.lengthUnit, lengthUnit),
      ...factorLine("toStress", toStress, material.stressUnit, unit),
    ],
  };
}
