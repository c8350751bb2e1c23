// How finely stresses must be resolved at each level, so that work is spent only where there is risk.
//
// Risk goes as stress^m. Over a cell in which the stress changes by a share δ, that is about exp(m·δ·t) for t from 0
// to 1, and the error of Gauss's rule for it is known. A cell may err by a set share of its own risk, plus that share
// of the mean risk of its volume. So cells far below the peak may err widely, and the total by twice the share.

/** The Gauss orders to choose from. */
export const ORDERS = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20];

/** Weibull moduli, and for each a multiple of the tolerance. Crack growth raises stress to more than the modulus. */
const MODULI = [2, 3, 5, 8, 12, 20, 30, 45, 60, 120];
const SLACK = [2, 1, 1, 1, 1, 1, 1, 2, 4, 50];

/** Tension below this share of the compression at a point is the solver's noise, and the reverse. */
export const NEGLIGIBLE = 1e-3;

// Levels are a float's exponent and first five bits: 32 steps for each doubling, without a logarithm.
const SHIFT = 18;
const LEVELS = 1 << (31 - SHIFT);
const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

function levelOf(stress: number): number {
  float[0] = stress;
  return bits[0] >> SHIFT;
}

function stressOf(level: number): number {
  bits[0] = level << SHIFT;
  return float[0];
}

const factorial = (n: number): number => (n ? n * factorial(n - 1) : 1);
const GAUSS_ERRORS = ORDERS.map((n) => factorial(n) ** 4 / ((2 * n + 1) * factorial(2 * n) ** 3));

/** The largest λ for which a rule integrates exp(λt) within `error`: by Gauss's error term, or its limit for large λ. */
function reach(rung: number, error: number): number {
  if (error >= 1) return Infinity;
  const n = ORDERS[rung];
  return Math.max((error / GAUSS_ERRORS[rung]) ** (0.5 / n), n < 4 ? 0 : (4 * n * n) / Math.log(4 / error));
}

/** How much of the body lies at each level of one measure of stress. */
class Spectrum {
  readonly sizes = new Float64Array(LEVELS);
  /** For each level and order, the change of stress that is allowed, as a share. 0 until the level is first asked for. */
  readonly spans = new Float64Array(LEVELS * ORDERS.length);
  /** For each modulus, the uniform stress that would give the body its risk. */
  private typical?: number[];

  fill(level: number, total: number, tolerance: number): void {
    const typical = (this.typical ??= this.findTypical(total));
    const errors = MODULI.map((m, i) => tolerance * SLACK[i] * (1 + (typical[i] / stressOf(level + 1)) ** m));
    ORDERS.forEach((_, rung) => {
      this.spans[level * ORDERS.length + rung] = Math.min(...MODULI.map((m, i) => reach(rung, errors[i]) / m));
    });
  }

  private findTypical(total: number): number[] {
    const levels: number[] = [];
    for (let level = LEVELS - 1; level > 0; level--) if (this.sizes[level] > 0) levels.push(level);
    const top = stressOf(levels[0] ?? 0);
    return MODULI.map((m) => {
      const risk = levels.reduce((sum, level) => sum + this.sizes[level] * (stressOf(level) / top) ** m, 0);
      return top * (risk / total) ** (1 / m);
    });
  }
}

/**
 * The needs of one direction of load. `tension` is the largest principal stress under it, and `compression` the
 * negative of the least. Criteria that feel shear rank stresses otherwise, so both rankings are kept.
 */
export class Direction {
  private readonly opening = new Spectrum();
  private readonly shearing = new Spectrum();
  private total = 0;
  private openingAt = -1;
  private shearingAt = -1;

  constructor(private readonly tolerance: number) {}

  /** Counts a piece of the body, at about its mean stress. All are counted before any is selected. */
  count(tension: number, compression: number, size: number): void {
    this.total += size;
    if (!carriesRisk(tension, compression)) return;
    this.opening.sizes[levelOf(tension)] += size;
    this.shearing.sizes[levelOf(withShear(tension, compression))] += size;
  }

  /** Makes `span` answer for a piece whose stresses reach these values. False if it has no risk. */
  select(tension: number, compression: number): boolean {
    if (!carriesRisk(tension, compression)) return false;
    const opening = levelOf(tension);
    const shearing = levelOf(withShear(tension, compression));
    this.openingAt = opening * ORDERS.length;
    this.shearingAt = shearing * ORDERS.length;
    if (this.opening.spans[this.openingAt] === 0) this.opening.fill(opening, this.total, this.tolerance);
    if (this.shearing.spans[this.shearingAt] === 0) this.shearing.fill(shearing, this.total, this.tolerance);
    return true;
  }

  /** The share by which stress may change across the selected piece under the rule of `ORDERS[rung]`. */
  span(rung: number): number {
    return Math.min(this.opening.spans[this.openingAt + rung], this.shearing.spans[this.shearingAt + rung]);
  }

  /** The lowest rung that serves for such a change. */
  rungFor(change: number): number {
    let rung = 0;
    while (rung < ORDERS.length - 1 && this.span(rung) < change) rung++;
    return rung;
  }
}

export const carriesRisk = (tension: number, compression: number): boolean =>
  tension > 1e-30 && tension > NEGLIGIBLE * compression;

/** Close to the highest equivalent stress under Shetty's criterion, which feels shear most. */
const withShear = (tension: number, compression: number) =>
  compression > 0 ? Math.sqrt(tension * (tension + compression)) : tension;

/** The needs under the load as given, and under the opposite load. */
export class Resolution {
  readonly forward: Direction;
  readonly backward: Direction;

  constructor(tolerance: number) {
    this.forward = new Direction(tolerance);
    this.backward = new Direction(tolerance);
  }

  count(s1: number, s3: number, size: number): void {
    this.forward.count(s1, -s3, size);
    this.backward.count(-s3, s1, size);
  }
}
