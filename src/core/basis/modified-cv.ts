// A qualification often shows less scatter than production will. The modified CV raises a scatter below 8%.
import { sum, summarize, type Summary, sumsOfSquares, type Values } from "./summary";

export const CV_KINDS = ["MEASURED", "MODIFIED"] as const;

export type CvKind = (typeof CV_KINDS)[number];

export const modifiedCv = (cv: number): number => Math.max(0.06, cv / 2 + 0.04, cv);

/** The standard deviation that the normal, pooled and acceptance formulas use. */
export const sdUnder = (kind: CvKind, { mean, sd }: Pick<Summary, "mean" | "sd">): number =>
  kind === "MODIFIED" ? modifiedCv(sd / mean) * mean : sd;

/**
 * Spreads each batch about its mean to its own modified CV, then all batches by one factor, so that the condition as a
 * whole has its modified CV. The checks are run on the result.
 */
export function widen(batches: readonly Values[]): Values[] {
  const whole = summarize(batches.flat());
  const parts = batches.map(summarize);
  const target = (whole.n - 1) * sdUnder("MODIFIED", whole) ** 2 - sumsOfSquares(batches).between;
  const reached = sum(parts.map((part) => (part.sd ? (part.n - 1) * sdUnder("MODIFIED", part) ** 2 : 0)));
  return batches.map((batch, i) => {
    const { mean, sd } = parts[i];
    if (!sd) return batch;
    const factor = (sdUnder("MODIFIED", parts[i]) / sd) * Math.sqrt(Math.max(target, 0) / reached);
    return batch.map((value) => mean + factor * (value - mean));
  });
}
