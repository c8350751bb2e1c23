// Bars and rods, pulled or bent. Their stress is uniaxial, so every criterion gives them the same effective size.
import { caution } from "../caution";
import { InputError } from "../errors";
import type { Flaws } from "../multiaxial/field";
import { logGamma } from "../numeric/special";
import { pointsFromPeak } from "./pieces";
import type { Mechanics } from "./specimen";

/** A strip of a section: its height above the neutral plane as a fraction of the greatest, and its extent. */
type Strip = readonly [level: number, extent: number];

/** A cross-section, whose extent is its area for volume flaws and its perimeter for surface flaws. */
interface Section {
  readonly depth: number;
  /** Bending moment over peak stress. */
  readonly modulus: number;
  extent(flaws: Flaws): number;
  /** The integral of level^m over the half in tension. */
  bentExtent(flaws: Flaws, shape: number): number;
  /** The half in tension. */
  strips(flaws: Flaws): Strip[];
}

const SLICES = 39;
const INNER_SLICES = 15;

export function rectangle([width, height]: readonly number[]): Section {
  const sides = (flaws: Flaws) => (flaws === "VOLUME" ? (width * height) / 2 : height);
  const face = (flaws: Flaws) => (flaws === "VOLUME" ? 0 : width);
  return {
    depth: height,
    modulus: (width * height * height) / 6,
    extent: (flaws) => 2 * (face(flaws) + sides(flaws)),
    bentExtent: (flaws, shape) => face(flaws) + sides(flaws) / (shape + 1),
    strips: (flaws) => [
      ...pointsFromPeak().map(([depth, weight]): Strip => [1 - depth, weight * sides(flaws)]),
      ...(flaws === "SURFACE" ? [[1, width] as const] : []),
    ],
  };
}

export function circle([diameter]: readonly number[]): Section {
  const radius = diameter / 2;
  return {
    depth: diameter,
    modulus: (Math.PI * radius ** 3) / 4,
    extent: (flaws) => Math.PI * (flaws === "VOLUME" ? radius * radius : diameter),
    bentExtent: (flaws, shape) => radius * sinePowerIntegral(shape) * (flaws === "VOLUME" ? radius / (shape + 2) : 1),
    strips: (flaws) =>
      pointsFromPeak().map(([node, weight]) => {
        // The points crowd toward the top, where the stress is highest.
        const angle = (node * (1 + node) * Math.PI) / 4;
        const across = flaws === "VOLUME" ? radius * Math.sin(angle) ** 2 : 1;
        return [Math.cos(angle), weight * (0.5 + node) * Math.PI * radius * across];
      }),
  };
}

/** ∫ sin^m over half a turn. Far out, the two log-gammas would cancel to noise, and the limit takes over. */
function sinePowerIntegral(shape: number): number {
  if (shape > 1e5) return Math.sqrt((2 * Math.PI) / (shape + 0.5));
  return Math.sqrt(Math.PI) * Math.exp(logGamma((shape + 1) / 2) - logGamma(shape / 2 + 1));
}

type SectionOf = (dimensions: readonly number[]) => Section;

/** Uniform tension. The dimensions are the gauge length, then the section's. */
export function pulled(sectionOf: SectionOf): Mechanics {
  const size = ([length, ...section]: readonly number[], flaws: Flaws) => length * sectionOf(section).extent(flaws);
  return {
    needsPoisson: false,
    check: () => [],
    stressPerLoad: ([, ...section]) => 1 / sectionOf(section).extent("VOLUME"),
    effectiveSize: (dimensions, _, { flaws }) => size(dimensions, flaws),
    pieces: (dimensions, _, flaws) => [{ x: 0, z: 0, size: size(dimensions, flaws), stresses: [1, 0] }],
  };
}

/** Bending. The dimensions are the outer span, the inner span if there are four points, then the section's. */
export function bent(points: 3 | 4, sectionOf: SectionOf): Mechanics {
  const beam = ([outer, ...rest]: readonly number[]) =>
    points === 3
      ? { outer, inner: 0, section: sectionOf(rest) }
      : { outer, inner: rest[0], section: sectionOf(rest.slice(1)) };
  return {
    needsPoisson: false,
    check(dimensions) {
      const { outer, inner, section } = beam(dimensions);
      if (inner >= outer) {
        throw new InputError(
          `dimensions: the inner span (${inner}) is not shorter than the outer span (${outer}). Give the outer span first.`,
        );
      }
      if (outer < section.depth) {
        throw new InputError(
          `dimensions: the span (${outer}) is shorter than the specimen is deep (${section.depth}), so it is no beam. Check their order and units.`,
        );
      }
      const text = "The specimen's span is under 5 times its depth, so beam theory gives its stresses only roughly.";
      return outer < 5 * section.depth ? [caution("coupon-proportions", "serious", text)] : [];
    },
    stressPerLoad(dimensions) {
      const { outer, inner, section } = beam(dimensions);
      return (outer - inner) / 4 / section.modulus;
    },
    effectiveSize(dimensions, _, { flaws }, shape) {
      const { outer, inner, section } = beam(dimensions);
      return (inner + (outer - inner) / (shape + 1)) * section.bentExtent(flaws, shape);
    },
    pieces(dimensions, _, flaws) {
      const { outer, inner, section } = beam(dimensions);
      const slices = pointsFromPeak(inner > 0 ? SLICES - INNER_SLICES : SLICES).map(([node, weight]) => ({
        x: (inner + node * (outer - inner)) / 2,
        moment: 1 - node,
        length: weight * (outer - inner),
      }));
      const middle = Array.from({ length: inner > 0 ? INNER_SLICES : 0 }, (_, i) => ({
        x: ((i + 0.5) * inner) / (2 * INNER_SLICES),
        moment: 1,
        length: inner / INNER_SLICES,
      }));
      const strips = section.strips(flaws).flatMap(([level, extent]) => [
        [level, extent],
        [-level, extent],
      ]);
      strips.sort((a, b) => b[0] - a[0]);
      return [...middle, ...slices].flatMap(({ x, moment, length }) =>
        strips.map(([level, extent]) => ({
          x,
          z: (level * section.depth) / 2,
          size: length * extent,
          stresses: [moment * level, 0] as const,
        })),
      );
    },
  };
}
