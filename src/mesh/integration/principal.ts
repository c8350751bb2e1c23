// Principal stresses for millions of points. These give up half the digits of core/multiaxial/principal where two
// roots meet, which no solver's file has anyway, and need no trigonometry.

/** A root this small beside the others is rounding, and must not pass for tension. */
const NOISE = 1e-7;

/** Writes the principal stresses of the tensor at `from` (xx yy zz xy yz zx) to `roots`, largest first. */
export function solidRoots(tensor: ArrayLike<number>, from: number, roots: Float64Array): void {
  const mean = (tensor[from] + tensor[from + 1] + tensor[from + 2]) / 3;
  const xx = tensor[from] - mean;
  const yy = tensor[from + 1] - mean;
  const zz = tensor[from + 2] - mean;
  const xy = tensor[from + 3];
  const yz = tensor[from + 4];
  const zx = tensor[from + 5];
  const square = (xx * xx + yy * yy + zz * zz + 2 * (xy * xy + yz * yz + zx * zx)) / 6;
  const radius = Math.sqrt(square);
  const determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * zx) + zx * (xy * yz - yy * zx);
  // The deviator's roots are radius · t, with t³ − 3t = d. The one farthest from 0 lies between √3 and 2.
  const d = square > 0 ? Math.min(2, Math.abs(determinant) / (square * radius)) : 0;
  let t = 1.73216 + d * (0.16478 + d * (-0.02037 + d * 0.00248));
  t -= (t * (t * t - 3) - d) / (3 * t * t - 3);
  t -= (t * (t * t - 3) - d) / (3 * t * t - 3);
  const far = radius * t;
  const gap = radius * Math.sqrt(Math.max(0, 3 - 0.75 * t * t));
  const noise = NOISE * radius;
  const positive = determinant >= 0;
  roots[0] = denoise(mean + (positive ? far : far / 2 + gap), noise);
  roots[1] = denoise(mean + (positive ? gap - far / 2 : far / 2 - gap), noise);
  roots[2] = denoise(mean - (positive ? far / 2 + gap : far), noise);
}

const denoise = (root: number, noise: number) => (Math.abs(root) < noise ? 0 : root);

/**
 * The two principal stresses in a face, with the stress across it as a third root of 0, largest first. Without a
 * normal, as for a file of principal stresses alone, the root nearest 0 is taken to be the one across the face.
 */
export function faceRoots(tensor: Float64Array, normal: Float64Array | undefined, roots: Float64Array): void {
  let larger: number;
  let smaller: number;
  if (normal) {
    // prettier-ignore
    const xx = tensor[0], yy = tensor[1], zz = tensor[2], xy = tensor[3], yz = tensor[4], zx = tensor[5];
    const tx = xx * normal[0] + xy * normal[1] + zx * normal[2];
    const ty = xy * normal[0] + yy * normal[1] + yz * normal[2];
    const tz = zx * normal[0] + yz * normal[1] + zz * normal[2];
    const across = tx * normal[0] + ty * normal[1] + tz * normal[2];
    const whole = xx * xx + yy * yy + zz * zz + 2 * (xy * xy + yz * yz + zx * zx);
    // The trace and the squared norm of the tensor projected into the face.
    const mean = (xx + yy + zz - across) / 2;
    const norm = whole - 2 * (tx * tx + ty * ty + tz * tz) + across * across;
    const radius = Math.sqrt(Math.max(0, norm / 2 - mean * mean));
    larger = denoise(mean + radius, NOISE * Math.sqrt(whole));
    smaller = denoise(mean - radius, NOISE * Math.sqrt(whole));
  } else {
    solidRoots(tensor, 0, roots);
    larger = Math.abs(roots[0]) < -roots[1] ? roots[1] : roots[0];
    smaller = Math.abs(roots[2]) <= roots[1] ? roots[1] : roots[2];
  }
  roots[0] = Math.max(larger, 0);
  roots[1] = Math.min(larger, Math.max(smaller, 0));
  roots[2] = Math.min(smaller, 0);
}
