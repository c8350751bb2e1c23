// The Fit view's results as live Weaklink formulas, over labeled input cells.
import { withUnit } from "../../charts/chart";
import { DISTRIBUTIONS } from "../../core/distributions/table";
import { CHANCE } from "../../sheets/number-format";
import type { Calculation, Entry, Line } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { P_VALUE, percentLine } from "../lines";
import type { Group } from "./groups";
import { namesOf } from "./quantity";
import type { Study } from "./study";
import { parameterLabel } from "./what-if";

export const SIDES = ["estimate", "lower", "upper"];
export const SIDE_HEADERS = ["Estimate", "Lower", "Upper"];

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

export const levelInputs = ({ settings }: Study): Line[] => [
  percentLine("confidence", "Confidence, two-sided", settings.confidence),
  percentLine("reliability", "Reliability", settings.reliability),
];

const methodInputs = ({ settings }: Study): Line[] => [
  { key: "method", label: "Method", value: settings.method },
  { key: "ranks", label: "Ranks", value: settings.ranks },
];

const fitInputs = (study: Study): Line[] => [
  ...methodInputs(study),
  { key: "bounds", label: "Bounds", value: study.settings.bounds },
  ...levelInputs(study),
];

/** The calls that read one group's fit. The distribution is spelled out, since the parameters' names depend on it. */
function callsFor({ settings }: Study, { references: { data, censored } }: Group) {
  const distribution = literal(settings.distribution);
  const options = [censored, "{method}", "{ranks}"];
  const bounded = [...options, "{confidence}", "{bounds}"];
  const weibull = settings.distribution === "WEIBULL";
  return {
    fit: (output: string) =>
      entry(
        weibull
          ? call("WEIBULL.FIT", data, literal(output), ...bounded)
          : call("DIST.FIT", data, distribution, literal(output), ...bounded),
        output,
      ),
    survived: (side: string) =>
      entry(call("DIST.PERCENTILE", data, distribution, "1-{reliability}", literal(side), ...bounded)),
    failing: (side: string) =>
      entry(call("DIST.PROBABILITY", data, distribution, "{demand}", literal(side), ...bounded), "probability"),
    test: (output: string) => entry(call("GOF.KS", data, distribution, literal(output), ...options), output),
  };
}

export function singleFormulas(study: Study): Calculation {
  const { settings, quantity } = study;
  const { title, parameters } = DISTRIBUTIONS[settings.distribution];
  const { fit, survived, failing, test } = callsFor(study, study.groups[0]);
  const { demand } = settings;
  return [
    { heading: `${title} fit of ${study.subject}` },
    ...fitInputs(study),
    ...(demand ? [{ key: "demand", label: "Must reach", value: demand, unit: quantity.unit }] : []),
    {
      table: [
        ["Result", ...SIDE_HEADERS],
        ...parameters.map(({ name }) => [
          parameterLabel(name, quantity.unit),
          fit(name),
          fit(`${name}_lower`),
          fit(`${name}_upper`),
        ]),
        [withUnit("At that reliability", quantity.unit), ...SIDES.map(survived)],
        ...(demand ? [["Probability of failure", ...SIDES.map(failing)]] : []),
        ["K-S p-value", test("p_value")],
        ["K-S verdict", test("verdict")],
        ["Specimens", fit("n")],
        ["Failures", fit("failures")],
        ["Note", fit("note")],
      ],
    },
  ];
}

export function groupedFormulas(study: Study): Calculation {
  const { title, parameters } = DISTRIBUTIONS[study.settings.distribution];
  const outputs = ["n", "failures", ...parameters.map(({ name }) => name), "cv"];
  const rows = study.groups.map((group) => {
    const { fit, survived, test } = callsFor(study, group);
    return [group.label, ...outputs.map(fit), survived("estimate"), survived("lower"), test("p_value")];
  });
  return [
    { heading: `${title} fits of ${study.subject}` },
    ...fitInputs(study),
    { table: [[namesOf(study.by), ...outputs, "At that reliability", "Lower bound", "K-S p-value"], ...rows] },
  ];
}

/** The size of the table that DIST.COMPARE spills. */
export const COMPARISON_SPILL = { rows: 5, columns: 19 };

export function comparisonFormulas(study: Study): Calculation {
  const best = study.kind === "fatigue" ? "best_fatigue" : "best";
  return [
    { heading: `Distributions for ${study.subject}` },
    ...methodInputs(study),
    ...study.groups.flatMap(({ label, references: { data, censored } }): Line[] => {
      const compare = (output?: string) => `=${call("DIST.COMPARE", data, output, censored, "{method}", "{ranks}")}`;
      return [
        ...(study.groups.length > 1 ? [{ heading: label }] : []),
        { label: "Recommended", formula: compare(literal(best)) },
        { spill: compare(), ...COMPARISON_SPILL },
      ];
    }),
  ];
}
