// From a coupon to a part, both picked from the specimens.
import { readStructure } from "../../../families/bundles";
import { readFailureModel, readTestPiece } from "../../../input/mechanics";
import { SIZE_WORDS } from "../../../input/stresses/sizes";
import { type StructureModel, structureStrength } from "../../../core/bundles/structure";
import { InputError } from "../../../core/errors";
import { scaleStrength } from "../../../core/size/scaling";
import { fieldOfPieces } from "../../../core/specimens/pieces";
import { weakestLinkBounds } from "../bounds";
import { sharesLoad, type SizeCells, type SizeSettings } from "../settings";
import { type Material, readMaterial, readTests, strengthAt } from "../strengths";

export type PartModel = ReturnType<typeof modelPart>;

export function modelPart(settings: SizeSettings, cells: SizeCells) {
  const material = readMaterial(settings, cells);
  const { shape, scale } = material;
  const failure = readFailureModel(null, [[settings.poisson]], [[settings.flaws]]);
  const [coupon, part] = (["coupon", "part"] as const).map((role) => readPiece(role, settings));
  const [couponSize, partSize] = [coupon, part].map((piece) => piece.effectiveSize(failure, shape));
  const partScale = scaleStrength(scale, shape, couponSize, partSize);
  const weakestLink = (probability: number) => strengthAt(probability, { shape, scale: partScale });

  const model: StructureModel = sharesLoad(settings) ? settings.model : "WEAKEST-LINK";
  const multiStep = modelMultiStep(settings, material);
  const field = () => fieldOfPieces(part.pieces(failure.flaws));
  const { bounds, warnings } = weakestLinkBounds(material, coupon, field, failure, settings.confidence);
  return {
    material,
    couponSize,
    partSize,
    sizeName: SIZE_WORDS[failure.flaws],
    model,
    weakestLink,
    multiStep,
    /** By the chosen model. */
    strength: model !== "WEAKEST-LINK" && multiStep ? multiStep.strength : weakestLink,
    bounds,
    tests: readTests(settings.partTests, cells.tests, material.unit),
    warnings: [...new Set([...warnings, ...coupon.warnings, ...part.warnings])],
  };
}

function readPiece(role: "coupon" | "part", settings: SizeSettings) {
  const { specimen, dimensions } = settings[role];
  try {
    return readTestPiece([[specimen]], [dimensions], [[settings.poisson]]);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`The ${role}'s ${error.message}`) : error;
  }
}

function modelMultiStep(settings: SizeSettings, { shape, scale }: Material) {
  if (!sharesLoad(settings)) return undefined;
  const model = settings.model === "VESSEL" ? "VESSEL" : "LAMINATE";
  try {
    const structure = readStructure([settings.coupon.dimensions], [settings.part.dimensions], [[model]]);
    const strength = (probability: number) => structureStrength(probability, shape, scale, structure);
    return { model, counts: structure.bundles, strength };
  } catch (error) {
    // A part of too many elements has no multi-step curve, which matters only if that is the model to design by.
    if (error instanceof InputError && settings.model === "WEAKEST-LINK") return undefined;
    throw error;
  }
}
