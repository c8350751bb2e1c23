// The maximum-likelihood fit of crack-growth tests, with likelihood-ratio bounds.
import { NoEstimateError } from "../errors";
import type { FailureModel } from "../multiaxial/criteria";
import { logUniaxialConstant } from "../multiaxial/orientations";
import { beyondMaxShape } from "../multiaxial/prediction";
import { type Profile, profileBound } from "../numeric/profile";
import { findRoot, solveIncreasing } from "../numeric/roots";
import { normalQuantile } from "../numeric/special";
import type { TestPiece } from "../specimens/specimens";
import { type Growth, lifeShape, type Likelihood, likelihoodOf, strengthShape } from "./likelihood";
import { findMaximum, type Parameter, spaceOf, WALLS } from "./search";
import { failuresOf, type GrowthTest, type Loading, requireGrowthTests } from "./tests";

/** The true value lies below a bound with confidence `level`. Strengths are 63.2% points, of the coupons. */
export interface GrowthFit {
  /** The tests that took part. */
  readonly tests: readonly GrowthTest[];
  readonly likelihood: Likelihood;
  /** b is in the likelihood's unit of stress. */
  readonly growth: Growth;
  /** c. */
  readonly level: number;
  readonly loglik: number;
  readonly hasInert: boolean;
  readonly exponent: number;
  readonly exponentKnown: boolean;
  /** ln S, the stress that lasts unit time, without the inert term. */
  readonly logTimeStrength: number;
  scale(): number;
  constant(): number;
  shapeBound(level: number): number;
  exponentBound(level: number): number;
  constantBound(level: number): number;
  /** The stress at which coupons under this loading have the risk e^`logRisk`. */
  strength(loading: Loading, logRisk?: number): number;
  /** A bound on a quantity whose value, with the other parameters, fixes c. */
  bound(quantity: Quantity, level: number): { value: number; reached: boolean; growth: Growth };
}

export interface Quantity extends Pick<Profile, "estimate" | "range" | "step"> {
  levelAt(value: number, growth: Growth): number;
}

export function fitGrowth(given: readonly GrowthTest[], exponent?: number): GrowthFit {
  requireGrowthTests(given, exponent);
  const hasInert = failuresOf(given).some(({ kind }) => kind === "inert");
  // Inert run-outs alone are likeliest at an infinite inert strength, which is b = 0.
  const tests = hasInert ? given : given.filter(({ kind }) => kind !== "inert");
  const likelihood = likelihoodOf(tests);
  const { growth, free, logExposure, rivals } = findMaximum(tests, likelihood, exponent);
  const { level, loglik } = likelihood.best(growth);
  const { logUnit } = likelihood;

  /** Profiles `quantity` over the parameters `others`. */
  function profile(
    others: Parameter[],
    quantity: Pick<Profile, "estimate" | "range" | "step">,
    valueAt: (growth: Growth) => number,
    held: (value: number) => Partial<Growth>,
    loglikAt: (growth: Growth, value: number) => number,
    confidence: number,
  ) {
    const deviate = normalQuantile(confidence);
    const space = spaceOf(others, logExposure);
    const growthAt = (value: number, at: number[]) => space.growth(at, { ...growth, ...held(value) });
    const { value, reached, parameters } = profileBound(
      {
        ...quantity,
        loglik: (value, at) => loglikAt(growthAt(value, at), value),
        top: { at: space.coordinates(growth), value: loglik },
        box: space.box,
        rivals: rivals
          .filter((rival) => likelihood.best(rival).loglik > loglik - deviate ** 2 / 2)
          .map((rival) => ({ value: valueAt(rival), at: space.coordinates(rival) })),
      },
      deviate,
    );
    return { value, reached, growth: growthAt(value, parameters) };
  }

  function parameterBound(name: Parameter, confidence: number): number {
    const shift = name === "exponent" ? 2 : 0;
    const isLog = name === "logConstant";
    const natural = (value: number) => (isLog ? value : shift + Math.exp(value));
    const valueAt = (at: Growth) => (isLog ? at[name] : Math.log(at[name] - shift));
    const estimate = valueAt(growth);
    const { value, reached } = profile(
      free.filter((other) => other !== name),
      { estimate, range: isLog ? [estimate - 2000, logExposure + 100] : WALLS[name], step: isLog ? 0.5 : 0.1 },
      valueAt,
      (value) => ({ [name]: natural(value) }),
      (at) => likelihood.best(at).loglik,
      confidence,
    );
    if (reached) return natural(value);
    const side = confidence > 0.5 ? "upper" : "lower";
    const reach = name === "exponent" ? (confidence > 0.5 ? " below 1,000" : " above 2") : "";
    throw new NoEstimateError(
      `The tests set no ${side} bound${reach} on the ${isLog ? "constant" : name}. Test more coupons, at rates or stresses further apart.`,
    );
  }

  function needingInert(compute: () => number): number {
    if (hasInert) return compute();
    throw new NoEstimateError(
      'The inert scale and the constant need inert strengths. Add rows to tests whose rate is "inert".',
    );
  }
  const constantOf = (logConstant: number) => Math.exp(logConstant + 2 * logUnit);

  return {
    tests,
    likelihood,
    growth,
    level,
    loglik,
    hasInert,
    exponent: growth.exponent,
    exponentKnown: exponent !== undefined,
    logTimeStrength: logUnit - level / strengthShape(growth),
    scale: () =>
      needingInert(() => Math.exp(logUnit - (level + lifeShape(growth) * growth.logConstant) / growth.shape)),
    constant: () => needingInert(() => constantOf(growth.logConstant)),
    shapeBound: (confidence) => parameterBound("shape", confidence),
    exponentBound(confidence) {
      if (exponent === undefined) return parameterBound("exponent", confidence);
      throw exponentWasGiven();
    },
    constantBound: (confidence) => needingInert(() => constantOf(parameterBound("logConstant", confidence))),
    strength(loading, logRisk = 0) {
      const excess = (x: number) =>
        level + likelihood.logRisk({ ...loading, stress: Math.exp(x), runOut: false, count: 1 }, growth) - logRisk;
      return Math.exp(solveIncreasing(excess, logUnit, 0.25, 1e-10));
    },
    bound: (quantity, confidence) =>
      profile(
        free,
        quantity,
        (at) => valueOf(quantity, at, likelihood.best(at).level),
        () => ({}),
        (at, value) => likelihood.at(at, quantity.levelAt(value, at)),
        confidence,
      ),
  };
}

/** The quantity at these parameters, or the nearer end of its range. */
function valueOf({ levelAt, range: [least, greatest] }: Quantity, growth: Growth, level: number): number {
  const excess = (value: number) => levelAt(value, growth) - level;
  const [below, above] = [excess(least), excess(greatest)];
  if (below * above <= 0) return findRoot(excess, least, greatest, 1e-9, below, above);
  return Math.abs(below) < Math.abs(above) ? least : greatest;
}

export const exponentWasGiven = (): NoEstimateError =>
  new NoEstimateError("The exponent was given, so it has no bounds, and no other bound allows for an error in it.");

/** D, the strength at unit rate, from ln S: D^(N+1) = (N+1)·S^N. */
export const rateStrength = (logTimeStrength: number, exponent: number): number =>
  Math.exp((Math.log(exponent + 1) + exponent * logTimeStrength) / (exponent + 1));

/** The inert scale of a unit size in uniform tension, and the B of a single flaw, which depends on the criterion. */
export function materialConstants(fit: GrowthFit, piece: TestPiece, model: FailureModel) {
  const { growth } = fit;
  const logSize = beyondMaxShape((shape) => Math.log(piece.effectiveSize(model, shape)));
  const logConstant = beyondMaxShape((shape) => logUniaxialConstant(model, shape));
  const logFlaws = (shape: number) => logSize(shape) - logConstant(shape);
  return {
    scale: fit.scale() * Math.exp(logSize(growth.shape) / growth.shape),
    constant: fit.constant() * Math.exp((logFlaws(strengthShape(growth)) - logFlaws(growth.shape)) / lifeShape(growth)),
  };
}
