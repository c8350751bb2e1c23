// What the user chose of a model: a material, regions to leave out, and the symmetry that makes the whole part.
import { InputError } from "../core/errors";
import { formatList, formatNumber } from "../core/format";
import type { Flaws } from "../core/multiaxial/field";
import { SHAPES } from "./elements/shapes";
import { centerOf, dot } from "./geometry/box";
import { countCopies, facingOut, liesOn, type Plane, planeText, readPlane } from "./geometry/planes";
import { holds, readRegion } from "./geometry/regions";
import type { Domain } from "./integration/points";
import type { Model } from "./model";

export const ALL_MATERIALS = "all";

/** Plain data, fit to store. */
export interface ModelChoices {
  /** The names of the materials to assess as one, or ALL_MATERIALS. A model with several needs it. */
  materials?: string[];
  /** Planes of symmetry, such as "x=0". Undefined until the user has said, and empty if there is none. */
  mirrors?: string[];
  /** Multiplies sizes, for any other symmetry. */
  factor?: number;
  /** Regions whose elements are left out, such as "x=20 y=0 z=0 r=1.5". */
  leaveOut?: string[];
}

export interface Omission {
  region: string;
  elements: number;
  /** Their share of the material's volume. */
  share: number;
  /** The largest tension at their nodes. */
  peak: number;
  /** Their corner with the largest tension. */
  corner?: number;
}

export interface Selection {
  model: Model;
  choices: ModelChoices;
  /** The volume of each cell that counts, and 0 for the others. */
  volumes: Float64Array;
  /** The area of each free face of those cells, and 0 for the rest of the outside. */
  areas: Float64Array;
  mirrors: Plane[];
  /** How many copies of the model make the part. */
  copies: number;
  omissions: Omission[];
}

/** The names of the materials that have cells. */
export function materialsOf({ mesh: { materials } }: Model): string[] {
  const present = new Set(materials?.ofCell);
  return materials?.names.filter((_, i) => present.has(i)) ?? [];
}

export function select(model: Model, choices: ModelChoices): Selection {
  const { factor = 1 } = choices;
  if (!(factor > 0 && factor < Infinity)) throw new InputError("The symmetry factor must be above 0.");
  const volumes = ofMaterials(model, choices.materials);
  const total = volumes.reduce((sum, volume) => sum + volume, 0);
  const omissions = (choices.leaveOut ?? []).map((region) => leaveOut(model, region, volumes, total));
  if (!volumes.some(Boolean)) throw new InputError("All of the model is left out. Choose a smaller region.");

  const areas = model.areas.sizes.map((area, face) => (volumes[model.outside.owners[face]] ? area : 0));
  const mirrors = (choices.mirrors ?? []).map((text) => mirror(model, text, areas));
  const twice = mirrors.find((a, i) => mirrors.slice(0, i).some((b) => dot(a.normal, b.normal) > 1 - 1e-6));
  if (twice) throw new InputError(`The plane of symmetry ${planeText(twice)} is given twice.`);
  return { model, choices, volumes, areas, mirrors, copies: countCopies(mirrors) * factor, omissions };
}

function ofMaterials(model: Model, chosen: string[] = []): Float64Array {
  const { sizes } = model.volumes;
  const { materials } = model.mesh;
  const names = materialsOf(model);
  const unknown = chosen.find((name) => name !== ALL_MATERIALS && !names.includes(name));
  if (unknown !== undefined || (!chosen.length && names.length > 1)) {
    const offered = names.length ? `The model's materials are ${formatList(names, "and")}.` : "The model names none.";
    throw new InputError(
      unknown === undefined ? `Choose a material. ${offered}` : `There is no material "${unknown}". ${offered}`,
    );
  }
  const others = otherMaterials(model, chosen);
  const dropped = materials?.names.map((name) => others.includes(name));
  return materials && others.length
    ? sizes.map((size, cell) => (dropped?.[materials.ofCell[cell]] ? 0 : size))
    : sizes.slice();
}

/** The materials that were not chosen. */
export function otherMaterials(model: Model, chosen: string[] = []): string[] {
  const names = materialsOf(model);
  return chosen.every((name) => names.includes(name)) && chosen.length
    ? names.filter((name) => !chosen.includes(name))
    : [];
}

/** Clears the cells whose center lies in the region. */
function leaveOut({ mesh, cells, stresses }: Model, text: string, volumes: Float64Array, total: number): Omission {
  const region = readRegion(text);
  const omission: Omission = { region: text, elements: 0, share: 0, peak: 0 };
  let found = false;
  for (let cell = 0; cell < volumes.length; cell++) {
    if (!holds(region, centerOf(mesh.points, cells, cell))) continue;
    found = true;
    if (!volumes[cell]) continue;
    omission.elements++;
    omission.share += volumes[cell] / total;
    volumes[cell] = 0;
    for (let i = cells.offsets[cell]; i < cells.offsets[cell + 1]; i++) {
      omission.peak = Math.max(omission.peak, stresses.extremes[2 * cells.connectivity[i]] || 0);
    }
    for (let i = 0; i < SHAPES[cells.kinds[cell]].corners; i++) {
      const node = cells.connectivity[cells.offsets[cell] + i];
      if (stresses.extremes[2 * node] > stresses.extremes[2 * (omission.corner ??= node)]) omission.corner = node;
    }
  }
  if (!found) throw new InputError(`No element has its center in the region ${text}. Make the region larger.`);
  return omission;
}

/** Clears the faces that lie on the plane. */
function mirror({ mesh, outside, box, areas: whole }: Model, text: string, areas: Float64Array): Plane {
  const plane = facingOut(readPlane(text), mesh.points, outside, box.tolerance);
  if (!plane) throw new InputError(`The model lies on both sides of ${text}, so it was not cut at that plane.`);
  if (mesh.axisymmetric && Math.abs(plane.normal[mesh.axisymmetric.axial]) < 1) {
    throw new InputError(`An axisymmetric model is counted all the way round, so ${text} is no plane to mirror it in.`);
  }
  let found = false;
  for (let face = 0; face < areas.length; face++) {
    if (!whole.sizes[face] || !liesOn(plane, mesh.points, outside, face, box.tolerance)) continue;
    areas[face] = 0;
    found = true;
  }
  if (found) return plane;
  const spans = box.low.map((low, k) => `${"xyz"[k]} from ${formatNumber(low, 6)} to ${formatNumber(box.high[k], 6)}`);
  throw new InputError(`No face of the model lies on the plane ${text}. The model has ${formatList(spans, "and")}.`);
}

/** The cells for volume flaws, or the free faces for surface flaws. */
export function domainOf({ model, volumes, areas }: Selection, flaws: Flaws): Domain {
  const { mesh, stresses, outside } = model;
  if (flaws === "VOLUME") return { mesh, stresses, cells: model.cells, sizes: volumes, uniform: model.volumes.uniform };
  return { mesh, stresses, cells: outside, owners: outside.owners, sizes: areas, uniform: model.areas.uniform };
}
