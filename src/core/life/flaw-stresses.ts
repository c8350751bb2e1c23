// The stresses that a part's flaws feel in service. A proof test treats flaws differently by their stress, so its risk
// is no power of the load, and needs this whole distribution.
import { equivalentStress, type FailureModel } from "../multiaxial/criteria";
import type { StressField } from "../multiaxial/field";
import { peakEquivalentStress } from "../multiaxial/orientations";
import { fieldRisk, type Risk } from "../multiaxial/risk";
import { inPlane } from "../multiaxial/surface";
import { gaussLegendre } from "../numeric/quadrature";

/** Flaws whose stress is e^−`depth` times the greatest, and their share of the risk of fast fracture. */
interface Band {
  depth: number;
  share: number;
}

export interface FlawStresses {
  risk: Risk;
  /** The greatest σe on any plane. Under a criterion that feels shear it can exceed the largest principal stress. */
  greatest: number;
  bands: Band[];
}

/** A list this short is kept flaw by flaw. */
const FEW_BANDS = 1000;
/** Above this many rows, those in a like state of stress share one distribution over crack planes. */
const FEW_ROWS = 300;
const STATES = 12;

export function flawStresses(given: StressField, model: FailureModel, shape: number): FlawStresses {
  const risk = fieldRisk(given, model, shape);
  const { s1, s2, s3, sizes } = model.flaws === "SURFACE" ? inPlane(given) : given;
  const peakOf = (i: number) => s1[i] * (model.form === "principal" ? 1 : peakEquivalentStress(model, s3[i] / s1[i]));
  let greatest = 0;
  for (let i = 0; i < s1.length; i++) if (sizes[i] > 0 && s1[i] > 0) greatest = Math.max(greatest, peakOf(i));

  const all = histogram(shape);
  const states = new Map<number, { r2: number; r3: number; share: number; rows: Histogram }>();
  risk.shares.forEach((share, i) => {
    if (!(share > 0)) return;
    const [r2, r3, depth] = [s2[i] / s1[i], s3[i] / s1[i], Math.log(greatest / peakOf(i))];
    if (model.form === "principal") {
      const ratios = (model.flaws === "SURFACE" ? [1, r2] : [1, r2, r3]).filter((ratio) => ratio > 0);
      const total = ratios.reduce((sum, ratio) => sum + ratio ** shape, 0);
      for (const ratio of ratios) all.add(depth - Math.log(ratio), (share * ratio ** shape) / total);
      return;
    }
    const key = s1.length <= FEW_ROWS ? i : stateOf(r2) * (2 * STATES + 1) + stateOf(r3);
    const state = states.get(key) ?? { r2: 0, r3: 0, share: 0, rows: histogram(shape) };
    states.set(key, state);
    state.share += share;
    state.r2 += ((r2 - state.r2) * share) / state.share;
    state.r3 += ((r3 - state.r3) * share) / state.share;
    state.rows.add(depth, share);
  });

  const angles = Math.ceil(Math.max(16 + 2.2 * Math.sqrt(shape), Math.min(64, Math.sqrt(5e4 / states.size))));
  for (const { r2, r3, rows } of states.values()) {
    const planes = planeBands(model, shape, r2, r3, angles);
    for (const row of rows.bands())
      for (const plane of planes) all.add(row.depth + plane.depth, row.share * plane.share);
  }
  return { risk, greatest, bands: all.bands() };
}

/** Ratios from −∞ to 1, in steps that widen with compression. */
const stateOf = (ratio: number) => Math.round(STATES * (1 + (ratio < 0 ? ratio / (1 - ratio) : ratio)));

/** How one state of stress spreads its risk over the planes in tension, in depths below its own greatest σe. */
function planeBands(model: FailureModel, shape: number, r2: number, r3: number, angles: number): Band[] {
  const { nodes, weights } = gaussLegendre(model.flaws === "SURFACE" ? 8 * angles : angles);
  const peak = peakEquivalentStress(model, r3);
  const planes = histogram(shape);
  const add = (normal: number, tractionSquared: number, weight: number) => {
    const ratio = Math.min(1, equivalentStress(model, normal, Math.max(0, tractionSquared - normal ** 2)) / peak);
    planes.add(-Math.log(ratio), weight * ratio ** shape);
  };
  // The normal turns from axis 1 toward axis 2, then tilts toward axis 3, each only as far as the plane stays in tension.
  const turn = r2 < 0 ? Math.atan(1 / Math.sqrt(-r2)) : Math.PI / 2;
  nodes.forEach((node, i) => {
    const toward2 = Math.sin(node * turn) ** 2;
    const [normal, traction] = [1 - toward2 + r2 * toward2, 1 - toward2 + r2 * r2 * toward2];
    if (model.flaws === "SURFACE") return add(normal, traction, weights[i]);
    const tilt = r3 < 0 ? Math.sqrt(normal / (normal - r3)) : 1;
    nodes.forEach((other, j) => {
      const toward3 = (other * tilt) ** 2;
      add(normal + (r3 - normal) * toward3, traction + (r3 * r3 - traction) * toward3, weights[i] * weights[j] * tilt);
    });
  });
  const bands = planes.bands();
  const total = bands.reduce((sum, { share }) => sum + share, 0);
  return bands.map(({ depth, share }) => ({ depth, share: share / total }));
}

interface Histogram {
  add(depth: number, share: number): void;
  bands(): Band[];
}

/** Each bin keeps its mean depth. Bins are narrowest near the greatest stress, whose flaws fail first after a proof test. */
function histogram(shape: number): Histogram {
  let few: Band[] | undefined = [];
  const bins: Band[] = [];
  function addToBin(depth: number, share: number) {
    const bin = (bins[Math.min(4000, Math.floor(60 * Math.sqrt(Math.max(shape, 5) * Math.max(depth, 0))))] ??= {
      depth: 0,
      share: 0,
    });
    bin.share += share;
    bin.depth += ((depth - bin.depth) * share) / bin.share;
  }
  return {
    add(depth, share) {
      if (!(share > 1e-300)) return;
      if (few && few.length < FEW_BANDS) return void few.push({ depth, share });
      few?.forEach((band) => addToBin(band.depth, band.share));
      few = undefined;
      addToBin(depth, share);
    },
    bands: () => few ?? bins.filter(Boolean),
  };
}
