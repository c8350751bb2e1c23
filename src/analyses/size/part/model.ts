// From a coupon to a part, both picked from the specimens. Everything is in the material's units.
import { logHazardOf } from "../../../core/bundles/bundle";
import { type StructureModel, structureStrength } from "../../../core/bundles/structure";
import { InputError } from "../../../core/errors";
import { probabilityOfLogRisk } from "../../../core/multiaxial/risk";
import { solveIncreasing } from "../../../core/numeric/roots";
import { scaleStrength } from "../../../core/size/scaling";
import { fieldOfPieces } from "../../../core/specimens/pieces";
import { SPECIMENS } from "../../../core/specimens/specimens";
import { readStructure } from "../../../families/bundles";
import { readFailureModel, readTestPiece } from "../../../input/mechanics";
import { SIZE_WORDS } from "../../../input/stresses/sizes";
import { powerOf } from "../../../units/units";
import type { StudyInput } from "../../input";
import { type Coupon, hasDimensions } from "../../material/material";
import { requireFlaws, requirePoisson } from "../../material/read";
import { requireInputs } from "../../needs";
import { uncertaintyOf } from "../../uncertainty";
import { readBasis } from "../basis";
import { multiStepBounds, weakestLinkBounds } from "../bounds";
import { sharesLoad, type SizeChoices } from "../choices";
import { strengthAt, type Strengths } from "../strengths";
import { hasTypedTests, readTests } from "../tests";

export type PartModel = ReturnType<typeof modelPart>;

export function modelPart(input: StudyInput<SizeChoices>) {
  const { choices } = input;
  const { reliability = NaN, flaws, stress } = choices;
  requireInputs(
    !input.material && "the material",
    !hasDimensions(choices.part) && "the part's dimensions",
    !reliability && "the reliability",
  );
  const basis = readBasis(input, stress ? "the service stress" : hasTypedTests(input) && "the measured strength");
  const { material, coupons, toLength, toStress } = basis;
  const { shape, scale } = coupons;
  requireFlaws(material, flaws);
  const needsPoisson = [material.coupon, choices.part].some((piece) => piece && SPECIMENS[piece.specimen].needsPoisson);
  const poisson = needsPoisson ? requirePoisson(material) : undefined;

  const failure = readFailureModel(null, [[poisson]], [[flaws]]);
  const converted = { ...choices.part, dimensions: choices.part.dimensions.map((length) => length * toLength) };
  const coupon = material.coupon && readPiece("coupon", material.coupon, poisson);
  const part = readPiece("part", converted, poisson);
  const [couponSize, partSize] = [coupon?.effectiveSize(failure, shape) ?? 1, part.effectiveSize(failure, shape)];
  const partScale = scaleStrength(scale, shape, couponSize, partSize);
  const weakestLink = (probability: number) => strengthAt(probability, { shape, scale: partScale });

  const shares = sharesLoad(choices, material.coupon);
  const model: StructureModel = shares ? choices.model : "WEAKEST-LINK";
  const multiStep = shares && material.coupon ? modelMultiStep(model, material.coupon, converted, coupons) : undefined;
  const strength = model !== "WEAKEST-LINK" && multiStep ? multiStep.strength : weakestLink;
  return {
    ...basis,
    choices,
    reliability,
    pieces: { coupon, part },
    poisson,
    couponSize,
    partSize,
    sizeName: SIZE_WORDS[flaws],
    sizeUnit: material.lengthUnit && powerOf(material.lengthUnit, flaws === "VOLUME" ? 3 : 2),
    shares,
    model,
    weakestLink,
    multiStep,
    /** By the chosen model, as are `chance` and `bounds`. */
    strength,
    chance: (load: number) => chanceAt(load, strength, shape),
    service: stress && stress * toStress,
    tests: readTests(input, basis.unit, material.stressUnit),
    ...uncertaintyOf(material, choices.confidence, (sample) =>
      model !== "WEAKEST-LINK" && multiStep
        ? multiStepBounds(sample, multiStep.structure)
        : weakestLinkBounds(sample, coupon ?? part, fieldOfPieces(part.pieces(flaws)), failure),
    ),
  };
}

/** The inverse of a strength curve that is nearly straight on Weibull paper. */
function chanceAt(load: number, strength: (probability: number) => number, shape: number): number {
  const [least, most] = [1e-14, 1 - 1e-12];
  if (load <= strength(least)) return least * (load / strength(least)) ** shape;
  if (load >= strength(most)) return 1;
  const within = (logHazard: number) => Math.min(most, Math.max(least, probabilityOfLogRisk(logHazard)));
  const excess = (logHazard: number) => Math.log(strength(within(logHazard)) / load);
  const start = Math.max(logHazardOf(least), Math.min(logHazardOf(most), -shape * excess(0)));
  return within(solveIncreasing(excess, start, 0.5, 1e-10));
}

function readPiece(role: string, { specimen, dimensions }: Coupon, poisson: number | undefined) {
  try {
    return readTestPiece([[specimen]], [dimensions], [[poisson]]);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`The ${role}'s ${error.message}`) : error;
  }
}

function modelMultiStep(chosen: StructureModel, coupon: Coupon, part: Coupon, { shape, scale }: Strengths) {
  const model = chosen === "VESSEL" ? "VESSEL" : "LAMINATE";
  try {
    const structure = readStructure([coupon.dimensions], [part.dimensions], [[model]]);
    const strength = (probability: number) => structureStrength(probability, shape, scale, structure);
    return { model, structure, strength };
  } catch (error) {
    // A part of too many elements has no multi-step curve, which matters only if that is the model to design by.
    if (error instanceof InputError && chosen === "WEAKEST-LINK") return undefined;
    throw error;
  }
}
