// The arguments of the thermal-shock functions.
import { boundedCache, lazy } from "../core/cache";
import { InputError, NoEstimateError } from "../core/errors";
import { formatNumber } from "../core/format";
import { scaleStrength } from "../core/size/scaling";
import { BODIES } from "../core/thermal/bodies";
import { type ShockBounds, shockBounds } from "../core/thermal/bounds";
import type { CrackedSolid } from "../core/thermal/hasselman";
import { MIN_FOURIER, SHAPE_RANGE, type Strength, type ThermalBody, thermalBody } from "../core/thermal/shock";
import { type Argument, isAbsent } from "../input/cell";
import { readFailureModel, readTestPiece } from "../input/mechanics";
import { type Domain, POISSON, POSITIVE, readGrid, readList, readNumber, readOptionalNumber } from "../input/numbers";
import { readOption } from "../input/options";
import { type CouponArguments, type CouponData, isBound, readCouponData } from "./coupon-data";

const MAX_INSTANTS = 10_000;
const MAX_CRACK_EVALUATIONS = 5_000_000;

export const THERMAL_SHAPE: Domain = {
  accepts: (x) => x >= SHAPE_RANGE[0] && x <= SHAPE_RANGE[1],
  expected: `a Weibull shape from ${SHAPE_RANGE[0]} to ${SHAPE_RANGE[1]}`,
};

const FOURIER: Domain = {
  accepts: (x) => x >= MIN_FOURIER,
  expected: "a Fourier number (diffusivity × time / radius²) of at least 1E-8, the earliest instant that is supported",
};

const BIOT: Domain = {
  accepts: (x) => x >= 1e-100,
  expected:
    "a Biot number (heat transfer coefficient × radius / conductivity) of at least 1E-100, or left out for instant cooling",
};

export const SIGNS = { POSITIVE: 1, NEGATIVE: -1 };

/** A steady body has no time and no bath. Passing over either would answer another question than the one asked. */
const steadyOnly = (name: string): Domain => ({
  accepts: (x) => x === 0,
  expected: `left out, since ${name} is in a steady state`,
});

export function readThermalBody(
  body: Argument,
  dimensions: Argument,
  modulus: Argument,
  poisson: Argument,
  expansion: Argument,
  biot: Argument,
): ThermalBody {
  const name = readOption("body", body, BODIES);
  return thermalBody(
    name,
    readList("dimensions", dimensions, BODIES[name].dimensions, POSITIVE),
    {
      modulus: readNumber("modulus", modulus, POSITIVE),
      poisson: readNumber("poisson", poisson, POISSON),
      expansion: readNumber("expansion", expansion, POSITIVE),
    },
    readOptionalNumber("biot", biot, BODIES[name].transient ? BIOT : steadyOnly(name)),
  );
}

type StrengthArguments = CouponArguments &
  Record<"criterion" | "poisson" | "shetty" | "specimen" | "dimensions", Argument>;

/** The material of THERMAL.PF and THERMAL.LIMIT: as typed, or fitted to coupons, which gives bounds too. */
export function readMaterial(body: ThermalBody, given: StrengthArguments) {
  const model = readFailureModel(given.criterion, given.poisson, null, given.shetty);
  const coupons = readCouponData(given);
  if (!coupons && !(isAbsent(given.specimen) && isAbsent(given.dimensions))) {
    throw new InputError("specimen describes the coupons of data, which is missing. scale is that of a unit volume.");
  }
  const piece = lazy(() => readTestPiece(given.specimen, given.dimensions, given.poisson, "specimen_dimensions"));
  const shape = coupons?.fit.parameter("shape") ?? readNumber("shape", given.shape, THERMAL_SHAPE);
  if (!THERMAL_SHAPE.accepts(shape)) {
    throw new NoEstimateError(
      `data gives a shape of ${formatNumber(shape)}, but this needs ${THERMAL_SHAPE.expected}. Check that it holds measured strengths.`,
    );
  }
  const scale = coupons
    ? scaleStrength(coupons.fit.parameter("scale"), shape, piece().effectiveSize(model, shape), 1)
    : readNumber("scale", given.scale, POSITIVE);
  const known = boundedCache<ShockBounds>(MAX_INSTANTS);
  return {
    strength: { shape, scale, model } satisfies Strength,
    coupons,
    cautions: coupons ? piece().cautions : [],
    /** A `fourier` of 0 stands for the whole quench. */
    boundsAt: ({ fit, uncertainty }: CouponData, sign: number, fourier: number) =>
      known(`${sign} ${fourier}`, () => {
        const tested = { sample: fit.sample, piece: piece(), toStress: 1, bounds: uncertainty.bounds };
        return shockBounds(tested, body, model, sign, fourier || undefined);
      }),
  };
}

/** In microseconds. Each instant needs its risk at a few dozen shapes. */
export const shockCost = (fourier: Argument) => (_: unknown, output: string) =>
  isBound(output) ? ((fourier?.flat().length ?? 0) > 1 ? 100_000 : 2000) : 0;

/** The one instant of a stress table. */
export function readInstant({ name }: ThermalBody, fourier: Argument): number | undefined {
  return BODIES[name].transient
    ? readNumber("fourier", fourier, FOURIER)
    : readOptionalNumber("fourier", fourier, steadyOnly(name));
}

/** `fourier` as a range to broadcast, in which 0 stands for the whole quench. */
export function instants({ name }: ThermalBody, fourier: Argument): readonly [Argument, Domain] {
  if (!BODIES[name].transient) return [fourier, steadyOnly(name)];
  const domain: Domain = {
    accepts: (x) => x === 0 || FOURIER.accepts(x),
    expected: `${FOURIER.expected}, or blank for the whole quench`,
  };
  if (new Set(readGrid("fourier", fourier, domain).flat()).size > MAX_INSTANTS) {
    throw new InputError("fourier holds more than 10,000 different numbers. Use fewer, spaced in a constant ratio.");
  }
  return [fourier, domain];
}

export const readCrackedSolid = (modulus: Argument, poisson: Argument, energy: Argument, crackDensity: number) =>
  ({
    modulus: readNumber("modulus", modulus, POSITIVE),
    poisson: readNumber("poisson", poisson, POISSON),
    fractureEnergy: readNumber("fracture_energy", energy, POSITIVE),
    crackDensity,
  }) satisfies CrackedSolid;

/** The unstable range does not scale with load, so every row is solved anew at every load. */
export function limitCrackWork(rows: number, load: Argument): void {
  if (rows * (load?.length ?? 1) * (load?.[0]?.length ?? 1) <= MAX_CRACK_EVALUATIONS) return;
  throw new InputError("The rows of stresses times the cells of load exceed 5,000,000. Use fewer loads.");
}
