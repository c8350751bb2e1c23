// Competing kinds of flaw as live formulas.
import type { Value } from "../../input/cell";
import type { Calculation } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { isAmong } from "../table/references";
import type { Specimens } from "../table/specimens";
import { CONFIDENCE, entry, fitInputs } from "./formulas";
import type { Study } from "./study";
import { parameterLabel } from "./wording";

export function populationFormulas(
  study: Study,
  group: Specimens,
  populations: { label: string; cells: Value[] }[],
): Calculation {
  const { demand } = study.settings;
  const { data, censored, factors, lines } = group.references();
  const k = populations.length;
  const ranOut = censored ? `+(${call("DATA.READ", data, '"state"', censored)}="run-out")` : "";
  const rows = populations.map(({ label, cells }) => {
    const spellings = cells.map((cell) => (cell === 0 ? "0" : cell));
    const flags = `SIGN((${isAmong(factors.origin ?? "", spellings)}*1=0)*1${ranOut})`;
    const options = (confidence: string) => [flags, "{method}", "{ranks}", confidence, "{bounds}"];
    const fit = (output: string) => entry(call("WEIBULL.FIT", data, literal(output), ...options(CONFIDENCE)), output);
    const strict = options(`1-2*(1-{confidence})/${k}`);
    const bound = demand
      ? entry(`1-${call("DIST.PROBABILITY", data, '"WEIBULL"', "{demand}", '"upper"', ...strict)}`)
      : entry(call("DIST.PERCENTILE", data, '"WEIBULL"', `1-{reliability}^(1/${k})`, '"lower"', ...strict));
    return [label, fit("failures"), fit("shape"), fit("scale"), bound];
  });
  const header = [
    "Kind",
    "Failures",
    parameterLabel(study, "shape"),
    parameterLabel(study, "scale"),
    demand ? "Survive it, at least" : "Its share of the bound",
  ];
  const { unit } = study.quantity;
  return [
    { heading: `Competing flaws in ${study.subject}` },
    ...fitInputs(study, false),
    demand
      ? { label: "Chance of failure, upper bound", formula: "=1-PRODUCT({kinds.4})", format: CHANCE, headline: "bound" }
      : { label: "Survived at that reliability, lower bound", formula: "=MIN({kinds.4})", unit, headline: "bound" },
    { key: "kinds", table: [header, ...rows] },
    ...lines,
  ];
}
