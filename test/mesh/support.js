import { failureModel } from "../../src/core/multiaxial/criteria";
import { fieldRisk, logRisk } from "../../src/core/multiaxial/risk";
import { findFlatFaces } from "../../src/mesh/flat-faces";
import { openModel } from "../../src/mesh/model";
import { select } from "../../src/mesh/selection";
import { tabulate } from "../../src/mesh/tabulate";

export function tableOf(mesh, flaws = "VOLUME", choices = {}) {
  const model = openModel(mesh);
  return tabulate(select(model, choices), findFlatFaces(model), flaws);
}

/** The size in uniform tension at `stress` that has the field's risk. */
export const effective = (field, shape, stress, { flaws = "VOLUME", criterion = "PIA" } = {}) =>
  Math.exp(logRisk(fieldRisk(field, failureModel(criterion, flaws, 0.25), shape, 1e-4), stress));

export const totalOf = ({ sizes }) => sizes.reduce((sum, size) => sum + size, 0);

export const kindsOf = ({ cautions }) => cautions.map(({ kind }) => kind);
