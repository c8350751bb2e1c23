// Which stress each column of the nodal tables holds, and whether together they make a whole state of stress.
import { InputError } from "../../../core/errors";
import { formatList } from "../../../core/format";
import { COMPONENTS, PRINCIPALS, type StressRole } from "../../../input/stresses/names";
import { findUnit } from "../../../units/units";
import type { Stresses } from "../finish";
import { missingFile, type Questions } from "../questions";
import type { NodalTable } from "./tables";

export interface Component {
  table: NodalTable;
  title: string;
  role: StressRole;
  /** Its place among a node's values. */
  place: number;
  values: Float64Array;
}

const nameOf = (role: StressRole) =>
  (role.startsWith("s") ? role : `s${role === "zx" ? "xz" : role[0] === role[1] ? role[0] : role}`).toUpperCase();

export function chooseComponents(
  tables: NodalTable[],
  plane: boolean,
  questions: Questions,
): { form: Stresses["form"]; components: Component[]; unit?: string } {
  const columns = tables.flatMap((table) =>
    ([...COMPONENTS, ...PRINCIPALS, "uniaxial"] as const).flatMap((role) => {
      const [values, column] = [table.rows[role], table.layout.columns[table.layout.uses[role] ?? -1]];
      return values ? [{ table, role: role as StressRole, values, title: column.title, unit: column.unit }] : [];
    }),
  );
  const needed = plane ? COMPONENTS.slice(0, 4) : COMPONENTS;
  const lacking = (roles: readonly StressRole[]) =>
    roles.filter((role) => !columns.some((column) => column.role === role));
  const unnamed = columns.filter(({ role }) => role === "uniaxial");
  if (lacking(PRINCIPALS).length && unnamed.length >= lacking(needed).length) {
    for (const column of unnamed) column.role = askComponent(column.table.name, column.title, questions);
  }

  const form = !lacking(needed).length ? "tensor" : !lacking(PRINCIPALS).length ? "principal" : undefined;
  if (!form) {
    const principal = lacking(PRINCIPALS).length < 3;
    const given = formatList(
      [...new Set(columns.map(({ role, title }) => (role === "uniaxial" ? `"${title}"` : nameOf(role))))],
      "and",
    );
    const wanted = formatList(lacking(principal ? PRINCIPALS : needed).map(nameOf), "and");
    throw missingFile(
      "stresses",
      `The stresses are not whole: there is only ${given}. Add files, so that there is one for each of ${wanted}.`,
    );
  }
  const roles: readonly StressRole[] = form === "tensor" ? COMPONENTS : PRINCIPALS;
  const used = columns.filter(({ role }) => roles.includes(role));
  const units = [...new Set(used.flatMap(({ unit }) => (unit ? [findUnit(unit, "stress")?.symbol ?? unit] : [])))];
  if (units.length > 1)
    throw new InputError(`The stresses are in ${formatList(units, "and")}. Export them all in one unit.`);
  const components = used.map((column) => ({ ...column, place: roles.indexOf(column.role) }));
  return { form, components, unit: findUnit(units[0], "stress")?.symbol };
}

/** Ansys Mechanical heads every direction "Normal Stress" or "Shear Stress", so only the file's name or the user can tell. */
function askComponent(fileName: string, title: string, questions: Questions): StressRole {
  const offered = /shear/i.test(title)
    ? COMPONENTS.slice(3)
    : /normal/i.test(title)
      ? COMPONENTS.slice(0, 3)
      : COMPONENTS;
  const words = fileName
    .toLowerCase()
    .replace(/\.\w+$/, "")
    .split(/[^a-z]+/);
  const axes = words.flatMap((word) => /^(?:s|sig|sigma|tau|stress|normal|shear)?([xyz]{1,2})$/.exec(word)?.[1] ?? []);
  const sorted = (pair: string) => [...pair.padEnd(2, pair)].sort().join("");
  const roleOf = (pair: string) => offered.find((role) => sorted(role) === sorted(pair));
  const key = `component:${fileName}`;
  const given = questions.choices[key];
  const named = axes.length === 1 ? roleOf(axes[0]) : undefined;
  const answers = offered.map((id) => ({ id, label: nameOf(id) }));
  return questions.ask(
    key,
    `Which component is "${title}" in ${fileName}?`,
    answers,
    given === undefined ? named : (roleOf(given) ?? given),
  ).id;
}
