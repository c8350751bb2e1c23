// Proof testing, flaw by flaw. Strengths are in units of a flaw's service
// stress e, raised to the power N − 2. The test uses up U of that, the weakest survivor keeps M, and service takes
// T = 1 + e²·time/B. So the test breaks the flaws below U + M, and service those between U + M and U + T.
import { type Caution, caution } from "../caution";
import type { FailureModel } from "../multiaxial/criteria";
import type { StressField } from "../multiaxial/field";
import { logRisk, probabilityOfLogRisk, requireTension, type Risk } from "../multiaxial/risk";
import { logAdd, logSubtract } from "../numeric/logarithms";
import { solveIncreasing } from "../numeric/roots";
import { flawStresses } from "./flaw-stresses";

export interface GrowthConstants {
  /** Of inert strength. */
  shape: number;
  /** Inert, of a unit size. */
  scale: number;
  exponent: number;
  /** B, of a single flaw, in stress² × time. */
  constant: number;
}

/** The proof load is held for `hold`, then removed evenly over `unload`. */
export interface ProofTiming {
  hold: number;
  unload: number;
}

/** `proof` is the factor on the service load in the test, and 0 for no test. */
export interface ProofTest {
  risk: Risk;
  /** How many terms each probability sums. */
  terms: number;
  /** That a survivor fails within `time`. */
  probability(time: number, proof: number): number;
  /** The share of parts that the test breaks. */
  lost(proof: number): number;
  /** No survivor fails before this. */
  assuredLife(proof: number): number;
  proofNeeded(time: number): number;
  /** The same for an instant unloading, which no real test betters. */
  leastProof(time: number): number;
  /** The longest unloading in which the weakest survivor's crack does not start to run. */
  longestUnloading(proof: number): number;
  cautions(proof: number): Caution[];
}

export function proofTest(
  field: StressField,
  model: FailureModel,
  { shape, scale, exponent, constant }: GrowthConstants,
  { hold, unload }: ProofTiming,
): ProofTest {
  const { risk, greatest, bands } = flawStresses(field, model, shape);
  const q = shape / (exponent - 2);
  /** ln(e²/B) of the most stressed flaw: how fast it uses up its strength. */
  const fastest = 2 * Math.log(greatest) - Math.log(constant);
  const [logUnload, logUse] = [Math.log(unload), Math.log(hold + unload / (exponent + 1))];

  /** ln M. The weakest survivor is the one that just outruns the falling load, where that has fallen to y. */
  function logKept(speed: number, logProof: number): number {
    if (logProof === -Infinity) return -Infinity;
    const logY = Math.min(logProof, (Math.log(exponent - 2) + logProof - logUnload - speed) / 3);
    return (exponent - 2) * logY + Math.log1p(-Math.exp(3 * logY + speed + logUnload - logProof) / (exponent + 1));
  }
  const logService = (speed: number, time: number) => logAdd(0, speed + Math.log(time));

  /** `logFactor` gives what a flaw's risk of fast fracture is multiplied by, from its speed, ln M and ln(U + M). */
  function chance(proof: number, logFactor: (speed: number, kept: number, broken: number) => number): number {
    const logProof = Math.log(proof);
    let total = -Infinity;
    for (const { depth, share } of bands) {
      const speed = fastest - 2 * depth;
      const kept = logKept(speed, logProof);
      total = logAdd(
        total,
        Math.log(share) + logFactor(speed, kept, logAdd(exponent * logProof + speed + logUse, kept)),
      );
    }
    return probabilityOfLogRisk(logRisk(risk, scale) + total);
  }

  function assuredLife(proof: number): number {
    requireTension(risk);
    return Math.exp(logSubtract(logKept(fastest, Math.log(proof)), 0) - fastest);
  }
  const longestUnloading = (proof: number) => Math.exp(Math.log(exponent - 2) - 2 * Math.log(proof) - fastest);

  return {
    risk,
    terms: bands.length,
    lost: (proof) => chance(proof, (_speed, _kept, broken) => q * broken),
    probability(time, proof) {
      if (risk.stress === 0 || time <= assuredLife(proof)) return 0;
      return chance(proof, (speed, kept, broken) => {
        if (proof === 0) return q * logService(speed, time);
        // (U + T)^q − (U + M)^q, without losing T − M beside U.
        const rise = q * logAdd(0, logSubtract(logService(speed, time), kept) - broken);
        return q * broken + logSubtract(rise, 0);
      });
    },
    assuredLife,
    proofNeeded(time) {
      requireTension(risk);
      const needed = logService(fastest, time);
      // A hair above the root, so that the factor assures the time whatever the rounding.
      return Math.exp(1e-12 + solveIncreasing((x) => logKept(fastest, x) - needed, needed / (exponent - 2), 0.1));
    },
    leastProof: (time) => Math.exp(logService(fastest, time) / (exponent - 2)),
    longestUnloading,
    cautions(proof) {
      if (proof === 0 || risk.stress === 0) return [];
      if (unload === 0) {
        const text =
          "Instant unloading is the best case. Give the real time of unloading, since cracks grow during it.";
        return [caution("instant-unloading", "serious", text)];
      }
      if (unload <= longestUnloading(proof)) return [];
      const text =
        "The unloading is so slow that cracks grow during it, and most of the assurance is gone. Unload faster, or test in a dry or cold place.";
      return [caution("slow-unloading", "serious", text)];
    },
  };
}
