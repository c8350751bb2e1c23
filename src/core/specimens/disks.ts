// What all bent disks share: thin-plate theory with small deflections, so stress is linear through the thickness.
import { type Caution, caution } from "../caution";
import { effectiveSize, fieldRisk } from "../multiaxial/risk";
import { panelRule, type Rule } from "../numeric/quadrature";
import { findRoot } from "../numeric/roots";
import { fieldOfPieces, pointsFromPeak } from "./pieces";
import type { Mechanics, Piece } from "./specimen";

/** Radial and hoop stress, as fractions of the peak. */
type Stresses = [radial: number, hoop: number];

/** The face in tension of a disk whose load lies on or within a circle about its center. */
export interface Plate {
  readonly thickness: number;
  readonly loadRadius: number;
  /** The stress at the center, in units of 3P/(2πh²). */
  readonly peak: number;
  /** The support and the rim, as t = ln(r / load radius), in which the stresses fall almost linearly. */
  readonly supportAt: number;
  readonly rimAt: number;
  outside(t: number): Stresses;
  /** At u = (r / load radius)². Absent where the stress is even there, as it is within a ring. */
  inside?(u: number): Stresses;
}

/** Beyond the support only the overhang's own stiffness bends the plate. `k` is the mean of the two stresses there. */
export const overhangSpread = (k: number, rimAt: number, t: number): number => k * Math.exp(2 * (rimAt - t));

export const roughPlate = (doubt: string): Caution =>
  caution("coupon-proportions", "serious", `${doubt}, so plate theory gives its stresses only roughly.`);

export const thinPlateCautions = (support: number, thickness: number): Caution[] =>
  support > 100 * thickness ? [roughPlate("The disk is so thin that it may deflect by more than its thickness")] : [];

type Points = [node: number, weight: number][];

const pointsOf = ({ nodes, weights }: Rule): Points => Array.from(nodes, (node, i) => [node, weights[i]]);

/** One annulus for each point: `within` the load circle in u, and `beyond` it in t. */
function annuli({ loadRadius, inside, outside }: Plate, within: Points, beyond: Points): Piece[] {
  const center = within.map(([u, weight]): Piece => {
    const size = Math.PI * loadRadius ** 2 * weight;
    return { x: loadRadius * Math.sqrt(u), z: 0, size, stresses: inside?.(u) ?? [1, 1] };
  });
  const rest = beyond.map(([t, weight]): Piece => {
    const x = loadRadius * Math.exp(t);
    return { x, z: 0, size: 2 * Math.PI * x * x * weight, stresses: outside(t) };
  });
  return [...center, ...rest].filter((piece) => piece.size > 0);
}

const atLevel = (piece: Piece, level: number, thickness: number, weight = 1): Piece => ({
  x: piece.x,
  z: (level * thickness) / 2,
  size: piece.size * weight,
  stresses: [piece.stresses[0] * level, piece.stresses[1] * level],
});

/** Panels from 0 to `end`. They halve toward 0, where a high shape gathers the risk, and meet where the radial stress turns. */
function gradedEdges(stressesAt: (position: number) => Stresses, end: number, shape: number): number[] {
  const radial = (position: number) => stressesAt(position)[0];
  const turn = radial(0) > 0 && radial(end) < 0 ? findRoot(radial, 0, end) : end;
  const halvings = Math.min(40, 2 + Math.ceil(Math.log2(1 + shape)));
  return [0, ...Array.from({ length: halvings }, (_, i) => turn / 2 ** (halvings - 1 - i)), end];
}

export function disk(
  plateOf: (dimensions: readonly number[], poisson: number) => Plate,
  check: Mechanics["check"],
): Mechanics {
  return {
    needsPoisson: true,
    check,

    stressPerLoad(dimensions, poisson) {
      const { peak, thickness } = plateOf(dimensions, poisson);
      return (3 * peak) / (2 * Math.PI * thickness ** 2);
    },

    effectiveSize(dimensions, poisson, model, shape) {
      const plate = plateOf(dimensions, poisson);
      const { supportAt, rimAt, inside, outside, thickness } = plate;
      const face = annuli(
        plate,
        inside ? pointsOf(panelRule(gradedEdges(inside, 1, shape), 8)) : [[0.5, 1]],
        pointsOf(panelRule([...gradedEdges(outside, supportAt, shape), (supportAt + rimAt) / 2, rimAt], 8)),
      );
      // The radial stress changes sign, so the pressed face has some tension too.
      const faces = [1, -1].flatMap((level) => face.map((piece) => atLevel(piece, level, 0)));
      const area = effectiveSize(fieldRisk(fieldOfPieces(faces), model, shape), 1);
      return model.flaws === "SURFACE" ? area : (area * thickness) / (2 * (shape + 1));
    },

    pieces(dimensions, poisson, flaws) {
      const plate = plateOf(dimensions, poisson);
      const { supportAt, rimAt, thickness } = plate;
      const fine = flaws === "VOLUME" ? 1 : 4;
      const count = 12 * fine;
      const face = annuli(
        plate,
        plate.inside ? pointsFromPeak(count) : Array.from({ length: count }, (_, i) => [(i + 0.5) / count, 1 / count]),
        [panelRule([0, supportAt / 5, supportAt], count), panelRule([supportAt, rimAt], 5 * fine)].flatMap(pointsOf),
      );
      const half =
        flaws === "VOLUME"
          ? pointsFromPeak().map(([depth, weight]) => [1 - depth, (weight * thickness) / 2])
          : [[1, 1]];
      const layers = [...half.map(([level, weight]) => [-level, weight]), ...half].sort((a, b) => b[0] - a[0]);
      return face.flatMap((piece) => layers.map(([level, weight]) => atLevel(piece, level, thickness, weight)));
    },
  };
}
