import { boundedCache } from "../cache";

/** Nodes and weights of a quadrature rule: the integral of f is Σ weights[i]·f(nodes[i]). */
export interface Rule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const rules = boundedCache<Rule>(32);

/** The Gauss–Legendre rule of `count` points on [0, 1], nodes ascending. */
export function gaussLegendre(count: number): Rule {
  return rules(count, () => {
    const nodes = new Float64Array(count);
    const weights = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
      for (let newton = 0, step = 1; newton < 6 && Math.abs(step) > 1e-10; newton++) {
        const { value, slope } = legendre(count, x);
        x -= step = value / slope;
      }
      nodes[i] = (1 - x) / 2;
      weights[i] = 1 / ((1 - x * x) * legendre(count, x).slope ** 2);
    }
    return { nodes, weights };
  });
}

function legendre(degree: number, x: number): { value: number; slope: number } {
  let previous = 1;
  let value = x;
  for (let k = 2; k <= degree; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
    previous = value;
    value = next;
  }
  return { value, slope: (degree * (x * value - previous)) / (x * x - 1) };
}

/** A Gauss–Legendre rule of `count` points on each panel between neighboring `edges`. */
export function panelRule(edges: ArrayLike<number>, count: number): Rule {
  const unit = gaussLegendre(count);
  const nodes = new Float64Array((edges.length - 1) * count);
  const weights = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const panel = Math.floor(i / count);
    const width = edges[panel + 1] - edges[panel];
    nodes[i] = edges[panel] + width * unit.nodes[i % count];
    weights[i] = width * unit.weights[i % count];
  }
  return { nodes, weights };
}

export function integrate(f: (x: number) => number, { nodes, weights }: Rule): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(nodes[i]);
  return sum;
}
