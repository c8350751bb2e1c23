// A fitted distribution in Excel's own functions, for a report's reader.
import type { Model } from "../../core/distributions/model";
import { type DistributionName, DISTRIBUTIONS } from "../../core/distributions/table";
import type { Calculation } from "../../sheets/calculation";
import { CHANCE } from "../../sheets/number-format";
import { ESTIMATE_ONLY } from "../lines";
import type { Study } from "./study";
import { parameterName, parameterUnit } from "./wording";

/** The probability of failure at `{at}`, from the parameters' cells. */
const CDF: Record<DistributionName, string> = {
  WEIBULL: "WEIBULL.DIST({at},{shape},{scale},TRUE)",
  WEIBULL3: "WEIBULL.DIST(MAX({at}-{threshold},0),{shape},{scale},TRUE)",
  NORMAL: "NORM.DIST({at},{mean},{sd},TRUE)",
  LOGNORMAL: "LOGNORM.DIST({at},{mu},{sigma},TRUE)",
};

export const PERCENT = "0.00%";

/** A round number to start from. */
export const rounded = (value: number): number => Number(value.toPrecision(3));

export function fitWhatIf(study: Study, model: Model, heading?: string): Calculation {
  const { settings, quantity, kind } = study;
  const start = [1 - settings.reliability, 0.5, 0.9].map(model.quantile).find((value) => value > 0) ?? 1;
  return [
    {
      key: "at",
      label: kind === "fatigue" ? "Required life" : "Applied stress",
      value: settings.demand ?? rounded(start),
      unit: quantity.unit,
    },
    { key: "chance", label: "Probability of failure", formula: `=${CDF[model.distribution]}`, format: CHANCE },
    { key: "size", label: "Size of a part, in specimens", value: 1 },
    { label: "The part's probability of failure", formula: "=1-(1-{chance})^{size}", format: CHANCE },
    ...DISTRIBUTIONS[model.distribution].parameters.map(({ name }) => ({
      key: name,
      label: parameterName(study, name, model.distribution),
      formula: `=${model.parameters[name]}`,
      unit: parameterUnit(study, name),
    })),
    ...(heading ? [{ note: `${heading}.` }] : []),
    ESTIMATE_ONLY,
  ];
}
