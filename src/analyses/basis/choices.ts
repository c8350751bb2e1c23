import type { LotTest } from "../../core/basis/acceptance";
import type { BasisOptions } from "../../core/basis/flow";
import type { Method } from "../../core/basis/methods";
import type { CvKind } from "../../core/basis/modified-cv";
import type { Override } from "../../core/basis/steps";
import { namesBatch, sizeOf } from "../../input/specimens/words";
import type { Factor, Needs, TableChoices } from "../table/choices";

/** An override as the report records it. */
export interface ReasonedOverride extends Override {
  reason?: string;
}

export interface BasisChoices {
  table?: TableChoices;
  /** What columns side by side are. */
  columnsAre?: "batch" | "condition";
  method: BasisOptions["method"];
  cv: CvKind;
  overrides: ReasonedOverride[];
  normalize: boolean;
  /** The nominal cured ply thickness, in the unit of the table's thicknesses. */
  nominal?: number;
  plies?: number;
  /** The condition that a new lot was tested in. Its values are the study's cells "lot". */
  lotCondition?: string;
  lotTable?: TableChoices;
  lotTest: LotTest;
  alpha: number;
  /** Gives acceptance limits before a lot is tested. */
  lotCount?: number;
}

export const BASIS_DEFAULTS: BasisChoices = {
  method: "AUTO",
  cv: "MEASURED",
  overrides: [],
  normalize: false,
  lotTest: "STRENGTH",
  alpha: 0.05,
};

const THICKNESS: Factor = {
  key: "thickness",
  label: "Thickness",
  kind: "number",
  isSlight: true,
  matches: ({ name }) => sizeOf(name) === sizeOf("thickness"),
};

/** The customary names of test environments: cold, room or elevated temperature, and dry or wet. */
const ENVIRONMENT = /^(CT|RT|ET)[ADW]\d?$/;

/** What a new lot's table must give. */
export const lotNeeds = ({ normalize }: Pick<BasisChoices, "normalize">): Needs => ({
  noun: "strengths",
  values: ["strength"],
  oneColumn: normalize,
  factors: normalize ? [THICKNESS] : [],
});

export function basisNeeds({ normalize, columnsAre }: Pick<BasisChoices, "normalize" | "columnsAre">): Needs {
  const { factors = [], ...needs } = lotNeeds({ normalize });
  const labels = { kind: "label", optional: true } as const;
  return {
    ...needs,
    strict: true,
    factors: [
      {
        ...labels,
        key: "batch",
        label: "Batch",
        isSlight: true,
        matches: ({ name }) => namesBatch(name),
        across: columnsAre === "batch",
      },
      {
        ...labels,
        key: "condition",
        label: "Condition",
        meanings: ["condition"],
        matches: (_, cells) => cells().some((cell) => ENVIRONMENT.test(String(cell))),
        across: columnsAre === "condition",
      },
      ...factors,
    ],
  };
}

export const METHOD_WORDS: Record<Method, string> = {
  NORMAL: "normal",
  LOGNORMAL: "lognormal",
  WEIBULL: "Weibull",
  NONPARAMETRIC: "nonparametric",
  ANOVA: "ANOVA",
  "POOLED-SD": "pooled SD",
  "POOLED-CV": "pooled CV",
};

export const REQUEST_WORDS: Record<BasisChoices["method"], string> = {
  AUTO: "Chosen by the checks",
  SINGLE: "By the checks, never pooling",
  NORMAL: "Normal",
  LOGNORMAL: "Lognormal",
  WEIBULL: "Weibull",
  NONPARAMETRIC: "Nonparametric",
  ANOVA: "ANOVA, for batches that differ",
  "POOLED-SD": "Pooled SD",
  "POOLED-CV": "Pooled CV",
};

export const CV_WORDS: Record<CvKind, string> = { MEASURED: "As measured", MODIFIED: "Modified CV (6% or more)" };

export const LOT_TEST_WORDS: Record<LotTest, string> = {
  STRENGTH: "Strength: mean and minimum not low",
  MODULUS: "Modulus: mean not changed",
};
