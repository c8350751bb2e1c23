import type { Caution } from "../caution";
import { InputError, NoEstimateError } from "../errors";
import type { FailureModel } from "../multiaxial/criteria";
import type { Flaws } from "../multiaxial/field";
import { bent, circle, pulled, rectangle } from "./bars";
import { pressedByBall, pressedByPiston } from "./center-loaded";
import { ringOnRing } from "./ring-on-ring";
import type { Piece, Specimen } from "./specimen";

export const SPECIMENS = {
  TENSION: { label: "Bar in tension", dimensions: ["length", "width", "thickness"], ...pulled(rectangle) },
  "TENSION-ROD": { label: "Rod or fiber in tension", dimensions: ["length", "diameter"], ...pulled(circle) },
  BEND3: { label: "Bar in three-point bending", dimensions: ["span", "width", "height"], ...bent(3, rectangle) },
  BEND4: {
    label: "Bar in four-point bending",
    dimensions: ["outer span", "inner span", "width", "height"],
    ...bent(4, rectangle),
  },
  "BEND3-ROD": { label: "Rod in three-point bending", dimensions: ["span", "diameter"], ...bent(3, circle) },
  "BEND4-ROD": {
    label: "Rod in four-point bending",
    dimensions: ["outer span", "inner span", "diameter"],
    ...bent(4, circle),
  },
  "RING-ON-RING": {
    label: "Disk, ring on ring",
    dimensions: ["disk diameter", "support diameter", "load diameter", "thickness"],
    ...ringOnRing,
  },
  "PISTON-ON-THREE-BALLS": {
    label: "Disk, piston on three balls",
    dimensions: ["disk diameter", "support diameter", "piston diameter", "thickness"],
    ...pressedByPiston,
  },
  "BALL-ON-THREE-BALLS": {
    label: "Disk, ball on three balls",
    dimensions: ["disk diameter", "support diameter", "thickness"],
    ...pressedByBall,
  },
  "BALL-ON-RING": {
    label: "Disk, ball on ring",
    dimensions: ["disk diameter", "support diameter", "thickness"],
    ...pressedByBall,
  },
} satisfies Record<string, Specimen>;

export type SpecimenName = keyof typeof SPECIMENS;

/** A specimen of given dimensions. */
export interface TestPiece {
  /** Doubts about its stress formula. */
  readonly cautions: Caution[];
  peakStress(load: number): number;
  /** The size in uniform tension that is as likely to fail, at the specimen's peak stress. */
  effectiveSize(model: FailureModel, shape: number): number;
  pieces(flaws: Flaws): Piece[];
}

/** `dimensions` are positive, and as many as the specimen has. */
export function testPiece(name: SpecimenName, dimensions: readonly number[], poisson?: number): TestPiece {
  const specimen: Specimen = SPECIMENS[name];
  const cautions = specimen.check(dimensions);
  if (specimen.needsPoisson && poisson === undefined) {
    throw new InputError(`poisson is missing, and specimen ${name} needs it. Give Poisson's ratio, such as 0.25.`);
  }
  if (dimensions.some((dimension) => dimension < 1e-30 || dimension > 1e30)) {
    throw new InputError("dimensions must lie between 1E-30 and 1E+30. Check their units.");
  }
  const ratio = poisson ?? 0;
  return {
    cautions,
    peakStress: (load) => load * specimen.stressPerLoad(dimensions, ratio),
    effectiveSize(model, shape) {
      const size = specimen.effectiveSize(dimensions, ratio, model, shape);
      if (size > 0) return size;
      throw new NoEstimateError(`The effective size is too small to hold at a shape of ${shape}. Check the shape.`);
    },
    pieces: (flaws) => specimen.pieces(dimensions, ratio, flaws),
  };
}
