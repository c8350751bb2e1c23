// When not to trust a mesh. Integration is right for the stresses as given, so these judge the solver's stresses.
import { type Caution, caution } from "../../core/caution";
import { formatList, formatPercent } from "../../core/format";
import type { Flaws } from "../../core/multiaxial/field";
import { SHAPES } from "../elements/shapes";
import type { FlatFace } from "../flat-faces";
import { dot, pointAt, pointText } from "../geometry/box";
import { countBodies } from "../geometry/faces";
import { CELL, NODES, type CellKind } from "../mesh";
import { materialsOf, type Selection } from "../selection";
import { type HotCell, spikeAt } from "./hot-spots";
import { JUDGED_MODULI } from "./tally";

export interface MeshCaution extends Caution {
  /** It holds for a Weibull modulus of about this or more. Without it, for any. */
  fromModulus?: number;
}

/** The cautions that hold for a material's Weibull modulus. The judged moduli are a factor of 2 apart. */
export const cautionsAt = <T extends MeshCaution>(cautions: T[], modulus: number): T[] =>
  cautions.filter(({ fromModulus = 0 }) => fromModulus <= Math.SQRT2 * modulus);

/** A node that stands this far above its neighbors is a spike. */
const SPIKE = 0.2;

const shareOf = (cells: HotCell[]) => cells.reduce((sum, { share }) => sum + share, 0);
const percent = (share: number) =>
  formatPercent(Math.min(share, 1), share > 0.99 ? 1 : 2).replace(/^99\.\d+/, "over 99");

type Judge = (hot: HotCell[], modulus: number, selection: Selection) => Caution | undefined;

const placeOf = ({ model }: Selection, { node }: HotCell) => pointText(pointAt(model.mesh.points, node));

const singularity: Judge = (hot, modulus, selection) => {
  const spikes = hot.filter(({ spike }) => spike > SPIKE);
  if (shareOf(spikes) < 0.25) return undefined;
  return caution(
    "singularity",
    "serious",
    `At Weibull modulus ${modulus}, ${percent(shareOf(spikes))} of the risk sits where the stress spikes within one ` +
      `element, as at ${placeOf(selection, spikes[0])}. That is a singularity, such as a point support or a sharp ` +
      "corner, or a notch with too coarse a mesh. Refine the mesh there, or leave the region out if the real part " +
      "has no such peak.",
  );
};

/** A peak of stress that is off by a share d changes the risk by m·d. */
const coarseness: Judge = (hot, modulus, selection) => {
  if (singularity(hot, modulus, selection)) return undefined;
  const { places } = selection.model.welding;
  const byPlace = new Map<number, number>();
  for (const { node, share, fall } of hot) {
    if (modulus * fall > 1) byPlace.set(places[node], (byPlace.get(places[node]) ?? 0) + share);
  }
  const onOneNode = Math.max(0, ...byPlace.values()) > 0.5;
  const unresolved = hot.reduce((sum, { share, spike }) => sum + share * spike * modulus, 0) > 1.5;
  if (!onOneNode && !unresolved) return undefined;
  return caution(
    "coarse-mesh",
    "serious",
    `The mesh is too coarse for a Weibull modulus of ${modulus} or more: near ${placeOf(selection, hot[0])}, ` +
      `${onOneNode ? "most of the risk hangs on the stress at one node" : "the stress peaks within an element or two"}. ` +
      "The risk may be understated. Refine the mesh there and compare.",
  );
};

const overshoot: Judge = (hot, modulus, selection) => {
  const above = hot.filter((cell) => cell.overshoot > 1.2);
  if (shareOf(above) < 0.1) return undefined;
  return caution(
    "overshoot",
    "serious",
    `At Weibull modulus ${modulus}, ${percent(shareOf(above))} of the risk is in elements where the interpolated ` +
      `stress rises well above that at the nodes, as near ${placeOf(selection, above[0])}. The nodal stresses are too ` +
      "uneven for so coarse a mesh. Refine it there.",
  );
};

/** The faults that grow with the modulus, each as it is at the lowest modulus that shows it. */
export function judgeResolution(selection: Selection, hotCells: HotCell[][]): MeshCaution[] {
  return [singularity, coarseness, overshoot].flatMap((judge) => {
    for (const [i, modulus] of JUDGED_MODULI.entries()) {
      const found = judge(hotCells[i], modulus, selection);
      if (found) return [i ? { ...found, fromModulus: modulus } : found];
    }
    return [];
  });
}

/** `hot` is for a modulus of 10. */
export function judgeElements({ model }: Selection, hot: HotCell[]): Caution[] {
  const kindOf = ({ cell }: HotCell) => model.cells.kinds[cell] as CellKind;
  const linear = hot.filter((cell) => NODES[kindOf(cell)].all === NODES[kindOf(cell)].corners);
  const constant = linear.filter((cell) => kindOf(cell) === CELL.tet4 || kindOf(cell) === CELL.tri3);
  if (shareOf(constant) > 0.1 * shareOf(hot)) {
    const text =
      `The risk lies in linear ${model.mesh.axisymmetric ? "triangles" : "tets"}, which are far too stiff in bending ` +
      "and can understate it a thousandfold. Solve again with quadratic elements.";
    return [caution("linear-tets", "serious", text)];
  }
  if (!(shareOf(linear) > 0.1 * shareOf(hot))) return [];
  const steep = shareOf(linear.filter(({ fall }) => fall > 0.1)) > 0.25 * shareOf(linear);
  const text = steep
    ? "The risk lies in linear elements across which the stress changes much. They can understate it tenfold. " +
      "Solve again with quadratic elements."
    : "The risk lies in linear elements, which tend to understate the stress at a surface. Compare with quadratic ones.";
  return [caution("linear-elements", steep ? "serious" : "minor", text)];
}

/** A node that two materials share has one stress in the file, and the true stress jumps there. */
export function judgeMaterials({ model, volumes }: Selection): Caution[] {
  const { materials } = model.mesh;
  if (!materials || materialsOf(model).length < 2) return [];
  const { connectivity, offsets, kinds } = model.cells;
  const first = new Int32Array(model.mesh.points.length / 3).fill(-1);
  const shared = new Uint8Array(first.length);
  const corners = (cell: number) => connectivity.subarray(offsets[cell], offsets[cell] + SHAPES[kinds[cell]].corners);
  materials.ofCell.forEach((material, cell) => {
    for (const node of corners(cell)) {
      if (first[node] < 0) first[node] = material;
      else if (first[node] !== material) shared[node] = 1;
    }
  });
  if (!volumes.some((volume, cell) => volume > 0 && corners(cell).some((node) => shared[node]))) return [];
  const text =
    "The solver averaged stresses across materials at the nodes that they share, so the risk beside the joint may be " +
    "understated. Export unaveraged stresses, or give each material its own nodes and tie them.";
  return [caution("averaged-materials", "serious", text)];
}

/** A singularity is small and stands out. A region that is large or smooth holds real risk. `peak` is of what is kept. */
export function judgeOmissions({ model, omissions }: Selection, peak: number): Caution[] {
  return omissions.flatMap(({ region, share, peak: own, corner }) => {
    if (corner === undefined || !(own > 0.9 * peak)) return [];
    const smooth = (spikeAt(model, corner) ?? 1) < SPIKE / 2;
    if (!smooth && share < 0.05) return [];
    const why = smooth ? "Its tension is smooth, unlike a singularity's" : `It is ${percent(share)} of the volume`;
    const text =
      `The region ${region} is left out, though it is among the most stressed. ${why}, so the real part probably has ` +
      "risk there that is not counted.";
    return [caution("real-risk-left-out", "serious", text)];
  });
}

export function judgeOutside({ model, choices, mirrors }: Selection, flats: FlatFace[], flaws: Flaws): Caution[] {
  const cautions: Caution[] = [];
  const cuts = flats.filter(({ looksCut }) => looksCut).map(({ name }) => name);
  const multiplied = (choices.factor ?? 1) !== 1;
  if (!choices.mirrors && !multiplied && cuts.length) {
    const text =
      `Stress acts across the flat ${cuts.length > 1 ? "faces" : "face"} at ${formatList(cuts, "and")}, as on a plane ` +
      "of symmetry. If the model was cut there, the table holds only a piece of the part, and understates its risk.";
    cautions.push(caution("unmarked-symmetry", "serious", text));
  }
  const unmarked = flats.filter(
    ({ looksCut, plane }) =>
      looksCut && plane.offset === 0 && !mirrors.some(({ normal }) => dot(normal, plane.normal) > 1 - 1e-6),
  );
  if (mirrors.length && !multiplied && unmarked.length) {
    const text =
      `Stress also acts across ${formatList(
        unmarked.map(({ name }) => name),
        "and",
      )}, which is not marked as a plane of ` + "symmetry. If the model was cut there too, the risk is understated.";
    cautions.push(caution("unmarked-symmetry", "minor", text));
  }
  if (model.mesh.axisymmetric && choices.factor === 180) {
    const text = "An axisymmetric mesh is already counted all the way round, so a factor of 180 overstates its risk.";
    cautions.push(caution("turned-twice", "serious", text));
  }
  if (flaws === "SURFACE" && multiplied && !choices.mirrors?.length) {
    const text =
      "The faces at which the model was cut count as surface, since no plane is marked. That overstates the risk.";
    cautions.push(caution("cut-faces", "minor", text));
  }
  const bodies = flaws === "SURFACE" ? countBodies(model.cells, model.welding) : 1;
  if (bodies > 1) {
    const text = `The model has ${bodies} bodies. Faces at which they touch or are tied count as surface, which overstates the risk.`;
    cautions.push(caution("tied-faces", "minor", text));
  }
  return cautions;
}
