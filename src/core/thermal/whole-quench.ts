// The risk of a whole quench. A flaw has a place and an orientation, and it breaks at the highest stress it ever sees.
import type { FailureModel } from "../multiaxial/criteria";
import { logUniaxialConstant } from "../multiaxial/orientations";
import { extent, logGrid } from "../numeric/grids";
import { gaussLegendre } from "../numeric/quadrature";
import type { Section, State } from "./section";

/** By Fo = 3 one term of the series is left, and every stress only fades. */
const [START, END] = [1e-9, 3];

/** The error of a peak goes as the cube of the step, and the shape multiplies it. */
export const quenchTimes = (shape: number): number[] =>
  logGrid(START, END, Math.ceil(60 * Math.cbrt(Math.max(shape, 6))));

/** The squared cosines of a plane's normal with the radial, hoop and axial directions, and the plane's weight. */
type Plane = readonly [radial: number, hoop: number, axial: number, weight: number];

const PRINCIPAL_PLANES: Plane[] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
];

/**
 * The risk of a unit volume, e^logSize·(stress/scale)^shape, at any shape. A `sign` of −1 reverses every stress. The
 * highest stresses do not depend on the shape, so they are found once, as finely as the shape `resolved` needs.
 */
export function wholeQuenchRisk(section: Section, sign: number, model: FailureModel, resolved: number) {
  const { nodes, weights } = section.mesh(START);
  const instants = quenchTimes(resolved).map((fourier) => section.at(fourier));
  const histories = Array.from(nodes, (depth) => instants.map((stateAt) => stateAt(depth)));
  let unit = 0;
  for (const history of histories) for (const { axial } of history) unit = Math.max(unit, Math.abs(axial));
  if (unit < 1e-300) return () => ({ stress: 0, logSize: -Infinity });

  const planes = model.form === "principal" ? PRINCIPAL_PLANES : octant(resolved);
  const highest = new Float64Array(nodes.length * planes.length);
  histories.forEach((history, i) => {
    const stresses = packed(history, sign / unit);
    planes.forEach((plane, j) => (highest[i * planes.length + j] = highestStress(stresses, plane, model)));
  });
  const [, peak] = extent(highest);
  const logRatios = highest.map((stress) => Math.log(stress / peak));
  const sizes = highest.map((_, k) => weights[Math.floor(k / planes.length)] * planes[k % planes.length][3]);
  return (shape: number) => ({
    stress: peak * unit,
    logSize: Math.log(sumOfPowers(sizes, logRatios, shape)) + logUniaxialConstant(model, shape),
  });
}

function sumOfPowers(sizes: Float64Array, logRatios: Float64Array, shape: number): number {
  let sum = 0;
  for (let k = 0; k < sizes.length; k++) sum += sizes[k] * Math.exp(shape * logRatios[k]);
  return sum;
}

/** Hoop and axial stress are nearly equal where they are high, so few azimuths about the radius are needed. */
function octant(shape: number): Plane[] {
  const { nodes, weights } = gaussLegendre(Math.ceil(14 + Math.sqrt(shape)));
  const azimuths = Math.ceil(3.5 + 0.7 * Math.sqrt(shape));
  return Array.from({ length: nodes.length * azimuths }, (_, k): Plane => {
    const i = Math.floor(k / azimuths);
    const radial = nodes[i] ** 2;
    const hoop = (1 - radial) * Math.cos((((k % azimuths) + 0.5) * Math.PI) / (2 * azimuths)) ** 2;
    return [radial, hoop, 1 - radial - hoop, weights[i] / azimuths];
  });
}

/** The radial, hoop and axial stress of one point at each instant in turn, times `factor`. */
function packed(history: State[], factor: number): Float64Array {
  const stresses = new Float64Array(3 * history.length);
  history.forEach(({ radial, hoop, axial }, t) => {
    stresses[3 * t] = factor * radial;
    stresses[3 * t + 1] = factor * hoop;
    stresses[3 * t + 2] = factor * axial;
  });
  return stresses;
}

/** The highest σe that a plane sees in the history of one point. This is the hot spot, so σe is written out. */
function highestStress(history: Float64Array, plane: Plane, model: FailureModel): number {
  const a = plane[0];
  const b = plane[1];
  const c = plane[2];
  const q = model.shearWeight;
  const ofNormal = model.form === "mean" ? 0.5 : 0;
  // The highest step so far, with the steps on either side of it.
  let before = 0;
  let top = 0;
  let after = 0;
  let last = 0;
  let lastNormal = 0;
  let lastSquare = 0;
  let onClosing = 0;
  for (let t = 0; t < history.length; t += 3) {
    const radial = history[t];
    const hoop = history[t + 1];
    const axial = history[t + 2];
    const normal = a * radial + b * hoop + c * axial;
    const square = a * radial * radial + b * hoop * hoop + c * axial * axial;
    let stress = normal > 0 ? normal : 0;
    if (q > 0 && normal > 0) {
      stress =
        ofNormal * normal + (1 - ofNormal) * Math.sqrt(normal * normal + q * Math.max(0, square - normal * normal));
    }
    if (stress > top) {
      before = last;
      top = stress;
      after = 0;
    } else if (last === top) after = stress;
    // Shear may be highest at the moment when the crack opens or closes, between two steps.
    if (normal * lastNormal < 0) {
      const shearSquared = (lastSquare * normal - square * lastNormal) / (normal - lastNormal);
      onClosing = Math.max(onClosing, (1 - ofNormal) * Math.sqrt(q * shearSquared));
    }
    last = stress;
    lastNormal = normal;
    lastSquare = square;
  }
  return Math.max(onClosing, summit(before, top, after));
}

/** The top of the parabola through the highest step and its neighbors, where the crack is open at all three. */
function summit(before: number, top: number, after: number): number {
  if (!before || !after || before + after >= 2 * top) return top;
  return top + (after - before) ** 2 / (8 * (2 * top - before - after));
}
