// A short table with the same risk as any number of points, for every criterion, modulus and direction of load.
import { type Caution, caution } from "../../core/caution";
import { formatPercent } from "../../core/format";
import { failureModel } from "../../core/multiaxial/criteria";
import { type Flaws, reversed, type StressField } from "../../core/multiaxial/field";
import { fieldRisk, logRisk } from "../../core/multiaxial/risk";
import { Resolution } from "../integration/resolution";
import { Bins, type State } from "./bins";
import { calibrate } from "./calibrate";
import { cluster } from "./clusters";
import { Moments } from "./moments";

export const MAX_ROWS = 2000;
/** The rows to try, leaving room for the peaks and for divided rows. A short table recalculates faster. */
const TRIES = [450, 1700];
/** Misses in the risk that pass the check, and that call for a caution. */
const [CLOSE, FAR] = [0.003, 0.01];
/** A peak's row has this share of the least size, which is too little to add risk. */
const SPECK = 1e-6;

export interface Condensed {
  field: StressField;
  cautions: Caution[];
}

/** A table that is short enough is left as it is. */
export function condenseTable(field: StressField, flaws: Flaws): Condensed {
  const { s1, s3, sizes } = field;
  if (sizes.length <= MAX_ROWS) return { field, cautions: [] };
  const resolution = new Resolution(5e-4);
  sizes.forEach((size, i) => resolution.count(s1[i], s3[i], size));
  const bins = new Bins(resolution);
  bins.add(field);
  return condense(bins, flaws);
}

export function condense(bins: Bins, flaws: Flaws): Condensed {
  let field = bins.toField();
  let miss = 0;
  if (field.sizes.length > TRIES[0]) {
    const whole = field;
    const moments = new Moments(whole);
    const totals = moments.totals(whole);
    const wanted = checkedRisks(whole, flaws);
    for (const most of TRIES) {
      field = whole.sizes.length <= most ? whole : calibrate(cluster(whole, moments, totals, most), moments, totals);
      miss = Math.max(0, ...checkedRisks(field, flaws).map((risk, i) => Math.abs(Math.expm1(risk - wanted[i])) || 0));
      if (miss <= CLOSE) break;
    }
  }
  const text = `The condensed table's risk differs from the model's by up to ${formatPercent(miss, 2)}. Allow for that.`;
  return {
    field: withPeaks(divideHeavyRows(field), bins.peaks),
    cautions: miss > FAR ? [caution("condensing", "serious", text)] : [],
  };
}

/** Logarithms of true risks, at moduli that the table was not made to match. */
function checkedRisks(field: StressField, flaws: Flaws): number[] {
  const checks = [
    ["NORMAL", 5],
    ["SHETTY-GRIFFITH", 20],
    ["PIA", 28],
  ] as const;
  const tension = field.s1.reduce((most, stress) => Math.max(most, stress), 0);
  const compression = field.s3.reduce((most, stress) => Math.max(most, -stress), 0);
  // A direction in which the part would be crushed long before it cracks has only the solver's noise for tension.
  const directions = [20 * tension > compression && field, 20 * compression > tension && reversed(field)];
  return directions.flatMap((loaded) =>
    checks.map(([name, shape]) =>
      loaded ? logRisk(fieldRisk(loaded, failureModel(name, flaws), shape, 1e-3), 1) : NaN,
    ),
  );
}

/**
 * Formulas take a few rows that carry most of the risk for a sign of a coarse mesh. Here a row stands for many places,
 * so a heavy one is written as several. They take no such sign from a table of under ten rows.
 */
function divideHeavyRows(field: StressField): StressField {
  const { s1, s2, s3, sizes } = field;
  if (sizes.length < 8) return field;
  const pieces = new Int32Array(sizes.length).fill(1);
  for (const shape of [5, 20, 60]) {
    const { shares } = fieldRisk(field, failureModel("PIA"), shape);
    shares.forEach((share, i) => (pieces[i] = Math.max(pieces[i], Math.ceil(25 * share))));
  }
  const rows = [...pieces.keys()].flatMap((i) => Array<number>(pieces[i]).fill(i));
  const column = (values: Float64Array) => Float64Array.from(rows, (i) => values[i]);
  return { s1: column(s1), s2: column(s2), s3: column(s3), sizes: column(sizes.map((size, i) => size / pieces[i])) };
}

/** The rows by falling tension, with the model's peak stresses among them, which some results are stated against. */
function withPeaks({ s1, s2, s3, sizes }: StressField, [tension, compression]: [State, State]): StressField {
  const rows = Array.from(sizes, (size, i) => [s1[i], s2[i], s3[i], size]);
  const speck = SPECK * Math.min(...sizes);
  if (tension[0] > (1 + 1e-7) * Math.max(0, ...s1)) rows.push([...tension, speck]);
  if (compression[2] < (1 + 1e-7) * Math.min(0, ...s3)) rows.push([...compression, speck]);
  rows.sort((a, b) => b[0] - a[0] || b[2] - a[2]);
  const column = (k: number) => Float64Array.from(rows, (row) => row[k]);
  return { s1: column(0), s2: column(1), s3: column(2), sizes: column(3) };
}
