// From a strand to a wound vessel. Lengths and fiber stresses are in the material's units, and pressures in the study's.
import {
  burstPressure,
  burstProbability,
  eitherBursts,
  type Layer,
  layerPressure,
  vesselLayers,
} from "../../../core/bundles/vessel";
import type { Sample } from "../../../core/fitting/sample";
import { failureModel } from "../../../core/multiaxial/criteria";
import type { StressField } from "../../../core/multiaxial/field";
import { readWinding } from "../../../families/bundles";
import { readTestPiece } from "../../../input/mechanics";
import { POSITIVE, readNumber } from "../../../input/numbers";
import type { StudyInput } from "../../input";
import type { Material } from "../../material/material";
import { Question, requireInputs } from "../../needs";
import { type BoundsAtLevel, uncertaintyOf } from "../../uncertainty";
import { readBasis } from "../basis";
import { multiStepBounds, weakestLinkBounds } from "../bounds";
import { hasWinding, type VesselChoices } from "../choices";
import { hasTypedTests, readTests } from "../tests";

export type VesselModel = ReturnType<typeof modelVessel>;

export function modelVessel(input: StudyInput<VesselChoices>) {
  const { choices } = input;
  const { reliability = NaN, angle, fiberFraction, helicalFraction } = choices;
  requireInputs(
    !input.material && "the strands' material",
    !hasWinding(choices) && "the vessel's dimensions",
    !reliability && "the reliability",
  );
  const basis = readBasis(
    input,
    choices.pressure ? "the service pressure" : hasTypedTests(input) && "the measured burst pressure",
  );
  const { material, coupons, toLength, toStress } = basis;
  const { shape, scale } = coupons;
  const strand = strandOf(material);
  const converted = (length = NaN) => [[length * toLength]];
  const winding = readWinding(
    converted(choices.radius),
    [[angle]],
    converted(choices.helicalThickness),
    converted(choices.hoopThickness),
    [[fiberFraction]],
    [[helicalFraction]],
  );
  const length = readNumber("Cylinder length", converted(choices.cylinderLength), POSITIVE);
  const [chained, stacked] = (["WEAKEST-LINK", "VESSEL"] as const).map((model) =>
    vesselLayers(winding, length, strand, model).map((layer) => ({
      ...layer,
      stressPerPressure: layer.stressPerPressure * toStress,
    })),
  );
  const byWeakestLink = choices.model === "WEAKEST-LINK";
  const layers = byWeakestLink ? chained : stacked;
  const burst = (of: Layer[]) => (probability: number) => burstPressure(probability, shape, scale, of);
  const piece = readTestPiece([["TENSION"]], [strand], null);

  return {
    ...basis,
    choices,
    reliability,
    strand,
    winding,
    byWeakestLink,
    /** Hoop, then helical, by the chosen model; so are `pressure`, `chance`, `alone` and `bounds`. */
    layers,
    pressure: burst(layers),
    chance: (pressure: number) => burstProbability(pressure, shape, scale, layers),
    alone: (probability: number, layer: Layer) => layerPressure(probability, shape, scale, layer),
    weakestLink: burst(chained),
    multiStep: burst(stacked),
    plies: stacked.map((layer) => layer.structure.bundles[0]),
    tests: readTests(input, basis.unit, basis.unit),
    ...uncertaintyOf(material, choices.confidence, (sample) =>
      byWeakestLink
        ? weakestLinkBounds(sample, piece, unitField(chained), failureModel("NORMAL"))
        : joinedBounds(sample, stacked, shape),
    ),
  };
}

/** Each layer's bounds, joined as the estimates are. Both rest on the same strands, so they err together. */
function joinedBounds(sample: Sample, layers: Layer[], shape: number): BoundsAtLevel {
  const each = layers.map(({ structure, stressPerPressure }) => ({
    ...multiStepBounds(sample, structure),
    stressPerPressure,
  }));
  return {
    limit: (probability, level) =>
      eitherBursts(
        each.map(({ limit, stressPerPressure }) => limit(probability, level) / stressPerPressure),
        shape,
      ),
    chance(pressure, level) {
      const [hoop, helical] = each.map(({ chance, stressPerPressure }) => chance(pressure * stressPerPressure, level));
      return hoop + helical - hoop * helical;
    },
  };
}

/** Length, width and thickness. A round strand counts as a square one of the same area. */
function strandOf({ coupon, name }: Material): number[] {
  if (coupon?.specimen === "TENSION") return coupon.dimensions.slice(0, 3);
  if (coupon?.specimen === "TENSION-ROD") {
    const [length, diameter] = coupon.dimensions;
    const side = (diameter * Math.sqrt(Math.PI)) / 2;
    return [length, side, side];
  }
  throw new Question(`A vessel is predicted from strands in tension, and the coupon of ${name} is not one.`, [
    { label: "Change the coupon", field: "Coupon", study: "material" },
  ]);
}

/** The layers under a unit pressure, as a stress table of two rows. */
function unitField(layers: Layer[]): StressField {
  const column = (value: (layer: Layer) => number) => Float64Array.from(layers, value);
  return {
    s1: column((layer) => layer.stressPerPressure),
    s2: column(() => 0),
    s3: column(() => 0),
    sizes: column(({ dimensions: [length, width, thickness] }) => length * width * thickness),
  };
}
