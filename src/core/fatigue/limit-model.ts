// The random fatigue limit model (Pascual and Meeker 1999): its likelihood and its percentiles, at given parameters.
import type { Family } from "../distributions/families";
import { solveIncreasing } from "../numeric/roots";
import { normalQuantile } from "../numeric/special";
import { chanceOfSum } from "./strength-sum";

/**
 * The stress that breaks a specimen at ln life = w is limit·exp(limitSpread·v) + exp(excess − fall·w + excessSpread·z).
 * So the S-N curve has the slope −1/fall, and its scatter of ln life is excessSpread/fall.
 */
export type LimitModel = readonly [
  limit: number,
  limitSpread: number,
  excess: number,
  excessSpread: number,
  fall: number,
];

/** `count` specimens that failed between two values of ln life, which may be equal or infinite. */
export interface Outcome {
  stress: number;
  from: number;
  to: number;
  count: number;
}

/** A value, and how it changes toward a model nearby, to second order. */
export interface Local {
  value: number;
  change(near: LimitModel): number;
}

/** Which of the four terms of the sum each parameter moves. */
const TERM = [0, 1, 2, 3, 2];

export function logLikelihood(family: Family, outcomes: readonly Outcome[], model: LimitModel): Local {
  const [limit, limitSpread, excess, excessSpread, fall] = model;
  const [slope, bend, ownSlope, ownBend] = [5, 25, 5, 25].map((length) => new Float64Array(length));
  let [value, exact] = [0, 0];
  for (const { stress, from, to, count } of outcomes) {
    let [whole, part] = [to === Infinity ? 1 : 0, 0];
    ownSlope.fill(0);
    ownBend.fill(0);
    for (let sign = 1; sign >= (from === to ? 1 : -1); sign -= 2) {
      const w = sign > 0 ? to : from;
      if (!Number.isFinite(w)) continue;
      const terms = [
        Math.log(limit / stress),
        limitSpread,
        excess - fall * w - Math.log(stress),
        excessSpread,
      ] as const;
      const chance = chanceOfSum(family, terms, from === to);
      whole += sign * chance.whole;
      part += sign * chance.part;
      for (let i = 0; i < 5; i++) {
        const by = i < 4 ? sign : -sign * w;
        ownSlope[i] += by * chance.slope[TERM[i]];
        for (let j = 0; j <= i; j++) ownBend[5 * i + j] += by * (j < 4 ? 1 : -w) * chance.bend[4 * TERM[i] + TERM[j]];
      }
    }
    const mass = whole + part;
    if (!(mass > 1e-280)) return { value: -Infinity, change: () => 0 };
    if (from === to) exact += count;
    value += count * Math.log(mass);
    for (let i = 0; i < 5; i++) {
      slope[i] += count * (ownSlope[i] /= mass);
      for (let j = 0; j <= i; j++) bend[5 * i + j] += count * (ownBend[5 * i + j] / mass - ownSlope[i] * ownSlope[j]);
    }
  }
  // From ln limit to the limit itself, in which the likelihood stays smooth down to zero.
  bend[0] -= slope[0];
  return {
    value: value + exact * Math.log(fall),
    change(near) {
      const moved = near.map((x, i) => (i ? x - model[i] : x / limit - 1));
      let sum = exact * Math.log(near[4] / fall);
      for (let i = 0; i < 5; i++) {
        sum += moved[i] * (slope[i] + (bend[6 * i] * moved[i]) / 2);
        for (let j = 0; j < i; j++) sum += bend[5 * i + j] * moved[i] * moved[j];
      }
      return sum;
    },
  };
}

/** The smaller tail at a stress and ln life, and an excess that is zero at `probability` and rises with both. */
function tailAt(family: Family, model: LimitModel, stress: number, w: number, probability: number) {
  const [from, to] = probability > 0.5 ? [w, Infinity] : [-Infinity, w];
  const tail = logLikelihood(family, [{ stress, from, to, count: 1 }], model);
  return {
    tail,
    excess: probability > 0.5 ? Math.log1p(-probability) - tail.value : tail.value - Math.log(probability),
  };
}

/** The stress below which a share of the limits lie. */
const limitAt = ([limit, limitSpread]: LimitModel, probability: number) =>
  limit * Math.exp(limitSpread * normalQuantile(probability));

/** Infinity where no more than that share of specimens have a limit below the stress. */
export function logLifeAt(family: Family, model: LimitModel, stress: number, probability: number): number {
  const room = stress - limitAt(model, probability);
  if (!(room > 1e-7 * stress)) return Infinity;
  const [, limitSpread, excess, excessSpread, fall] = model;
  const start = (excess + excessSpread * family.quantile(probability) - Math.log(room)) / fall;
  const miss = (w: number) => tailAt(family, model, stress, w, probability).excess;
  return solveIncreasing(miss, start, (limitSpread + excessSpread) / fall, 1e-10);
}

/** The stress at which a share of specimens has failed by ln life = w, which may be infinite. */
export function strengthAt(family: Family, model: LimitModel, w: number, probability: number): Local {
  const floor = limitAt(model, probability);
  if (w === Infinity) return { value: floor, change: (near) => limitAt(near, probability) - floor };
  const [, limitSpread, excess, excessSpread, fall] = model;
  const start = Math.log(floor + Math.exp(excess - fall * w + excessSpread * family.quantile(probability)));
  const miss = (x: number) => tailAt(family, model, Math.exp(x), w, probability).excess;
  const value = Math.exp(solveIncreasing(miss, start, (limitSpread + excessSpread) / 4, 1e-12));

  const { tail } = tailAt(family, model, value, w, probability);
  // A higher stress is the same as a weaker material.
  const raised = ([a, b, c, d, e]: LimitModel, by: number) => tail.change([a * Math.exp(-by), b, c - by, d, e]);
  const rate = (raised(model, 1e-6) - raised(model, -1e-6)) / 2e-6;
  return {
    value,
    change(near) {
      const first = -raised(near, 0) / rate;
      return value * Math.expm1(first - raised(near, first) / rate);
    },
  };
}
