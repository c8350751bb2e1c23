// From a strand to a wound vessel.
import { readWinding } from "../../../families/bundles";
import { readTestPiece } from "../../../input/mechanics";
import { POSITIVE, readNumber } from "../../../input/numbers";
import { burstPressure, type Layer, layerPressure, vesselLayers } from "../../../core/bundles/vessel";
import { InputError } from "../../../core/errors";
import { failureModel } from "../../../core/multiaxial/criteria";
import type { StressField } from "../../../core/multiaxial/field";
import { weakestLinkBounds } from "../bounds";
import type { SizeCells, SizeSettings } from "../settings";
import { readMaterial, readTests } from "../strengths";

export type VesselModel = ReturnType<typeof modelVessel>;

export function modelVessel(settings: SizeSettings, cells: SizeCells) {
  const { coupon, radius, angle, helicalThickness, hoopThickness, fiberFraction, helicalFraction } = settings;
  if (coupon.specimen !== "TENSION") throw new InputError("Enter the strand's length, width and thickness.");
  const material = readMaterial(settings, cells);
  const { shape, scale } = material;
  const strand = readTestPiece([["TENSION"]], [coupon.dimensions], null);
  const winding = readWinding(
    [[radius]],
    [[angle]],
    [[helicalThickness]],
    [[hoopThickness]],
    [[fiberFraction]],
    [[helicalFraction]],
  );
  const length = readNumber("Cylinder length", [[settings.cylinderLength]], POSITIVE);
  const [chained, stacked] = (["WEAKEST-LINK", "VESSEL"] as const).map((model) =>
    vesselLayers(winding, length, coupon.dimensions, model),
  );
  const byWeakestLink = settings.model === "WEAKEST-LINK";
  const layers = byWeakestLink ? chained : stacked;
  const burst = (of: Layer[]) => (probability: number) => burstPressure(probability, shape, scale, of);

  return {
    material,
    winding,
    length,
    byWeakestLink,
    /** Hoop, then helical, by the chosen model; so are `pressure` and `alone`. */
    layers,
    pressure: burst(layers),
    alone: (probability: number, layer: Layer) => layerPressure(probability, shape, scale, layer),
    weakestLink: burst(chained),
    multiStep: burst(stacked),
    plies: stacked.map((layer) => layer.structure.bundles[0]),
    tests: readTests(settings.burstTests, cells.tests, material.unit),
    ...weakestLinkBounds(material, strand, () => unitField(chained), failureModel("NORMAL"), settings.confidence),
  };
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
