// Fits a study's samples, and says what to beware of in each fit.
import { caution, missing } from "../../core/caution";
import { attempt, NoEstimateError } from "../../core/errors";
import { type Fit, fitDistribution } from "../../core/fitting/fit";
import type { FitOptions, Side } from "../../core/fitting/options";
import type { Sample } from "../../core/fitting/sample";
import { formatPercent } from "../../core/format";
import { testFit } from "../../core/goodness/test";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { reportProgress } from "../../worker/serve";
import type { Specimens } from "../table/specimens";
import type { FitSettings } from "./settings";
import { groupedCautions, type Study } from "./study";
import { describeP, nameOf } from "./wording";

export function optionsOf({ distribution, method, ranks, confidence, bounds, shape }: FitSettings): FitOptions {
  return { distribution, method, ranks, confidence, bounds, shape: distribution === "WEIBULL" ? shape : undefined };
}

/** Only exact and Fisher bounds need neither a simulation nor a long search. */
const isQuick = ({ bounds }: Fit): boolean => bounds === "EXACT" || bounds === "FISHER";

/** In a draft, a fit whose bounds take time has none. */
export function fitSample({ settings, draft }: Study, sample: Sample, options = optionsOf(settings)): Fit {
  const fit = fitDistribution(sample, options);
  if (!draft || isQuick(fit)) return fit;
  function estimate(side: Side = "estimate"): Side {
    if (side === "estimate") return side;
    throw new NoEstimateError("The bounds are still being computed.");
  }
  return {
    ...fit,
    parameter: (name, side) => fit.parameter(name, estimate(side)),
    percentile: (probability, side) => fit.percentile(probability, estimate(side)),
    probability: (value, side) => fit.probability(value, estimate(side)),
    cautions: () => [],
  };
}

/** The results of the groups that have one, and a caution for the others. One failure never spoils the rest. */
export function eachGroup<T>({ groups }: Study, analyze: (group: Specimens, color: number) => T) {
  const outcomes = groups.map((group, i) => {
    reportProgress(i / groups.length);
    return [group, attempt(() => analyze(group, i))] as const;
  });
  const results = outcomes.flatMap(([, outcome]) => (outcome instanceof NoEstimateError ? [] : [outcome]));
  if (!results.length) throw outcomes[0][1];
  const failures = outcomes.map(([group, outcome]) => {
    const cautions = outcome instanceof NoEstimateError ? [missing("no-fit", outcome)] : [];
    return [
      group,
      cautions.map(({ kind, text }) => caution(kind, "serious", `No fit. ${text.replace(/^data /, "It ")}`)),
    ] as const;
  });
  return { results, failures: groupedCautions(failures) };
}

export interface Verdict {
  /** Undefined where the test was not run. */
  p?: number;
  rejected: boolean;
  remarks: string[];
}

export function verdictOn({ draft }: Study, fit: Fit): Verdict {
  if (draft) return { rejected: false, remarks: [] };
  const verdict = attempt(() => {
    const test = testFit(fit, "KS");
    const rejected = !test.accepted();
    const sentence = `The K-S test ${rejected ? "rejects" : "accepts"} the ${nameOf(fit.options.distribution)} distribution (${describeP(test.pValue())}).`;
    return { p: test.pValue(), rejected, remarks: [sentence, ...test.cautions().map(({ text }) => text)] };
  });
  return verdict instanceof NoEstimateError ? { rejected: false, remarks: [] } : verdict;
}

export const COMPARE: Remedy = { label: "Compare distributions", choices: { question: "compare" } };

const TWO_PARAMETERS: Remedy = { label: "Use the two-parameter Weibull", choices: { distribution: "WEIBULL" } };
const AUTOMATIC_BOUNDS: Remedy = { label: "Use automatic bounds", choices: { bounds: "AUTO" } };

/** Facts about the method, which no choice mends. They go under the plot, as remarks. */
const REMARKS = ["known-shape", "intervals-plotted", "approximate-bias", "no-failures"];

function remediesFor(kind: string, { bounds }: FitSettings): Remedy[] | undefined {
  if (kind === "below-zero" || kind === "negative-threshold") return [TWO_PARAMETERS];
  if (/optimistic-bounds|bounds-off-line|no-bounds/.test(kind) && bounds !== "AUTO") return [AUTOMATIC_BOUNDS];
  return undefined;
}

export function cautionsOn(
  { settings }: Study,
  fit: Pick<Fit, "cautions">,
): { cautions: FindingCaution[]; remarks: string[] } {
  // The table has asked about values that tie at the largest.
  const all = fit.cautions().filter(({ kind }) => kind !== "unmarked-run-outs");
  return {
    cautions: all
      .filter(({ kind }) => !REMARKS.includes(kind))
      .map((one) => ({ ...one, remedies: remediesFor(one.kind, settings) })),
    remarks: all.filter(({ kind }) => REMARKS.includes(kind)).map(({ text }) => text),
  };
}

/** Bounds allow for few specimens, but not for a lower tail that follows another law. */
export function extrapolation({ settings }: Study, n: number, probability: number): FindingCaution[] {
  if (probability * n > 0.1) return [];
  const text =
    `The answer lies far below what ${n} specimens can show (about ${formatPercent(1 / n, 2)} failed). ` +
    "It holds only if the distribution does so there too.";
  const remedies = [{ label: "See how the distributions differ there", choices: { question: "compare" } }];
  return [{ ...caution("extrapolated", "serious", text), remedies: settings.demand ? undefined : remedies }];
}
