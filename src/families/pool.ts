// The arguments and outputs of PART.POOL.
import { lazy } from "../core/cache";
import { caution, noteOf } from "../core/caution";
import { attempt, InputError, NoEstimateError } from "../core/errors";
import { levelOf, type Side } from "../core/fitting/options";
import { formatList, formatNumber } from "../core/format";
import { CRITERIA, criteriaFor, DEFAULT_CRITERION, FLAWS } from "../core/multiaxial/criteria";
import { riskCautions } from "../core/multiaxial/diagnosis";
import { type Flaws, reversed } from "../core/multiaxial/field";
import { fitPool, type PoolFit } from "../core/pool/fit";
import { type Origin, ORIGINS, type PoolTests } from "../core/pool/likelihood";
import { predictPooled } from "../core/pool/prediction";
import type { TestPiece } from "../core/specimens/specimens";
import { type Argument, isAbsent, isBlank, type Result, rowsOf } from "../input/cell";
import { loads, readFailureModel, readTestPiece } from "../input/mechanics";
import { ANY, PROBABILITY, readGrid } from "../input/numbers";
import { matchChoice, plainWord, readOption } from "../input/options";
import { isMissing } from "../input/specimens/cells";
import type { Data } from "../input/specimens/data";
import { originOf } from "../input/specimens/words";
import { readStressField } from "../input/stresses/table";
import { broadcastOutputs } from "../output/broadcast";
import { nameValueTable, type Outputs } from "../output/results";

/** Each costs a table of its effective size against the shape. */
export const MAX_GEOMETRIES = 2000;

/** A fault in a row of a paired range is named by the strength that it stands beside. */
function atRow<T>(data: Data, i: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${error.message} See row ${data.position(i).row + 1}.`) : error;
  }
}

/** One cell stands for every strength. */
const besideEach = (data: Data, name: string, argument: Argument): unknown[] =>
  rowsOf(name, argument).flat().length === 1
    ? Array.from(data.sample.values, () => argument?.[0][0])
    : data.pairedCells(name, argument);

/** Dimensions that may also be columns of `data`. A lone row is one specimen's, and says nothing of those columns. */
export const columnsOf = (dimensions: Argument): unknown[][][] =>
  dimensions && dimensions.length > 1 ? dimensions[0].map((_, j) => dimensions.map((row) => [row[j]])) : [];

/** Undefined for a coupon that did not break. */
function readOrigin(cell: unknown): Origin | undefined {
  const origin = isMissing(cell) ? "UNKNOWN" : (originOf(cell) ?? matchChoice("origins", cell, ORIGINS));
  return origin === "RUN-OUT" ? undefined : origin;
}

export function readPoolTests(
  data: Data,
  specimens: Argument,
  dimensions: Argument,
  origins: Argument,
  poisson: Argument,
): PoolTests {
  const { values, censored, counts, upper } = data.sample;
  if (upper)
    throw new InputError("data holds intervals, which cannot be pooled. Give the stress at which each coupon broke.");
  const [kinds, flaws] = [besideEach(data, "specimens", specimens), besideEach(data, "origins", origins)];
  const table = rowsOf("dimensions", dimensions);
  // A short column is one specimen's dimensions, as it is for every other function.
  const rows = data.pairedRows("dimensions", table[0].length === 1 && table.length <= 4 ? [table.flat()] : table);
  const places = new Map<string, number>();
  const pieces: TestPiece[] = [];
  const coupons = Array.from(values, (strength, i) =>
    atRow(data, i, () => {
      const sizes = [...rows[i]];
      while (sizes.length > 1 && isBlank(sizes[sizes.length - 1])) sizes.pop();
      const key = JSON.stringify([plainWord(String(kinds[i])), sizes]);
      if (!places.has(key)) places.set(key, pieces.push(readTestPiece([[kinds[i]]], [sizes], poisson)) - 1);
      if (pieces.length > MAX_GEOMETRIES) {
        throw new InputError(`dimensions has more than ${formatNumber(MAX_GEOMETRIES)} different rows. Round them.`);
      }
      const origin = censored?.[i] ? undefined : readOrigin(flaws[i]);
      return { strength, piece: places.get(key) as number, origin, count: counts?.[i] ?? 1 };
    }),
  );
  return { coupons, pieces };
}

/** One criterion serves both populations; of two, the first is for volume flaws. */
export function fitPoolArguments(tests: PoolTests, criterion: Argument, poisson: Argument, shetty: Argument): PoolFit {
  const names = rowsOf("criterion", criterion ?? [[null]]).flat();
  if (names.length > 2)
    throw new InputError("criterion has more than two cells. Give one, or those for volume and surface flaws.");
  return fitPool(tests, (flaws) => {
    const name = readOption("criterion", [[names[FLAWS.indexOf(flaws) % names.length]]], CRITERIA, DEFAULT_CRITERION);
    if (criteriaFor(flaws).includes(name)) return readFailureModel([[name]], poisson, [[flaws]], shetty);
    throw new InputError(
      `criterion ${name} does not describe ${flaws.toLowerCase()} flaws. Give two cells, for volume and then surface ` +
        `flaws, with ${formatList(criteriaFor(flaws))} for these.`,
    );
  });
}

interface PoolQuestion {
  data: Data;
  fit(): PoolFit;
  stresses: Record<Flaws, Argument>;
  load: Argument;
  probability: Argument;
  confidence: number;
}

const OF_POPULATION = ["shape", "scale", "shape_lower", "shape_upper", "failures"];
const ROWS = [
  ...["volume", "surface"].flatMap((flaws) => OF_POPULATION.map((name) => `${flaws}_${name}`)),
  ...["n", "loglik", "p_weakest_link", "estimate", "lower", "upper", "note"],
];

const argumentFor = (flaws: Flaws) => `${flaws.toLowerCase()}_stresses`;

function readTable(flaws: Flaws, stresses: Argument) {
  if (isAbsent(stresses)) {
    const [kind, size] = [flaws.toLowerCase(), flaws === "VOLUME" ? "volume" : "area"];
    throw new InputError(
      `${argumentFor(flaws)} is missing, and ${kind} flaws are fitted. Give a stress table with its own ${size} column.`,
    );
  }
  try {
    return readStressField(stresses, [[0]], flaws);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${argumentFor(flaws)}: ${error.message.replace(/^stresses: /, "")}`)
      : error;
  }
}

export function poolResult(
  { data, fit, stresses, load, probability, confidence }: PoolQuestion,
  output: Argument,
): Result {
  const hasPart = FLAWS.some((flaws) => !isAbsent(stresses[flaws]));
  const tables = lazy(() => fit().populations.map(({ model }) => readTable(model.flaws, stresses[model.flaws])));
  const [forward, backward] = [false, true].map((isReversed) =>
    lazy(() =>
      predictPooled(
        fit(),
        tables().map(({ field }) => (isReversed ? reversed(field) : field)),
      ),
    ),
  );
  const partAt = (factor: number) => (factor < 0 ? backward : forward)();
  const level = (side: Side) => (side === "estimate" ? undefined : levelOf(side, confidence));

  type Point = { load: number; probability: number };
  const chance = (side: Side) => (at: Point) => partAt(at.load).probability(Math.abs(at.load), level(side));
  const limit = (side: Side) => (at: Point) => {
    if (isAbsent(probability)) throw new InputError("probability is missing, and the load at a probability needs it.");
    return forward().load(at.probability, level(side));
  };
  const outputs: Outputs<Point> = {
    ...Object.assign({}, ...FLAWS.map((flaws) => populationOutputs(flaws, fit, confidence))),
    n: () => fit().n,
    loglik: () => fit().loglik,
    p_weakest_link: () => fit().weakestLink(),
    estimate: chance("estimate"),
    lower: chance("lower"),
    upper: chance("upper"),
    note(at) {
      const fitted = fit().populations.map(({ model }) => model);
      const uncounted = FLAWS.filter(
        (flaws) => !isAbsent(stresses[flaws]) && !fitted.some((model) => model.flaws === flaws),
      );
      const ofTables = (hasPart ? tables() : []).flatMap(({ field, cautions }, j) => [
        ...cautions,
        ...riskCautions(at.load < 0 ? reversed(field) : field, fitted[j], partAt(at.load).risks[j]),
      ]);
      const unfitted = uncounted.map((flaws) =>
        caution(
          "unfitted-population",
          "serious",
          `No coupon broke from a ${flaws.toLowerCase()} flaw, so ${argumentFor(flaws)} adds no risk.`,
        ),
      );
      return noteOf([...data.cautions(), ...fit().cautions(), ...unfitted, ...ofTables]);
    },
    load: limit("estimate"),
    load_lower: limit("lower"),
    load_upper: limit("upper"),
    volume_share(at) {
      const [first, second = -Infinity] = partAt(at.load).logRisks(Math.abs(at.load));
      return fit().populations[0].model.flaws === "VOLUME" ? 1 / (1 + Math.exp(second - first)) : 0;
    },
  };

  const ranges = {
    // Without a part there is nothing that a blank load could call safe.
    load: loads(hasPart || !isAbsent(load) ? load : null),
    probability: isAbsent(probability) ? ([[[0]], ANY] as const) : ([probability, PROBABILITY] as const),
  };
  if (!isAbsent(output)) {
    return broadcastOutputs(ranges as never, output, outputs, (_, name) =>
      /(lower|upper)$/.test(name) ? 300 * data.sample.values.length : 10,
    );
  }
  const [first, ...others] = readGrid("load", ...ranges.load).flat();
  if (others.length) throw new InputError("load is a range, so output must name a result, such as estimate or upper.");
  const failure = attempt(fit);
  if (failure instanceof NoEstimateError) throw failure;
  const atLoad = Object.entries(outputs).map(([name, compute]) => [
    name,
    () => (!hasPart && /^(estimate|lower|upper)$/.test(name) ? "" : compute({ load: first, probability: 0 })),
  ]);
  return nameValueTable(ROWS, Object.fromEntries(atLoad));
}

function populationOutputs(flaws: Flaws, fit: () => PoolFit, confidence: number): Outputs {
  const find = () => fit().populations.find(({ model }) => model.flaws === flaws);
  function population() {
    const found = find();
    if (!found) throw new NoEstimateError(`No coupon broke from a ${flaws.toLowerCase()} flaw.`);
    return found;
  }
  const name = flaws.toLowerCase();
  return {
    [`${name}_shape`]: () => population().shape,
    [`${name}_scale`]: () => population().scale,
    [`${name}_shape_lower`]: () => population().shapeBound(levelOf("lower", confidence)),
    [`${name}_shape_upper`]: () => population().shapeBound(levelOf("upper", confidence)),
    [`${name}_scale_lower`]: () => population().scaleBound(levelOf("lower", confidence)),
    [`${name}_scale_upper`]: () => population().scaleBound(levelOf("upper", confidence)),
    [`${name}_failures`]: () => find()?.failures ?? 0,
  };
}
