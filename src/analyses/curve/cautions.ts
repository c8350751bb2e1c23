// What to beware of in an S-N study, each with the button that mends it.
import { caution } from "../../core/caution";
import { extrapolationCautions } from "../../core/fatigue/cautions";
import { formatNumber, formatPercent } from "../../core/format";
import { extent } from "../../core/numeric/grids";
import { showStated } from "../../finding/figure";
import type { FindingCaution, Remedy } from "../../finding/finding";
import { nameOf } from "../fit/wording";
import { groupedCautions } from "../fit/study";
import { asGiven } from "../wording";
import { assuredLife, type Curve, type CurveStudy, headlineOf, inPane, USE_LINE } from "./curves";

const REMEDIES: Partial<Record<string, Remedy[]>> = {
  curvature: [{ label: "Fit a fatigue limit", choices: { model: "LIMIT" } }],
  "no-limit": [USE_LINE],
  "weak-limit": [USE_LINE],
  "unsettled-limit": [USE_LINE],
};

/** The table has asked about tied lives, and the others are about a test whose p-value is only listed. */
const UNSAID = ["unmarked-run-outs", "no-scatter-test", "groups-left-out", "liberal-test"];

export function curveCautions(study: CurveStudy, draft = false): FindingCaution[] {
  const own = study.curves.map((curve) => {
    const found = curve.fit.cautions().filter(({ kind }) => !UNSAID.includes(kind));
    const worded = found.map((one) => ({ ...one, text: inPane(one.text), remedies: REMEDIES[one.kind] }));
    return [curve.group, [...worded, ...beyondTests(study, curve)]] as [Curve["group"], FindingCaution[]];
  });
  return [...study.cautions, ...study.unfitted, ...groupedCautions(own), ...(draft ? [] : rivalCautions(study))];
}

function beyondTests(study: CurveStudy, { fit, group }: Curve): FindingCaution[] {
  const { choices, at, risk, life } = study;
  const longest = extent(Array.from(group.sample.values))[1];
  const { value } = choices.life ? headlineOf(study, fit) : { value: at };
  const stresses = [...(choices.stress ? [at] : []), ...(typeof value === "number" ? [value] : [])];
  const found = stresses.flatMap((stress) => extrapolationCautions(fit, stress)).slice(0, 1);
  const reached = choices.life ?? assuredLife(study, fit).lower ?? 0;
  if (reached > longest) {
    const text = `No test ran past ${asGiven(longest, life.unit)}. A longer life rests on the curve keeping its form${fit.limit() ? ", and many materials fail below their apparent limit" : ""}.`;
    found.push(caution("beyond-tests", "serious", text));
  }
  if (risk * fit.n <= 0.1) {
    const text = `A chance of failure of ${formatPercent(risk, 3)} lies far below what ${fit.n} specimens can show. It holds only if the distribution does so there too.`;
    found.push(caution("extrapolated", "serious", text));
  }
  return found;
}

/** A log-likelihood this much lower is about seven times less likely. */
const RULED_OUT = 2;

/** The choice of distribution matters where the other one fits about as well, and promises clearly less. */
function rivalCautions(study: CurveStudy): FindingCaution[] {
  const { main, rival, choices } = study;
  if (!rival) return [];
  const lead = rival.fit.loglik - main.fit.loglik;
  const [own, other] = [main, rival].map(({ fit }) => headlineOf(study, fit));
  const [ours, theirs] = [own.lower ?? 0, other.lower ?? 0];
  const overturns = choices.life && choices.stress && ours >= choices.stress && theirs < choices.stress;
  const isLess = overturns || theirs < (choices.life ? 0.97 : 0.8) * ours;
  if (lead < RULED_OUT && !(isLess && lead > -RULED_OUT)) return [];
  const name = nameOf(rival.fit.distribution);
  const fits = lead < RULED_OUT ? "about as well" : `better (its log-likelihood is ${formatNumber(lead, 2)} higher)`;
  const text = `The ${name} distribution fits ${fits}, and gives ${isLess ? "only " : ""}${showStated(other)}.`;
  const remedies = [{ label: `Use the ${name} distribution`, choices: { distribution: rival.fit.distribution } }];
  return [{ ...caution("other-distribution", isLess ? "serious" : "minor", text), remedies }];
}
