// Which population of flaws governs a part, and at which loads.
import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { capitalize, formatPercent, formatQuantity } from "../../../core/format";
import { effectiveSize, probabilityOfLogRisk } from "../../../core/multiaxial/risk";
import { logGrid } from "../../../core/numeric/grids";
import { logAdd } from "../../../core/numeric/logarithms";
import type { Table } from "../../../finding/finding";
import { flawsName } from "../../pool/choices";
import { sizeUnitOf } from "../../pool/formulas";
import { flawsOf } from "../../pool/material";
import type { PooledPart } from "./pooled";

export interface Shares {
  /** Such as "At the design load". */
  where: string;
  /** Of the risk there, for each population. */
  shares: number[];
  governing: number;
}

export function sharesOf({ parts: [{ loads, choices }], prediction }: PooledPart): Shares {
  const atTarget = !loads.design && choices.probability;
  const logRisks = prediction.logRisks(atTarget ? prediction.load(atTarget) : loads.working / loads.perFactor);
  const total = logRisks.reduce(logAdd);
  return {
    where: atTarget ? "at the target" : `at the ${loads.design ? "design" : "model's"} load`,
    shares: logRisks.map((logRisk) => Math.exp(logRisk - total)),
    governing: logRisks.indexOf(Math.max(...logRisks)),
  };
}

export const showShare = (share: number): string =>
  share > 0.995 ? "over 99%" : share < 0.005 ? "under 1%" : formatPercent(share, 2);

/** Which governs the part, and which broke most coupons. */
export function governingRemarks(pooled: PooledPart, { where, shares, governing }: Shares): string[] {
  const { pool, parts, prediction } = pooled;
  const { populations } = pool.fit;
  if (populations.length < 2) return [];
  const names = flawsOf(pool).map(flawsName);
  const counts = populations.map(({ failures }) => failures);
  const [most, known] = [counts.indexOf(Math.max(...counts)), counts[0] + counts[1]];
  const coupons =
    counts[0] === counts[1]
      ? "Both kinds broke equally many coupons."
      : most === governing
        ? `They also broke most coupons: ${counts[most]} of the ${known} whose origin is known.`
        : `Yet ${names[most]} broke most coupons: ${counts[most]} of the ${known} whose origin is known.`;

  const [first, second] = prediction.logRisks(1);
  const crossing = Math.exp((second - first) / (populations[0].shape - populations[1].shape));
  const chance = crossing > 0 && crossing < Infinity ? prediction.probability(crossing) : 0;
  const steeper = Number(populations[1].shape > populations[0].shape);
  const { perFactor, unit, noun } = parts[0].loads;
  const turn = `Above a ${noun} of about ${formatQuantity(perFactor * crossing, unit, 2)}, ${names[steeper]} govern, and below it ${names[1 - steeper]}.`;
  return [
    `${capitalize(names[governing])} govern the part, with ${showShare(shares[governing])} of its estimated risk ${where}.`,
    coupons,
    ...(chance > 1e-9 && chance < 0.99 ? [turn] : []),
  ];
}

export function populationTable({ pool, parts, prediction }: PooledPart, { shares }: Shares): Table {
  const { populations } = pool.fit;
  const row = (label: string, at: (j: number) => number | string) => [label, ...populations.map((_, j) => at(j))];
  const sizeOf = (j: number) =>
    formatQuantity(effectiveSize(prediction.risks[j]), sizeUnitOf(pool.lengthUnit, parts[j].choices.flaws));
  return {
    title: "Populations of flaws",
    header: ["Flaws", ...flawsOf(pool).map((flaws) => capitalize(flaws.toLowerCase()))],
    rows: [
      row("Share of the risk (%)", (j) => Number((100 * shares[j]).toFixed(2))),
      row("Coupons broken", (j) => populations[j].failures),
      row("Weibull modulus", (j) => populations[j].shape),
      row(withUnit("Unit strength", pool.stressUnit), (j) => populations[j].scale),
      row(withUnit("Peak stress", pool.stressUnit), (j) => prediction.risks[j].stress),
      row("Effective size", (j) => (prediction.risks[j].stress ? sizeOf(j) : "")),
    ],
  };
}

export function populationChart({ pool, parts: [{ loads, choices }], prediction }: PooledPart): Chart {
  const { perFactor, working, design, noun, unit } = loads;
  const least =
    Math.min(choices.probability ?? 1, Math.max(prediction.probability(working / perFactor), 1e-9), 0.01) / 3;
  const factors = logGrid(prediction.load(least), prediction.load(0.99), 30);
  const trace = (chanceAt: (factor: number) => number) =>
    factors.map((factor) => ({ x: perFactor * factor, y: chanceAt(factor) }));
  const layers: Layer[] = [
    {
      kind: "line",
      name: "Both",
      color: "gray",
      dashed: true,
      points: trace((factor) => prediction.probability(factor)),
    },
    ...flawsOf(pool).map((flaws, color): Layer => {
      const points = trace((factor) => probabilityOfLogRisk(prediction.logRisks(factor)[color]));
      return { kind: "line", name: capitalize(flawsName(flaws)), color, points: points.filter(({ y }) => y > 0) };
    }),
  ];
  if (design && design >= perFactor * factors[0] && design <= perFactor * factors[factors.length - 1]) {
    layers.push({ kind: "rule", x: design, label: "Design", color: "gray" });
  }
  return {
    title: "By flaw",
    description:
      "The part's estimated chance of failure against its load, from each population of flaws alone and from both.",
    x: { label: withUnit(capitalize(noun), unit), scale: "log" },
    y: { label: "Chance of failure", scale: "weibull", domain: [least, 0.99] },
    layers,
  };
}
