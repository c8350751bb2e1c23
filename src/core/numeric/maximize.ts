// The maximum of a smooth function of a few variables within a box, by Newton's method with Marquardt's damping.

export interface Maximum {
  at: number[];
  value: number;
}

export type Box = readonly (readonly [least: number, greatest: number])[];

type Objective = (at: number[]) => number;

/** For an objective that is costly, or computed to fewer digits than differences need. */
interface Shortcuts {
  /** In the form that `differentiate` gives. */
  derivatives?(at: number[]): { slope: number[]; bend: number[][] };
  /** The search ends where a step promises to gain less than this. */
  tolerance?: number;
  /** It ends after this many steps in any case. */
  steps?: number;
}

/** For central differences. Variables should be of order 1, as logarithms of parameters are. */
const DIFFERENCE = 1e-4;
const LONGEST_STEP = 1;

/** `f` must also exist just outside the box. A maximum on a wall has exactly the wall's coordinate. */
export function maximize(
  f: Objective,
  start: readonly number[],
  box: Box,
  { derivatives, tolerance = 0, steps = 200 }: Shortcuts = {},
): Maximum {
  const inside = (at: readonly number[]) => at.map((x, i) => Math.min(Math.max(x, box[i][0]), box[i][1]));
  let at = inside(start);
  let value = f(at);
  for (let iteration = 0, damping = 0; iteration < steps && Number.isFinite(value); iteration++) {
    const { slope, bend } = derivatives?.(at) ?? differentiate(f, at, value);
    const free = at.flatMap((x, i) => (x === box[i][slope[i] > 0 ? 1 : 0] ? [] : [i]));
    let gain = 0;
    for (let attempt = 0; attempt < 30 && !gain; attempt++) {
      const step = solvePositive(
        free.map((i) => free.map((j) => bend[i][j] + (i === j ? damping : 0))),
        free.map((i) => slope[i]),
      );
      if (step) {
        const length = Math.max(0, ...step.map(Math.abs));
        const promise = step.reduce((sum, x, k) => sum + x * slope[free[k]], 0);
        if (length < 1e-8 || Math.abs(promise) < tolerance) return { at, value };
        const shrink = Math.min(1, LONGEST_STEP / length);
        const next = inside(at.map((x, i) => x + shrink * (step[free.indexOf(i)] ?? 0)));
        const reached = f(next);
        if (reached > value) [gain, at, value] = [reached - value, next, reached];
        // What is left after a step this short is below rounding.
        if (length < 1e-5 && damping === 0) return { at, value };
      }
      if (gain) damping = damping < 1e-2 ? 0 : damping / 10;
      else damping = Math.max(1e-2, 5 * damping);
    }
    if (gain < 1e-11) break;
  }
  return { at, value };
}

/** The gradient, and the Hessian with its sign changed. */
export function differentiate(f: Objective, at: number[], value: number) {
  const h = DIFFERENCE;
  const moved = (by: number, ...axes: number[]) => f(at.map((x, i) => (axes.includes(i) ? x + by : x))) - value;
  const [ahead, behind] = [h, -h].map((by) => at.map((_, i) => moved(by, i)));
  const bend = at.map((_, i) => at.map(() => -(ahead[i] + behind[i]) / (h * h)));
  for (let i = 0; i < at.length; i++) {
    for (let j = 0; j < i; j++) {
      const diagonal = -(moved(h, i, j) + moved(-h, i, j)) / (h * h);
      bend[i][j] = bend[j][i] = (diagonal - bend[i][i] - bend[j][j]) / 2;
    }
  }
  return { slope: at.map((_, i) => (ahead[i] - behind[i]) / (2 * h)), bend };
}

/** Solves matrix · x = right by elimination, overwriting both. Undefined unless the matrix is positive definite. */
function solvePositive(matrix: number[][], right: number[]): number[] | undefined {
  for (let i = 0; i < right.length; i++) {
    if (!(matrix[i][i] > 0)) return undefined;
    for (let row = 0; row < right.length; row++) {
      if (row === i) continue;
      const share = matrix[row][i] / matrix[i][i];
      for (let j = i; j < right.length; j++) matrix[row][j] -= share * matrix[i][j];
      right[row] -= share * right[i];
    }
  }
  return right.map((x, i) => x / matrix[i][i]);
}
