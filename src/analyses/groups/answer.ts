// What the tests between groups come to, in words.
import { formatPercent, formatPValue } from "../../core/format";
import { orMissing } from "../figures";
import { ALPHA, comparedBy } from "./choices";
import type { Comparison } from "./comparison";

const MAX_CONCLUSION = 160;

const firstThatFits = (...texts: string[]) =>
  texts.find((text) => text.length <= MAX_CONCLUSION) ?? texts[texts.length - 1];

export function conclude(comparison: Comparison): string {
  const { members, tests, terms, choices, draft } = comparison;
  const all = members.length === 2 ? "the two groups" : `the ${members.length} groups`;
  if (draft) return `Comparing ${all} under the ${terms.title} distribution…`;
  const p = tests[choices.test]().pValue();
  const evidence = `(${terms.title}, ${formatPValue(p)})`;
  const respect = choices.test === "SAME" ? "" : ` in ${comparedBy(choices.test, terms)}`;
  if (p > ALPHA)
    return `No difference${respect} is shown between ${all} ${evidence}. That is no proof that they are alike.`;

  const differ = `The groups differ${respect} ${evidence}.`;
  const details = members.length === 2 ? [contrastTwo(comparison)] : rankAll(comparison);
  return firstThatFits(...details.map((text) => `${differ} ${text}`), differ);
}

/** A difference may lie in the scatter alone, so only the test of scale can call a group stronger. */
function contrastTwo({ members, tests, terms, choices }: Comparison): string {
  const [low, high] = [...members].sort((a, b) => a.scale("estimate") - b.scale("estimate"));
  const [narrow, wide] = [...members].sort((a, b) => a.fit.model.spread - b.fit.model.spread);
  const [scale, shape] = (["SCALE", "SHAPE"] as const).map((test) => tests[test]().pValue() <= ALPHA);
  const rise = formatPercent(high.scale("estimate") / low.scale("estimate") - 1, 2);
  const stronger = `The ${terms.scale.words} of ${high.name} is ${rise} above that of ${low.name}`;
  if (scale && choices.test !== "SHAPE") return shape ? `${stronger}, and ${wide.name} scatters more.` : `${stronger}.`;
  if (!shape) return "The data do not tell whether in level or in scatter.";
  const unshown = scale ? "" : `; neither is shown to have the higher ${terms.scale.words}`;
  return `${wide.name} scatters more than ${narrow.name}${unshown}.`;
}

/** In full, and for long names in short. */
function rankAll({ members, pairs }: Comparison): string[] {
  if (!pairs.pairs.some(({ different }) => different())) return ["No single pair is shown to differ."];
  const letters = orMissing(pairs.letters);
  const ranked = [...members.keys()].sort((a, b) => members[b].fit.percentile(0.5) - members[a].fit.percentile(0.5));
  const names = ranked.map((i) => members[i].name + (letters ? ` (${letters[i]})` : ""));
  return [`Highest median first: ${names.join(", ")}.`, `Highest median: ${names[0]}. Lowest: ${names.at(-1)}.`];
}

export function remarksOn({ members, pairs, terms, choices }: Comparison): string[] {
  const different = pairs.pairs.filter((pair) => pair.different());
  const named = different.map(({ first, second }) => `${members[first].name} from ${members[second].name}`);
  return [
    ...(members.length > 2 && named.length && named.length <= 6 ? [`Shown to differ: ${named.join("; ")}.`] : []),
    `Groups that share a letter are not shown to differ in ${comparedBy(choices.test, terms)}, at ${formatPercent(ALPHA)} over all pairs.`,
  ];
}
