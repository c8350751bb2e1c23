// An S-N curve as live Weaklink formulas, and in Excel's own functions for a report.
import { withUnit } from "../../charts/chart";
import { scatterParameter } from "../../core/fatigue/curve";
import { capitalize } from "../../core/format";
import type { Calculation } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import type { Quantity } from "../../units/header";
import { ESTIMATE_ONLY } from "../lines";
import type { Curve } from "./curve";
import { CONFIDENCE, entry, levelInputs, SIDES } from "./formulas";
import { namesOf, type Study } from "./study";
import { PERCENT, rounded } from "./what-if";

export function curveFormulas(study: Study, stress: Quantity, at: number): Calculation {
  const distribution = study.settings.curveDistribution;
  const outputs = ["intercept", "slope", scatterParameter(distribution).name, "p_constant_scatter"];
  const columns = study.groups.map(({ label, references }) => {
    const { data, censored, factors } = references();
    const stresses = factors.stress;
    const options = [censored, literal(distribution), CONFIDENCE];
    return [
      label || "Value",
      ...outputs.map((output) => entry(call("FATIGUE.FIT", data, stresses, literal(output), ...options), output)),
      ...SIDES.map((side) =>
        entry(call("FATIGUE.LIFE", data, stresses, "{stress}", "1-{reliability}", literal(side), ...options)),
      ),
    ];
  });
  const labels = [
    namesOf(study.by) || "Result",
    ...outputs.slice(0, -1).map(capitalize),
    "p-value, constant scatter",
    withUnit("Life at that reliability", study.quantity.unit),
    "Lower bound",
    "Upper bound",
  ];
  return [
    { heading: `S-N curve of ${study.subject}` },
    { key: "stress", label: stress.name, value: at, unit: stress.unit },
    ...levelInputs(study),
    { table: labels.map((label, i) => [label, ...columns.map((column) => column[i])]) },
    ...study.groups.flatMap(({ references }) => references().lines),
  ];
}

export function curveWhatIf(study: Study, { curve, group }: Curve, stress: Quantity, at: number): Calculation {
  const location = "{intercept}+{slope}*LN({stress})";
  const cdf =
    curve.distribution === "WEIBULL"
      ? `WEIBULL.DIST({life},{scatter},EXP(${location}),TRUE)`
      : `LOGNORM.DIST({life},${location},{scatter},TRUE)`;
  const life = rounded(curve.life(at, 1 - study.settings.reliability));
  return [
    { key: "stress", label: stress.name, value: at, unit: stress.unit },
    {
      key: "life",
      label: study.quantity.name,
      value: life > 0 && life < Infinity ? life : 1,
      unit: study.quantity.unit,
    },
    { label: "Probability of failure", formula: `=${cdf}`, format: PERCENT },
    { key: "intercept", label: "Intercept", formula: `=${curve.intercept}` },
    { key: "slope", label: "Slope", formula: `=${curve.slope}`, format: "0.000" },
    { key: "scatter", label: capitalize(scatterParameter(curve.distribution).name), formula: `=${scatterParameter(curve.distribution).fromPart(curve.spread)}` },
    ...(study.groups.length > 1 ? [{ note: `For ${namesOf(study.by)} ${group.label}.` }] : []),
    ESTIMATE_ONLY,
  ];
}
