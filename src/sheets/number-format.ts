// Cells hold every digit, and number formats show those that matter.

const SCIENTIFIC = "0.00E+00";
const MAX_DIGITS = 8;

/** For a live failure probability. It never rounds a small one to 0%. */
export const CHANCE = `[<0.00001]${SCIENTIFIC};[<0.01]0.0000%;0.0#%`;

const decimals = (count: number) => (count > 0 ? `.${"0".repeat(count)}` : "");

/** The decimals that show `digits` significant figures, without zeros at the end. */
function decimalsOf(value: number, digits: number): number {
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return Math.max(0, mantissa.replace(/^-?\d\.?|0+$/g, "").length - Number(exponent));
}

const isExtreme = (value: number) => value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e8);

/** Undefined if the largest number would not fit in one column of the page. */
function fixedFormat(largest: number, places: number): string | undefined {
  const digits = String(Math.round(largest)).length + places;
  return digits <= MAX_DIGITS ? `#,##0${decimals(places)}` : undefined;
}

/** One format for numbers that stand together: four significant figures in the largest, and three in the smallest. */
export function numberFormat(values: number[]): string {
  if (values.some(isExtreme)) return SCIENTIFIC;
  const largest = Math.max(...values.map(Math.abs));
  const smallest = Math.min(...values.filter(Boolean).map(Math.abs));
  const most = Math.max(3 - Math.floor(Math.log10(largest)), 2 - Math.floor(Math.log10(smallest)));
  const needed = Math.max(...values.map((value) => decimalsOf(value, 4)));
  return fixedFormat(largest, Math.min(most, needed)) ?? SCIENTIFIC;
}

/** Near 100% it keeps the digits that matter, so that 0.99999 never reads as certain. */
export function percentFormat(fraction: number, wide = false): string {
  // A bare 4.76E-08 beside 0.0002% invites a slip by a factor of 100, so a wide cell keeps its zeros for longer.
  if (isExtreme((wide && fraction < 1 ? 1e6 : 100) * fraction)) return SCIENTIFIC;
  const nines = fraction > 0.99 && fraction < 1 ? Math.floor(-Math.log10(1 - fraction)) : 0;
  return `0${decimals(decimalsOf(100 * fraction, Math.min(15, Math.max(3, nines + 2))))}%`;
}

/** For a table's column, so that its decimal points line up. */
export function columnFormat(values: number[]): (value: number) => string {
  const format = numberFormat(values);
  return () => format;
}

/** Data keeps up to seven figures, as it was typed. */
export function dataFormat(value: number): string {
  return (isExtreme(value) ? undefined : fixedFormat(Math.abs(value), decimalsOf(value, 7))) ?? numberFormat([value]);
}

/**
 * A format for a number that the reader can change by orders of magnitude. Its sections keep a small one from reading
 * as 0, and a large one from filling the cell with #.
 */
export function liveFormat(given: string | undefined, value: number | undefined): string | undefined {
  if (value === undefined || value < 0 || /[;E]/.test(given ?? "")) return given;
  if (given?.endsWith("%")) {
    return value > 0.5 ? `[<0.001]${SCIENTIFIC};[>0.999]0.0##%;0.0#%` : CHANCE;
  }
  if (value < 1) return `[<0.001]${SCIENTIFIC};[<1000]0.000##;${SCIENTIFIC}`;
  const magnitude = Math.floor(Math.log10(value));
  const usual = `#,##0${decimals(3 - magnitude)}`;
  return `[<${10 ** Math.min(2, magnitude - 1)}]General;[<10000000]${usual};${SCIENTIFIC}`;
}
