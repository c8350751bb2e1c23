// The arguments and results of the LIFE functions.
import { lazy } from "../core/cache";
import { type Caution, caution, noteOf } from "../core/caution";
import { attempt, InputError, NoEstimateError } from "../core/errors";
import { levelOf, type Side } from "../core/fitting/options";
import { growthCautions, serviceCautions } from "../core/life/cautions";
import { fitGrowth, materialConstants, rateStrength } from "../core/life/fit";
import { type LifePrediction, predictLife } from "../core/life/prediction";
import { type GrowthConstants, proofTest, type ProofTiming } from "../core/life/proof";
import { type GrowthRegression, regressGrowth } from "../core/life/regression";
import { countOf, failuresOf, MAX_EXPONENT } from "../core/life/tests";
import { type Cycle, WAVEFORMS } from "../core/life/waveforms";
import { riskCautions } from "../core/multiaxial/diagnosis";
import { eitherWay, type StressField } from "../core/multiaxial/field";
import type { Risk } from "../core/multiaxial/risk";
import { type Argument, isAbsent, type Result } from "../input/cell";
import { readFailureModel, readTestPiece } from "../input/mechanics";
import { type Domain, NON_NEGATIVE, POSITIVE, readConfidence, readNumber, readOptionalNumber } from "../input/numbers";
import { readOption } from "../input/options";
import { readGrowthTests } from "../input/specimens/growth-tests";
import type { Outputs } from "../output/results";
import { sideOutputs, tableOrOutputs } from "./fit";
import { readPart } from "./parts";

export const EXPONENT: Domain = {
  accepts: (x) => x >= 2.001 && x <= 10 * MAX_EXPONENT,
  expected: "a crack-growth exponent above 2 and at most 10,000; glasses have about 15, and ceramics 20 to 200",
};

export const RATIO: Domain = {
  accepts: (x) => x >= -1 && x <= 1,
  expected: "the least load over the greatest, from -1 to 1",
};

/** A blank would call any part safe. */
export const TIME: Domain = { accepts: (x) => x > 0, expected: "a time above 0, in the unit of the tests" };

type Given<Name extends string> = Record<Name, Argument>;
type Mechanics = Given<"specimen" | "dimensions" | "criterion" | "poisson" | "flaws" | "shetty">;

/** The cautions, or the reason why there is no result. */
function noteOrReason(always: readonly Caution[], cautions: () => readonly Caution[]): string {
  const found = attempt(cautions);
  return found instanceof NoEstimateError ? `${noteOf(always)} ${found.message}`.trim() : noteOf([...always, ...found]);
}

const FIT_TABLE = [
  ...["method", "exponent", "exponent_lower", "exponent_upper", "shape", "rate_strength", "time_strength", "scale"],
  ...["constant", "unit_scale", "unit_constant", "n", "failures", "loglik", "note"],
];

export function lifeFitResult(
  given: Given<"tests" | "output" | "method" | "confidence" | "exponent"> & Mechanics,
): Result {
  const method = readOption("method", given.method, ["MLE", "REGRESSION"], "MLE");
  const confidence = readConfidence(given.confidence);
  const known = readOptionalNumber("exponent", given.exponent, EXPONENT);
  const hasSpecimen = !isAbsent(given.specimen) || !isAbsent(given.dimensions);
  const piece = hasSpecimen ? readTestPiece(given.specimen, given.dimensions, given.poisson) : undefined;
  const model = readFailureModel(given.criterion, given.poisson, given.flaws, given.shetty);
  const table = readGrowthTests(given.tests);
  const { tests } = table;

  const likeliest = lazy(() => {
    if (method === "MLE") return fitGrowth(tests, known);
    throw new NoEstimateError("REGRESSION gives no Weibull shape, nor anything that rests on one. Use MLE for those.");
  });
  const line = lazy<GrowthRegression>(() => (method === "MLE" ? likeliest() : regressGrowth(tests, known)));
  const material = lazy(() => {
    likeliest().scale();
    if (piece) return materialConstants(likeliest(), piece, model);
    throw new NoEstimateError("unit_scale and unit_constant need the coupons' specimen and dimensions.");
  });
  const bounds = (name: string, bound: (level: number) => number): Outputs => ({
    [`${name}_lower`]: () => bound(levelOf("lower", confidence)),
    [`${name}_upper`]: () => bound(levelOf("upper", confidence)),
  });
  function cautions(): Caution[] {
    if (method === "MLE") return [...growthCautions(likeliest()), ...(piece?.cautions ?? [])];
    line();
    const text = "The regression leaves the run-outs out, which biases it. MLE uses them.";
    return tests.some(({ runOut }) => runOut) ? [caution("run-outs-unused", "serious", text)] : [];
  }

  const outputs: Outputs = {
    method: () => method,
    exponent: () => line().exponent,
    ...bounds("exponent", (level) => line().exponentBound(level)),
    shape: () => likeliest().growth.shape,
    ...bounds("shape", (level) => likeliest().shapeBound(level)),
    rate_strength: () => rateStrength(line().logTimeStrength, line().exponent),
    time_strength: () => Math.exp(line().logTimeStrength),
    scale: () => likeliest().scale(),
    constant: () => line().constant(),
    ...bounds("constant", (level) => likeliest().constantBound(level)),
    unit_scale: () => material().scale,
    unit_constant: () => material().constant,
    n: () => countOf(tests),
    failures: () => countOf(failuresOf(tests)),
    skipped: () => table.skipped,
    loglik: () => likeliest().loglik,
    note: () => noteOrReason(table.cautions(), cautions),
  };
  return tableOrOutputs(given.output, FIT_TABLE, outputs, line);
}

function readCycle(waveform: Argument, ratio: Argument): Cycle {
  const cycle = {
    waveform: readOption("waveform", waveform, WAVEFORMS, "CONSTANT"),
    ratio: readOptionalNumber("ratio", ratio, RATIO) ?? 0,
  };
  if (cycle.ratio < 0 && isAbsent(waveform)) {
    throw new InputError(
      "ratio reverses the load, but waveform is blank, which holds it. Give SINE, TRIANGLE or SQUARE.",
    );
  }
  return cycle;
}

/** What LIFE.PF, LIFE.LOAD and LIFE.TIME share. */
export function readLifePart(
  given: Given<"tests" | "stresses" | "sizes" | "confidence" | "waveform" | "ratio" | "exponent"> & Mechanics,
) {
  const confidence = readConfidence(given.confidence);
  const cycle = readCycle(given.waveform, given.ratio);
  const known = readOptionalNumber("exponent", given.exponent, EXPONENT);
  const table = readGrowthTests(given.tests);
  const { tests } = table;
  const piece = readTestPiece(given.specimen, given.dimensions, given.poisson);
  const part = readPart(given.stresses, given.sizes, given.criterion, given.poisson, given.flaws, given.shetty);
  const fit = lazy(() => fitGrowth(tests, known));
  const ofTests = lazy(() => [...growthCautions(fit()), ...piece.cautions]);
  const under = eitherWay(part.field, (field) => {
    const prediction = predictLife(fit(), piece, field, part.model, cycle);
    const ofField = lazy(() => fieldCautions(part, field, prediction.risk));
    return { prediction, ofField };
  });

  return {
    /** `service` gives the time and the size of the load that a cell is about. */
    outputs<Input extends Record<string, number>>(
      result: (part: LifePrediction, input: Input, level?: number) => number,
      service: (part: LifePrediction, input: Input) => [time: number, load: number],
    ): Outputs<Input> {
      const level = (side: Side) => (side === "estimate" ? undefined : levelOf(side, confidence));
      return {
        ...sideOutputs((x: Input, side) => result(under(x.load ?? 1).prediction, x, level(side))),
        note: (x) =>
          noteOrReason(table.cautions(), () => {
            const { prediction, ofField } = under(x.load ?? 1);
            return [...serviceCautions(prediction, ...service(prediction, x)), ...ofTests(), ...ofField()];
          }),
      };
    },
    /** In microseconds. A bound takes several hundred passes over the tests. */
    cost: (_: unknown, output: string) =>
      output === "estimate" ? 5 : output === "note" ? 50 + tests.length / 4 : 1000 + 50 * tests.length,
  };
}

export function readProof(
  given: Given<"stresses" | "sizes" | keyof GrowthConstants | keyof ProofTiming> &
    Omit<Mechanics, "specimen" | "dimensions">,
) {
  const constants = {
    shape: readNumber("shape", given.shape, POSITIVE),
    scale: readNumber("scale", given.scale, POSITIVE),
    exponent: readNumber("exponent", given.exponent, EXPONENT),
    constant: readNumber("constant", given.constant, POSITIVE),
  };
  const timing = {
    hold: readNumber("hold", given.hold, NON_NEGATIVE),
    unload: readNumber("unload", given.unload, NON_NEGATIVE),
  };
  const part = readPart(given.stresses, given.sizes, given.criterion, given.poisson, given.flaws, given.shetty);
  const test = proofTest(part.field, part.model, constants, timing);
  const ofField = lazy(() => fieldCautions(part, part.field, test.risk));
  const outputs: Outputs<{ time: number; proof: number }> = {
    probability: (x) => test.probability(x.time, x.proof),
    lost: (x) => test.lost(x.proof),
    assured_life: (x) => test.assuredLife(x.proof),
    proof_needed: (x) => test.proofNeeded(x.time),
    note: (x) => noteOf([...test.cautions(x.proof), ...ofField()]),
  };
  /** In microseconds. */
  const cost = (_: unknown, output: string) => (output === "probability" || output === "lost" ? test.terms / 2 : 5);
  return { outputs, cost };
}

const fieldCautions = ({ cautions, model }: ReturnType<typeof readPart>, field: StressField, risk: Risk): Caution[] => [
  ...cautions,
  ...riskCautions(field, model, risk),
];
