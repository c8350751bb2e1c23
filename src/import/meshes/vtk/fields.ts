// Which of a VTK file's arrays hold stresses. Every program names them in its own way.
import { InputError } from "../../../core/errors";
import { formatList } from "../../../core/format";
import { PRINCIPALS, readColumnName } from "../../../input/stresses/names";
import { splitHeader } from "../../../units/header";
import { findUnit } from "../../../units/units";
import { inOrder } from "../grid";
import type { Questions } from "../questions";
import type { KindOf, Values } from "./values";

export interface DataArray {
  name: string;
  place: "point" | "cell";
  /** How many components it has. */
  width: number;
  componentName(component: number): string | undefined;
  read<T extends Values>(Kind: KindOf<T>): Promise<T>;
}

/** An array, and for each of its components a place among xx yy zz xy yz zx or the principal stresses, or else -1. */
export interface Part {
  array: DataArray;
  /** Undefined where nothing names the components. */
  places?: number[];
}

export interface Field {
  name: string;
  place: DataArray["place"];
  form: "tensor" | "principal";
  parts: Part[];
  unit?: string;
}

const MAX_WIDTH = 32;
const AXES = /^(.*?)([xyz]{1,2}|[123]{2})((?:[^a-z\d].*)?)$/i;
/** A component's own name: "XY", "S12", "sigma_xy" or "SX", but not "Max". */
const COMPONENT = /^(?:.*?([xyz]{2}|[123]{2})|(?:s|.*[^a-z])?([xyz]))$/i;
const STRESS = /str(?!ain|etch)|sig|sief|cauchy|piola|pk[12]|spannung|contrainte|^s($|[^a-z])/i;
/** Stresses that are not the whole true stress. */
const DOUBTFUL = /dev|piola|pk[12]|back|rate|err|resid|initial|imag|stressi$|effective|zzstr/i;
const STRAIN = /strain|^(l|p|m|th?|n|e|i)?e($|[^a-z])|eps|grad/i;

/** The place of "xy", "21" or "z" among xx yy zz xy yz zx. */
export function placeOf(axes: string): number {
  const [first, second] = [...axes.toLowerCase().padEnd(2, axes.toLowerCase())].map(
    (axis) => "xyz123".indexOf(axis) % 3,
  );
  return first === second ? first : [3, 5, 4][first + second - 1];
}

const covers = (parts: Part[], count: number) =>
  inOrder(count).every((place) => parts.some(({ places }) => places?.includes(place)));

/** Each normal stress is named once, and each shear at most twice, as xy and yx. */
function isUnambiguous(parts: Part[]): boolean {
  const all = parts.flatMap(({ places = [] }) => places);
  return inOrder(6).every((place) => all.filter((other) => other === place).length <= (place < 3 ? 1 : 2));
}

function fieldOf(name: string, form: Field["form"], parts: Part[]): Field {
  const units = new Set(parts.map(({ array }) => findUnit(splitHeader(array.name).unit, "stress")?.symbol));
  return { name, form, parts, place: parts[0].array.place, unit: units.size === 1 ? [...units][0] : undefined };
}

/** Tensors in one array. `needed` components must be named: the two further shears of a plane model may be missing. */
function wholeTensors(arrays: DataArray[], needed: number): Field[] {
  return arrays.flatMap((array) => {
    if (array.width < needed || array.width > MAX_WIDTH) return [];
    const axes = inOrder(array.width).map((k) =>
      COMPONENT.exec(array.componentName(k)?.slice(0, 100).trim() ?? "")
        ?.slice(1)
        .join(""),
    );
    const part = { array, places: axes.map((pair) => (pair ? placeOf(pair) : -1)) };
    if (covers([part], needed) && isUnambiguous([part])) return [fieldOf(array.name, "tensor", [part])];
    return array.width >= 6 || array.width === needed ? [fieldOf(array.name, "tensor", [{ array }])] : [];
  });
}

/** Tensors in an array for each component, as "stress_xy", or for each row, as "stress_x". */
function splitTensors(arrays: DataArray[], needed: number): Field[] {
  const groups = new Map<string, { name: string; parts: Part[] }>();
  for (const array of arrays) {
    const [, before, axes, after] = AXES.exec(array.name) ?? [];
    const isRow = array.width === 3 && axes?.length === 1;
    if (!axes || (array.width !== 1 && !isRow)) continue;
    const name =
      `${before} ${after}`
        .replace(/component/i, "")
        .replace(/[\s_.,:-]+/g, " ")
        .trim() || "components";
    const key = `${array.place} ${name.toLowerCase()}`;
    const group = groups.get(key) ?? { name, parts: [] };
    if (group.parts.length < MAX_WIDTH)
      group.parts.push({ array, places: isRow ? [..."xyz"].map((axis) => placeOf(axes + axis)) : [placeOf(axes)] });
    groups.set(key, group);
  }
  return [...groups.values()]
    .filter(({ parts }) => covers(parts, needed) && isUnambiguous(parts))
    .map(({ name, parts }) => fieldOf(name, "tensor", parts));
}

function principalStresses(arrays: DataArray[]): Field[] {
  return (["point", "cell"] as const).flatMap((place) => {
    const parts = arrays
      .filter((array) => array.place === place && array.width === 1)
      .map((array) => ({ array, places: [PRINCIPALS.findIndex((role) => role === readColumnName(array.name).role)] }))
      .filter(({ places }) => places[0] >= 0);
    return parts.length === 3 && covers(parts, 3) ? [fieldOf("principal stresses", "principal", parts)] : [];
  });
}

/** The one array that is named as the stress is taken. Of several, or of tensors with other names, the user chooses. */
export function chooseField(all: DataArray[], plane: boolean, questions: Questions): Field {
  const arrays = all.filter(({ name }) => name.length <= 200);
  const needed = plane ? 4 : 6;
  const tensors = [...wholeTensors(arrays, needed), ...splitTensors(arrays, needed)].filter(
    ({ name }) => !STRAIN.test(name) || /stress/i.test(name),
  );
  const named = tensors.filter(({ name }) => STRESS.test(name));
  const likely = named.length ? named : principalStresses(arrays);
  const offered = [...likely, ...tensors.filter((field) => !named.includes(field))].slice(0, 100);
  if (!offered.length) {
    const names = arrays.slice(0, 8).map(({ name }) => `"${name}"`);
    throw new InputError(
      `It has no stress tensor${names.length ? ` among its arrays, which ${arrays.length > 8 ? "begin with" : "are"} ${formatList(names, "and")}` : ", and no results at all"}. ` +
        "Export all six components at the nodes. Von Mises stress cannot tell tension from compression.",
    );
  }
  const [first] = offered;
  if (likely.length === 1 && !DOUBTFUL.test(first.name) && questions.choices.field === undefined) return first;
  const answers = offered.map((field, i) => ({
    id: offered.slice(0, i).some(({ name }) => name === field.name)
      ? `${field.name}@${field.place}${field.parts.length > 1 ? "s" : ""}`
      : field.name,
    label: `${field.name}, ${field.place === "point" ? "at the nodes" : "one value for each element"}`,
    field,
  }));
  return questions.ask("field", "Which field holds the stresses?", answers).field;
}
