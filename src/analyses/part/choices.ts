import { type CriterionName, DEFAULT_CRITERION } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { SIZE_WORDS } from "../../input/stresses/sizes";
import type { SourceChoices } from "../import/source";
import type { Needs, TableChoices } from "../table/choices";

/** Its cells are "stresses", "sizes" and "measured", the strengths of whole parts. */
export interface PartChoices {
  source: SourceChoices;
  /** The model's units. Those that its table states hold until others are chosen. */
  stressUnit?: string;
  lengthUnit?: string;
  /**
   * From settings of version 1: factors that bring the model's stresses and sizes to the units of one material. They
   * serve where a unit is not known.
   */
  typedFactors?: { stress: number; size: number; material: string };
  flaws: Flaws;
  /** The user has said that volume flaws, the default, are right. */
  flawsKnown?: boolean;
  criterion: CriterionName;
  shetty?: number;
  /** The load that the stresses were computed for. Without it, loads are factors on the stresses. */
  modelLoad?: number;
  /** The `modelLoad` that was entered for other stresses than the present ones. It is asked about while it stands. */
  earlierLoad?: number;
  loadUnit: string;
  /** Which of `load` and `loadFactor` is the design load. They are kept apart so that neither is read as the other. */
  designBy: "load" | "factor";
  load?: number;
  loadFactor?: number;
  /** The accepted chance of failure. */
  probability?: number;
  /** Two-sided. */
  confidence: number;
  /** A stress to state the effective size at, besides the largest, in the model's unit. */
  nominalStress?: number;
  measuredAs: "stress" | "load";
  measuredTable?: TableChoices;
  /** The coordinate that the risk map looks along. By default, the one of least extent. */
  mapAlong?: string;
}

export const PART_DEFAULTS: PartChoices = {
  source: {},
  flaws: "VOLUME",
  criterion: DEFAULT_CRITERION,
  loadUnit: "",
  designBy: "load",
  confidence: 0.9,
  measuredAs: "load",
};

export const sizeWord = ({ flaws }: Pick<PartChoices, "flaws">): string => SIZE_WORDS[flaws];

/** The power of length that a size is. */
export const sizePower = (flaws: Flaws): 2 | 3 => (flaws === "VOLUME" ? 3 : 2);

/** What the table of tested parts must give, by `measuredAs`. */
export const MEASURED_NEEDS: Record<PartChoices["measuredAs"], Needs> = {
  load: { noun: "loads at failure", values: ["force"] },
  stress: { noun: "stresses at failure", values: ["strength", "stress"] },
};
