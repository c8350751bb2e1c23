// One distribution fitted to one sample.
import { caution } from "../../core/caution";
import type { Model } from "../../core/distributions/model";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import type { Fit } from "../../core/fitting/fit";
import { boundsWithoutFailures, type Inference } from "../../core/fitting/no-failures";
import { countSpecimens } from "../../core/fitting/sample";
import { formatChance } from "../../core/format";
import { decide } from "../../finding/decision";
import type { Figure, Finding } from "../../finding/finding";
import { bounded, orMissing } from "../figures";
import { Question } from "../needs";
import { asGiven, atMost, boundsLabel, oneSided } from "../wording";
import { distributionCharts, survivorsChart } from "./charts";
import { cautionsOn, COMPARE, extrapolation, fitSample, optionsOf, verdictOn } from "./fitting";
import { feedsOf, singleFormulas } from "./formulas";
import { recordOf, type Study } from "./study";
import { fitWhatIf } from "./what-if";
import { describeFits, describeParameters, inputsOf, methodsParagraph, nameOf, notCovered } from "./wording";
import { parameterName, parameterUnit, share, survivalSentence } from "./wording";

export function singleFinding(study: Study): Finding {
  const { settings, quantity } = study;
  const [group] = study.groups;
  const { n, failures } = countSpecimens(group.sample);
  if (!failures) return survivorsFinding(study);
  const fit = fitSample(study, group.sample);
  const verdict = verdictOn(study, fit);
  const { cautions, remarks } = cautionsOn(study, fit);
  const risk = 1 - settings.reliability;
  const { mean, cv } = fit.model.moments();
  const common = answerOf(study, fit);
  const feeds = feedsOf(study, group);
  const rejection = caution(
    "rejected",
    "invalid",
    `The ${nameOf(settings.distribution)} distribution does not fit these data.`,
  );

  return {
    ...common,
    remarks: [...verdict.remarks, ...remarks],
    charts: distributionCharts({
      quantity,
      paper: settings.distribution,
      samples: [
        {
          name: `Failures (${failures.toLocaleString("en-US")})`,
          color: 0,
          group,
          failures: fit.points(),
          live: feeds.points,
        },
      ],
      curves: [{ name: legendOf(study, fit.model), color: 0, model: fit.model, live: feeds.line("estimate") }],
      band: { fit, live: [feeds.line("lower"), feeds.line("upper")] },
      reach: risk,
      whatIf: { x: "={at}", y: "={chance}" },
    }),
    figures: [
      ...common.figures,
      ...("mean" in fit.model.parameters
        ? []
        : [{ label: "Mean", value: orMissing(() => mean) ?? "none", unit: quantity.unit }]),
      { label: "Scatter, sd/mean", value: orMissing(() => cv) ?? "none", percent: true },
    ],
    cautions: [
      ...(verdict.rejected ? [{ ...rejection, remedies: [COMPARE] }] : []),
      ...study.cautions,
      ...cautions,
      ...extrapolation(study, n, settings.demand ? fit.probability(settings.demand) : risk),
    ],
    methodsParagraph: methodsParagraph(study, [fit], verdict.p !== undefined),
    whatIf: fitWhatIf(study, fit.model),
  };
}

/** Nothing broke. With a known shape, the bounds on the safe side still exist. */
function survivorsFinding(study: Study): Finding {
  const { settings, quantity } = study;
  const [group] = study.groups;
  const inference = boundsWithoutFailures(group.sample, optionsOf(settings));
  if (!inference) {
    const field = `Known ${parameterName(study, "shape")}`;
    const answer = { label: `Enter the ${parameterName(study, "shape")}`, choices: { distribution: "WEIBULL" }, field };
    throw new Question(
      "No specimen failed, so nothing can be fitted. A known Weibull shape still gives a lower bound.",
      [answer],
    );
  }
  return {
    ...answerOf(study, inference),
    remarks: cautionsOn(study, inference).remarks,
    charts: [survivorsChart(quantity, group, inference, feedsOf(study, group).line("lower"))],
    cautions: study.cautions,
    method: `No specimen failed. The bound is the least Weibull scale at which all would survive as often as ${asGiven(50 * (1 - settings.confidence))} times in 100.`,
    whatIf: [],
  };
}

/** What a fit and a test without failures both say. */
function answerOf(study: Study, fit: Inference | Fit) {
  const { settings, quantity } = study;
  const { title, parameters } = DISTRIBUTIONS[settings.distribution];
  const { demand } = settings;
  const survived = bounded(
    `${share(settings)} survive`,
    (side) => fit.percentile(1 - settings.reliability, side),
    quantity.unit,
    "lower-limit",
  );
  const failing = demand
    ? bounded(
        `Fail by ${asGiven(demand, quantity.unit)}`,
        (side) => fit.probability(demand, side),
        undefined,
        "probability",
      )
    : undefined;
  return {
    ...recordOf(study),
    title: `${title} fit of ${study.subject}`,
    distribution: title,
    decision: decide({ headline: failing ?? survived, confidence: oneSided(settings.confidence) }),
    conclusion: `${title} fit: ${failing ? demandSentence(study, failing) : survivalSentence(study, survived)}`,
    figures: [
      ...parameters.map(({ name }) =>
        bounded(parameterName(study, name), (side) => fit.parameter(name, side), parameterUnit(study, name)),
      ),
      survived,
      ...(failing ? [failing] : []),
    ],
    boundsLabel: boundsLabel(settings.confidence),
    inputs: inputsOf(study),
    notCovered: notCovered(study),
    method: describeFits(settings, [fit]),
    formulas: singleFormulas(study, "model" in fit),
  };
}

/** A picture leaves the pane without its table, so its legend carries the fit. A third parameter crowds out the name. */
function legendOf({ kind }: Study, model: Model): string {
  const { title, hasThreshold } = DISTRIBUTIONS[model.distribution];
  const legend = `${hasThreshold ? "Fit" : title}: ${describeParameters(model)}`;
  return kind === "strength" ? legend.replace("Weibull: shape", "Weibull modulus").replace("shape", "modulus") : legend;
}

export function demandSentence({ settings, quantity, draft }: Study, { value, upper }: Figure): string {
  const opening = `the chance that a specimen fails by ${asGiven(settings.demand ?? 0, quantity.unit)} is`;
  const bound = atMost(upper, settings.confidence);
  if (typeof value !== "number") return `${opening} ${bound || "not bounded by this test"}.`;
  return `${opening} ${formatChance(value)}${bound ? `, and ${bound}` : upper === undefined && !draft ? ", with no confidence bound" : ""}.`;
}
