// Lays out the tests of fit and the comparison of distributions.
import { lazy } from "../core/cache";
import { type Caution, caution } from "../core/caution";
import { type Model, modelFromParameters } from "../core/distributions/model";
import { DISTRIBUTIONS } from "../core/distributions/table";
import { attempt, NoEstimateError } from "../core/errors";
import { fitDistribution } from "../core/fitting/fit";
import type { FitOptions } from "../core/fitting/options";
import { rankFailures } from "../core/fitting/ranks";
import { countSpecimens, isComplete } from "../core/fitting/sample";
import { formatNumber } from "../core/format";
import { type Candidate, compareDistributions } from "../core/goodness/compare";
import { modifiedDistance } from "../core/goodness/criteria";
import type { DistanceName } from "../core/goodness/distances";
import { kolmogorovSurvival } from "../core/goodness/kolmogorov";
import { testFit, testModel } from "../core/goodness/test";
import { type Argument, isBlank, type Result, rowsOf } from "../input/cell";
import type { Data } from "../input/specimens/data";
import { noteOf, sampleOutputs, tableOrOutputs } from "./fit";
import { ANY, readList } from "../input/numbers";
import { headedTable, type Outputs, pickOutputs } from "../output/results";

function readModel({ distribution }: FitOptions, parameters: Argument): Model | undefined {
  if (rowsOf("parameters", parameters).every((row) => row.every(isBlank))) return undefined;
  const names = DISTRIBUTIONS[distribution].parameters.map(({ name }) => name);
  return modelFromParameters(distribution, readList("parameters", parameters, names, ANY));
}

const verdictOf = (accepted: boolean) => (accepted ? "accept" : "reject");

export function testResult(
  name: DistanceName,
  data: Data,
  options: FitOptions,
  parameters: Argument,
  output: Argument,
): Result {
  const { sample } = data;
  const given = readModel(options, parameters);
  const fit = lazy(() => fitDistribution(sample, options));
  const test = lazy(() => (given ? testModel(sample, given, name) : testFit(fit(), name)));
  const outputs: Outputs = {
    distribution: () => options.distribution,
    statistic() {
      if (Number.isFinite(test().statistic)) return test().statistic;
      throw new NoEstimateError("The statistic is infinite: data holds a value that these parameters make impossible.");
    },
    p_value: () => test().pValue(),
    critical: () => test().critical(),
    verdict: () => verdictOf(test().accepted()),
    ...sampleOutputs(data, () => test().cautions()),
  };
  if (name === "KS") {
    outputs.modified = () => {
      // Samples that the test refuses have no such figure either.
      test();
      return modifiedDistance(sample, given ?? fit().model, rankFailures(sample, options.ranks));
    };
    outputs.p_textbook = () =>
      isComplete(sample)
        ? kolmogorovSurvival(test().statistic, countSpecimens(sample).n)
        : testModel(sample, given ?? fit().model, name).pValue();
  }
  return tableOrOutputs(
    output,
    ["distribution", "n", "statistic", "p_value", "critical", "verdict", "note"],
    outputs,
    test,
  );
}

/** In the order of the comparison's columns. */
function candidateOutputs(data: Data, candidate: Candidate): Outputs {
  const { fit } = candidate;
  const parameter = (i: number) => () => Object.values(fit().model.parameters)[i] ?? "";
  return {
    distribution: () => candidate.distribution,
    parameters: () => DISTRIBUTIONS[candidate.distribution].parameters.map(({ name }) => name).join(", "),
    parameter_1: parameter(0),
    parameter_2: parameter(1),
    parameter_3: parameter(2),
    loglik: () => fit().loglik(),
    aicc: candidate.aicc,
    r: () => fit().r(),
    r_critical: candidate.criticalCorrelation,
    modified: candidate.modified,
    p_value: () => candidate.test().pValue(),
    tail_1: () => candidate.tail(1),
    tail_2: () => candidate.tail(2),
    rising_hazard: () => (candidate.physics().hazardRises ? "yes" : "no"),
    skewness: () => candidate.physics().skewness,
    physics: () => (candidate.physics().agrees ? "agrees" : "disagrees"),
    rank: candidate.rank,
    aicc_rank: candidate.aiccRank,
    note: () =>
      noteOf(data, () => {
        const { threshold } = fit().model;
        const cautions: Caution[] = [];
        if (threshold < 0) {
          const text = `The threshold is negative (${formatNumber(threshold)}), which no life can be.`;
          cautions.push(caution("negative-threshold", "minor", text));
        }
        const aicc = attempt(candidate.aicc);
        if (aicc instanceof NoEstimateError) {
          cautions.push(
            caution("no-aicc", "minor", `No aicc, which needs the maximum-likelihood fit. ${aicc.message}`),
          );
        }
        return cautions;
      }),
  };
}

export function comparisonResult(data: Data, options: FitOptions, output: Argument): Result {
  const comparison = compareDistributions(data.sample, options);
  const outputs: Outputs = {
    best: comparison.best,
    first_accepted: comparison.firstAccepted,
    best_fatigue: comparison.bestFatigue,
    best_reason: () => comparison.recommend("strength").reason,
    best_fatigue_reason: () => comparison.recommend("fatigue").reason,
  };
  return pickOutputs(output, outputs, () => {
    const rows = comparison.candidates.map((candidate) => candidateOutputs(data, candidate));
    return headedTable(Object.keys(rows[0]), rows);
  });
}
