// A costly function on the unit square, replaced by Chebyshev patches that are built only where they are asked for.
// A patch depends on the function alone, so an answer never depends on what was asked before.

type Surface = (u: number, v: number) => number;

const ORDER = 8;
const MAX_DEPTH = 24;

const ANGLES = Array.from({ length: ORDER }, (_, i) => (Math.PI * (i + 0.5)) / ORDER);
const NODES = Float64Array.from(ANGLES, Math.cos);
const COSINES = Float64Array.from(ANGLES.flatMap((_, k) => ANGLES.map((a) => ((k ? 2 : 1) * Math.cos(k * a)) / ORDER)));

/** Turns each row of values at the nodes into a column of coefficients, so that doing it twice covers both directions. */
function transform(values: Float64Array): Float64Array {
  const result = new Float64Array(ORDER * ORDER);
  for (let at = 0; at < result.length; at++) {
    const [k, row] = [Math.floor(at / ORDER), at % ORDER];
    for (let j = 0; j < ORDER; j++) result[at] += COSINES[k * ORDER + j] * values[row * ORDER + j];
  }
  return result;
}

class Patch {
  private readonly coefficients: Float64Array;
  /** The size of the highest coefficients, which exceeds the error wherever the series converges. */
  readonly error: number;
  private readonly splitsU: boolean;
  private low: Patch | undefined;
  private high: Patch | undefined;

  /** Centered on (u, v), and reaching du and dv to each side. */
  constructor(
    private readonly f: Surface,
    private readonly u: number,
    private readonly v: number,
    private readonly du: number,
    private readonly dv: number,
  ) {
    const values = new Float64Array(ORDER * ORDER);
    for (let at = 0; at < values.length; at++) {
      values[at] = f(u + du * NODES[Math.floor(at / ORDER)], v + dv * NODES[at % ORDER]);
    }
    this.coefficients = transform(transform(values));
    const size = (i: number, j: number) => Math.abs(this.coefficients[i * ORDER + j]);
    let [errorU, errorV] = [0, 0];
    for (let k = 0; k < ORDER; k++) {
      errorU += size(ORDER - 1, k) + size(ORDER - 2, k) / 10;
      errorV += size(k, ORDER - 1) + size(k, ORDER - 2) / 10;
    }
    this.error = errorU + errorV;
    this.splitsU = errorU > errorV;
  }

  /** The half that holds the point. Halving only the rougher direction follows an edge in few steps. */
  halfAt(u: number, v: number): Patch {
    if (this.splitsU ? u < this.u : v < this.v) return (this.low ??= this.half(-1));
    return (this.high ??= this.half(1));
  }

  private half(side: number): Patch {
    const { f, u, v, du, dv } = this;
    return this.splitsU
      ? new Patch(f, u + (side * du) / 2, v, du / 2, dv)
      : new Patch(f, u, v + (side * dv) / 2, du, dv / 2);
  }

  /** Written out along v and by Clenshaw's recurrence along u, since it runs once for every row of a table. */
  valueAt(u: number, v: number): number {
    const c = this.coefficients;
    const x = (u - this.u) / this.du;
    const t1 = (v - this.v) / this.dv;
    const t2 = 2 * t1 * t1 - 1;
    const t3 = 2 * t1 * t2 - t1;
    const t4 = 2 * t2 * t2 - 1;
    const t5 = 2 * t2 * t3 - t1;
    const t6 = 2 * t3 * t3 - 1;
    const t7 = 2 * t3 * t4 - t1;
    let latest = 0;
    let earlier = 0;
    for (let i = ORDER * (ORDER - 1); i >= 0; i -= ORDER) {
      const even = c[i] + c[i + 2] * t2 + c[i + 4] * t4 + c[i + 6] * t6;
      const odd = c[i + 1] * t1 + c[i + 3] * t3 + c[i + 5] * t5 + c[i + 7] * t7;
      const next = even + odd + 2 * x * latest - earlier;
      earlier = latest;
      latest = next;
    }
    return latest - x * earlier;
  }
}

export class PiecewiseChebyshev2D {
  private whole: Patch | undefined;

  constructor(private readonly f: Surface) {}

  /** The function at (u, v), within `tolerance`. It is never called on the square's edge. */
  at(u: number, v: number, tolerance: number): number {
    let patch = (this.whole ??= new Patch(this.f, 0.5, 0.5, 0.5, 0.5));
    for (let depth = 0; patch.error > tolerance && depth < MAX_DEPTH; depth++) patch = patch.halfAt(u, v);
    return patch.valueAt(u, v);
  }
}
