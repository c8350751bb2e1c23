// The core works in factors on the model's stresses. A user who named the model's load thinks in that load's unit.
import { caution } from "../../core/caution";
import type { Figure } from "../../finding/figure";
import { showStated } from "../../finding/figure";
import type { FindingCaution } from "../../finding/finding";
import { Question } from "../needs";
import { asGiven } from "../wording";
import type { PartChoices } from "./choices";

export interface Loads {
  /** The load that a factor of 1 stands for. */
  perFactor: number;
  /** Undefined unless the user gave one. */
  design?: number;
  /** The load at which the chance of failure is stated: the design load, or else the model's. */
  working: number;
  unit?: string;
  noun: "load" | "load factor";
  /** For a sentence: a load as it was given, or a figure's stated part. */
  describe(load: number | Figure): string;
}

export function loadsOf({ modelLoad, loadUnit, designBy, load, loadFactor }: PartChoices): Loads {
  const unit = (modelLoad && loadUnit.trim()) || undefined;
  const perFactor = modelLoad ?? 1;
  const design = designBy === "load" ? load : loadFactor && loadFactor * perFactor;
  return {
    perFactor,
    design,
    working: design ?? perFactor,
    unit,
    noun: modelLoad ? "load" : "load factor",
    describe(value) {
      const text = typeof value === "number" ? asGiven(value, unit) : showStated(value);
      if (modelLoad) return unit ? text : `a load of ${text}`;
      return value === 1 ? "the model's load" : `${text} times the model's load`;
    },
  };
}

/** Every result is proportional to the load in the model, and a new solution may have been run at another. */
export function requireCurrentLoad(choices: PartChoices): void {
  const { modelLoad, earlierLoad } = choices;
  if (modelLoad === undefined || modelLoad !== earlierLoad) return;
  const load = loadsOf(choices).describe(modelLoad);
  throw new Question(`The model has changed. Are its stresses still those for ${load} on the whole part?`, [
    { label: "Yes", choices: { earlierLoad: undefined } },
    { label: "No, enter its load", field: "Load in the model" },
  ]);
}

const SPEED = /^(rpm|rps|rad\/s|(1|u|r|rev|tr)\/(min|s)|min(\^?-1|⁻¹)|hz|m\/s|km\/h)$/i;

export function loadCautions({ unit = "" }: Loads): FindingCaution[] {
  if (!SPEED.test(unit.replaceAll(" ", ""))) return [];
  const text =
    `Stresses are taken to grow in proportion to the load, but they grow with the square of a speed in ${unit}. ` +
    "Give the loads as the speed squared, or as factors on the stresses.";
  return [
    {
      ...caution("load-not-proportional", "invalid", text),
      remedies: [{ label: "Change the unit", field: "Its unit" }],
    },
  ];
}
