// Every coupon of a study of unlike specimens, with its strength, its own dimensions and its origin.
import { caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import { formatCount, formatList, formatNumber, formatQuantity } from "../../core/format";
import type { Origin, PooledCoupon, PoolTests } from "../../core/pool/likelihood";
import { SPECIMENS, testPiece, type TestPiece } from "../../core/specimens/specimens";
import { MAX_GEOMETRIES } from "../../families/pool";
import type { FindingCaution, Input } from "../../finding/finding";
import { describeCell } from "../../input/cell";
import { isMissing } from "../../input/specimens/cells";
import { valueReader } from "../../input/specimens/observations";
import { originOf } from "../../input/specimens/words";
import { factor, findUnit } from "../../units/units";
import type { StudyInput } from "../input";
import type { Coupon } from "../material/material";
import { Missing, Question, requireInputs } from "../needs";
import { type Table, withRoles, withRow } from "../table/table";
import { ORIGIN_LABELS, type PoolChoices } from "./choices";
import { readTypes, type SpecimenType, type TypedTable } from "./types";

export interface Pool extends TypedTable {
  choices: PoolChoices;
  /** Coupon `i` is observation `i`. */
  tests: PoolTests;
  /** Of each piece, in `lengthUnit`. */
  geometries: Coupon[];
  lengthUnit: string;
  stressUnit?: string;
  /** Where the values are forces: `factor` takes one over a length squared to the unit of stress. */
  forces?: { unit: string; factor: number };
  cautions: FindingCaution[];
  inputs: Input[];
}

export function readPool(input: StudyInput<PoolChoices>): Pool {
  const { choices } = input;
  const typed = readTypes(input);
  const { specimens, types } = typed;
  const { values, counts, upper } = specimens.sample;
  if (upper)
    throw new InputError(
      "The table holds intervals, which cannot be pooled. Give the value at which each coupon broke.",
    );
  const origins = readOrigins(typed, choices);
  const units = unitsOf(typed, choices);
  requireCoupons(types, choices);

  const places = new Map<string, number>();
  const [pieces, geometries, coupons]: [TestPiece[], Coupon[], PooledCoupon[]] = [[], [], []];
  const cautions = [...specimens.cautions, ...unusedSizes(typed)];
  for (const type of types) {
    const { specimen } = type.coupon as Coupon;
    const sizes = type.columns.map((_, k) => readDimension(typed, type, k, units.lengthUnit));
    cautions.push(...overruled(type, sizes, units.lengthUnit));
    type.members.forEach((i, member) => {
      const geometry = { specimen, dimensions: sizes.map((column) => column[member]) };
      const key = JSON.stringify(geometry);
      if (!places.has(key)) {
        const where = type.columns.some(Boolean) ? `${type.label}, ${specimens.cell(i)}` : type.label;
        places.set(key, pieces.push(pieceOf(geometry, choices.poisson, where)) - 1);
        geometries.push(geometry);
      }
      const piece = places.get(key) as number;
      const strength = units.forces ? pieces[piece].peakStress(values[i]) * units.forces.factor : values[i];
      coupons[i] = { strength, piece, origin: origins[i], count: counts?.[i] ?? 1 };
    });
  }
  if (pieces.length > MAX_GEOMETRIES) {
    throw new InputError(
      `The coupons have more than ${formatNumber(MAX_GEOMETRIES)} different sets of dimensions. Round them.`,
    );
  }
  const pool = { ...typed, ...units, choices, geometries, cautions, tests: { coupons, pieces } };
  return { ...pool, inputs: [...specimens.inputs, ...inputsOf(pool)] };
}

/** Undefined for a run-out. */
export function readOrigins(
  typed: TypedTable,
  choices: Pick<PoolChoices, "origin" | "origins">,
): (Origin | undefined)[] {
  const { table, specimens, types, originColumn, placeOf } = typed;
  const said = new Map(choices.origins);
  const origins: (Origin | undefined)[] = [];
  for (const { members, origin: ofType = choices.origin } of types) {
    for (const i of members) {
      const column = originColumn(i);
      if (specimens.sample.censored?.[i]) origins[i] = undefined;
      else if (!column) origins[i] = ofType ?? askOrigins(table);
      else {
        const cell = table.grid.values[placeOf(i).row][column.index];
        const word = String(cell).trim().toLowerCase();
        const origin = said.get(word) ?? (cell !== 0 && isMissing(cell) ? "UNKNOWN" : originOf(cell));
        if (!origin)
          throw askWord(
            word,
            `${table.grid.cell(placeOf(i).row, column.index)} is ${cell === 0 ? 0 : describeCell(cell)}`,
            choices,
          );
        origins[i] = origin === "RUN-OUT" ? undefined : origin;
      }
    }
  }
  if (origins.some((origin) => origin === "VOLUME" || origin === "SURFACE")) return origins;
  const column = table.columns.find(({ chosen }) => chosen === "factor:origin");
  if (!column || !origins.some(Boolean))
    throw new InputError("No coupon is known to have broken from a volume or a surface flaw.");
  throw new Question(`${column.title} names no fracture as one from the volume or the surface.`, [
    { label: "Do not use that column", choices: { table: withRoles(table, [column.index, "unused"]) } },
  ]);
}

function askOrigins(table: Table): never {
  const free = table.columns.filter(({ chosen, role }) => !chosen && role === "label");
  throw new Question("No column gives the fracture origins. Where did the fractures start?", [
    { label: "All in the volume", choices: { origin: "VOLUME" } },
    { label: "All on the surface", choices: { origin: "SURFACE" } },
    ...(table.sideBySide ? [] : free).map(({ index, title }) => ({
      label: `${title} says where`,
      choices: { table: withRoles(table, [index, "factor:origin"]) },
    })),
  ]);
}

const askWord = (word: string, found: string, { origins = [] }: Pick<PoolChoices, "origins">) =>
  new Question(
    `${found}. Which kind of origin is that?`,
    Object.entries(ORIGIN_LABELS).map(([origin, label]) => ({
      label,
      choices: { origins: [...origins, [word, origin]] },
    })),
  );

function unitsOf({ specimens }: TypedTable, choices: PoolChoices): Pick<Pool, "lengthUnit" | "stressUnit" | "forces"> {
  const { lengthUnit } = choices;
  if (!lengthUnit) throw new Missing(["the unit of the dimensions"]);
  const headed = findUnit(specimens.unit);
  if (specimens.meaning === "life" || (headed && headed.dimension !== "stress" && headed.dimension !== "force")) {
    throw new InputError("The values are not strengths or breaking forces, which alone scale with size in this way.");
  }
  const unit = headed ? findUnit(specimens.unit, "force")?.symbol : choices.forceUnit;
  if (!unit && specimens.meaning === "force" && !choices.unit) {
    throw new Question(`In which unit is ${specimens.name || "the breaking load"}?`, [
      ...["N", "kN", "lbf", "kgf"].map((forceUnit) => ({ label: forceUnit, choices: { forceUnit } })),
      { label: "It is a stress", field: "Unit of strength" },
    ]);
  }
  if (!unit) return { lengthUnit, stressUnit: choices.unit ?? specimens.unit };
  const stressUnit = choices.unit ?? (/^(in|ft|mil)$/.test(lengthUnit) ? "ksi" : "MPa");
  const toStress = (factor(unit, "N") / factor(lengthUnit, "mm", 2)) * factor("MPa", stressUnit);
  return { lengthUnit, stressUnit, forces: { unit, factor: Number(toStress.toPrecision(15)) } };
}

export const lacksDimensions = ({ coupon, columns }: SpecimenType): boolean =>
  !coupon || columns.some((column, k) => !column && !(coupon.dimensions[k] > 0));

function requireCoupons(types: SpecimenType[], { poisson }: PoolChoices): void {
  const lacking = types.filter(lacksDimensions).map(({ label }) => (types.length > 1 ? `"${label}"` : "the coupons"));
  const hasDisks = types.some(({ coupon }) => coupon && SPECIMENS[coupon.specimen].needsPoisson);
  requireInputs(
    lacking.length > 0 && `the specimen and dimensions of ${formatList(lacking, "and")}`,
    hasDisks && poisson === undefined && "Poisson's ratio",
  );
}

/** One dimension of each coupon of a type: its own from the table, or else the one that was typed. */
function readDimension({ table, placeOf }: TypedTable, type: SpecimenType, k: number, lengthUnit: string): number[] {
  const { specimen, dimensions } = type.coupon as Coupon;
  const column = type.columns[k];
  if (!column) return type.members.map(() => dimensions[k]);
  const cells = type.members.map((i) => table.grid.values[placeOf(i).row][column.index]);
  const reader = valueReader({ name: column.title }, () => cells, column.unit);
  const numbers = cells.map(reader.read);
  const unit = column.unit ?? reader.unit ?? lengthUnit;
  if (!findUnit(unit, "length")) throw new InputError(`${column.title} is in ${unit}, which is not a unit of length.`);
  // A nominal size may be written once for its type, as in merged cells.
  const [only, other] = new Set(numbers.filter((number) => number > 0));
  return numbers.map((read, member) => {
    const number = isMissing(cells[member]) && !other && !(dimensions[k] > 0) ? only : read;
    if (number > 0) return number * factor(unit, lengthUnit);
    if (isMissing(cells[member]) && dimensions[k] > 0) return dimensions[k];
    const { row, column: own } = placeOf(type.members[member]);
    throw new Question(
      `${table.grid.cell(row, column.index)} must give the ${SPECIMENS[specimen].dimensions[k]} of its coupon, as a number. ` +
        "Correct it, or leave the row out.",
      [{ label: "Leave it out", choices: { table: withRow(table, row, own, false) } }],
    );
  });
}

function pieceOf({ specimen, dimensions }: Coupon, poisson: number | undefined, where: string): TestPiece {
  try {
    return testPiece(specimen, dimensions, poisson);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${where}: ${error.message.replace(/^dimensions: /, "")}`)
      : error;
  }
}

export const meanOf = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

/** A size under a header that is not known, such as "b", would be passed over for the one that was typed. */
function unusedSizes({ table }: TypedTable): FindingCaution[] {
  const unused = table.columns.filter(
    ({ role, meaning }) => role === "measurement" && /dimension|length/.test(meaning ?? ""),
  );
  if (!unused.length) return [];
  const titles = formatList(
    unused.map(({ title }) => `"${title}"`),
    "and",
  );
  const text = `${titles} ${unused.length > 1 ? "are" : "is"} not used. To use a column as a dimension, give it that role in the list of what was read.`;
  return [caution("unused-size", "minor", text)];
}

/** A column that is far from what was typed may hold something else, such as the bar's whole length. */
function overruled({ label, coupon, columns }: SpecimenType, sizes: number[][], unit: string): FindingCaution[] {
  return columns.flatMap((column, k) => {
    const [entered = 0, mean] = [coupon?.dimensions[k], meanOf(sizes[k])];
    if (!column || !entered || Math.abs(mean / entered - 1) < 0.1) return [];
    const text =
      `For ${label}, the column ${column.title} gives ${formatQuantity(mean, unit, 3)} on average, and is used in place of the ` +
      `${formatQuantity(entered, unit, 7)} that was typed.`;
    return [caution("dimension-overruled", "serious", text)];
  });
}

/** "Bar in four-point bending, 40 × 20 × 4 × 3 mm", with the mean of each dimension that varies. */
export function describeType(
  { tests, geometries, lengthUnit }: Omit<Pool, "inputs">,
  { members }: SpecimenType,
): string {
  const own = members.map((i) => geometries[tests.coupons[i].piece]);
  const varies = new Set(own).size > 1;
  const means = own[0].dimensions.map((_, k) => meanOf(own.map(({ dimensions }) => dimensions[k])));
  const sizes = means.map((mean) => Number(mean.toPrecision(varies ? 3 : 7))).join(" × ");
  return `${SPECIMENS[own[0].specimen].label}, ${sizes} ${lengthUnit}${varies ? " on average, each with its own dimensions" : ""}`;
}

function inputsOf(pool: Omit<Pool, "inputs">): Input[] {
  const { types, choices, forces, originColumn } = pool;
  const ofType = (type: SpecimenType) => {
    const flaws = originColumn(type.members[0]) ? undefined : (type.origin ?? choices.origin);
    const broken = flaws ? `; all taken to break from ${flaws.toLowerCase()} flaws` : "";
    return {
      label: `${type.label} (${formatCount(type.members.length, "row")})`,
      value: describeType(pool, type) + broken,
    };
  };
  return [
    ...types.map(ofType),
    ...(forces ? [{ label: "Strengths from forces in", value: forces.unit }] : []),
    ...(choices.origins ?? []).map(([word, origin]) => ({
      label: `The origin "${word}"`,
      value: ORIGIN_LABELS[origin],
    })),
  ];
}
