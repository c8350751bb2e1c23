// A fit study's results as live Weaklink formulas, over labeled input cells.
import { type Feed, withUnit } from "../../charts/chart";
import { type DistributionName, DISTRIBUTIONS } from "../../core/distributions/table";
import type { Side } from "../../core/fitting/options";
import type { Calculation, Entry, Line } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { P_VALUE, percentLine, where } from "../lines";
import type { Specimens } from "../table/specimens";
import { oneSided } from "../wording";
import { optionsOf } from "./fitting";
import { namesOf, type Study } from "./study";
import { parameterLabel, parameterName } from "./wording";

export const SIDES: Side[] = ["estimate", "lower", "upper"];

/** The functions take a two-sided confidence, and the block shows that of each bound. */
export const CONFIDENCE = "2*{confidence}-1";

/** The number format of each output that is not a magnitude. */
const FORMATS: Record<string, string | undefined> = {
  ...Object.fromEntries(["mu", "sigma", "intercept", "slope"].map((name) => [name, "0.0000"])),
  n: "#,##0",
  failures: "#,##0",
  p_value: P_VALUE,
  p_constant_scatter: P_VALUE,
  cv: "0.0%",
  probability: CHANCE,
};

/** A table's cell for a formula that gives `output`, or a bound on it. */
export function entry(formula: string, output = ""): Entry {
  const name = output.replace(/_(lower|upper)$/, "");
  return { formula: `=${formula}`, format: FORMATS[name], ...(name === "verdict" && { align: "right" }) };
}

const levelInputs = ({ settings }: Study): Line[] => [
  percentLine("confidence", "Confidence of each bound", oneSided(settings.confidence)),
  percentLine("reliability", "Reliability", settings.reliability),
];

const methodInputs = ({ settings }: Study): Line[] => [
  { key: "method", label: "Method", value: settings.method },
  { key: "ranks", label: "Ranks", value: settings.ranks },
];

export function fitInputs(study: Study, withShape = true): Calculation {
  const { settings, quantity } = study;
  const { shape = 0 } = optionsOf(settings);
  return [
    ...methodInputs(study),
    { key: "bounds", label: "Bounds", value: settings.bounds },
    ...levelInputs(study),
    ...where(withShape && shape, { key: "known", label: `Known ${parameterName(study, "shape")}`, value: shape }),
    ...where(settings.demand, { key: "demand", label: "Must reach", value: settings.demand ?? 0, unit: quantity.unit }),
  ];
}

/** The calls that read one group's fit. The distribution is spelled out, since the parameters' names depend on it. */
function callsFor({ settings }: Study, group: Specimens) {
  const { data, censored } = group.references();
  const distribution = literal(settings.distribution);
  const options = [censored, "{method}", "{ranks}"];
  const bounded = [...options, CONFIDENCE, "{bounds}", optionsOf(settings).shape ? "{known}" : undefined];
  const weibull = settings.distribution === "WEIBULL";
  return {
    fit: (output: string) =>
      entry(
        weibull
          ? call("WEIBULL.FIT", data, literal(output), ...bounded)
          : call("DIST.FIT", data, distribution, literal(output), ...bounded),
        output,
      ),
    percentile: (side: Side, probability = "1-{reliability}") =>
      call("DIST.PERCENTILE", data, distribution, probability, literal(side), ...bounded),
    failing: (side: Side) => call("DIST.PROBABILITY", data, distribution, "{demand}", literal(side), ...bounded),
    test: (output: string) => entry(call("GOF.KS", data, distribution, literal(output), ...options), output),
  };
}

function pointsFeed({ references }: Specimens, distribution: DistributionName): Feed {
  const { data, censored } = references();
  return {
    table: `=${call("DIST.POINTS", data, literal(distribution), censored, "{ranks}", "{method}")}`,
    columns: 5,
    x: 0,
    y: 2,
  };
}

/** What keeps an inserted plot of one group live. */
export const feedsOf = (study: Study, group: Specimens) => ({
  points: pointsFeed(group, study.settings.distribution),
  line: (side: Side): Feed => ({ x: `=${callsFor(study, group).percentile(side, "{y}")}` }),
});

export function comparisonFeeds(group: Specimens) {
  const { data, censored } = group.references();
  return {
    points: pointsFeed(group, "WEIBULL"),
    line: (distribution: DistributionName): Feed => ({
      x: `=${call("DIST.PERCENTILE", data, literal(distribution), "{y}", undefined, censored, "{method}", "{ranks}")}`,
    }),
  };
}

/** The value that the chosen share survives, or the chance of failure at the demand. */
function headlines(study: Study, group: Specimens, demand: number | undefined, hasEstimate = true): Calculation {
  const { percentile, failing } = callsFor(study, group);
  const of = study.groups.length > 1 ? `, ${group.label}` : "";
  const line = (headline: "bound" | "estimate"): Line => {
    const isBound = headline === "bound";
    return demand
      ? {
          label: `Chance of failure, ${isBound ? "upper bound" : headline}`,
          formula: `=${failing(isBound ? "upper" : "estimate")}`,
          format: CHANCE,
          headline,
        }
      : {
          label: `Survived, ${isBound ? "lower bound" : headline}${of}`,
          formula: `=${percentile(isBound ? "lower" : "estimate")}`,
          unit: study.quantity.unit,
          headline,
        };
  };
  return [line("bound"), ...where(hasEstimate, line("estimate"))];
}

/** GOF.KS fits the shape itself, and cannot test intervals. */
const isTested = ({ settings, groups }: Study) =>
  !optionsOf(settings).shape && !groups.some(({ sample }) => sample.upper);

export function singleFormulas(study: Study, hasFailures: boolean): Calculation {
  const { settings, quantity } = study;
  const [group] = study.groups;
  const { title, parameters } = DISTRIBUTIONS[settings.distribution];
  const { fit, percentile, failing, test } = callsFor(study, group);
  const fitted = parameters.filter(({ name }) => name !== "shape" || !optionsOf(settings).shape);
  const table = [
    ["Result", "Estimate", "Lower", "Upper"],
    ...fitted.map(({ name }) => [parameterLabel(study, name), fit(name), fit(`${name}_lower`), fit(`${name}_upper`)]),
    [withUnit("At that reliability", quantity.unit), ...SIDES.map((side) => entry(percentile(side)))],
    ...(settings.demand
      ? [["Probability of failure", ...SIDES.map((side) => entry(failing(side), "probability"))]]
      : []),
    ...(isTested(study)
      ? [
          ["K-S p-value", test("p_value")],
          ["K-S verdict", test("verdict")],
        ]
      : []),
    ["Specimens", fit("n")],
    ["Failures", fit("failures")],
  ];
  return [
    { heading: `${title} fit of ${study.subject}` },
    ...headlines(study, group, settings.demand, hasFailures),
    ...fitInputs(study),
    ...where(hasFailures, { table }),
    ...group.references().lines,
  ];
}

const linesOf = ({ groups }: Study) => groups.flatMap(({ references }) => references().lines);

export function groupedFormulas(study: Study, weakest: Specimens, fitted: Specimens[]): Calculation {
  const { title, parameters } = DISTRIBUTIONS[study.settings.distribution];
  const outputs = ["n", "failures", ...parameters.map(({ name }) => name), "cv"];
  const rows = study.groups.map((group) => {
    const { fit, percentile, test } = callsFor(study, group);
    if (!fitted.includes(group)) return [group.label, "No fit"];
    return [
      group.label,
      ...outputs.map(fit),
      entry(percentile("estimate")),
      entry(percentile("lower")),
      isTested(study) ? test("p_value") : "",
    ];
  });
  return [
    { heading: `${title} fits of ${study.subject}` },
    ...headlines(study, weakest, undefined),
    ...fitInputs(study),
    { table: [[namesOf(study.by), ...outputs, "At that reliability", "Lower bound", "K-S p-value"], ...rows] },
    ...linesOf(study),
  ];
}

/** The size of the table that DIST.COMPARE spills. */
export const COMPARISON_SPILL = { rows: 5, columns: 19 };

export function comparisonFormulas(study: Study): Calculation {
  const best = study.kind === "fatigue" ? "best_fatigue" : "best";
  return [
    { heading: `Distributions for ${study.subject}` },
    ...methodInputs(study),
    ...study.groups.flatMap(({ label, references }): Line[] => {
      const { data, censored } = references();
      const compare = (output?: string) => `=${call("DIST.COMPARE", data, output, censored, "{method}", "{ranks}")}`;
      return [
        ...where(study.groups.length > 1, { heading: label }),
        { label: "Recommended", formula: compare(literal(best)) },
        { spill: compare(), ...COMPARISON_SPILL },
      ];
    }),
    ...linesOf(study),
  ];
}
