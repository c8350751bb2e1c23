// The arguments that say how a material fails, and what a specimen looks like.
import { InputError } from "../core/errors";
import { CRITERIA, DEFAULT_CRITERION, type FailureModel, failureModel, FLAWS } from "../core/multiaxial/criteria";
import type { Flaws } from "../core/multiaxial/field";
import { SPECIMENS, testPiece, type TestPiece } from "../core/specimens/specimens";
import { type Argument, isAbsent, isBlank, rowsOf } from "./cell";
import { numberReader } from "./number-text";
import { ANY, type Domain, POISSON, POSITIVE, readList, readOptionalNumber } from "./numbers";
import { readOption } from "./options";

export const SHETTY: Domain = {
  accepts: (x) => x >= 0.1 && x <= 100,
  expected: "Shetty's constant C, from 0.1 to 100; ceramics have about 0.8 to 2",
};

export const readFlaws = (flaws: Argument): Flaws => readOption("flaws", flaws, FLAWS, "VOLUME");

const readPoisson = (poisson: Argument) => readOptionalNumber("poisson", poisson, POISSON);

export const readShetty = (shetty: Argument) => readOptionalNumber("shetty", shetty, SHETTY);

export function readFailureModel(
  criterion: Argument,
  poisson: Argument,
  flaws?: Argument,
  shetty?: Argument,
): FailureModel {
  const name = readOption("criterion", criterion, CRITERIA, DEFAULT_CRITERION);
  return failureModel(name, readFlaws(flaws), readPoisson(poisson), readShetty(shetty));
}

export function readTestPiece(
  specimen: Argument,
  dimensions: Argument,
  poisson: Argument,
  dimensionsName = "dimensions",
): TestPiece {
  const name = readOption("specimen", specimen, SPECIMENS);
  return testPiece(
    name,
    readList(dimensionsName, dimensions, SPECIMENS[name].dimensions, POSITIVE),
    readPoisson(poisson),
  );
}

/**
 * As `readTestPiece`, where `dimensions` may have a row for each specimen. `rows` numbers them from 0, for `broadcast`,
 * and a blank row has no piece.
 */
export function readTestPieces(specimen: Argument, dimensions: Argument, poisson: Argument) {
  const table = rowsOf("dimensions", dimensions);
  const name = readOption("specimen", specimen, SPECIMENS);
  const ratio = readPoisson(poisson);
  const pieces =
    table.length === 1 || table[0].length === 1
      ? [readTestPiece(specimen, dimensions, poisson)]
      : table.map((row, i) => {
          if (row.every(isBlank)) return undefined;
          const place = `dimensions, row ${i + 1}`;
          const sizes = readList(place, [row], SPECIMENS[name].dimensions, POSITIVE);
          try {
            return testPiece(name, sizes, ratio);
          } catch (error) {
            throw error instanceof InputError ? new InputError(`${error.message} See ${place}.`) : error;
          }
        });
  return { pieces, rows: [pieces.map((_, i) => [i]), ANY] as readonly [Argument, Domain] };
}

/** An optional `load`, for `broadcast`. A lone blank looks like 0, which would call any part safe. */
export function loads(load: Argument): readonly [Argument, Domain] {
  if (load == null) return [[[1]], ANY];
  const lone = load.length === 1 && load[0].length === 1 ? load[0][0] : undefined;
  if (isAbsent(load) || (typeof lone === "string" && numberReader("load", () => [lone])(lone) === 0)) {
    throw new InputError(
      "load is blank or 0, which would call any part safe. Enter a factor, or leave load out for 1.",
    );
  }
  return [load, ANY];
}
