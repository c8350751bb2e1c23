import { toCell } from "../input/cell";
import { broadcast, broadcastOutputs } from "../output/broadcast";
import { loads, readFlaws, readShetty } from "../input/mechanics";
import { POISSON, POSITIVE, PROBABILITY, readConfidence, readNumber } from "../input/numbers";
import { comparisonTable, predictWithNote, readCouponTest, readPart } from "../families/parts";
import { besideTable, readStressField } from "../input/stresses/table";
import { eitherWay, reversed } from "../core/multiaxial/field";
import { allowableLoad, effectiveSize, failureProbability, fieldRisk, requireTension } from "../core/multiaxial/risk";

/**
 * The probability that a brittle part fails, from a table of its stresses and the material's Weibull parameters.
 * @customfunction BATDORF.PF
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param shape The Weibull shape (modulus m).
 * @param scale The Weibull scale of a unit volume (area), not the coupons' own: SIZE.SCALE(coupon scale, shape, effective size, 1).
 * @param criterion NORMAL (default), PIA, MTS-GRIFFITH, SERR-GRIFFITH, SHETTY-GRIFFITH; for volume flaws MTS-, SERR- or SHETTY-PENNY; for surface flaws SERR-NOTCH, SHETTY-NOTCH or SHETTY-SEMICIRCLE.
 * @param poisson Poisson's ratio, which the PENNY criteria and SERR-NOTCH need.
 * @param load A factor on every stress. Default 1; a negative one reverses them.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @remarks Sums the risk of every row over all crack orientations, or over the principal stresses for PIA. All criteria
 * agree in uniaxial tension, and compression alone adds no risk. Under a header, columns are matched by name (SX, S11,
 * S1, hoop, …) and the others are ignored. For surface flaws, the principal stress nearest zero is dropped.
 *
 * `load` takes a range, at almost no further cost. Within a range 0 is no load, but a lone 0 or blank is an error.
 * Shapes above 1,000 need PIA. BATDORF.COMPARE has a `note` column that warns of a coarse mesh and of broken
 * assumptions.
 * @example =BATDORF.PF({300,0;280,280}, {2;1.5}, 10, 700, "PIA") → 0.000732387
 */
export function BATDORF_PF(
  stresses: unknown[][],
  sizes: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  load?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const { field, model } = readPart(stresses, sizes, criterion, poisson, flaws, shetty);
  const [m, unitScale] = [readNumber("shape", shape, POSITIVE), readNumber("scale", scale, POSITIVE)];
  const risk = eitherWay(field, (loaded) => fieldRisk(loaded, model, m));
  return broadcast({ load: loads(load) }, (x) => failureProbability(risk(x.load), unitScale, Math.abs(x.load)));
}

/**
 * The factor on a part's stresses at which it fails with a given probability.
 * @customfunction BATDORF.LOAD
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param shape The Weibull shape (modulus m).
 * @param scale The Weibull scale of a unit volume (area), not the coupons' own: SIZE.SCALE(coupon scale, shape, effective size, 1).
 * @param probability The probability of failure, such as 0.001.
 * @param criterion NORMAL (default), PIA, MTS-GRIFFITH, SERR-GRIFFITH, SHETTY-GRIFFITH; for volume flaws MTS-, SERR- or SHETTY-PENNY; for surface flaws SERR-NOTCH, SHETTY-NOTCH or SHETTY-SEMICIRCLE.
 * @param poisson Poisson's ratio, which the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @remarks The inverse of BATDORF.PF, for stresses in proportion to the load. `probability` takes a range. A table
 * without tension gives #N/A.
 * @example =BATDORF.LOAD({300,0;280,280}, {2;1.5}, 10, 700, 0.001, "PIA") → 1.03165
 */
export function BATDORF_LOAD(
  stresses: unknown[][],
  sizes: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  probability: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const { field, model } = readPart(stresses, sizes, criterion, poisson, flaws, shetty);
  const unitScale = readNumber("scale", scale, POSITIVE);
  const risk = fieldRisk(field, model, readNumber("shape", shape, POSITIVE));
  return broadcast({ probability: [probability, PROBABILITY] }, (x) => allowableLoad(risk, unitScale, x.probability));
}

/**
 * The volume or area in uniform tension that is as likely to fail as a part, at the part's largest principal stress.
 * @customfunction BATDORF.EFFECTIVE
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param shape The Weibull shape (modulus m).
 * @param criterion NORMAL (default), PIA, MTS-GRIFFITH, SERR-GRIFFITH, SHETTY-GRIFFITH; for volume flaws MTS-, SERR- or SHETTY-PENNY; for surface flaws SERR-NOTCH, SHETTY-NOTCH or SHETTY-SEMICIRCLE.
 * @param poisson Poisson's ratio, which the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @remarks It compares designs when no scale is known: the risk is in proportion to effective size × (largest principal
 * stress)^shape. Stress in several directions can make it exceed the part's real size.
 * @example =BATDORF.EFFECTIVE({300,0;280,280}, {2;1.5}, 10, "PIA") → 3.50484
 */
export function BATDORF_EFFECTIVE(
  stresses: unknown[][],
  sizes: unknown[][],
  shape: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const { field, model } = readPart(stresses, sizes, criterion, poisson, flaws, shetty);
  return [[toCell(effectiveSize(fieldRisk(field, model, readNumber("shape", shape, POSITIVE))))]];
}

/**
 * Each row's share of a part's risk of failure, which shows where it is likely to break.
 * @customfunction BATDORF.RISK
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param shape The Weibull shape (modulus m).
 * @param criterion NORMAL (default), PIA, MTS-GRIFFITH, SERR-GRIFFITH, SHETTY-GRIFFITH; for volume flaws MTS-, SERR- or SHETTY-PENNY; for surface flaws SERR-NOTCH, SHETTY-NOTCH or SHETTY-SEMICIRCLE.
 * @param poisson Poisson's ratio, which the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @remarks Spills one column, row for row beside `stresses`, with `risk` beside its header. The shares add up to 1 and
 * do not depend on the load. Where a few rows carry most of the risk, the mesh is too coarse or the stress is singular.
 * @example =BATDORF.RISK({300,0;280,280}, {2;1.5}, 10, "PIA") → {0.570640;0.429360}
 */
export function BATDORF_RISK(
  stresses: unknown[][],
  sizes: unknown[][],
  shape: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const part = readPart(stresses, sizes, criterion, poisson, flaws, shetty);
  const risk = fieldRisk(part.field, part.model, readNumber("shape", shape, POSITIVE));
  requireTension(risk);
  return besideTable(part, "risk", risk.shares);
}

/**
 * A part's failure probability under every criterion, side by side.
 * @customfunction BATDORF.COMPARE
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param shape The Weibull shape (modulus m).
 * @param scale The Weibull scale of a unit volume (area), not the coupons' own: SIZE.SCALE(coupon scale, shape, effective size, 1).
 * @param poisson Poisson's ratio.
 * @param load A factor on every stress. Default 1; a negative one reverses them.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @remarks Spills a header and a row for each of the eight criteria that suit `flaws`: `criterion`, `probability`,
 * `effective_size`, `mean_load` (the mean factor on the stresses at which parts fail) and `note`, which warns of a
 * coarse mesh, of strong compression, and of surface rows that are not in plane stress. One `scale` serves all rows, so
 * it should come from uniaxial coupons.
 * @example =BATDORF.COMPARE({300,0;280,280}, {2;1.5}, 10, 700, 0.25) → "criterion"
 */
export function BATDORF_COMPARE(
  stresses: unknown[][],
  sizes: unknown[][],
  shape: unknown[][],
  scale: unknown[][],
  poisson: unknown[][],
  load?: unknown[][],
  flaws?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const settings = {
    shape: readNumber("shape", shape, POSITIVE),
    scale: readNumber("scale", scale, POSITIVE),
    poisson: readNumber("poisson", poisson, POISSON),
    load: readNumber("load", ...loads(load)),
    flaws: readFlaws(flaws),
    shetty: readShetty(shetty),
  };
  const { field, cautions } = readStressField(stresses, sizes, settings.flaws);
  return comparisonTable(settings.load < 0 ? reversed(field) : field, { ...settings, cautions });
}

/**
 * A part's probability of failure, with confidence bounds, straight from coupon strengths and a table of its stresses.
 * @customfunction PART.PF
 * @param data The coupons' strengths, as peak stresses.
 * @param specimen The coupons' kind: TENSION, TENSION-ROD, BEND3, BEND4, BEND3-ROD, BEND4-ROD, RING-ON-RING, PISTON-ON-THREE-BALLS, BALL-ON-THREE-BALLS or BALL-ON-RING.
 * @param dimensions The coupons' dimensions, in the stress table's unit of length; for BEND4: outer span, inner span, width, height.
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names.
 * @param criterion NORMAL (default), PIA, MTS-GRIFFITH, SERR-GRIFFITH, SHETTY-GRIFFITH; for volume flaws MTS-, SERR- or SHETTY-PENNY; for surface flaws SERR-NOTCH, SHETTY-NOTCH or SHETTY-SEMICIRCLE.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param load A factor on every stress. Default 1; a negative one reverses them.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR.
 * @remarks The estimate uses the maximum-likelihood Weibull fit. The bounds carry that fit's uncertainty in both shape
 * and scale. They are `EXACT` for a complete sample or a test stopped at a failure, `CALIBRATED` with other run-outs, and
 * `LR` with intervals. They do not cover a wrong criterion, mesh or kind of flaw. `note` gives any warnings in words.
 *
 * `upper` is the cautious bound. `load` and `output` take ranges, so a column of loads against a row of names gives a
 * curve with its band.
 * @example =PART.PF({612;655;689;701;733;748;770;802}, "BEND4", {40,20,4,3}, {300,0;280,280}, {200;150}) → 0.000170073
 */
export function PART_PF(
  data: unknown[][],
  specimen: unknown[][],
  dimensions: unknown[][],
  stresses: unknown[][],
  sizes: unknown[][],
  output?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  load?: unknown[][],
  flaws?: unknown[][],
  confidence?: unknown[][],
  shetty?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const coupons = readCouponTest(data, censored, specimen, dimensions, poisson, bounds);
  const level = readConfidence(confidence);
  const table = readPart(stresses, sizes, criterion, poisson, flaws, shetty);
  const part = eitherWay(table.field, (loaded) => predictWithNote(coupons, table, loaded));
  return broadcastOutputs({ load: loads(load) }, output, {
    estimate: (x) => part(x.load).probability(Math.abs(x.load)),
    lower: (x) => part(x.load).probabilityBound(Math.abs(x.load), (1 - level) / 2),
    upper: (x) => part(x.load).probabilityBound(Math.abs(x.load), (1 + level) / 2),
    bounds: (x) => part(x.load).bounds,
    note: (x) => part(x.load).note(),
  });
}

/**
 * The factor on a part's stresses at which it fails with a given probability, with confidence bounds, straight from
 * coupon strengths.
 * @customfunction PART.LOAD
 * @param data The coupons' strengths, as peak stresses.
 * @param specimen The coupons' kind: TENSION, TENSION-ROD, BEND3, BEND4, BEND3-ROD, BEND4-ROD, RING-ON-RING, PISTON-ON-THREE-BALLS, BALL-ON-THREE-BALLS or BALL-ON-RING.
 * @param dimensions The coupons' dimensions, in the stress table's unit of length; for BEND4: outer span, inner span, width, height.
 * @param stresses A row for each element: a headed table, or 1 column (uniaxial), 2 or 3 (principal) or 6 (xx, yy, zz, xy, yz, zx).
 * @param sizes Each row's volume (area for surface flaws), or one for all rows. 0 or blank takes the table's volume or area column.
 * @param probability The probability of failure, such as 0.001.
 * @param output estimate (default), lower, upper, bounds or note, or a range of these names.
 * @param criterion NORMAL (default), PIA, MTS-GRIFFITH, SERR-GRIFFITH, SHETTY-GRIFFITH; for volume flaws MTS-, SERR- or SHETTY-PENNY; for surface flaws SERR-NOTCH, SHETTY-NOTCH or SHETTY-SEMICIRCLE.
 * @param poisson Poisson's ratio, which disks, the PENNY criteria and SERR-NOTCH need.
 * @param flaws VOLUME (default) or SURFACE: where the flaws that start fracture lie.
 * @param confidence Two-sided. Default 0.9, so that each bound is a one-sided 95% bound.
 * @param shetty Shetty's constant C, for the SHETTY criteria. Default 0.82.
 * @param censored Marks the run-outs in data, cell for cell: 1, TRUE or S.
 * @param bounds AUTO (default), EXACT, CALIBRATED or LR.
 * @remarks The inverse of PART.PF. The estimate uses the maximum-likelihood Weibull fit. The bounds carry that fit's
 * uncertainty in both shape and scale, as in PART.PF. They do not cover a wrong criterion, mesh or kind of flaw. `note`
 * gives any warnings in words.
 *
 * `lower` is the allowable load: at the default confidence, you can be 95% sure that parts fail there no more often
 * than `probability`. `probability` and `output` take ranges.
 * @example =PART.LOAD({612;655;689;701;733;748;770;802}, "BEND4", {40,20,4,3}, {300,0;280,280}, {200;150}, 0.001, "lower") → 0.554965
 */
export function PART_LOAD(
  data: unknown[][],
  specimen: unknown[][],
  dimensions: unknown[][],
  stresses: unknown[][],
  sizes: unknown[][],
  probability: unknown[][],
  output?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  flaws?: unknown[][],
  confidence?: unknown[][],
  shetty?: unknown[][],
  censored?: unknown[][],
  bounds?: unknown[][],
): unknown[][] {
  const coupons = readCouponTest(data, censored, specimen, dimensions, poisson, bounds);
  const level = readConfidence(confidence);
  const table = readPart(stresses, sizes, criterion, poisson, flaws, shetty);
  const part = predictWithNote(coupons, table, table.field);
  return broadcastOutputs({ probability: [probability, PROBABILITY] }, output, {
    estimate: (x) => part.load(x.probability),
    lower: (x) => part.loadBound(x.probability, (1 - level) / 2),
    upper: (x) => part.loadBound(x.probability, (1 + level) / 2),
    bounds: () => part.bounds,
    note: part.note,
  });
}
