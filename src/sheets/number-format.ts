// Number formats, and formulas that round a live result as the pane rounds its figures.
import type { Rounding } from "../core/format";
import type { SheetCell } from "./sheet";

const SCIENTIFIC = "0.000E+00";

/** For a live chance of failure: always in percent, with enough decimals to show one in a trillion. */
export const CHANCE = "[<0.000001]0.0000000000%;[<0.001]0.000000%;0.000%";

/** For any other live result. It keeps the leading digits and fits its column, in whatever units the inputs are. */
export const MAGNITUDE = `[<0.1]${SCIENTIFIC};[<1000000]#,##0.000;${SCIENTIFIC}`;

/** Shows all of a number of four significant figures. */
const ROUNDED = `[<1000]General;[<1000000000]#,##0;${SCIENTIFIC}`;

/** A number that was written out, as a cell that holds that number and shows the same digits. Other text stays text. */
export function asShown(text: string): Pick<SheetCell, "value" | "format"> {
  const [, whole, decimals = "", exponent = "", percent] = /^(-?[\d,]+)(\.\d+)?(e-?\d+)?(%?)$/.exec(text) ?? [];
  if (whole === undefined) return { value: text };
  const value = Number(whole.replaceAll(",", "") + decimals + exponent);
  const places = decimals.replace(/\d/g, "0");
  const format = (exponent ? `0${places}E+00` : `#,##0${places}`) + percent;
  return { value: percent ? Number((value / 100).toPrecision(15)) : value, format };
}

const ROUNDERS = { nearest: "ROUND", down: "ROUNDDOWN", up: "ROUNDUP" };

const toFigures = (x: string, digits: number, rounding: Rounding) =>
  `${ROUNDERS[rounding]}(${x},${digits - 1}-INT(LOG10(${x})))`;

type Live = { formula: string; format: string };

/** The cell `x` to `digits` significant figures. What is no positive number is passed on as it is. */
export const liveRounded = (x: string, digits: number, rounding: Rounding): Live => ({
  formula: `=IFERROR(${toFigures(x, digits, rounding)},${x})`,
  format: ROUNDED,
});

/** The chance in the cell `p` as `formatChance` words it: "1 in 310,000", or "35%" above 1 in 10. It is for reading only. */
export function liveChance(p: string, rounding: Rounding): Live {
  const odds = toFigures(`1/${p}`, 2, rounding === "nearest" ? rounding : rounding === "up" ? "down" : "up");
  return {
    formula: `=IF(${p}<1E-12,"less than 1 in a trillion",IF(${p}>0.1,${toFigures(p, 2, rounding)},${odds}))`,
    format: `[<=1]0%;"1 in "#,##0`,
  };
}

/**
 * A format for a number that the reader can change by orders of magnitude. Its sections keep a small one from reading
 * as 0, and a large one from filling the cell with #.
 */
export function liveFormat(given: string | undefined, value: number): string | undefined {
  if (value < 0 || /[;E]/.test(given ?? "")) return given;
  if (given?.endsWith("%")) return value > 0.5 ? `[<0.001]${SCIENTIFIC};[>0.999]0.0#####%;0.0#%` : CHANCE;
  if (value < 1) return `[<0.001]${SCIENTIFIC};[<1000]0.000##;${SCIENTIFIC}`;
  const magnitude = Math.floor(Math.log10(value));
  const usual = `#,##0${magnitude < 3 ? `.${"0".repeat(3 - magnitude)}` : ""}`;
  return `[<${10 ** Math.min(2, magnitude - 1)}]General;[<10000000]${usual};${SCIENTIFIC}`;
}
