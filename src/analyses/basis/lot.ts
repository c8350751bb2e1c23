// A new lot, held against one condition of the qualification.
import { KNOWN_QUALIFICATION, MAX_LOT, strengthLimits, testModulus } from "../../core/basis/acceptance";
import { summarize } from "../../core/basis/summary";
import { InputError } from "../../core/errors";
import { extent } from "../../core/numeric/grids";
import { listSpecimens } from "../../families/basis/qualification";
import type { FindingCaution } from "../../finding/finding";
import { labelKey } from "../../input/specimens/cells";
import { factor, findUnit } from "../../units/units";
import type { HeldRange } from "../input";
import { Question } from "../needs";
import { readOtherTable, type Specimens, type TableFacts } from "../table/specimens";
import type { Allowable, Allowables } from "./allowables";
import { lotNeeds } from "./choices";
import { type Measured, valuesOf } from "./values";

export interface TestedLot {
  specimens: Specimens & TableFacts;
  measured: Measured;
  /** Takes the qualification's unit to the lot's. */
  toLotUnit: number;
  /** In the qualification's unit, as are the limits. */
  values: number[];
  mean: number;
  minimum: number;
}

export interface LotVerdict {
  against: Allowable;
  count: number;
  limits: { mean: number; meanUpper?: number; minimum?: number };
  /** Undefined where there are only limits, for a lot that is yet to be tested. */
  lot?: TestedLot;
  passed?: boolean;
  cautions: FindingCaution[];
}

/** Undefined where the study has no lot, and asks for no limits. */
export function judgeLot(allowables: Allowables, ranges: HeldRange[] | undefined): LotVerdict | undefined {
  const { lotTest, lotCount, alpha, cv } = allowables.choices;
  if (!ranges?.length && !(lotCount && lotTest === "STRENGTH")) return undefined;
  const against = conditionOfLot(allowables);
  const qualification = against.condition;
  if (!qualification.sd) throw new InputError(`${against.title} has no scatter, so it sets no limits for a lot.`);
  const lot = ranges?.length ? readLot(allowables, ranges) : undefined;
  const count = lot?.values.length ?? lotCount ?? 0;
  if (count < 2 || count > MAX_LOT) throw new InputError("A new lot needs from 2 to 1,000 specimens.");
  const cautions = lot?.specimens.cautions ?? [];

  if (lot && lotTest === "MODULUS") {
    const { lower, upper, passed } = testModulus(qualification, summarize(lot.values), alpha, cv);
    return { against, count, lot, passed, cautions, limits: { mean: lower, meanUpper: upper } };
  }
  const { mean, minimum, passes } = strengthLimits(qualification, count, alpha, cv);
  const limits = { mean, minimum };
  return { against, count, lot, limits, passed: lot && passes(lot), cautions: [...cautions, KNOWN_QUALIFICATION] };
}

function conditionOfLot({ results, choices: { lotCondition } }: Allowables): Allowable {
  if (results.length === 1) return results[0];
  const chosen = results.find(({ title }) => lotCondition !== undefined && labelKey(title) === labelKey(lotCondition));
  if (chosen) return chosen;
  const answers = results.map(({ title }) => ({ label: title, choices: { lotCondition: title } }));
  throw new Question("In which condition is the new lot tested?", answers);
}

function readLot({ choices, specimens: qualified, unit }: Allowables, ranges: HeldRange[]): TestedLot {
  const needs = { ...lotNeeds(choices), key: "lot" };
  const specimens = readOtherTable({ key: "lotTable", title: "New lot" }, ranges, choices.lotTable, needs);
  const toNominal = conversion(specimens.factors.thickness?.unit, qualified.factors.thickness?.unit);
  const measured = valuesOf(specimens, choices, toNominal);
  const toLotUnit = conversion(unit, specimens.unit);
  const values = listSpecimens(measured.sample, "The lot").map((i) => measured.sample.values[i] / toLotUnit);
  return { specimens, measured, toLotUnit, values, mean: summarize(values).mean, minimum: extent(values)[0] };
}

/** A table that names no unit is taken to be in the other's. */
function conversion(from: string | undefined, to: string | undefined): number {
  if (!from || !to || from === to) return 1;
  const dimension = findUnit(from)?.dimension;
  if (dimension && findUnit(to, dimension)) return factor(from, to);
  throw new InputError(
    `The qualification and the new lot are in ${from} and ${to}, which do not convert. Use one unit.`,
  );
}
