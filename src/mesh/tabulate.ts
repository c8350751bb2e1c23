// From a model to the short table that the formulas take.
import { caution, ranked } from "../core/caution";
import { InputError } from "../core/errors";
import type { Flaws, StressField } from "../core/multiaxial/field";
import { Bins } from "./condensing/bins";
import { condense } from "./condensing/condense";
import {
  judgeElements,
  judgeMaterials,
  judgeOmissions,
  judgeOutside,
  judgeResolution,
  type MeshCaution,
} from "./diagnosis/cautions";
import { findHotCells } from "./diagnosis/hot-spots";
import { Tally } from "./diagnosis/tally";
import type { FlatFace } from "./flat-faces";
import { pointAt, type Vector } from "./geometry/box";
import { Integration } from "./integration/points";
import { labelOf } from "./model";
import { domainOf, type Selection } from "./selection";

export interface MeshTable {
  flaws: Flaws;
  /** With the sizes of the whole part. For surface flaws, the stress across the surface is a root of 0. */
  field: StressField;
  cautions: MeshCaution[];
  /** The place of the largest tension. */
  hotSpot?: { point: Vector; element: number };
  /** How many points were integrated. */
  points: number;
}

const ROUGH =
  "The stresses change so much from node to node that the integral may be off by more than 1%. Check that the " +
  "solution converged.";

export function tabulate(
  selection: Selection,
  flats: FlatFace[],
  flaws: Flaws,
  onProgress?: (fraction: number) => void,
): MeshTable {
  const { model, copies } = selection;
  const domain = domainOf(selection, flaws);
  if (!domain.sizes.some(Boolean)) throw new InputError("The chosen elements have no free surface.");
  const integration = new Integration(domain);
  const bins = new Bins(integration.resolution);
  const tally = new Tally(selection.volumes.length, integration.peak?.stress ?? 0);
  let points = 0;
  for (const batch of integration.batches()) {
    bins.add(batch);
    tally.add(batch);
    points += batch.sizes.length;
    onProgress?.(0.9 * batch.done);
  }
  const { field, cautions } = condense(bins, flaws);
  const hotCells = findHotCells(selection, tally);
  const { peak } = integration;
  return {
    flaws,
    field: { ...field, sizes: field.sizes.map((size) => size * copies) },
    cautions: ranked([
      // Stresses in turned axes have the same principal values, but cannot be projected into a face.
      ...model.mesh.cautions.filter(({ kind }) => kind !== "local-axes" || flaws === "SURFACE"),
      ...judgeOutside(selection, flats, flaws),
      ...judgeOmissions(selection, peak?.stress ?? 0),
      ...judgeResolution(selection, hotCells),
      ...judgeElements(selection, hotCells[1]),
      ...judgeMaterials(selection),
      ...cautions,
      ...(integration.strained ? [caution("rough-stresses", "serious", ROUGH)] : []),
    ]),
    hotSpot: peak && { point: pointAt(model.mesh.points, peak.node), element: labelOf(model.mesh, peak.cell) },
    points,
  };
}
