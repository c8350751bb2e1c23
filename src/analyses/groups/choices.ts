import type { GroupDistribution } from "../../core/groups/compare";
import type { Hypothesis } from "../../core/groups/observed";
import type { Needs, TableChoices } from "../table/choices";

export interface GroupsChoices {
  table?: TableChoices;
  distribution: GroupDistribution;
  /** What the pairs and their letters compare. */
  test: Hypothesis;
  /** Two-sided, of the intervals and the contours. */
  confidence: number;
}

export const GROUPS_DEFAULTS: GroupsChoices = { distribution: "WEIBULL", test: "SAME", confidence: 0.9 };

/** Of every test. */
export const ALPHA = 0.05;

export const GROUPS_NEEDS: Needs = {
  values: ["strength", "life"],
  sideBySide: true,
  factors: [
    {
      ...{ key: "group", label: "Group", kind: "label", across: true, combines: true },
      meanings: ["lot", "condition"],
      matches: ({ role, kind, meaning }) => role === "label" && !kind && meaning !== "mode",
    },
  ],
};

/** A distribution's two parameters: as the functions name them, and in words. */
export interface Terms {
  title: string;
  shape: { output: string; words: string };
  scale: { output: string; words: string };
  /** "strength" or "life". */
  noun: string;
}

export function termsOf(distribution: GroupDistribution, noun = "strength"): Terms {
  const terms = (title: string, [shape, ofShape]: string[], [scale, ofScale]: string[]) => ({
    ...{ title, noun },
    shape: { output: shape, words: ofShape },
    scale: { output: scale, words: ofScale },
  });
  if (distribution === "NORMAL") return terms("normal", ["sd", "standard deviation"], ["mean", `mean ${noun}`]);
  if (distribution === "LOGNORMAL") return terms("lognormal", ["sigma", "sigma"], ["mu", `median ${noun}`]);
  const shape = noun === "life" ? "Weibull shape" : "Weibull modulus";
  return terms("Weibull", ["shape", shape], ["scale", `characteristic ${noun}`]);
}

/** What a test compares, after "differ in". */
export const comparedBy = (test: Hypothesis, { shape, scale }: Terms): string =>
  ({ SAME: "any respect", SHAPE: shape.words, SCALE: scale.words })[test];
