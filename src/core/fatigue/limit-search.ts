// Finds the peak of the random fatigue limit model's likelihood, and the extremes of a quantity around it.
import type { Family } from "../distributions/families";
import { type Box, differentiate, maximize, type Maximum } from "../numeric/maximize";
import { type LimitModel, type Local, logLikelihood, type Outcome } from "./limit-model";

/** What gets a bound. It is asked anew for each round of the search, with the model that the last round reached. */
export type Target = (reached: LimitModel) => (model: LimitModel) => Local;

/** The model at a bound. The quantity there falls short of the bound by `rest`, which is tiny. */
export interface Extreme {
  model: LimitModel;
  rest: number;
}

/** In the searched coordinates, these stand for zero. */
const [NO_LIMIT, NO_SCATTER] = [1e-6, 1e-4];
/** The greatest `fall`: a slope of −0.1. */
const STEEPEST = 10;
/** Limits that scatter by more than a factor e are no limit: a few high ones only mimic a longer tail of life. */
const WIDEST_LIMIT = 1;

/** −ln(1 − limit/stress) at the middle of the lives: from no limit to one that is 95% of that stress. */
const DEPTHS = [0.15, 0.5, 1, 1.8, 3];

/**
 * The outcomes are scaled so that the straight line passes through stress 1 at ln life 0. It falls by `fall` in ln stress
 * for each unit of ln life, and scatters by `scatter` in ln stress.
 */
export function searchLimit(family: Family, outcomes: readonly Outcome[], fall: number, scatter: number) {
  // The data fix the stress at the middle life, whatever the limit. So the long ridge runs nearly straight along `depth`.
  const modelAt = ([level, depth, limitSpread, excessSpread, logFall]: number[]): LimitModel => [
    -Math.exp(level * scatter) * Math.expm1(-depth),
    scatter * Math.sinh(limitSpread),
    level * scatter - depth,
    scatter * Math.sinh(excessSpread),
    Math.exp(logFall),
  ];
  const spreads = (most: number) => [NO_SCATTER, Math.asinh(most / scatter)] as const;
  const box: Box = [
    [-3 / scatter, 3 / scatter],
    [NO_LIMIT, 8],
    spreads(WIDEST_LIMIT),
    spreads(2 + 3 * scatter),
    [Math.log(fall) - 5, Math.log(STEEPEST)],
  ];
  const expand = ({ change }: Local, at: number[]) => differentiate((near) => change(modelAt(near)), at, 0);
  const loglik = remembered((at) => logLikelihood(family, outcomes, modelAt(at)));
  const climb = (start: number[], within: Box, tolerance: number, steps?: number) =>
    maximize((at) => loglik(at).value, start, within, {
      derivatives: (at) => expand(loglik(at), at),
      tolerance,
      steps,
    });
  /** A scatter of zero is level ground, which a search would never leave. */
  const lifted = (at: number[]) =>
    at.map((x, i) => (i === 2 || i === 3 ? Math.max(x, 0.15 * Math.min(1, at[5 - i])) : x));

  function climbAt(depth: number, ofLimit: number, ofLife: number): Maximum {
    const start = (wider: number) => [
      ...[0, depth, Math.asinh((wider * ofLimit) / Math.max(0.02, -Math.expm1(-depth)))],
      ...[Math.asinh(wider * ofLife * Math.exp(depth)), Math.log(fall) + depth],
    ];
    const wider = [1, 3, 10, 100].find((by) => loglik(start(by)).value > -Infinity) ?? 1;
    return climb(
      start(wider),
      box.map((walls, i) => (i === 1 ? [depth, depth] : walls)),
      0.01,
      25,
    );
  }

  // One ridge for scatter that is mostly in life, and one for scatter that is mostly in the limit.
  const line = climbAt(NO_LIMIT, 0.02, 1);
  const ridges = [
    [line, ...DEPTHS.map((depth) => climbAt(depth, 0.3, 1))],
    [0.04, ...DEPTHS].map((depth) => climbAt(depth, 1.2, 0.15)),
  ];
  const highest = Math.max(...ridges.flat().map(({ value }) => value));
  const crests = ridges.flatMap((ridge) =>
    ridge.filter(
      ({ value }, i) => value > highest - 8 && !(value < ridge[i - 1]?.value || value < ridge[i + 1]?.value),
    ),
  );
  const peaks = distinct(crests).map(({ at }) => climb(lifted(at), box, 1e-9));
  const [top, ...others] = distinct([...peaks, ...ridges.flat()].sort((a, b) => b.value - a.value));

  /**
   * The greatest direction × quantity where the log-likelihood is within `drop` of the top, by the exponential method of
   * multipliers (Bertsekas 1982). `price` is what the quantity gains for each unit of log-likelihood given up.
   */
  function push(
    start: number[],
    target: Target,
    direction: number,
    drop: number,
    earlier?: Extreme & { price: number },
  ) {
    let [price, firmness] = earlier ? [Math.max(earlier.price, scatter / 100), 4] : [scatter / 3, 2];
    const used = (point: number[]) => (top.value - loglik(point).value) / drop;
    let [at, allowed] = [lifted(start), start];
    let outside: { at: number[]; price: number } | undefined;
    for (let round = 0; round < 16; round++, firmness = Math.min(2 * firmness, 200)) {
      const measure = target(round ? modelAt(at) : (earlier?.model ?? modelAt(start)));
      const quantity = remembered((point) => measure(modelAt(point)));
      const pull = (point: number[]) => Math.exp(firmness * (used(point) - 1));
      const objective = (point: number[]) =>
        pull(point) < 1e100 ? (direction * quantity(point).value) / price - (drop * pull(point)) / firmness : -Infinity;
      if (objective(at) === -Infinity) at = start;
      const before = quantity(at).value;
      const derivatives = (point: number[]) => {
        const [l, q, weight] = [expand(loglik(point), point), expand(quantity(point), point), pull(point)];
        return {
          slope: l.slope.map((x, i) => weight * x + (direction * q.slope[i]) / price),
          bend: l.bend.map((row, i) =>
            row.map(
              (x, j) => weight * (x + (firmness * l.slope[i] * l.slope[j]) / drop) + (direction * q.bend[i][j]) / price,
            ),
          ),
        };
      };
      at = maximize(objective, at, box, { derivatives, tolerance: 1e-6, steps: 30 }).at;
      const [share, moved] = [used(at), Math.abs(quantity(at).value - before)];
      if (round && Math.abs(1 - share) < 0.002 && moved < 0.02 * price) {
        return { model: modelAt(at), rest: direction * price * pull(at) * drop * (1 - share), price };
      }
      if (outside && share < 0.7) {
        // The step back overshot, perhaps into another lobe.
        [at, price] = [outside.at, Math.sqrt(price * outside.price)];
        continue;
      }
      if (share < 1.01) allowed = at;
      if (round && share < 1 && moved < 1e-7) break;
      outside = share > 1 && share < 2 ? { at, price } : undefined;
      price *= Math.max(1e-3, pull(at) * Math.sqrt(Math.max(share, 1e-4)));
    }
    return { model: modelAt(used(allowed) < 1.01 ? allowed : top.at), rest: 0, price };
  }

  return {
    model: modelAt(top.at),
    loglik: top.value,
    /** Whether the peak lies against a wall that stands for no value in particular. */
    runsOff: top.at.some((x, i) => x === box[i][1]),
    /** The region may have several lobes, so there is an extreme from the top and from each of its far ends. */
    extremes(target: Target, direction: number, drop: number): Extreme[] {
      const first = push(top.at, target, direction, drop);
      const inside = others.filter(({ value }) => value > top.value - drop - 0.5);
      const ends = [1, 2, 3].flatMap((axis) => {
        const sorted = [top, ...inside].sort((a, b) => a.at[axis] - b.at[axis]);
        return [sorted[0], sorted[inside.length]];
      });
      const starts = inside.filter((one) => ends.includes(one) || peaks.includes(one));
      // The first search may have left the top's own lobe.
      if (starts.length) starts.push(top);
      return [first, ...starts.map(({ at }) => push(at, target, direction, drop, first))];
    },
  };
}

const distinct = (points: Maximum[]) =>
  points.filter(
    ({ at }, i) => !points.slice(0, i).some((other) => other.at.every((x, k) => Math.abs(x - at[k]) < 0.1)),
  );

/** A search asks for the derivatives at the point whose value it has just had. */
function remembered(compute: (at: number[]) => Local): (at: number[]) => Local {
  let last: [number[], Local] | undefined;
  return (at) => (last?.[0].every((x, i) => x === at[i]) ? last : (last = [at, compute(at)]))[1];
}
