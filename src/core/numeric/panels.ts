// A costly, smooth function of a positive variable, interpolated in its logarithm on panels that are made as needed.

/** Each panel covers 0.45 to 2.2 times its middle, so one serves most confidence bounds on a Weibull shape. */
const HALF_WIDTH = 0.8;
const DEGREE = 8;
/** Chebyshev's extreme points. They include the ends, so neighboring panels meet. */
const NODES = Array.from({ length: DEGREE + 1 }, (_, i) => Math.cos((Math.PI * i) / DEGREE));

/** The first panel is around `center`. The result is smooth enough to differentiate. */
export function inPanels(f: (x: number) => number, center: number): (x: number) => number {
  const all = allInPanels((x) => [f(x)], center);
  return (x) => all(x)[0];
}

/** The same for many functions at once, which share the work of weighing the nodes. */
export function allInPanels(f: (x: number) => number[], center: number): (x: number) => number[] {
  const panels = new Map<number, number[][]>();
  return (x) => {
    const position = Math.log(x / center) / HALF_WIDTH;
    const middle = 2 * Math.round(position / 2);
    const values = panels.get(middle) ?? NODES.map((node) => f(center * Math.exp((middle + node) * HALF_WIDTH)));
    panels.set(middle, values);
    return barycentric(values, position - middle);
  };
}

function barycentric(values: number[][], x: number): number[] {
  const above = values[0].map(() => 0);
  let below = 0;
  for (let i = 0; i <= DEGREE; i++) {
    if (x === NODES[i]) return values[i];
    const weight = ((i % 2 ? -1 : 1) * (i % DEGREE ? 1 : 0.5)) / (x - NODES[i]);
    for (let k = 0; k < above.length; k++) above[k] += weight * values[i][k];
    below += weight;
  }
  return above.map((sum) => sum / below);
}
