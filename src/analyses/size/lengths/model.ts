// Strengths at several gauge lengths, pooled into one fit.
import { InputError } from "../../../core/errors";
import { fitPooledSizes } from "../../../core/size/pooled";
import { scaleStrength } from "../../../core/size/scaling";
import { unitOf } from "../../fit/study";
import type { StudyInput } from "../../input";
import { readSpecimens } from "../../table/specimens";
import { type LengthsChoices, lengthsNeeds } from "./choices";

export type LengthsModel = ReturnType<typeof modelLengths>;

/** Beyond this many different lengths, they are taken as measured one by one, and not shown as groups. */
const MAX_GROUPS = 10;

export function modelLengths({ choices, cells }: StudyInput<LengthsChoices>) {
  const data = readSpecimens(cells.data, choices.table, lengthsNeeds(choices));
  const { numbers: lengths = [], unit: lengthUnit = choices.gaugeUnit } = data.factors.length ?? {};
  const { factors, ...references } = data.references();
  const distinct = [...new Set(lengths)].sort((a, b) => a - b);
  if (distinct.length < 2) throw new InputError("All specimens have one gauge length. Include two lengths or more.");

  const pooled = fitPooledSizes(data.sample, lengths, choices.confidence);
  const { shape } = pooled;
  const { unit, cautions } = unitOf(data, choices.unit);
  return {
    pooled,
    data,
    lengths,
    shortest: distinct[0],
    longest: distinct[distinct.length - 1],
    designLength: choices.designLength ?? distinct[distinct.length - 1],
    groups: distinct.length <= MAX_GROUPS ? pooled.groups() : [],
    /** The pooled distribution at a length. */
    at: (size: number) => ({ shape, scale: scaleStrength(pooled.scale, shape, 1, size) }),
    unit,
    cautions: [...cautions, ...data.cautions],
    lengthUnit,
    references: { ...references, lengths: factors.length },
  };
}
