import { failureModel } from "../../core/multiaxial/criteria";
import type { Mesh } from "../../mesh/mesh";
import { elementRisks } from "../../mesh/element-risks";
import { findFlatFaces } from "../../mesh/flat-faces";
import { openModel } from "../../mesh/model";
import { packSkin } from "../../mesh/picture/packing";
import { skinOf } from "../../mesh/picture/skin";
import { recordOf, type RecordedTable, statedOr } from "../../mesh/record";
import { ALL_MATERIALS, materialsOf, select } from "../../mesh/selection";
import { tabulate } from "../../mesh/tabulate";
import type { StressesOptions } from "./options";
import { unanswered } from "./questions";
import { riskFile } from "./vtu";

export interface Made extends RecordedTable {
  /** The flat faces that could be planes of symmetry, if the user has not said which are. */
  offered?: string[];
  /** The text of the file for ParaView. */
  risks?: string;
}

export function fromMesh(mesh: Mesh, { flaws, choices, risk, picture, units: given }: StressesOptions): Made {
  const failure = risk && failureModel(risk.criterion, flaws, risk.poisson);
  const units = statedOr({ stress: mesh.source.stressUnit, length: mesh.source.lengthUnit }, given);
  const model = openModel(mesh);
  const materials = materialsOf(model);
  if (materials.length > 1 && !choices.materials) {
    const text = `The model has ${materials.length} materials. Which is the brittle one? The option may be repeated.`;
    throw unanswered({
      key: "material",
      text,
      answers: [...materials, ALL_MATERIALS].map((id) => ({ id, label: id })),
    });
  }
  const selection = select(model, choices);
  const flats = findFlatFaces(model);
  const table = tabulate(selection, flats, flaws);
  return {
    field: table.field,
    flaws,
    units,
    record: { ...recordOf(selection, table, units), skin: picture ? packSkin(skinOf(selection)) : undefined },
    offered: choices.mirrors ? [] : flats.map(({ name }) => name),
    risks: failure && riskFile(selection, elementRisks(selection, failure, risk.shape), flaws === "SURFACE"),
  };
}
