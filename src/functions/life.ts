import { timeShare, WAVEFORMS } from "../core/life/waveforms";
import { EXPONENT, lifeFitResult, RATIO, readLifePart, readProof, TIME } from "../families/life";
import { loads } from "../input/mechanics";
import { NON_NEGATIVE, PROBABILITY } from "../input/numbers";
import { readOption } from "../input/options";
import { broadcast, broadcastOutputs } from "../output/broadcast";

/**
 * Fits slow crack growth (static or dynamic fatigue) to stress-rate tests, stress-rupture tests and inert strengths.
 * @customfunction LIFE.FIT
 * @param tests A headed table, a row for each coupon: stress, then a rate or a time, and optionally censored. A rate of "inert" marks an inert strength.
 * @param output One result by name, such as exponent, or a range of names. Left out, the whole table.
 * @param method MLE (default) or REGRESSION.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param exponent Holds the crack-growth exponent N at a known value. Tests at a single rate or stress need it.
 * @param specimen The coupons' kind, as in SIZE.EFFECTIVE. Only unit_scale and unit_constant need it.
 * @param dimensions The coupons' dimensions, in the order of SIZE.EFFECTIVE.
 * @param criterion The failure criterion, as in BATDORF.PF. Default NORMAL.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @remarks Cracks grow at a speed proportional to the stress intensity to the power `exponent` (N). The kinds of test
 * may be mixed, in one unit of stress and one of time. `shape` is the Weibull modulus of inert strength. `rate_strength`
 * (D) is the strength at unit rate, and `time_strength` the stress that lasts unit time.
 *
 * `scale` (inert) and `constant` (B, in stress² × time) need inert rows, and belong to the coupons. `unit_scale` and
 * `unit_constant` also need `specimen`, and are what LIFE.PROOF takes, with the same criterion. By name only:
 * `shape_lower`, `shape_upper`, `constant_lower`, `constant_upper` and `skipped`.
 *
 * Without inert rows, a rate at which coupons come near their inert strength makes N too high, which is unsafe. MLE has
 * likelihood-ratio bounds, and its strengths are 63.2% points. REGRESSION is the customary log-log line, for comparison:
 * it takes rates or times, leaves run-outs out, and gives geometric means.
 * @example =LIFE.FIT({"stress","rate";178,0.1;198,0.1;214,0.1;226,0.1;248,100;281,100;297,100;322,100}, "exponent") → 18.9411
 */
export function LIFE_FIT(
  tests: unknown[][],
  output?: unknown[][],
  method?: unknown[][],
  confidence?: unknown[][],
  exponent?: unknown[][],
  specimen?: unknown[][],
  dimensions?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const mechanics = { specimen, dimensions, criterion, poisson, flaws, shetty };
  return lifeFitResult({ tests, output, method, confidence, exponent, ...mechanics });
}

/**
 * The probability that a part fails within a time under load, with confidence bounds, straight from crack-growth tests.
 * @customfunction LIFE.PF
 * @param tests A headed table, a row for each coupon: stress, then a rate or a time, and optionally censored. A rate of "inert" marks an inert strength.
 * @param specimen The coupons' kind, as in SIZE.EFFECTIVE, such as BEND4 or BALL-ON-THREE-BALLS.
 * @param dimensions The coupons' dimensions, in the stress table's unit of length and in the order of SIZE.EFFECTIVE.
 * @param stresses The part's stresses at the peak of the load, a row for each element, as in BATDORF.PF.
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param time The time in service, in the tests' unit of time. For cycles: their number divided by the frequency.
 * @param output estimate (default), lower, upper or note, or a range of these names.
 * @param criterion The failure criterion, as in BATDORF.PF. Default NORMAL.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param load A factor on every stress. Default 1; a negative one reverses them.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param waveform CONSTANT (default), RAMP, SINE, TRIANGLE or SQUARE.
 * @param ratio The least load over the greatest, from -1 to 1. Default 0.
 * @param exponent Holds the crack-growth exponent N at a known value. Tests at a single rate or stress need it.
 * @remarks It needs neither the constant B nor inert strengths, but without those a load briefer than the tests gets too
 * low a risk. `note` says so, and how far `time` reaches beyond the longest test. `time`, `load` and `output` take ranges.
 *
 * `upper` is the cautious bound. The bounds are by likelihood ratio, and a little optimistic: with 40 coupons, the true
 * ten-year risk lies above `upper` about 8% of the time, not 5%. The model assumes the tests' temperature and
 * environment, one kind of flaw, and no threshold. Cycles count only for their time under stress, so ceramics with true
 * cyclic fatigue, such as zirconia, fail sooner.
 * @example =LIFE.PF({"stress","rate";178,0.1;198,0.1;214,0.1;226,0.1;248,100;281,100;297,100;322,100}, "BEND4", {40,20,4,3}, {60,0;55,55}, {200;150}, 3.156E8) → 0.13608
 */
export function LIFE_PF(
  tests: unknown[][],
  specimen: unknown[][],
  dimensions: unknown[][],
  stresses: unknown[][],
  sizes: unknown[][],
  time: unknown[][],
  output?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  load?: unknown[][],
  flaws?: unknown[][],
  confidence?: unknown[][],
  shetty?: unknown[][],
  waveform?: unknown[][],
  ratio?: unknown[][],
  exponent?: unknown[][],
): unknown[][] {
  const coupons = { tests, specimen, dimensions, exponent, confidence };
  const part = readLifePart({ ...coupons, stresses, sizes, criterion, poisson, flaws, shetty, waveform, ratio });
  const outputs = part.outputs<{ time: number; load: number }>(
    (life, x, level) => life.probability(x.time, Math.abs(x.load), level),
    (_, x) => [x.time, Math.abs(x.load)],
  );
  return broadcastOutputs({ time: [time, TIME], load: loads(load) }, output, outputs, part.cost);
}

/**
 * The factor on a part's stresses that it carries for a time with a given probability of failure, with confidence bounds,
 * straight from crack-growth tests.
 * @customfunction LIFE.LOAD
 * @param tests A headed table, a row for each coupon: stress, then a rate or a time, and optionally censored. A rate of "inert" marks an inert strength.
 * @param specimen The coupons' kind, as in SIZE.EFFECTIVE, such as BEND4 or BALL-ON-THREE-BALLS.
 * @param dimensions The coupons' dimensions, in the stress table's unit of length and in the order of SIZE.EFFECTIVE.
 * @param stresses The part's stresses at the peak of the load, a row for each element, as in BATDORF.PF.
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param time The time in service, in the tests' unit of time. For cycles: their number divided by the frequency.
 * @param probability The probability of failure, such as 0.001.
 * @param output estimate (default), lower, upper or note, or a range of these names.
 * @param criterion The failure criterion, as in BATDORF.PF. Default NORMAL.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param waveform CONSTANT (default), RAMP, SINE, TRIANGLE or SQUARE.
 * @param ratio The least load over the greatest, from -1 to 1. Default 0.
 * @param exponent Holds the crack-growth exponent N at a known value. Tests at a single rate or stress need it.
 * @remarks The inverse of LIFE.PF, with the same assumptions and slightly optimistic bounds. `lower` is the allowable
 * load. A column of times against a row of probabilities is the strength-probability-time (SPT) diagram.
 * @example =LIFE.LOAD({"stress","rate";178,0.1;198,0.1;214,0.1;226,0.1;248,100;281,100;297,100;322,100}, "BEND4", {40,20,4,3}, {60,0;55,55}, {200;150}, 3.156E8, 0.001, "lower") → 0.345129
 */
export function LIFE_LOAD(
  tests: unknown[][],
  specimen: unknown[][],
  dimensions: unknown[][],
  stresses: unknown[][],
  sizes: unknown[][],
  time: unknown[][],
  probability: unknown[][],
  output?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  confidence?: unknown[][],
  shetty?: unknown[][],
  waveform?: unknown[][],
  ratio?: unknown[][],
  exponent?: unknown[][],
): unknown[][] {
  const coupons = { tests, specimen, dimensions, exponent, confidence };
  const part = readLifePart({ ...coupons, stresses, sizes, criterion, poisson, flaws, shetty, waveform, ratio });
  const outputs = part.outputs<{ time: number; probability: number }>(
    (life, x, level) => life.load(x.time, x.probability, level),
    (life, x) => [x.time, life.load(x.time, x.probability)],
  );
  return broadcastOutputs({ time: [time, TIME], probability: [probability, PROBABILITY] }, output, outputs, part.cost);
}

/**
 * The lifetime of a part under load: the time by which it fails with a given probability, with confidence bounds,
 * straight from crack-growth tests.
 * @customfunction LIFE.TIME
 * @param tests A headed table, a row for each coupon: stress, then a rate or a time, and optionally censored. A rate of "inert" marks an inert strength.
 * @param specimen The coupons' kind, as in SIZE.EFFECTIVE, such as BEND4 or BALL-ON-THREE-BALLS.
 * @param dimensions The coupons' dimensions, in the stress table's unit of length and in the order of SIZE.EFFECTIVE.
 * @param stresses The part's stresses at the peak of the load, a row for each element, as in BATDORF.PF.
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param probability The probability of failure, such as 0.001.
 * @param output estimate (default), lower, upper or note, or a range of these names.
 * @param criterion The failure criterion, as in BATDORF.PF. Default NORMAL.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param load A factor on every stress. Default 1; a negative one reverses them.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param waveform CONSTANT (default), RAMP, SINE, TRIANGLE or SQUARE.
 * @param ratio The least load over the greatest, from -1 to 1. Default 0.
 * @param exponent Holds the crack-growth exponent N at a known value. Tests at a single rate or stress need it.
 * @remarks The inverse of LIFE.PF, with the same assumptions and slightly optimistic bounds. The result is in the tests'
 * unit of time, and is 0 where too many parts break on loading, which only inert strengths can show. `lower` is the life
 * to rely on. `probability`, `load` and `output` take ranges.
 * @example =LIFE.TIME({"stress","rate";178,0.1;198,0.1;214,0.1;226,0.1;248,100;281,100;297,100;322,100}, "BEND4", {40,20,4,3}, {60,0;55,55}, {200;150}, 0.001) → 162732
 */
export function LIFE_TIME(
  tests: unknown[][],
  specimen: unknown[][],
  dimensions: unknown[][],
  stresses: unknown[][],
  sizes: unknown[][],
  probability: unknown[][],
  output?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  load?: unknown[][],
  flaws?: unknown[][],
  confidence?: unknown[][],
  shetty?: unknown[][],
  waveform?: unknown[][],
  ratio?: unknown[][],
  exponent?: unknown[][],
): unknown[][] {
  const coupons = { tests, specimen, dimensions, exponent, confidence };
  const part = readLifePart({ ...coupons, stresses, sizes, criterion, poisson, flaws, shetty, waveform, ratio });
  const outputs = part.outputs<{ probability: number; load: number }>(
    (life, x, level) => life.time(x.probability, Math.abs(x.load), level),
    (life, x) => [life.time(x.probability, Math.abs(x.load)), Math.abs(x.load)],
  );
  return broadcastOutputs({ probability: [probability, PROBABILITY], load: loads(load) }, output, outputs, part.cost);
}

/**
 * The time at the peak stress that grows a crack as much as a ramp or a cyclic load does.
 * @customfunction LIFE.EQUIVALENT
 * @param time How long the varying load acts. For cycles: their number divided by the frequency.
 * @param exponent The crack-growth exponent N, above 2.
 * @param waveform CONSTANT, RAMP, SINE, TRIANGLE or SQUARE.
 * @param ratio The least load over the greatest, from -1 to 1. Default 0.
 * @remarks The time multiplied by the mean of (load/peak)^N over the cycle, in which compression counts as 0. RAMP rises
 * once, from `ratio` to 1. Use it to add the ramp up to the `hold` of LIFE.PROOF. Ceramics with true cyclic fatigue, such
 * as zirconia, fail sooner than this implies. `time`, `exponent` and `ratio` take ranges.
 * @example =LIFE.EQUIVALENT(3600, 20, "SINE") → 451.334
 */
export function LIFE_EQUIVALENT(
  time: unknown[][],
  exponent: unknown[][],
  waveform: unknown[][],
  ratio?: unknown[][],
): unknown[][] {
  const name = readOption("waveform", waveform, WAVEFORMS);
  return broadcast(
    { time: [time, TIME], exponent: [exponent, EXPONENT], ratio: [ratio, RATIO] },
    (x) => x.time * timeShare({ waveform: name, ratio: x.ratio }, x.exponent),
  );
}

/**
 * What a proof test does: the risk left in its survivors, the share that it breaks, and the life that it assures.
 * @customfunction LIFE.PROOF
 * @param stresses The part's stresses under the service load, a row for each element, as in BATDORF.PF.
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param shape The Weibull shape (modulus m) of inert strength.
 * @param scale The inert Weibull scale of a unit volume (area): unit_scale of LIFE.FIT.
 * @param exponent The crack-growth exponent N, above 2.
 * @param constant The crack-growth constant B, in stress² × time: unit_constant of LIFE.FIT.
 * @param time The time in service, in the constant's unit of time.
 * @param proof The factor on the service load in the proof test. Blank or 0 is no test.
 * @param output probability (default), lost, assured_life, proof_needed or note, or a range of these names.
 * @param criterion The failure criterion, as in BATDORF.PF. Default NORMAL.
 * @param poisson Poisson's ratio, which the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param hold How long the proof load is held. Default 0.
 * @param unload How long it takes to remove the proof load, evenly. Default 0.
 * @remarks `probability` is that a survivor fails within `time`, and `lost` the share of parts that the test breaks. No
 * survivor fails before `assured_life`, and `proof_needed` is the factor that assures `time`. The parameters are taken
 * as exact. The proof load must stress the part as the service load does, in the same environment.
 *
 * Cracks grow during unloading too, so an `unload` of 0 is the best case, and a slow one leaves almost no assurance:
 * `note` says when. Add the ramp up to `hold` with LIFE.EQUIVALENT. `time`, `proof` and `output` take ranges.
 * @example =LIFE.PROOF({300,150}, 100, 7.65, 1122.83029, 30, 320, 10000, 0, "probability", "PIA") → 0.212645
 */
export function LIFE_PROOF(
  stresses: unknown[][],
  sizes: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  exponent: unknown[][],
  constant: unknown[][],
  time: unknown[][],
  proof?: unknown[][],
  output?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
  hold?: unknown[][],
  unload?: unknown[][],
): unknown[][] {
  const constants = { shape, scale, exponent, constant };
  const { outputs, cost } = readProof({
    stresses,
    sizes,
    ...constants,
    criterion,
    poisson,
    flaws,
    shetty,
    hold,
    unload,
  });
  return broadcastOutputs({ time: [time, TIME], proof: [proof, NON_NEGATIVE] }, output, outputs, cost);
}
