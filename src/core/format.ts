/** By significant figures. Making a format takes fifty times as long as using it. */
const formats: Intl.NumberFormat[] = [];

/** A number for a sentence: `digits` significant figures, grouped thousands, and an exponent at the extremes. */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }
  return (formats[digits] ??= new Intl.NumberFormat("en-US", { maximumSignificantDigits: digits })).format(value);
}

export type Rounding = "nearest" | "down" | "up";

/** `value` with `digits` significant figures. A value that lies on the step but for floating-point noise stays there. */
export function roundTo(value: number, digits: number, rounding: Rounding = "nearest"): number {
  if (!Number.isFinite(value)) return value;
  const nearest = Number(value.toPrecision(digits));
  const sign = rounding === "up" ? 1 : -1;
  if (rounding === "nearest" || sign * (value - nearest) <= 1e-14 * Math.abs(value)) return nearest;
  const step = 10 ** (Number(value.toExponential().split("e")[1]) + 1 - digits);
  return Number((nearest + sign * step).toPrecision(digits));
}

/** A fraction in percent. Near 100% it keeps the digits that matter, so that 0.99999 never reads as certain. */
export function formatPercent(fraction: number, digits = 3, rounding: Rounding = "nearest"): string {
  const nines = fraction > 0.99 && fraction < 1 ? Math.floor(-Math.log10(1 - fraction)) : 0;
  const shown = Math.min(15, Math.max(digits, nines + 2));
  return `${formatNumber(rounding === "nearest" ? 100 * fraction : roundTo(100 * fraction, shown, rounding), shown)}%`;
}

const OPPOSITE = { nearest: "nearest", down: "up", up: "down" } as const;

/** A failure probability as people say it: "1 in 310,000", or "35%" above 1 in 10. An upper bound is rounded "up". */
export function formatChance(probability: number, rounding: Rounding = "nearest"): string {
  if (probability >= 1) return "practically 100%";
  if (probability > 0.1) return formatPercent(probability, 2, rounding);
  if (probability < 1e-12) return "less than 1 in a trillion";
  return `1 in ${formatOdds(roundTo(1 / probability, 2, OPPOSITE[rounding]))}`;
}

/** A probability that the user chose, unrounded: "1 in 1,000", or "0.3%" where the odds are no whole number. */
export function formatTarget(probability: number): string {
  const odds = roundTo(1 / probability, 6);
  const whole = probability <= 0.1 && Number.isInteger(odds) && Math.abs(odds * probability - 1) < 1e-7;
  return whole ? `1 in ${formatOdds(odds)}` : formatPercent(probability, 6);
}

function formatOdds(odds: number): string {
  if (odds >= 1e9) return `${formatNumber(odds / 1e9, 6)} billion`;
  return odds >= 1e6 ? `${formatNumber(odds / 1e6, 6)} million` : formatNumber(odds, 6);
}

/** "p = 0.032" or "p < 0.0001". Near 0.05 it keeps the digits that tell on which side it lies. */
export function formatPValue(p: number): string {
  if (p < 1e-4) return "p < 0.0001";
  return `p = ${formatNumber(p, Math.abs(p - 0.05) < 1e-3 ? 4 : 2)}`;
}

/** "95% confidence", for the level of one bound. */
export const formatConfidence = (level: number): string => `${formatPercent(level, 6)} confidence`;

/** A number with its unit, where the user named one. */
export function formatQuantity(value: number, unit: string | undefined, digits = 4): string {
  return unit ? `${formatNumber(value, digits)} ${unit}` : formatNumber(value, digits);
}

/** "A, B or C". */
export function formatList(items: readonly string[], conjunction = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "1 cell", "2,000 cells". */
export const formatCount = (count: number, noun: string): string =>
  `${formatNumber(count, 15)} ${noun}${count === 1 ? "" : "s"}`;

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
