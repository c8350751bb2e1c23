// Which columns of a table give the state of stress. A part of a tensor is never passed off as the whole.
import { caution, type Caution } from "../../core/caution";
import { formatList } from "../../core/format";
import { findUnit } from "../../units/units";
import { describeCell } from "../cell";
import {
  type ColumnName,
  COMPONENTS,
  isCylindrical,
  PRINCIPALS,
  readColumnName,
  type Role,
  type StressRole,
} from "./names";

export interface Column extends ColumnName {
  index: number;
  title: string;
}

export interface StressColumns {
  /** The columns of xx, yy, zz, xy, yz and zx, with -1 for a zero. Principal stresses stand on the diagonal. */
  tensor: number[];
  /** What was taken to be zero. */
  assumption?: Caution;
}

/** A sentence that gives the cause and the way out. */
export interface Problem {
  problem: string;
}

export function nameColumns(header: readonly unknown[]): Column[] {
  const columns = header.map((cell, index) => ({ index, title: String(cell ?? "").trim(), ...readColumnName(cell) }));
  // Beside an S0 or an S4, the names S1 to S3 number a tensor's components, and are no principal stresses.
  const stem = ({ title }: Column) => title.replace(/\d/, "#");
  const numbered = new Set(columns.filter(({ title }) => /^\D*[04]/.test(title)).map(stem));
  for (const column of withRole(columns, ...PRINCIPALS)) if (numbered.has(stem(column))) column.role = "otherStress";
  return columns;
}

export const withRole = (columns: Column[], ...roles: Role[]): Column[] =>
  columns.filter(({ role }) => role && roles.includes(role));

export const listTitles = (columns: Column[]): string =>
  formatList(
    columns.slice(0, 6).map(({ title }) => describeCell(title)),
    "and",
  );

const ADVICE = "Give SX, SY, SZ, SXY, SYZ and SXZ, or the principal stresses S1, S2 and S3.";
const NAMES = ["SX", "SY", "SZ", "SXY", "SYZ", "SXZ"];

export function chooseStressColumns(columns: Column[]): StressColumns | Problem {
  const components = distinctComponents(withRole(columns, ...COMPONENTS));
  const principals = withRole(columns, ...PRINCIPALS);
  if (covers(components, COMPONENTS)) return take(components, COMPONENTS);
  if (covers(principals, PRINCIPALS)) return take(principals, PRINCIPALS);

  const uniaxial = withRole(columns, "uniaxial");
  const found = [components, principals, uniaxial].find((set) => set.length);
  const unclear = withRole(columns, "otherStress");
  if (unclear.length) {
    return { problem: `The name ${listTitles(unclear.slice(0, 1))} does not say which stress it is. ${ADVICE}` };
  }
  if (!found) return { problem: `${describeAbsence(columns)} ${ADVICE}` };
  if (found === uniaxial) return take(uniaxial, ["uniaxial"]);
  if (found === components) return choosePartOfTensor(components, principals.length + uniaxial.length > 0);
  if (!covers(principals, ["s1"]) || covers(principals, ["s3"])) {
    return { problem: `Of the principal stresses there is only ${listTitles(principals)}. ${ADVICE}` };
  }
  return take(
    principals,
    PRINCIPALS,
    covers(principals, ["s2"])
      ? caution("stresses-assumed", "minor", "The third principal stress was taken as zero.")
      : caution(
          "largest-stress-only",
          "serious",
          "Only the largest principal stress is given. Where the other two are tensile, the risk is understated.",
        ),
  );
}

/** Two-dimensional models have one shear, and round bodies may have none. */
function choosePartOfTensor(components: Column[], others: boolean): StressColumns | Problem {
  const radial = components.filter(({ axes }) => axes === "rr");
  if (radial.length && !covers(components, ["yy"])) {
    return {
      problem: `There is ${listTitles(radial)}, but no hoop stress, which is often the largest. Head it "hoop".`,
    };
  }
  const shears = withRole(components, "xy", "yz", "zx").map(({ role = "" }) => role);
  const normals = [...(shears[0] ?? "")].map((axis) => (axis + axis) as StressRole);
  const whole = shears.length
    ? new Set(shears).size === 1 && covers(components, normals)
    : !others && (components.length === 1 || components.some(isCylindrical));
  const missing = NAMES.filter((_, i) => !covers(components, [COMPONENTS[i]]));
  if (!whole) {
    return {
      problem:
        `There is ${listTitles(components)}, but no ${formatList(missing)}. ` +
        "Add what is missing, as columns of zeros if it is zero.",
    };
  }
  const zeros = components.some(isCylindrical) ? "Components that are not given" : formatList(missing, "and");
  return take(components, COMPONENTS, caution("stresses-assumed", "minor", `${zeros} were taken as zero.`));
}

const covers = (columns: Column[], roles: readonly Role[]) =>
  roles.every((role) => columns.some((column) => column.role === role));

/** SYX repeats SXY, and a hoop stress beside a whole Cartesian tensor was derived from it. */
function distinctComponents(components: Column[]): Column[] {
  const cartesian = components.filter((column) => !isCylindrical(column));
  const kept = covers(cartesian, COMPONENTS) ? cartesian : components;
  const mirrors = ({ axes = "" }: Column, other: Column) => axes[0] !== axes[1] && other.axes === axes[1] + axes[0];
  return kept.filter((column, i) => !kept.slice(0, Math.min(i, 9)).some((other) => mirrors(column, other)));
}

function take(columns: Column[], roles: readonly StressRole[], assumption?: Caution): StressColumns | Problem {
  const matches = roles.map((role) => withRole(columns, role));
  const twins = matches.find((match) => match.length > 1)?.slice(0, 2);
  if (twins) {
    return {
      problem:
        `Columns ${twins[0].index + 1} and ${twins[1].index + 1}, ${listTitles(twins)}, name the same stress. ` +
        "Keep one set of results.",
    };
  }
  const measured = columns.filter(({ unit }) => unit);
  const odd = measured.find(({ unit }) => plainUnit(unit) !== plainUnit(measured[0].unit));
  if (odd) return { problem: `${listTitles([measured[0], odd])} are in different units. Convert them to one.` };
  return { tensor: COMPONENTS.map((_, i) => matches[i]?.[0]?.index ?? -1), assumption };
}

const plainUnit = (unit = "") =>
  (findUnit(unit)?.symbol ?? unit)
    .toLowerCase()
    .replace(/[^a-z\d]/g, "")
    .replace("nmm2", "mpa")
    .replace("nm2", "pa");

function describeAbsence(columns: Column[]): string {
  const [invariant] = withRole(columns, "invariant");
  const [strain] = withRole(columns, "strain");
  if (invariant) return `${listTitles([invariant])} cannot tell tension from compression, as brittle fracture does.`;
  return strain ? `${listTitles([strain])} is a strain, not a stress.` : "No column is named as a stress.";
}

/** A table without a header: one column is uniaxial, two or three are principal stresses, and six a tensor. */
export function columnsByPosition(width: number): StressColumns | Problem {
  if (width <= 3 || width === 6) return { tensor: COMPONENTS.map((_, i) => (i < width ? i : -1)) };
  return {
    problem:
      `There are ${width} columns and no header. Without one, give 1 column (uniaxial), 2 or 3 (principal stresses) ` +
      "or 6 (xx, yy, zz, xy, yz, zx).",
  };
}
