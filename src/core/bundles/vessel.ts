// A wound vessel's reliability. Its hoop and its helical layers each have their own size, and either can burst it.
import { bundleFailureProbability } from "./bundle";
import { stressPerPressure, type Winding, type WoundLayer } from "./netting";
import { describeStructure, type Structure, structureStrength } from "./structure";

export interface Layer {
  name: WoundLayer;
  /** The layer unrolled: length along its fibers, width and thickness. */
  dimensions: number[];
  stressPerPressure: number;
  structure: Structure;
}

/** The layers of a cylinder of that `length`, pictured as built from strands of the given dimensions. */
export function vesselLayers(
  winding: Winding,
  length: number,
  strand: readonly number[],
  model: "VESSEL" | "WEAKEST-LINK",
): Layer[] {
  const circumference = 2 * Math.PI * winding.radius;
  const cosine = Math.cos((winding.angle * Math.PI) / 180);
  const stress = stressPerPressure(winding);
  const layer = (name: WoundLayer, dimensions: number[]) => ({
    name,
    dimensions,
    stressPerPressure: stress[name],
    structure: describeStructure(strand, dimensions, model),
  });
  return [
    layer("hoop", [circumference, length, winding.hoopThickness]),
    layer("helical", [length / cosine, circumference * cosine, winding.helicalThickness]),
  ];
}

/** The pressure at which one layer, taken alone, fails with `probability`. */
export const layerPressure = (probability: number, shape: number, scale: number, layer: Layer): number =>
  structureStrength(probability, shape, scale, layer.structure) / layer.stressPerPressure;

/** From the pressures at which each layer alone fails with some probability. Their risks add as two links of one shape do. */
export function eitherBursts(pressures: number[], shape: number): number {
  const [lower, higher] = [Math.min(...pressures), Math.max(...pressures)];
  return lower / (1 + (lower / higher) ** shape) ** (1 / shape);
}

/** The pressure at which either layer fails with `probability`. */
export const burstPressure = (probability: number, shape: number, scale: number, layers: Layer[]): number =>
  eitherBursts(
    layers.map((layer) => layerPressure(probability, shape, scale, layer)),
    shape,
  );

export function burstProbability(pressure: number, shape: number, scale: number, layers: Layer[]): number {
  const [hoop, helical] = layers.map(({ stressPerPressure, structure: { bundles, logSizeRatio } }) =>
    bundleFailureProbability(pressure * stressPerPressure, {
      n: bundles[0] ?? 1,
      shape,
      scale,
      sizeRatio: Math.exp(logSizeRatio),
    }),
  );
  return hoop + helical - hoop * helical;
}
