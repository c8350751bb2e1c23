// Simulated samples: cumulative hazards in order, and the values of a standard distribution that have those hazards.
import { lazy } from "../cache";
import { GAUSSIAN } from "../distributions/families";
import { seededRandom } from "../numeric/random";
import type { Design } from "./design";
import { countSpecimens } from "./sample";

const SEED = 1951;

/**
 * Draws the cumulative hazard at each step, already in order. Between two failures, the specimens still on test
 * together take up a standard exponential amount of it.
 */
export function riskSampler({ steps, shares }: Design): (risks: Float64Array) => void {
  const random = seededRandom(SEED);
  let remaining = countSpecimens(steps).n;
  const rates = Float64Array.from(shares, (share, i) => {
    const rate = share / remaining;
    remaining -= steps.counts[i];
    return rate;
  });
  const { censored } = steps;
  return (risks) => {
    let risk = 0;
    let exposure = 0;
    for (let i = 0; i < risks.length; i++) {
      if (i === 0 || !censored[i - 1]) exposure = -Math.log(random());
      risks[i] = risk += exposure * rates[i];
    }
  };
}

export function placeExtreme(risks: Float64Array): void {
  for (let i = 0; i < risks.length; i++) risks[i] = Math.log(risks[i]);
}

/** Weibull values of scale 1, whose threshold is at −1. */
export const placeAboveThreshold = (spread: number) => (risks: Float64Array) => {
  for (let i = 0; i < risks.length; i++) risks[i] = Math.exp(spread * Math.log(risks[i])) - 1;
};

/** The table runs from this ln risk, with so many cells in each unit of it. */
const [FIRST, PER_UNIT, CELLS] = [-16, 16, 304];

/** At the edge of each cell, the normal deviate and its change per cell. */
const deviates = lazy(() => {
  const table = new Float64Array(2 * CELLS + 2);
  for (let k = 0; k <= CELLS; k++) {
    const risk = Math.exp(FIRST + k / PER_UNIT);
    table[2 * k] = GAUSSIAN.atRisk(risk);
    table[2 * k + 1] = risk / GAUSSIAN.hazard(table[2 * k]) / PER_UNIT;
  }
  return table;
});

/** Within 1e-7, by Hermite's cubic, which takes a third of the time of a normal quantile. */
export function placeNormal(risks: Float64Array): void {
  const table = deviates();
  for (let i = 0; i < risks.length; i++) {
    const place = (Math.log(risks[i]) - FIRST) * PER_UNIT;
    if (!(place >= 0 && place < CELLS)) {
      risks[i] = GAUSSIAN.atRisk(risks[i]);
      continue;
    }
    const k = 2 * (place | 0);
    const t = place - k / 2;
    const rise = table[k + 2] - table[k];
    const bow = (table[k + 1] - rise) * (1 - t) + (rise - table[k + 3]) * t;
    risks[i] = table[k] + t * (rise + (1 - t) * bow);
  }
}
