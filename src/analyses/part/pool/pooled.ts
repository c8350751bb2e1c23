// A part of a pooled material, read: one `Part` for each population of flaws, and their risk together.
import { boundedCache } from "../../../core/cache";
import type { PoolFit } from "../../../core/pool/fit";
import { type PoolPrediction, predictPooled } from "../../../core/pool/prediction";
import { hasStresses } from "../../import/stresses";
import type { StudyInput } from "../../input";
import { askingMaterial } from "../../material/read";
import { requireInputs } from "../../needs";
import type { PoolChoices } from "../../pool/choices";
import { fitSpecimens, type FittedPool, flawsOf, populationMaterial } from "../../pool/material";
import { type Part, readPart } from "../part";
import { type PartInput, readTables, referenceOf } from "./tables";

export interface PooledPart {
  pool: FittedPool;
  /** For each population. They share the loads and the target. */
  parts: Part[];
  /** For each population, formula text for its table. */
  references: (string | undefined)[];
  prediction: PoolPrediction;
}

/** A large table takes seconds, and a new load or target needs none of that work again. */
let last: { from: [PoolFit, ...object[]]; prediction: PoolPrediction } | undefined;

export async function readPooledPart(input: PartInput): Promise<PooledPart> {
  requireInputs(!hasStresses(input) && "the part's stresses");
  const study = input.material as StudyInput<PoolChoices>;
  const pool = askingMaterial(study, () => fitSpecimens(study, input.choices));
  const fitted = flawsOf(pool);
  const tables = await readTables(input, fitted);
  const parts = await Promise.all(
    tables.map(async ({ stresses }, j) => {
      const choices = { ...input.choices, flaws: fitted[j], criterion: pool.criteria[j], typedFactors: undefined };
      const material = populationMaterial(study, pool, pool.fit.populations[j]);
      return { ...(await readPart({ ...input, choices }, { material, stresses })), pooled: true };
    }),
  );
  const fields = parts.map(({ table }) => table.field);
  const from: [PoolFit, ...object[]] = [pool.fit, ...fields];
  if (!last || from.some((one, k) => one !== last?.from[k]))
    last = { from, prediction: remembering(predictPooled(pool.fit, fields)) };
  return {
    pool,
    parts,
    references: tables.map((table, j) => referenceOf(table, fitted[j])),
    prediction: last.prediction,
  };
}

/** The band of the plot takes thirty searches, most of which the next edit asks for again. */
function remembering(prediction: PoolPrediction): PoolPrediction {
  const loads = boundedCache<number>(200);
  return { ...prediction, load: (chance, level) => loads(`${chance} ${level}`, () => prediction.load(chance, level)) };
}
