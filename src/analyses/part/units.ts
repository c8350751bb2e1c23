// A part is computed in its material's units, and its model may be in any others.
import { caution } from "../../core/caution";
import { formatNumber } from "../../core/format";
import type { Flaws, StressField } from "../../core/multiaxial/field";
import { effectiveSize, type TotalRisk } from "../../core/multiaxial/risk";
import { extent } from "../../core/numeric/grids";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { factor, findUnit } from "../../units/units";
import type { Stresses } from "../import/stresses";
import type { Material } from "../material/material";
import { reachCautions } from "../material/reach";
import { requireLengthUnit, requireStressUnit } from "../material/read";
import { Question } from "../needs";
import { type PartChoices, sizePower, sizeWord } from "./choices";

export interface Conversion {
  /** What the model's stresses and lengths are multiplied by. */
  stress: number;
  length: number;
  /** The model's units. */
  from: Stresses["units"];
  /** The units of the results. */
  to: Stresses["units"];
  cautions: FindingCaution[];
}

const TO_UNITS: Remedy = { label: "Check the units", field: "Unit of stress" };

/** Asks for whichever unit is unknown and matters. */
export function conversionOf(choices: PartChoices, table: Stresses, material: Material): Conversion {
  const from = { stress: choices.stressUnit ?? table.units.stress, length: choices.lengthUnit ?? table.units.length };
  const cautions = overruled(choices, table);
  // A modulus alone has no unit.
  if (!material.scale || !(material.coupon ?? material.unitOf))
    return { stress: 1, length: 1, from, to: from, cautions };

  const typed = choices.typedFactors?.material === material.id ? choices.typedFactors : undefined;
  const to = typed
    ? { stress: findUnit(material.stressUnit, "stress")?.symbol, length: material.lengthUnit }
    : { stress: requireStressUnit(material), length: requireLengthUnit(material) };
  const known = (which: keyof typeof from) => from[which] && to[which] && factor(from[which], to[which]);
  const stress = known("stress") || typed?.stress;
  const length = known("length") || (typed && typed.size ** (1 / sizePower(choices.flaws)));
  if (!stress || !length) throw askUnits(from, table.field, choices);
  if (typed && !(known("stress") && known("length"))) {
    const text =
      `Not every unit is named, so the model is taken to be in the units of ${material.name}, after its stresses are ` +
      `multiplied by ${formatNumber(stress, 7)} and its lengths by ${formatNumber(length, 7)}.`;
    const remedy = { label: "Name the units", choices: { typedFactors: undefined } };
    cautions.push({ ...caution("typed-factors", "minor", text), remedies: [remedy] });
  }
  return { stress, length, from, to: { ...to, stress: material.stressUnit }, cautions };
}

/** A choice may be left over from the cells' earlier contents. */
function overruled(choices: PartChoices, { units }: Stresses): FindingCaution[] {
  return (["stress", "length"] as const).flatMap((which) => {
    const [chosen, stated] = [choices[`${which}Unit`], units[which]];
    if (!chosen || !stated || findUnit(chosen)?.symbol === stated) return [];
    const text = `The table states its unit of ${which} as ${stated}, but it is taken as ${chosen}, as chosen.`;
    const remedy = { label: `Use ${stated}`, choices: { [`${which}Unit`]: undefined } };
    return [{ ...caution("unit-overruled", "serious", text), remedies: [remedy] }];
  });
}

/** The sets of units that models are built in. */
export const UNIT_SYSTEMS = [
  { stressUnit: "MPa", lengthUnit: "mm" },
  { stressUnit: "Pa", lengthUnit: "m" },
  { stressUnit: "psi", lengthUnit: "in" },
];

function askUnits(from: Stresses["units"], field: StressField, choices: PartChoices): Question {
  const peak = `Its largest stress is ${formatNumber(extent(field.s1)[1])}`;
  const size = `${sizeWord(choices)} is ${formatNumber(totalSize(field))}`;
  const each = (name: string, units: string[]) => units.map((unit) => ({ label: unit, choices: { [name]: unit } }));
  if (from.length) {
    return new Question(`In which unit are the model's stresses? ${peak}.`, [
      ...each("stressUnit", ["MPa", "Pa", "psi", "ksi"]),
      { ...TO_UNITS, label: "Another" },
    ]);
  }
  if (from.stress) {
    return new Question(
      `In which unit are the model's lengths? Its ${size}.`,
      each("lengthUnit", ["mm", "cm", "m", "in"]),
    );
  }
  return new Question(`In which units is the model? ${peak}, and its ${size}.`, [
    ...UNIT_SYSTEMS.map((units) => ({ label: `${units.stressUnit} and ${units.lengthUnit}`, choices: units })),
    { ...TO_UNITS, label: "Others" },
  ]);
}

const totalSize = ({ sizes }: StressField) => sizes.reduce((sum, size) => sum + size, 0);

/** Results are cached by a field's identity, so the same conversion must give the same field. */
const converted = new WeakMap<StressField, { key: string; field: StressField }>();

export function convertField(given: StressField, { stress, length }: Conversion, flaws: Flaws): StressField {
  if (stress === 1 && length === 1) return given;
  const key = `${stress} ${length} ${flaws}`;
  const known = converted.get(given);
  if (known?.key === key) return known.field;
  const times = (values: Float64Array, by: number) => (by === 1 ? values : values.map((value) => value * by));
  const field = {
    s1: times(given.s1, stress),
    s2: times(given.s2, stress),
    s3: times(given.s3, stress),
    sizes: times(given.sizes, length ** sizePower(flaws)),
  };
  converted.set(given, { key, field });
  return field;
}

interface Magnitudes {
  field: StressField;
  /** A coupon's effective size. */
  couponSize?: number;
  /** At the modulus that `couponSize` is for. With it, the two effective sizes are compared. */
  risk?: TotalRisk;
  /** At the working load. */
  peakStress: number;
  strength: number;
}

/** Meters taken for millimeters change a size by a million or more, and pascals for megapascals a stress. */
export function magnitudeCautions(choices: PartChoices, magnitudes: Magnitudes): FindingCaution[] {
  const { field, couponSize, risk, peakStress, strength } = magnitudes;
  const texts = [];
  const [partSize, size] = [totalSize(field), sizeWord(choices)];
  if (couponSize && (partSize < couponSize / 1e3 || partSize > couponSize * 1e7)) {
    texts.push(
      `The part's ${size} is ${formatNumber(partSize / couponSize, 2)} times a coupon's effective ${size}. ` +
        "Check the units of length.",
    );
  }
  if (peakStress < strength / 100 || peakStress > strength * 100) {
    texts.push(
      `The largest stress is ${formatNumber(peakStress / strength, 2)} times the material's characteristic strength. ` +
        "Check the loads and the units of stress.",
    );
  }
  if (!texts.length && risk && couponSize) return reachCautions(effectiveSize(risk) / couponSize, risk.shape, size);
  return texts.map((text) => ({ ...caution("units-doubted", "serious", text), remedies: [TO_UNITS] }));
}
