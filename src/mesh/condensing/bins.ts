// Gathers points whose principal stresses are nearly the same. Bins are narrow only where there is risk.
import type { StressField } from "../../core/multiaxial/field";
import { hash } from "../geometry/weld";
import type { Resolution } from "../integration/resolution";

/** Past each multiple of this many bins, new ones are twice as wide, so that memory stays bounded. */
const CROWD = 500_000;
/** The widest bin, as a share of the stress. */
const WIDEST = 0.25;

const floats = new Float32Array(3);
const bits = new Int32Array(floats.buffer);

/** Stores the middle of the bin that holds `value`. Widths are powers of 2, so the middle tells the width too. */
function quantize(axis: number, value: number, width: number): void {
  floats[axis] = width;
  bits[axis] &= 0x7f800000;
  const step = floats[axis];
  floats[axis] = step > 0 ? (Math.floor(value / step) + 0.5) * step : 0;
}

export type State = [s1: number, s2: number, s3: number];

export class Bins {
  /** The stresses of the points with the largest tension and the largest compression. */
  readonly peaks: [State, State] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  private count = 0;
  private slots = new Int32Array(1 << 13).fill(-1);
  private keys = new Int32Array(3 << 12);
  /** For each bin: its size, and that times its mean s1, s2 and s3. */
  private sums = new Float64Array(4 << 12);

  constructor(private readonly resolution: Resolution) {}

  add({ s1, s2, s3, sizes }: StressField): void {
    const { forward, backward } = this.resolution;
    const { peaks } = this;
    const coarseness = 2 ** Math.floor(this.count / CROWD);
    for (let i = 0; i < sizes.length; i++) {
      // prettier-ignore
      const high = s1[i], middle = s2[i], low = s3[i], size = sizes[i];
      if (high > peaks[0][0]) peaks[0] = [high, middle, low];
      if (low < peaks[1][2]) peaks[1] = [high, middle, low];
      if (!(size > 0)) continue;
      // The risk in each direction follows its own extreme stress closely, and the other two less so.
      const ahead = forward.select(high, -low) ? coarseness * forward.span(0) : Infinity;
      const back = backward.select(-low, high) ? coarseness * backward.span(0) : Infinity;
      const largest = high > -low ? high : -low;
      const forTension = ahead < Infinity ? ahead * high : Infinity;
      const forCompression = back < Infinity ? back * -low : Infinity;
      const across = Math.min(WIDEST, 1.5 * ahead, 1.5 * back) * largest;
      quantize(0, high, Math.min(across, forTension));
      quantize(1, middle, Math.min(across, 1.5 * (middle > 0 ? forTension : forCompression)));
      quantize(2, low, Math.min(across, forCompression));
      const at = 4 * this.find(bits[0], bits[1], bits[2]);
      const { sums } = this;
      sums[at] += size;
      sums[at + 1] += size * high;
      sums[at + 2] += size * middle;
      sums[at + 3] += size * low;
    }
  }

  /** A row for each bin, at its mean stresses. */
  toField(): StressField {
    const { sums, count } = this;
    const [sizes, s1, s2, s3] = [0, 1, 2, 3].map((k) => {
      const column = new Float64Array(count);
      for (let bin = 0; bin < count; bin++) column[bin] = k ? sums[4 * bin + k] / sums[4 * bin] : sums[4 * bin];
      return column;
    });
    return { s1, s2, s3, sizes };
  }

  private find(a: number, b: number, c: number): number {
    if (2 * this.count === this.slots.length) this.grow();
    const { slots, keys } = this;
    const mask = slots.length - 1;
    for (let slot = hash(a, b, c) & mask; ; slot = (slot + 1) & mask) {
      const bin = slots[slot];
      if (bin < 0) {
        keys[3 * this.count] = a;
        keys[3 * this.count + 1] = b;
        keys[3 * this.count + 2] = c;
        return (slots[slot] = this.count++);
      }
      if (keys[3 * bin] === a && keys[3 * bin + 1] === b && keys[3 * bin + 2] === c) return bin;
    }
  }

  private grow(): void {
    const { keys, sums, count } = this;
    this.slots = new Int32Array(4 * count).fill(-1);
    this.keys = new Int32Array(6 * count);
    this.sums = new Float64Array(8 * count);
    this.sums.set(sums);
    this.count = 0;
    for (let bin = 0; bin < count; bin++) this.find(keys[3 * bin], keys[3 * bin + 1], keys[3 * bin + 2]);
  }
}
