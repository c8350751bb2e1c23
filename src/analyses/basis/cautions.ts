// The cautions of all conditions, each said once, with the buttons that deal with them.
import { routeCautions } from "../../core/basis/explanation";
import { basisValue } from "../../core/basis/methods";
import { caution } from "../../core/caution";
import { formatList } from "../../core/format";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { parseAddress } from "../../sheets/address";
import { orMissing } from "../figures";
import { lowerLimit } from "../wording";
import type { Allowable, Allowables } from "./allowables";

const REMEDIES: Partial<Record<string, Remedy[]>> = {
  "failed-check": [{ label: "Let the checks choose", choices: { method: "AUTO" } }],
  pooled: [{ label: "Do not pool", choices: { method: "SINGLE" } }],
};

const NO_BATCHES = caution(
  "no-batches",
  "serious",
  "No column gives the batch, so these values leave out the scatter between batches. Treat them as estimates.",
);

export function basisCautions(allowables: Allowables): FindingCaution[] {
  const { results, options, specimens } = allowables;
  const own = results.flatMap((result) => {
    const { route, gaps, b } = result;
    const cautions: FindingCaution[] = [
      ...gaps.slice(0, 1).map((text) => caution("no-basis-value", b === undefined ? "serious" : "minor", text)),
      ...(route ? routeCautions(route, options) : []).map((one) =>
        one.kind === "outliers" ? { ...one, cells: outlierCells(result, allowables) } : one,
      ),
      ...weibullCautions(result, allowables),
    ];
    return cautions.map((one) => ({ ...one, title: result.title }));
  });
  const merged = own
    .filter(({ text }, i) => own.findIndex((other) => other.text === text) === i)
    .filter(({ kind }) => specimens.factors.batch || kind !== "few-for-b-basis")
    .map(({ kind, severity, text, cells, remedies = REMEDIES[kind] }) => {
      const titles = own.filter((other) => other.text === text).map(({ title }) => title);
      const about = titles.length < results.length ? `${formatList(titles, "and")}: ` : "";
      return { kind, severity, text: about + text, cells, remedies };
    });
  return [...(specimens.factors.batch ? [] : [NO_BATCHES]), ...merged];
}

const outlierCells = ({ condition }: Allowable, { specimens, sheet }: Allowables) =>
  condition
    .outliers()
    .either.slice(0, 10)
    .map((i) => parseAddress(specimens.cell(condition.observations[i]), sheet));

/** The normal distribution comes first, and passes for most small Weibull samples, whose lower tail is longer. */
function weibullCautions({ route, condition, b }: Allowable, { options, unit }: Allowables): FindingCaution[] {
  if (route?.method !== "NORMAL" || options.method === "NORMAL" || b === undefined) return [];
  if (condition.weibullOsl() <= condition.scatter.MEASURED.normalOsl()) return [];
  const weibull = orMissing(() => basisValue("B", "WEIBULL", route));
  if (weibull === undefined || weibull >= b) return [];
  const text = `The Weibull distribution fits even better, and gives a lower B-basis value, ${lowerLimit(weibull, unit)}. Prefer it for a brittle material.`;
  return [
    {
      ...caution("weibull-fits-better", "minor", text),
      remedies: [{ label: "Use Weibull", choices: { method: "WEIBULL" } }],
    },
  ];
}
