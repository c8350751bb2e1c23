// A study's crack-growth tests, in one unit of stress and one of time.
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import type { GrowthTest } from "../../core/life/tests";
import type { Input } from "../../finding/finding";
import { isMissing } from "../../input/specimens/cells";
import { growthTestsOf, mayBeRamps, tiedAtLongest } from "../../input/specimens/growth-tests";
import { parseAddress } from "../../sheets/address";
import { factor, findRateUnit, findUnit } from "../../units/units";
import type { StudyInput } from "../input";
import { hasDimensions, testPieceOf } from "../material/material";
import { Missing, Question } from "../needs";
import { readSpecimens, type Specimens, type TableFacts } from "../table/specimens";
import { tableOf, togglePoint } from "../table/table";
import { type LifeChoices, lifeNeeds } from "./choices";

/** What the numbers of a column were multiplied by. */
export interface Conversion {
  factor: number;
  from: string;
  to: string;
}

export interface LifeTests {
  input: StudyInput<LifeChoices>;
  /** Test `i` is specimen `i`. */
  specimens: Specimens & TableFacts;
  tests: GrowthTest[];
  stressUnit?: string;
  timeUnit: string;
  /** Such as "MPa/s". */
  rateUnit: string;
  conversions: { rate?: Conversion; time?: Conversion };
  inputs: Input[];
}

const HELD = { label: "Held at that stress", choices: { timeIs: "held" } };
const RAMPED = { label: "Ramped up to it", choices: { timeIs: "ramp" } };

export function readLifeTests(input: StudyInput<LifeChoices>): LifeTests {
  const { choices } = input;
  const specimens = readSpecimens(input.cells.data, choices.table, lifeNeeds(choices));
  const { tests: written, units } = writtenTests(input, specimens);
  const has = (kind: GrowthTest["kind"]) => written.some((test) => test.kind === kind);

  const rateUnits = findRateUnit(units.rate);
  if (units.rate && rateUnits?.of.dimension !== "stress" && rateUnits?.of.dimension !== "force") {
    throw new InputError(
      `The rates are in ${units.rate}, which is not a rate of stress or force. Use the times to fracture instead, or head them such as "Rate (MPa/s)".`,
    );
  }
  const ofRates = rateUnits?.of.dimension === "stress" ? rateUnits.of.symbol : undefined;
  const stressUnit = (specimens.coupon ? undefined : choices.unit) ?? specimens.unit ?? ofRates;
  if (findUnit(stressUnit) && !findUnit(stressUnit, "stress")) {
    throw new Question(`The values are in ${stressUnit}, which is not a stress.`, [
      { label: "They are forces: turn them into strengths", choices: { table: { ...choices.table, forces: true } } },
    ]);
  }
  const per = has("rate") ? (choices.ratePer ?? rateUnits?.per.symbol ?? askRateUnit(stressUnit)) : undefined;
  const ofTimes = has("time") ? (choices.timeUnit ?? findUnit(units.time, "time")?.symbol ?? askTimeUnit()) : undefined;
  const timeUnit = per ?? ofTimes ?? "s";
  const rateUnit = stressUnit ? `${stressUnit}/${timeUnit}` : `per ${timeUnit}`;
  const toRate = rateUnits && per ? stressPer(rateUnits.of.symbol, stressUnit, choices, specimens) : 1;
  const toTime = ofTimes ? factor(ofTimes, timeUnit) : 1;

  const tests = written.map((test): GrowthTest => {
    if (test.kind !== "time") return test.kind === "rate" ? { ...test, rate: test.rate * toRate } : test;
    const { stress, runOut, count, time } = test;
    if (choices.timeIs === "ramp") return { kind: "rate", rate: stress / (time * toTime), stress, runOut, count };
    return { ...test, time: time * toTime, runOut: runOut || (choices.tied?.time === time && choices.tied.runOut) };
  });
  const inputs: (Input | false | undefined)[] = [
    !!per && { label: "Unit of the rates", value: `${rateUnits?.of.symbol ?? stressUnit ?? "stress"}/${per}` },
    !!ofTimes && { label: "Unit of the times", value: ofTimes },
    !!ofTimes && { label: "The times are", value: choices.timeIs === "ramp" ? "Of ramps" : "Under a held stress" },
    choices.tied?.runOut && { label: "Run-outs at", value: choices.tied.time, unit: ofTimes },
    !!choices.exponent && { label: "Known crack-growth exponent", value: choices.exponent },
  ];
  return {
    ...{ input, specimens, tests, stressUnit, timeUnit, rateUnit },
    conversions: {
      rate: toRate === 1 ? undefined : { factor: toRate, from: `${rateUnits?.of.symbol}/${per}`, to: rateUnit },
      time: toTime === 1 ? undefined : { factor: toTime, from: ofTimes ?? "", to: timeUnit },
    },
    inputs: [...specimens.inputs, ...inputs.filter((one) => typeof one === "object")],
  };
}

/** The tests in the table's own units, once every doubt about them is settled. */
function writtenTests({ choices, cells }: StudyInput<LifeChoices>, specimens: Specimens) {
  const { rate, time } = specimens.factors;
  if (!rate && !time) {
    throw new Question("The table needs a column of stress rates, or of times to failure, beside the stresses.", [
      { label: "Choose other cells", field: "Cells" },
    ]);
  }
  const hasRate = (i: number) => !isMissing(rate?.cells[i]);
  if (choices.timeIs !== "ramp" && time?.cells.some((cell, i) => !isMissing(cell) && hasRate(i))) {
    const i = time.cells.findIndex((cell, k) => !isMissing(cell) && hasRate(k));
    throw new Question(
      `The coupon in ${specimens.cell(i)} has both a rate and a time. If it was held at its stress, clear its rate.`,
      [{ ...RAMPED, label: "All coupons were ramped to fracture" }],
    );
  }
  const times = time && { ...time, cells: time.cells.map((cell, i) => (hasRate(i) ? "" : cell)) };
  const read = growthTestsOf(specimens.sample, rate, times, (i, cause, part) => {
    const table = togglePoint(tableOf(cells.data ?? [], choices.table, lifeNeeds(choices)), specimens.id(i));
    const row = parseAddress(specimens.cell(i), "-").row + 1;
    const subject = part ? `The ${part} in row ${row}` : `Row ${row}`;
    return new Question(`${subject} ${cause}`, [{ label: "Leave it out", choices: { table } }]);
  });
  if (!choices.timeIs && mayBeRamps(read.tests)) {
    throw new Question("Nearly every time has a stress of its own. How were those coupons loaded?", [RAMPED, HELD]);
  }
  const tied = choices.timeIs === "ramp" ? undefined : tiedAtLongest(read.tests);
  if (tied && tied !== choices.tied?.time) {
    throw new Question(`Several coupons lasted exactly the longest time, ${formatNumber(tied, 9)}. Did they fail?`, [
      { label: "No, they are run-outs", choices: { tied: { time: tied, runOut: true } } },
      { label: "Yes, they failed", choices: { tied: { time: tied, runOut: false } } },
    ]);
  }
  return read;
}

function askRateUnit(stressUnit: string | undefined): never {
  const answers = ["s", "min", "h"].map((ratePer) => ({
    label: stressUnit ? `${stressUnit}/${ratePer}` : `Stress per ${ratePer}`,
    choices: { ratePer },
  }));
  throw new Question("In which unit are the rates?", answers);
}

function askTimeUnit(): never {
  const answers = ["s", "min", "h", "days"].map((timeUnit) => ({ label: timeUnit, choices: { timeUnit } }));
  throw new Question("In which unit are the times?", answers);
}

/** The stress, in the tests' unit, for one `unit` of stress or of force on the coupon. */
function stressPer(unit: string, stressUnit: string | undefined, choices: LifeChoices, table: TableFacts): number {
  if (!stressUnit || !findUnit(stressUnit, "stress")) {
    const answers = ["MPa", "GPa", "ksi", "psi"].map((symbol) => ({ label: symbol, choices: { unit: symbol } }));
    throw new Question("In which unit are the stresses?", answers);
  }
  if (findUnit(unit, "stress")) return factor(unit, stressUnit);
  const { coupon = choices.coupon } = table;
  const piece = hasDimensions(coupon) ? testPieceOf({ coupon, poisson: choices.poisson }) : undefined;
  if (!piece || !choices.lengthUnit) throw new Missing([`the coupon's dimensions, which turn ${unit} into a stress`]);
  return piece.peakStress(factor(unit, "N")) * factor("mm", choices.lengthUnit, 2) * factor("MPa", stressUnit);
}
