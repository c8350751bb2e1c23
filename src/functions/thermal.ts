import { toCell } from "../input/cell";
import { broadcast, broadcastOutputs } from "../output/broadcast";
import { loads } from "../input/mechanics";
import { ANY, NON_NEGATIVE, POSITIVE, PROBABILITY, readNumber } from "../input/numbers";
import { readOption } from "../input/options";
import { besideTable, readStresses, readStressField } from "../input/stresses/table";
import { predictionOutputs } from "../families/coupon-data";
import {
  instants,
  limitCrackWork,
  readCrackedSolid,
  readInstant,
  readMaterial,
  readThermalBody,
  shockCost,
  SIGNS,
} from "../families/thermal";
import { crackFailure } from "../core/thermal/crack-population";
import { COMPRESSION, equivalentNormalStresses } from "../core/thermal/equivalent";
import { criticalStress, restrainedStress, unstableCracks } from "../core/thermal/hasselman";
import { shells, shockLimit, shockProbability } from "../core/thermal/shock";

/**
 * Hasselman's critical temperature drop, or stress, at which cracks of a given length start to run.
 * @customfunction THERMAL.CRITICAL
 * @param crack_length The length l of the cracks: the radius of a penny-shaped crack.
 * @param modulus Young's modulus of the uncracked material.
 * @param poisson Poisson's ratio.
 * @param expansion The thermal expansion per degree, such as 7.7E-6.
 * @param fracture_energy The energy per area of new crack face, in stress × length: J/m² with Pa and m.
 * @param crack_density Cracks per volume. Left out, they are too sparse to soften the body.
 * @param output delta_t (default) or stress.
 * @remarks For a body that is cooled evenly while held on all sides, which is the most severe case. With modulus E,
 * Poisson's ratio ν, fracture energy G and N cracks per volume, stress = √(π·G·E / (2(1 − ν²)·l)) · (1 + 16(1 −
 * ν²)·N·l³ / (9(1 − 2ν))), and delta_t = stress · (1 − 2ν) / (expansion · E). crack_length and crack_density take ranges.
 * @example =THERMAL.CRITICAL(1E-5, 370E9, 0.25, 7.7E-6, 25, 1E10) → 218.493
 */
export function THERMAL_CRITICAL(
  crack_length: unknown[][],
  modulus: unknown[][],
  poisson: unknown[][],
  expansion: unknown[][],
  fracture_energy: unknown[][],
  crack_density?: unknown[][],
  output?: unknown[][],
): unknown[][] {
  const solid = readCrackedSolid(modulus, poisson, fracture_energy, 0);
  const perDegree = restrainedStress(solid, readNumber("expansion", expansion, POSITIVE));
  const stress = (x: { crack_length: number; crack_density: number }) =>
    criticalStress({ ...solid, crackDensity: x.crack_density }, x.crack_length);
  return broadcastOutputs(
    { crack_length: [crack_length, POSITIVE], crack_density: [crack_density, NON_NEGATIVE] },
    output,
    { delta_t: (x) => stress(x) / perDegree, stress },
  );
}

/**
 * The shortest or the longest crack that a temperature drop makes unstable, by Hasselman's theory.
 * @customfunction THERMAL.CRACKS
 * @param delta_t The drop in temperature.
 * @param modulus Young's modulus of the uncracked material.
 * @param poisson Poisson's ratio.
 * @param expansion The thermal expansion per degree, such as 7.7E-6.
 * @param fracture_energy The energy per area of new crack face, in stress × length: J/m² with Pa and m.
 * @param crack_density Cracks per volume.
 * @param output shortest (default) or longest.
 * @remarks The two crack radii at which THERMAL.CRITICAL equals delta_t. Shorter cracks are too small to run, and longer
 * ones soften the body enough to relieve it. Where every crack is stable, the result is #N/A. delta_t takes a range.
 * @example =THERMAL.CRACKS(300, 370E9, 0.25, 7.7E-6, 25, 1E10, {"shortest","longest"}) → {5.30405E-6,6.75792E-4}
 */
export function THERMAL_CRACKS(
  delta_t: unknown[][],
  modulus: unknown[][],
  poisson: unknown[][],
  expansion: unknown[][],
  fracture_energy: unknown[][],
  crack_density: unknown[][],
  output?: unknown[][],
): unknown[][] {
  const density = readNumber("crack_density", crack_density, POSITIVE);
  const solid = readCrackedSolid(modulus, poisson, fracture_energy, density);
  const range = unstableCracks(solid, readNumber("expansion", expansion, POSITIVE));
  return broadcastOutputs({ delta_t: [delta_t, ANY] }, output, {
    shortest: (x) => range(x.delta_t)[0],
    longest: (x) => range(x.delta_t)[1],
  });
}

/**
 * The equivalent normal stress of each row: the root mean square of the normal stress over all planes.
 * @customfunction THERMAL.EQUIVALENT
 * @param stresses A row for each point, laid out as for BATDORF.PF.
 * @param compression IGNORE (default) counts compressed planes as free of stress; INCLUDE counts them like tensile ones.
 * @remarks Spills one column, row for row beside the input. Equal tension σ on all sides gives σ, and uniaxial tension
 * gives σ/√5. It is the stress that THERMAL.CRACKPF sets against Hasselman's critical stress.
 * @example =THERMAL.EQUIVALENT({100,0,0;120,40,-90}) → {44.7214;52.3545}
 */
export function THERMAL_EQUIVALENT(stresses: unknown[][], compression?: unknown[][]): unknown[][] {
  const rule = readOption("compression", compression, COMPRESSION, "IGNORE");
  const table = readStresses(stresses);
  return besideTable(table, "equivalent", equivalentNormalStresses(table.field, rule));
}

/**
 * Temperature and thermal stresses across a tube or a quenched rod, as a table that the BATDORF functions take.
 * @customfunction THERMAL.FIELD
 * @param body HOLLOW-CYLINDER (steady heat flow) or SOLID-CYLINDER (a quench).
 * @param dimensions In a row or a column. Hollow: inner radius, outer radius, length. Solid: radius, length.
 * @param delta_t How much hotter the bore is than the outside, or the rod than the bath. It may be negative.
 * @param modulus Young's modulus.
 * @param poisson Poisson's ratio.
 * @param expansion The thermal expansion per degree, such as 7.7E-6.
 * @param fourier The instant of the quench, as diffusivity × time / radius². SOLID-CYLINDER needs it.
 * @param biot Heat transfer coefficient × radius / conductivity. Left out, the surface cools at once.
 * @remarks Spills a header and a few hundred thin shells, from the inside out: `radius`, `volume`, `temperature`,
 * `radial`, `hoop` and `axial`. Temperature is counted from the outside of the tube, or from the bath. The cylinder is
 * long and its ends are free. The shells are integration points, crowded where the stress is steep, so their number
 * changes with fourier, which may be as small as 1E-8.
 * @example =THERMAL.FIELD("HOLLOW-CYLINDER", {50,100,200}, 60, 370000, 0.25, 7.7E-6) → "radius"
 */
export function THERMAL_FIELD(
  body: unknown[][],
  dimensions: unknown[][],
  delta_t: unknown[][],
  modulus: unknown[][],
  poisson: unknown[][],
  expansion: unknown[][],
  fourier?: unknown[][],
  biot?: unknown[][],
): unknown[][] {
  const part = readThermalBody(body, dimensions, modulus, poisson, expansion, biot);
  const rows = shells(part, readNumber("delta_t", delta_t, ANY), readInstant(part, fourier));
  const header = ["radius", "volume", "temperature", "radial", "hoop", "axial"] as const;
  return [[...header], ...rows.map((row) => header.map((name) => toCell(row[name])))];
}

/**
 * The probability that a tube fails under a temperature difference, or a rod in a quench.
 * @customfunction THERMAL.PF
 * @param body HOLLOW-CYLINDER (steady heat flow) or SOLID-CYLINDER (a quench).
 * @param dimensions In a row or a column. Hollow: inner radius, outer radius, length. Solid: radius, length.
 * @param delta_t How much hotter the bore is than the outside, or the rod than the bath. It may be negative.
 * @param modulus Young's modulus.
 * @param poisson Poisson's ratio.
 * @param expansion The thermal expansion per degree, such as 7.7E-6.
 * @param shape The Weibull shape (modulus m), from 1 to 200.
 * @param scale The Weibull scale of a unit volume, not of the coupons: SIZE.SCALE(coupon scale, shape, effective volume, 1).
 * @param criterion A criterion for volume flaws, as in BATDORF.PF. Default NORMAL.
 * @param fourier One instant of the quench, as diffusivity × time / radius². Default: the whole quench.
 * @param biot Heat transfer coefficient × radius / conductivity. Left out, the surface cools at once.
 * @param shetty Shetty's constant C. Default 0.82.
 * @param data The coupons' strengths, fitted in place of shape and scale, which must then be 0. This gives bounds.
 * @param specimen With data: the coupons' kind, as in SIZE.EFFECTIVE.
 * @param specimen_dimensions With data: the coupons' dimensions, in the body's unit of length.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names. Bounds need data.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR, as in PART.PF.
 * @remarks Over the whole quench, each flaw takes the highest stress it ever sees, which is worse than any one instant.
 * With fourier (1E-8 or more), only the stresses of that instant count, and not those before it. delta_t and fourier
 * take ranges; a blank or 0 among the Fourier numbers stands for the whole quench.
 *
 * With data, in the unit of modulus, the bounds carry the uncertainty of the coupons' fit. `upper` is the cautious one.
 * @example =THERMAL.PF("HOLLOW-CYLINDER", {0.05,0.1,0.2}, 120, 370E9, 0.25, 7.7E-6, 9, 120E6) → 0.0625266
 */
export function THERMAL_PF(
  body: unknown[][],
  dimensions: unknown[][],
  delta_t: unknown[][],
  modulus: unknown[][],
  poisson: unknown[][],
  expansion: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  criterion?: unknown[][],
  fourier?: unknown[][],
  biot?: unknown[][],
  shetty?: unknown[][],
  data?: unknown[][],
  specimen?: unknown[][],
  specimen_dimensions?: unknown[][],
  output?: unknown[][],
  confidence?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const part = readThermalBody(body, dimensions, modulus, poisson, expansion, biot);
  const tested = { data, specimen, dimensions: specimen_dimensions, confidence, censored, bounds };
  const { strength, coupons, cautions, boundsAt } = readMaterial(part, {
    shape,
    scale,
    criterion,
    poisson,
    shetty,
    ...tested,
  });
  return broadcastOutputs(
    { delta_t: [delta_t, ANY], fourier: instants(part, fourier) },
    output,
    predictionOutputs(
      coupons,
      (x) => shockProbability(part, strength, x.delta_t, x.fourier || undefined),
      (x, level, fitted) => boundsAt(fitted, x.delta_t < 0 ? -1 : 1, x.fourier).probability(Math.abs(x.delta_t), level),
      cautions,
    ),
    shockCost(fourier),
  );
}

/**
 * The temperature difference at which a tube, or a rod in a quench, fails with a given probability.
 * @customfunction THERMAL.LIMIT
 * @param body HOLLOW-CYLINDER (steady heat flow) or SOLID-CYLINDER (a quench).
 * @param dimensions In a row or a column. Hollow: inner radius, outer radius, length. Solid: radius, length.
 * @param probability The probability of failure, such as 0.01 for 99% reliability.
 * @param modulus Young's modulus.
 * @param poisson Poisson's ratio.
 * @param expansion The thermal expansion per degree, such as 7.7E-6.
 * @param shape The Weibull shape (modulus m), from 1 to 200.
 * @param scale The Weibull scale of a unit volume, not of the coupons: SIZE.SCALE(coupon scale, shape, effective volume, 1).
 * @param criterion A criterion for volume flaws, as in BATDORF.PF. Default NORMAL.
 * @param fourier One instant of the quench, as diffusivity × time / radius². Default: the whole quench.
 * @param biot Heat transfer coefficient × radius / conductivity. Left out, the surface cools at once.
 * @param shetty Shetty's constant C. Default 0.82.
 * @param sign POSITIVE (default) for a hot bore or a cooled rod; NEGATIVE for a hot outside or a heated rod.
 * @param data The coupons' strengths, fitted in place of shape and scale, which must then be 0. This gives bounds.
 * @param specimen With data: the coupons' kind, as in SIZE.EFFECTIVE.
 * @param specimen_dimensions With data: the coupons' dimensions, in the body's unit of length.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names. Bounds need data.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR, as in PART.PF.
 * @remarks The delta_t at which THERMAL.PF gives this probability. The two signs have different limits: a tube takes
 * less when it is heated from outside. probability and fourier take ranges.
 *
 * With data, in the unit of modulus, the bounds carry the uncertainty of the coupons' fit. For either sign, `lower` is
 * the milder difference, and the one to design with.
 * @example =THERMAL.LIMIT("HOLLOW-CYLINDER", {0.05,0.1,0.2}, 0.1, 370E9, 0.25, 7.7E-6, 9, 120E6, "SERR-PENNY") → 132.807
 */
export function THERMAL_LIMIT(
  body: unknown[][],
  dimensions: unknown[][],
  probability: unknown[][],
  modulus: unknown[][],
  poisson: unknown[][],
  expansion: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  criterion?: unknown[][],
  fourier?: unknown[][],
  biot?: unknown[][],
  shetty?: unknown[][],
  sign?: unknown[][],
  data?: unknown[][],
  specimen?: unknown[][],
  specimen_dimensions?: unknown[][],
  output?: unknown[][],
  confidence?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const part = readThermalBody(body, dimensions, modulus, poisson, expansion, biot);
  const tested = { data, specimen, dimensions: specimen_dimensions, confidence, censored, bounds };
  const { strength, coupons, cautions, boundsAt } = readMaterial(part, {
    shape,
    scale,
    criterion,
    poisson,
    shetty,
    ...tested,
  });
  const sense = SIGNS[readOption("sign", sign, SIGNS, "POSITIVE")];
  return broadcastOutputs(
    { probability: [probability, PROBABILITY], fourier: instants(part, fourier) },
    output,
    predictionOutputs(
      coupons,
      (x) => shockLimit(part, strength, x.probability, sense, x.fourier || undefined),
      (x, level, fitted) => sense * boundsAt(fitted, sense, x.fourier).limit(x.probability, level),
      cautions,
    ),
    shockCost(fourier),
  );
}

/**
 * The probability that a stressed part holds an unstable crack, from the distribution of its crack lengths.
 * @customfunction THERMAL.CRACKPF
 * @param stresses A row for each element, laid out as for BATDORF.PF; THERMAL.FIELD gives such a table.
 * @param sizes A column of volumes, or one volume for all rows. Blank takes the table's volume column.
 * @param crack_shape The Weibull shape of the crack lengths.
 * @param crack_scale The Weibull scale of the crack lengths, each the radius of a penny-shaped crack.
 * @param crack_density Cracks per volume.
 * @param modulus Young's modulus of the uncracked material.
 * @param poisson Poisson's ratio.
 * @param fracture_energy The energy per area of new crack face, in stress × length: J/m² with Pa and m.
 * @param load A factor on every stress. Default 1.
 * @remarks It needs no strength test. Each row adds its volume × crack_density × the share of cracks that lie in
 * Hasselman's unstable range at its THERMAL.EQUIVALENT stress, and the probability is 1 − exp(−sum). load takes a range;
 * rows times loads may be at most 5,000,000.
 * @example =THERMAL.CRACKPF({9E8,8E8,0;11E8,2E8,-3E8}, {1E-11;2E-11}, 3, 4E-5, 1E10, 370E9, 0.25, 25) → 0.037447
 */
export function THERMAL_CRACKPF(
  stresses: unknown[][],
  sizes: unknown[][],
  crack_shape: unknown[][],
  crack_scale: unknown[][],
  crack_density: unknown[][],
  modulus: unknown[][],
  poisson: unknown[][],
  fracture_energy: unknown[][],
  load?: unknown[][],
): unknown[][] {
  const density = readNumber("crack_density", crack_density, POSITIVE);
  const solid = readCrackedSolid(modulus, poisson, fracture_energy, density);
  const shape = readNumber("crack_shape", crack_shape, POSITIVE);
  const scale = readNumber("crack_scale", crack_scale, POSITIVE);
  const { field } = readStressField(stresses, sizes, "VOLUME");
  limitCrackWork(field.sizes.length, load);
  const failure = crackFailure(field, solid, { shape, scale });
  return broadcast({ load: loads(load) }, (x) => failure(x.load));
}
