// Merges rows into clusters. Putting a cluster at its mean stresses loses about half its variance times the curvature
// of the risk, so the cluster that would lose most is split, again and again.
import type { StressField } from "../../core/multiaxial/field";
import { modulusOf, MOMENTS, type Moments, PER_DIRECTION } from "./moments";

/** Each row is seven numbers: s1, s2, s3, its size, and the curvature of its share of the risk along each stress. */
const WIDTH = 7;
/** Clusters that together lose less than this share of the risk are split no further. */
const ENOUGH = 3e-4;

interface Cluster {
  start: number;
  end: number;
  size: number;
  mean: number[];
  loss: number;
  /** The stress to split along, and where. */
  axis: number;
  cut: number;
}

export function cluster(field: StressField, moments: Moments, totals: Float64Array, most: number): StressField {
  const rows = weigh(field, moments, totals);
  const clusters = [describe(rows, 0, rows.length)];
  const losses = new Float64Array(most);
  let loss = (losses[0] = clusters[0].loss);
  while (clusters.length < most && loss > ENOUGH) {
    let worst = 0;
    loss = 0;
    for (let i = 0; i < clusters.length; i++) {
      loss += losses[i];
      if (losses[i] > losses[worst]) worst = i;
    }
    const { start, end } = clusters[worst];
    const middle = partition(rows, clusters[worst]);
    losses[worst] = 0;
    if (middle === start || middle === end) continue;
    losses[worst] = (clusters[worst] = describe(rows, start, middle)).loss;
    const rest = describe(rows, middle, end);
    losses[clusters.push(rest) - 1] = rest.loss;
  }
  const [s1, s2, s3] = [0, 1, 2].map((axis) => Float64Array.from(clusters, ({ mean }) => mean[axis]));
  return { s1, s2, s3, sizes: Float64Array.from(clusters, ({ size }) => size) };
}

function weigh({ s1, s2, s3, sizes }: StressField, moments: Moments, totals: Float64Array): Float64Array {
  // The curvature of stress^m is m²/stress². Moduli beyond 32 are allowed a larger error.
  const scales = totals.map((total, k) => (k && total > 0 ? Math.min(modulusOf(k), 32) ** 2 / total : 0));
  const { values } = moments;
  const rows = new Float64Array(WIDTH * sizes.length);
  for (let i = 0, at = 0; i < sizes.length; i++, at += WIDTH) {
    moments.evaluate(s1[i], s2[i], s3[i]);
    let ahead = 0;
    let back = 0;
    for (let k = 1; k <= PER_DIRECTION && values[k] > 0; k++)
      if (scales[k] * values[k] > ahead) ahead = scales[k] * values[k];
    for (let k = 1 + PER_DIRECTION; k < MOMENTS && values[k] > 0; k++)
      if (scales[k] * values[k] > back) back = scales[k] * values[k];
    const forTension = ahead && ahead / s1[i] ** 2;
    const forCompression = back && back / s3[i] ** 2;
    const across = ahead + back && (ahead + back) / (4 * Math.max(s1[i], -s3[i]) ** 2);
    rows[at] = s1[i];
    rows[at + 1] = s2[i];
    rows[at + 2] = s3[i];
    rows[at + 3] = sizes[i];
    rows[at + 4] = sizes[i] * Math.max(across, forTension);
    rows[at + 5] = sizes[i] * Math.max(across, (s2[i] > 0 ? forTension : forCompression) / 4);
    rows[at + 6] = sizes[i] * Math.max(across, forCompression);
  }
  return rows;
}

function describe(rows: Float64Array, start: number, end: number): Cluster {
  const found: Cluster = { start, end, size: 0, mean: [0, 0, 0], loss: 0, axis: 0, cut: 0 };
  let most = 0;
  for (let axis = 0; axis < 3; axis++) {
    // Measured from the first row, so that a narrow cluster keeps its digits.
    const origin = rows[start + axis];
    // prettier-ignore
    let size = 0, first = 0, weight = 0, weighted = 0, squares = 0;
    for (let at = start; at < end; at += WIDTH) {
      const offset = rows[at + axis] - origin;
      const curvature = rows[at + 4 + axis];
      size += rows[at + 3];
      first += rows[at + 3] * offset;
      weight += curvature;
      weighted += curvature * offset;
      squares += curvature * offset * offset;
    }
    const mean = first / size;
    const loss = Math.max(0, squares - 2 * mean * weighted + mean * mean * weight) / 2;
    found.size = size;
    found.mean[axis] = origin + mean;
    found.loss += loss;
    if (loss > most) [most, found.axis, found.cut] = [loss, axis, origin + (mean + weighted / weight) / 2];
  }
  return found;
}

/** Moves the rows below the cut to the front, and gives the place of the first of the others. */
function partition(rows: Float64Array, { start, end, axis, cut }: Cluster): number {
  let [front, back] = [start, end - WIDTH];
  for (;;) {
    while (front <= back && rows[front + axis] < cut) front += WIDTH;
    while (front <= back && !(rows[back + axis] < cut)) back -= WIDTH;
    if (front > back) return front;
    for (let k = 0; k < WIDTH; k++) {
      const value = rows[front + k];
      rows[front + k] = rows[back + k];
      rows[back + k] = value;
    }
  }
}
