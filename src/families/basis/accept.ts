// BASIS.ACCEPT: reads the qualification and the new lot, and names the results of the two tests.
import { KNOWN_QUALIFICATION, LOT_TESTS, MAX_LOT, strengthLimits, testModulus } from "../../core/basis/acceptance";
import { checkRange, summarize, type Summary } from "../../core/basis/summary";
import { InputError, NoEstimateError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import { extent } from "../../core/numeric/grids";
import { type Argument, isAbsent, type Result, rowsOf } from "../../input/cell";
import { type Domain, POSITIVE, readNumber, readOptionalNumber } from "../../input/numbers";
import { readOption } from "../../input/options";
import { readData } from "../../input/specimens/data";
import { summaryLabel } from "../../input/specimens/words";
import { nameValueTable, type Outputs, pickOutputs } from "../../output/results";
import { findUnit } from "../../units/units";
import { noteOf } from "../fit";
import { listSpecimens, readCv } from "./qualification";

const ROWS = ["verdict", "mean_lower", "mean_upper", "minimum_lower", "sample_mean", "sample_minimum", "count", "note"];

export const ALPHA: Domain = {
  accepts: (x) => x >= 1e-5 && x <= 0.5,
  expected: "from 0.00001 to 0.5, such as 0.05 for 5%",
};
export const COUNT: Domain = {
  accepts: (x) => Number.isInteger(x) && x >= 2 && x <= MAX_LOT,
  expected: "a whole number of specimens from 2 to 1,000",
};
const SPECIMENS: Domain = { accepts: (x) => Number.isInteger(x) && x >= 2, expected: "a whole number of 2 or more" };

interface Lot extends Summary {
  minimum: number;
  unit?: string;
  warnings: string[];
}

function readLot(name: string, argument: Argument): Lot {
  const data = readData(argument, null, name);
  const values = listSpecimens(data.sample, name).map((i) => data.sample.values[i]);
  if (values.length < 2) throw new InputError(`${name} holds one value. The test needs 2 or more specimens.`);
  checkRange(name, values);
  const warnings = data.warnings.map((text) => `In ${name}: ${text}`);
  return { ...summarize(values), minimum: extent(values)[0], unit: findUnit(data.unit)?.symbol, warnings };
}

/** "Average" and "Std. dev." serve too, but not "Mean + 1 SD", nor a specimen called S. */
function statisticNamed(label: string): string | undefined {
  const found = summaryLabel(label);
  return found?.match === "whole" || found?.statistic === "n" ? found.statistic : undefined;
}

/**
 * Two columns with rows named mean, sd and n. The limits of `STRENGTH` need no n, so a range of just the other two is a
 * summary as well, with n = 0.
 */
function readSummary(argument: Argument): Omit<Lot, "minimum"> | undefined {
  const rows = rowsOf("data", argument);
  if (rows[0].length !== 2) return undefined;
  const [mean, sd, n] = ["mean", "sd", "n"].map((word) =>
    rows.filter(([label]) => typeof label === "string" && statisticNamed(label) === word),
  );
  const numbers = rows.filter(([, cell]) => typeof cell === "number" && cell !== 0);
  if (!mean.length || !sd.length || (!n.length && numbers.length > 2)) return undefined;
  if ([mean, sd, n].some((found) => found.length > 1)) {
    throw new InputError("data has more than one row named mean, sd or n. Select one summary.");
  }
  const read = ([[label, cell]]: unknown[][], domain: Domain) => readNumber(`data (${label})`, [[cell]], domain);
  const summary = { mean: read(mean, POSITIVE), sd: read(sd, POSITIVE), n: n.length && read(n, SPECIMENS) };
  checkRange("data", [summary.mean, summary.sd]);
  return { ...summary, warnings: [] };
}

const absent = (message: string) => (): never => {
  throw new NoEstimateError(message);
};

export function acceptResult(
  given: Record<"data" | "sample" | "output" | "test" | "alpha" | "cv" | "count", Argument>,
): Result {
  const test = readOption("test", given.test, LOT_TESTS, "STRENGTH");
  const alpha = readOptionalNumber("alpha", given.alpha, ALPHA) ?? 0.05;
  const cv = readCv(given.cv);
  const qualification = readSummary(given.data) ?? readLot("data", given.data);
  const lot = isAbsent(given.sample) ? undefined : readLot("sample", given.sample);
  if (lot?.unit && qualification.unit && lot.unit !== qualification.unit)
    throw new InputError(`data is in ${qualification.unit}, but sample is in ${lot.unit}. Convert them to one unit.`);
  const count = readOptionalNumber("count", given.count, COUNT) ?? lot?.n;
  if (lot && count !== lot.n)
    throw new InputError(`count is ${count}, but sample holds ${lot.n} specimens. Leave count out.`);
  if (!qualification.sd)
    throw new NoEstimateError("The values of data are all equal, so they set no limits. Record more digits.");

  const tested = () => lot ?? absent("Without sample there are only limits, and no verdict.")();
  const warnings = [...qualification.warnings, ...(lot?.warnings ?? [])];
  let outputs: Outputs;
  if (test === "STRENGTH") {
    if (!count) throw new InputError("sample is not given. Give the new lot's values, or their number in count.");
    if (count > MAX_LOT) throw new InputError(`sample holds ${formatNumber(count, 9)} specimens; the limit is 1,000.`);
    const limits = strengthLimits(qualification, count, alpha, cv);
    const other = absent("Only MODULUS has mean_upper, t and p_value.");
    outputs = {
      verdict: () => (limits.passes(tested()) ? "pass" : "fail"),
      mean_lower: () => limits.mean,
      mean_upper: other,
      minimum_lower: () => limits.minimum,
      k_mean: () => limits.factors.mean,
      k_minimum: () => limits.factors.minimum,
      t: other,
      p_value: other,
      note: () => noteOf({ warnings }, () => [KNOWN_QUALIFICATION]),
    };
  } else {
    if (!lot)
      throw new InputError("MODULUS needs sample, since its limits depend on the new lot's scatter. Give its values.");
    if (!qualification.n) throw new InputError("MODULUS needs the number of specimens in data. Add a row named n.");
    const result = testModulus(qualification, lot, alpha, cv);
    const other = absent("Only STRENGTH has minimum_lower, k_mean and k_minimum.");
    outputs = {
      verdict: () => (result.passed ? "pass" : "fail"),
      mean_lower: () => result.lower,
      mean_upper: () => result.upper,
      minimum_lower: other,
      k_mean: other,
      k_minimum: other,
      t: () => result.t,
      p_value: () => result.pValue,
      note: () => warnings.join(" "),
    };
  }
  Object.assign(outputs, {
    sample_mean: () => tested().mean,
    sample_minimum: () => tested().minimum,
    count: () => count,
  });
  return pickOutputs(given.output, outputs, () => nameValueTable(ROWS, outputs));
}
