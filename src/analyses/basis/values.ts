// The values that a study of allowables works on: as measured, or normalized to the nominal ply thickness.
import { normalize } from "../../core/basis/normalize";
import { InputError } from "../../core/errors";
import { hasIntervals, hasRunOuts, type Sample } from "../../core/fitting/sample";
import { call } from "../../sheets/formulas";
import { requireInputs } from "../needs";
import type { References } from "../table/listing";
import type { Specimens } from "../table/specimens";
import type { BasisChoices } from "./choices";

export interface Measured {
  sample: Sample;
  /** Normalized ones use the lines `nominal` and `plies`. */
  references(): References;
}

/** `toNominal` takes a thickness to the unit of the nominal one. */
export function valuesOf(specimens: Specimens, choices: BasisChoices, toNominal = 1): Measured {
  const { sample, factors, cell } = specimens;
  if (hasRunOuts(sample) || hasIntervals(sample)) {
    const first = Array.from(sample.values).findIndex((_, i) => sample.censored?.[i] || sample.upper?.[i]);
    throw new InputError(
      `${cell(first)} is ${sample.upper?.[first] ? "an interval" : "a run-out"}, but these methods need every value ` +
        "exactly. Fit a distribution instead: its lower bounds at 90% and 99% reliability are the basis values.",
    );
  }
  if (!factors.thickness) return { sample, references: specimens.references };

  const { nominal = 0, plies = 0 } = choices;
  requireInputs(!nominal && "the nominal ply thickness", !plies && "the number of plies");
  if (sample.counts) throw new InputError("Normalizing needs a row for each specimen, but the table has counts.");
  const thicknesses = factors.thickness.numbers;
  return {
    sample: { values: Array.from(sample.values, (x, i) => normalize(x, thicknesses[i] * toNominal, nominal, plies)) },
    references() {
      const own = specimens.references();
      const inOwnUnit = toNominal === 1 ? "{nominal}" : `{nominal}/${toNominal}`;
      return { ...own, data: call("BASIS.NORMALIZE", own.data, own.factors.thickness, inOwnUnit, "{plies}") };
    },
  };
}
