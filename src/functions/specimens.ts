import { InputError } from "../core/errors";
import { broadcast } from "../output/broadcast";
import { readFailureModel, readFlaws, readTestPiece, readTestPieces } from "../input/mechanics";
import { ANY, NON_NEGATIVE, POSITIVE, readNumber } from "../input/numbers";
import { fieldOfPieces } from "../core/specimens/pieces";

/**
 * The volume or area in uniform tension that is as likely to fail as a test specimen at its peak stress.
 * @customfunction SIZE.EFFECTIVE
 * @param specimen TENSION, TENSION-ROD, BEND3, BEND4, BEND3-ROD, BEND4-ROD, RING-ON-RING, PISTON-ON-THREE-BALLS, BALL-ON-THREE-BALLS or BALL-ON-RING.
 * @param dimensions A row or column of dimensions, or a row for each specimen; for BEND4: outer span, inner span, width, height.
 * @param shape The Weibull shape (modulus m).
 * @param flaws VOLUME (default) for an effective volume, or SURFACE for an effective area.
 * @param criterion The failure criterion, as in BATDORF.PF. Default NORMAL. It matters only for disks.
 * @param poisson Poisson's ratio, for disks and the criteria that need it.
 * @param shetty Shetty's constant C. Default 0.82.
 * @remarks The dimensions, in order. TENSION: length, width, thickness. TENSION-ROD: length, diameter. BEND3: span,
 * width, height. BEND4: outer span, inner span, width, height. BEND3-ROD: span, diameter. BEND4-ROD: outer span, inner
 * span, diameter. RING-ON-RING: disk diameter, support diameter, load diameter, thickness. PISTON-ON-THREE-BALLS: disk
 * diameter, support diameter, piston diameter, thickness. BALL-ON-THREE-BALLS and BALL-ON-RING: disk diameter, support
 * diameter, thickness. On balls, the support diameter is that of the circle of contact: 1.1547 ball diameters for three
 * balls that touch. The scale of a unit size,
 * which the BATDORF functions take, is SIZE.SCALE(coupon scale, shape, effective size, 1). shape takes a range.
 * @example =SIZE.EFFECTIVE("BEND4", {40,20,4,3}, 10) → 11.9008
 */
export function SIZE_EFFECTIVE(
  specimen: unknown[][],
  dimensions: unknown[][],
  shape: unknown[][],
  flaws?: unknown[][],
  criterion?: unknown[][],
  poisson?: unknown[][],
  shetty?: unknown[][],
): unknown[][] {
  const { pieces, rows } = readTestPieces(specimen, dimensions, poisson);
  const model = readFailureModel(criterion, poisson, flaws, shetty);
  return broadcast(
    { dimensions: rows, shape: [shape, POSITIVE] },
    (x) => pieces[x.dimensions]?.effectiveSize(model, x.shape) ?? "",
  );
}

/**
 * The peak stress in a test specimen under a force, such as its strength from its breaking force.
 * @customfunction SPECIMEN.STRESS
 * @param specimen TENSION, TENSION-ROD, BEND3, BEND4, BEND3-ROD, BEND4-ROD, RING-ON-RING, PISTON-ON-THREE-BALLS, BALL-ON-THREE-BALLS or BALL-ON-RING.
 * @param dimensions A row or column of dimensions, or a row for each specimen; for BEND4: outer span, inner span, width, height.
 * @param load The total force on the specimen. Newtons with millimeters give MPa.
 * @param poisson Poisson's ratio, for disks.
 * @remarks By beam theory, or plate theory with small deflections. The dimensions are those of SIZE.EFFECTIVE. load
 * takes a range; a blank cell in it gives 0, which the fitting functions leave out.
 * @example =SPECIMEN.STRESS("BEND4", {40,20,4,3}, 720) → 600
 */
export function SPECIMEN_STRESS(
  specimen: unknown[][],
  dimensions: unknown[][],
  load: unknown[][],
  poisson?: unknown[][],
): unknown[][] {
  const { pieces, rows } = readTestPieces(specimen, dimensions, poisson);
  return broadcast({ dimensions: rows, load: [load, NON_NEGATIVE] }, (x) => {
    const piece = pieces[x.dimensions];
    if (piece || !x.load) return piece?.peakStress(x.load) ?? 0;
    throw new InputError(
      `dimensions, row ${x.dimensions + 1} is blank beside a load. Enter that specimen's dimensions.`,
    );
  });
}

/**
 * The stresses throughout a test specimen, as a table that the BATDORF and PART functions take as it is.
 * @customfunction SPECIMEN.FIELD
 * @param specimen TENSION, TENSION-ROD, BEND3, BEND4, BEND3-ROD, BEND4-ROD, RING-ON-RING, PISTON-ON-THREE-BALLS, BALL-ON-THREE-BALLS or BALL-ON-RING.
 * @param dimensions The specimen's dimensions in a row or a column; for BEND4: outer span, inner span, width, height.
 * @param stress The peak stress.
 * @param flaws VOLUME (default) for a table of volumes, or SURFACE for one of areas.
 * @param poisson Poisson's ratio, for disks.
 * @remarks Spills a header and fewer than 2,000 rows: x (from the middle of a bar, or the radius of a disk), z (from
 * the neutral plane), volume or area, and the principal stresses s1, s2 and s3. The rows are integration points that
 * cover the whole specimen, the compressed side included, and serve shapes from 2 to 100.
 * @example =SPECIMEN.FIELD("TENSION", {25,4,3}, 500) → {"x","z","volume","s1","s2","s3";0,0,300,500,0,0}
 */
export function SPECIMEN_FIELD(
  specimen: unknown[][],
  dimensions: unknown[][],
  stress: unknown[][],
  flaws?: unknown[][],
  poisson?: unknown[][],
): unknown[][] {
  const kind = readFlaws(flaws);
  const pieces = readTestPiece(specimen, dimensions, poisson).pieces(kind);
  const { s1, s2, s3 } = fieldOfPieces(pieces, readNumber("stress", stress, ANY));
  const header = ["x", "z", kind === "VOLUME" ? "volume" : "area", "s1", "s2", "s3"];
  return [header, ...pieces.map(({ x, z, size }, i) => [x, z, size, s1[i], s2[i], s3[i]])];
}
