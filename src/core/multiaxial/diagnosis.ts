// Signs that a computed risk should not be taken at face value.
import { type Caution, caution } from "../caution";
import { formatNumber, formatPercent } from "../format";
import type { FailureModel } from "./criteria";
import type { StressField } from "./field";
import type { Risk } from "./risk";
import { shareOffPlane } from "./surface";

/** The rows with the largest shares, largest first, in one pass. */
export function heaviestRows(shares: Float64Array, count: number): number[] {
  const rows: number[] = [];
  let least = 0;
  for (let i = 0; i < shares.length; i++) {
    if (shares[i] <= least) continue;
    const place = rows.findIndex((row) => shares[row] < shares[i]);
    rows.splice(place < 0 ? rows.length : place, 0, i);
    rows.length = Math.min(rows.length, count);
    if (rows.length === count) least = shares[rows[count - 1]];
  }
  return rows;
}

export function riskCautions(field: StressField, model: FailureModel, risk: Risk): Caution[] {
  if (risk.stress === 0) {
    return [caution("no-tension", "invalid", "No stress is tensile, and these criteria do not describe crushing.")];
  }
  return [
    caution("concentrated-risk", "serious", concentration(field, risk)),
    caution("off-plane-stress", "serious", offPlane(field, model, risk)),
    caution("crushing", "serious", crushing(field, risk)),
  ].filter(({ text }) => text !== "");
}

/** "A few" is 5 rows, up to 20 in a large table, and never more than a tenth of it. */
function concentration({ sizes }: StressField, { shares }: Risk): string {
  const rows = sizes.reduce((count, size) => (size > 0 ? count + 1 : count), 0);
  const few = Math.floor(Math.min(rows / 10, Math.max(5, rows / 500), 20));
  let carried = 0;
  for (const [i, row] of (few ? heaviestRows(shares, few) : []).entries()) {
    carried += shares[row];
    if (carried <= 0.5) continue;
    return (
      `${i ? `Just ${i + 1} rows carry` : "One row carries"} ${formatPercent(carried, 2)} of the risk: the mesh is too ` +
      "coarse there, or the stress is singular, as at a sharp corner or a point load. Refine it and compare."
    );
  }
  return "";
}

function offPlane(field: StressField, { flaws }: FailureModel, { shares }: Risk): string {
  const share = flaws === "SURFACE" ? shareOffPlane(field, shares) : 0;
  if (share <= 0.05) return "";
  return (
    `Rows that carry ${formatPercent(share, 2)} of the risk are not in plane stress, as a free surface is, and their ` +
    "third stress was dropped. For surface flaws, give only the stresses on the surface."
  );
}

/** By Griffith's theory, cracks start to grow in compression at eight times the tensile strength. */
function crushing({ s3, sizes }: StressField, { stress }: Risk): string {
  const compression = s3.reduce((most, s, i) => (sizes[i] > 0 ? Math.max(most, -s) : most), 0);
  if (compression <= 8 * stress) return "";
  return (
    `The largest compression (${formatNumber(compression)}) is over 8 times the largest tension. ` +
    "These criteria do not describe crushing, so check that separately."
  );
}
