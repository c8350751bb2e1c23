// The lines that a report opens with. Whoever reads no further knows the verdict, and the figure that it rests on.
import { capitalize, formatConfidence, formatCount, formatPercent, formatQuantity, formatTarget } from "../core/format";
import { answerOf, cautionsOf } from "../finding/answer";
import type { Verdict } from "../finding/decision";
import { safeBound, showStated } from "../finding/figure";
import type { Finding } from "../finding/finding";
import type { STYLES } from "../sheets/sheet";
import { paragraph, type Row } from "./page";

const BANNERS: Record<Verdict, keyof typeof STYLES> = {
  meets: "meets",
  misses: "misses",
  "outside-model": "misses",
  unsure: "unsure",
  "no-target": "lead",
};

/** "Allowable load: 917.3 N, with 95% confidence. Design load: 800 N. Margin: +14.6%. Target: …". */
function describeDecision(finding: Finding): string | undefined {
  const { verdict, reason, margin } = answerOf(finding);
  if (verdict === "outside-model" || !finding.decision) return reason;
  const { headline, confidence, demand, target, loading, exact } = finding.decision;
  const chance = headline.kind === "probability";
  const bounded = safeBound(headline) !== undefined;
  const stated = showStated(headline);
  const side = bounded && chance && /^\d/.test(stated) ? "at most " : "";
  const unbounded = headline.kind && !exact ? ", with no confidence bound" : "";
  const basis = !bounded ? unbounded : confidence ? `, with ${formatConfidence(confidence)}` : "";
  const given = (value: number) =>
    chance ? formatTarget(value) : headline.percent ? formatPercent(value, 9) : formatQuantity(value, headline.unit, 9);
  const under = loading ? ` ${loading}` : "";
  const parts = [
    `${headline.label}${target ? "" : under}: ${side}${stated}${basis}`,
    demand && `${capitalize(demand.label)}: ${given(demand.value)}`,
    margin !== undefined && `Margin: ${margin < 0 ? "" : "+"}${formatPercent(margin, 2, "down").replace("-", "−")}`,
    target && `Target: ${target}${under}`,
  ];
  return `${parts.filter(Boolean).join(". ")}.`;
}

/**
 * The verdict, the conclusion and the numbers behind them. `name` goes before the first. Serious cautions are announced
 * here, and a target that is met under them is not shown in green.
 */
export function decisionRows(finding: Finding, name?: string): Row[] {
  const { verdict, wording, conclusion } = answerOf(finding);
  const serious = cautionsOf(finding).filter(({ severity }) => severity === "serious").length;
  const cautions = serious > 0 && verdict !== "outside-model" && `${formatCount(serious, "serious caution")} below`;
  const qualified = cautions && verdict === "meets";
  const banner = qualified ? `${wording}, subject to ${cautions}` : (wording ?? conclusion);
  const style = qualified ? "unsure" : verdict ? BANNERS[verdict] : "lead";
  const numbers = [describeDecision(finding), cautions && !qualified && `See ${cautions}.`].filter(Boolean).join(" ");
  return [
    paragraph(name ? `${name}: ${banner}` : banner, style, 8),
    ...(wording ? [paragraph(conclusion, "conclusion", 8)] : []),
    ...(numbers ? [paragraph(numbers, "decision", 8)] : []),
  ];
}
