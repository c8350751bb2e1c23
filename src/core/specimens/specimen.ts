import type { Caution } from "../caution";
import type { FailureModel } from "../multiaxial/criteria";
import type { Flaws } from "../multiaxial/field";

/** A piece of a specimen, with its stresses as fractions of the peak stress. */
export interface Piece {
  /** From the middle of the specimen: along a bar, or the radius of a disk. */
  readonly x: number;
  /** From the neutral plane, toward the face in tension. */
  readonly z: number;
  readonly size: number;
  /** The two principal stresses that need not be zero, in any order. */
  readonly stresses: readonly [number, number];
}

/** A kind of test piece. Its methods take dimensions that have passed `check`. */
export interface Specimen {
  readonly label: string;
  /** The names of its dimensions, in order. */
  readonly dimensions: readonly string[];
  readonly needsPoisson: boolean;
  /** Throws where the dimensions describe no such specimen, and returns doubts about its stress formula. */
  check(dimensions: readonly number[]): Caution[];
  /** The peak stress under a unit force. */
  stressPerLoad(dimensions: readonly number[], poisson: number): number;
  effectiveSize(dimensions: readonly number[], poisson: number, model: FailureModel, shape: number): number;
  /** The whole stressed body as at most 2,000 integration points, which serve any shape up to 100. */
  pieces(dimensions: readonly number[], poisson: number, flaws: Flaws): Piece[];
}

export type Mechanics = Omit<Specimen, "label" | "dimensions">;
