import type { FailureModel } from "../core/multiaxial/criteria";
import { fieldRisk, logRisk } from "../core/multiaxial/risk";
import { Integration } from "./integration/points";
import { domainOf, type Selection } from "./selection";

/** Each cell's share of the model's risk; for surface flaws, that of its free faces. All are 0 without tension. */
export function elementRisks(selection: Selection, failure: FailureModel, shape: number): Float64Array {
  const risks = new Float64Array(selection.volumes.length);
  // The logarithm of the unit of `risks`, which follows the heaviest batch so far.
  let logUnit = -Infinity;
  for (const batch of new Integration(domainOf(selection, failure.flaws)).batches()) {
    const risk = fieldRisk(batch, failure, shape, 1e-3);
    const logTotal = logRisk(risk, 1);
    if (logTotal === -Infinity) continue;
    if (logTotal > logUnit + 100) {
      const shrink = Math.exp(logUnit - logTotal);
      risks.forEach((value, cell) => (risks[cell] = value * shrink));
      logUnit = logTotal;
    }
    const weight = Math.exp(logTotal - logUnit);
    risk.shares.forEach((share, i) => (risks[batch.cells[i]] += weight * share));
  }
  const total = risks.reduce((sum, risk) => sum + risk, 0);
  return total > 0 ? risks.map((risk) => risk / total) : risks;
}
