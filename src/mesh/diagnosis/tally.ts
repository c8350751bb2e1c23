import type { Batch } from "../integration/points";

/** The Weibull moduli at which a mesh is judged. Each is twice the one before. */
export const JUDGED_MODULI = [5, 10, 20, 40];

/** How the risk is spread over the cells, by the principle of independent action. */
export class Tally {
  /** For each cell, its risk at each of the moduli, in any unit. */
  readonly risks: Float64Array;
  /** For each cell, the largest tension at its points. */
  readonly highest: Float32Array;

  /** Stresses are measured in `peak`, so that their powers stay in range. */
  constructor(
    cells: number,
    private readonly peak: number,
  ) {
    this.risks = new Float64Array(4 * cells);
    this.highest = new Float32Array(cells);
  }

  add({ s1, s2, s3, sizes, cells }: Batch): void {
    const { risks, highest } = this;
    if (!(this.peak > 0)) return;
    const unit = 1 / this.peak;
    for (let i = 0; i < sizes.length; i++) {
      if (s1[i] > highest[cells[i]]) highest[cells[i]] = s1[i];
      const at = 4 * cells[i];
      for (let k = 0, stress = s1[i]; k < 3 && stress * unit > 1e-4; stress = k++ ? s3[i] : s2[i]) {
        const ratio = stress * unit;
        let power = ratio * ratio * ratio * ratio * ratio;
        for (let j = 0; j < 4; j++, power *= power) risks[at + j] += sizes[i] * power;
      }
    }
  }

  /** The cells that carry the most risk at one of the moduli, the heaviest first, with their shares. */
  heaviest(modulus: number, most: number): { cell: number; share: number }[] {
    const { risks } = this;
    let total = 0;
    for (let at = modulus; at < risks.length; at += 4) total += risks[at];
    // The heaviest of a sample tell how heavy a cell must be, which spares sorting them all.
    const stride = Math.ceil(risks.length / (16 * most));
    const sample = new Float64Array(Math.floor(risks.length / 4 / stride)).map(
      (_, i) => risks[4 * i * stride + modulus],
    );
    const least = Math.max(1e-9 * total, sample.sort()[sample.length - Math.ceil((2 * most) / stride)] ?? 0);
    const found: number[] = [];
    for (let at = modulus; total > 0 && at < risks.length; at += 4) if (risks[at] >= least) found.push(at);
    return found
      .sort((a, b) => risks[b] - risks[a])
      .slice(0, most)
      .map((at) => ({ cell: at >> 2, share: risks[at] / total }));
  }
}
