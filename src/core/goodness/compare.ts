import { lazy } from "../cache";
import { DISTRIBUTION_NAMES, type DistributionName, DISTRIBUTIONS } from "../distributions/table";
import { attempt, NoEstimateError } from "../errors";
import { fitDistribution } from "../fitting/fit";
import type { FitOptions } from "../fitting/options";
import type { Sample } from "../fitting/sample";
import type { Candidate } from "./candidate";
import { criticalCorrelation, modifiedDistance, tailError } from "./criteria";
import { fatigueOrder, fatigueReason } from "./fatigue-rule";
import { testFit } from "./test";

export type { Candidate };

export interface Recommendation {
  distribution: DistributionName;
  /** One sentence. */
  reason: string;
}

export interface Comparison {
  candidates: Candidate[];
  /** The lowest AICc. */
  best(): DistributionName;
  firstAccepted(): DistributionName;
  bestFatigue(): DistributionName;
  /** `best` for strengths and `bestFatigue` for lives, with the reason. */
  recommend(purpose: "strength" | "fatigue"): Recommendation;
}

/** Hwang's order of preference. */
const PREFERENCE: DistributionName[] = ["WEIBULL", "NORMAL", "LOGNORMAL"];

export function compareDistributions(
  sample: Sample,
  options: Partial<Pick<FitOptions, "method" | "ranks">> = {},
): Comparison {
  const candidates = DISTRIBUTION_NAMES.map((distribution): Candidate => {
    const fit = lazy(() => fitDistribution(sample, { ...options, distribution }));
    const likeliest = () => ((options.method ?? "MLE") === "MLE" ? fit() : fitDistribution(sample, { distribution }));
    const aicc = lazy(() => likeliest().aicc());
    /** `requirement` throws the reason why this candidate has no place. */
    function placeIn(order: () => Candidate[], requirement: () => unknown): number {
      requirement();
      return 1 + order().findIndex((other) => other.distribution === distribution);
    }
    return {
      distribution,
      title: DISTRIBUTIONS[distribution].title,
      fit,
      aicc,
      criticalCorrelation: () => criticalCorrelation(fit(), true),
      modified: lazy(() => modifiedDistance(sample, fit().model, fit().ranking())),
      test: lazy(() => testFit(fit(), "KS")),
      tail: (place) => tailError(fit(), place),
      physics() {
        const hazardRises = DISTRIBUTIONS[distribution].hazardRises(fit().model.spread);
        const { skewness } = fit().model.moments();
        return { hazardRises, skewness, agrees: hazardRises && skewness > 0 };
      },
      rank: () => placeIn(byFatigue, fit),
      aiccRank: () => placeIn(byAicc, aicc),
    };
  });

  /** The candidates for which `compute` has an answer. Where none has, the first one's reason stands for all. */
  function having(compute: (candidate: Candidate) => unknown): Candidate[] {
    const kept = candidates.filter((candidate) => !(attempt(() => compute(candidate)) instanceof NoEstimateError));
    if (!kept.length) compute(candidates[0]);
    return kept;
  }
  const byAicc = lazy(() => having((candidate) => candidate.aicc()).sort((a, b) => a.aicc() - b.aicc()));
  const byFatigue = lazy(() => fatigueOrder(having((candidate) => candidate.fit())));

  return {
    candidates,
    best: () => byAicc()[0].distribution,
    bestFatigue: () => byFatigue()[0].distribution,
    firstAccepted() {
      const verdict = (name: DistributionName) => candidates[DISTRIBUTION_NAMES.indexOf(name)].test().accepted();
      const accepted = PREFERENCE.find((name) => attempt(() => verdict(name)) === true);
      if (accepted) return accepted;
      // Where a test could not be run, its reason is the answer.
      PREFERENCE.forEach(verdict);
      throw new NoEstimateError(
        "K-S rejects WEIBULL, NORMAL and LOGNORMAL at 5%. Look for outliers or a second flaw population in data.",
      );
    },
    recommend(purpose) {
      const order = purpose === "fatigue" ? byFatigue() : byAicc();
      const reason = purpose === "fatigue" ? fatigueReason(order) : aiccReason(order);
      return { distribution: order[0].distribution, reason: `${reason}${caveat(order[0])}.` };
    },
  };
}

/** A difference in AICc below 2 is commonly read as no evidence. */
function aiccReason([first, second]: Candidate[]): string {
  if (!second) return `${first.title} is the only distribution that these data can score`;
  const lead = second.aicc() - first.aicc();
  const opening = `${first.title} fits best (lowest AICc)`;
  return lead < 2
    ? `${opening}, but ${second.title} is only ${lead.toFixed(1)} behind, too close for these data to tell them apart`
    : `${opening}, ${lead.toFixed(1)} ahead of ${second.title}`;
}

function caveat({ test, fit }: Candidate): string {
  if (attempt(() => test().accepted()) === false)
    return "; even so, the K-S test rejects it, so look for a second population";
  const few = attempt(() => fit().failures < 10) === true;
  return few ? "; with fewer than 10 failures this is weak evidence" : "";
}
