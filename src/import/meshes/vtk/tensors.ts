// Reads a field's arrays into stresses in our order of components.
import { InputError } from "../../../core/errors";
import { principalStresses } from "../../../core/multiaxial/principal";
import { type Stresses, widthOf } from "../finish";
import type { Questions } from "../questions";
import { type DataArray, type Field, placeOf } from "./fields";

const order = (id: string, users: string) => ({
  id,
  label: `${id.replaceAll(",", ", ")} (${users})`,
  places: id.split(",").map(placeOf),
});

const ORDERS_OF_SIX = [
  order("xx,yy,zz,xy,yz,xz", "VTK, Ansys, CalculiX .frd"),
  order("xx,yy,zz,xy,xz,yz", "Abaqus, Code_Aster"),
  order("xx,yy,zz,yz,xz,xy", "Voigt"),
  order("xx,xy,xz,yy,yz,zz", "upper triangle"),
  order("xx,xy,yy,xz,yz,zz", "lower triangle"),
];
const ORDERS_OF_FOUR = [order("xx,yy,zz,xy", "most solvers"), order("xx,yy,xy,zz", "zz last")];
const ROWS = order("xx,xy,xz,yx,yy,yz,zx,zy,zz", "rows").places;

export async function readField({ form, parts }: Field, questions: Questions): Promise<Stresses> {
  const width = widthOf({ form });
  let values: Float32Array | undefined;
  for (const { array, places: named } of parts) {
    const given = await array.read(Float32Array);
    const places = named ?? findOrder(array, given, questions);
    if (array.width === width && places.every((place, k) => place === k)) return { form, values: given };
    const count = given.length / array.width;
    const into = (values ??= new Float32Array(count * width));
    places.forEach((place, k) => {
      if (place >= 0) for (let i = 0; i < count; i++) into[i * width + place] = given[i * array.width + k];
    });
  }
  return { form, values: values ?? new Float32Array() };
}

/** For components without names: the order that the numbers prove, or else the one that the user gives. */
function findOrder({ name, width }: DataArray, values: Float32Array, questions: Questions): number[] {
  if (width === 9 && isSymmetric(values)) return ROWS;
  const proven = width > 6 ? ORDERS_OF_SIX.filter(({ places }) => givesPrincipalStress(values, width, places)) : [];
  if (proven.length === 1 && questions.choices.order === undefined) return proven[0].places;
  if (width === 9 && !proven.length) {
    throw new InputError(`The nine components of "${name}" are no symmetric tensor. Export the Cauchy stress.`);
  }
  const text = `The components of "${name}" have no names. In which order ${width > 6 ? "are the first six" : "are they"}?`;
  return questions.ask("order", text, width < 6 ? ORDERS_OF_FOUR : ORDERS_OF_SIX).places;
}

function isSymmetric(values: Float32Array): boolean {
  let [largest, worst] = [0, 0];
  for (let at = 0; at < values.length; at += 9) {
    const skew =
      Math.abs(values[at + 1] - values[at + 3]) +
      Math.abs(values[at + 2] - values[at + 6]) +
      Math.abs(values[at + 5] - values[at + 7]);
    if (skew > worst) worst = skew;
    for (let k = 0; k < 9; k++) if (Math.abs(values[at + k]) > largest) largest = Math.abs(values[at + k]);
  }
  return worst <= 1e-3 * largest;
}

/** Whether, on a sample of the points, a further component is the largest principal stress of the first six. */
function givesPrincipalStress(values: Float32Array, width: number, places: number[]): boolean {
  const stride = width * Math.ceil(values.length / width / 2000);
  const [tensor, worst] = [new Float64Array(6), new Float64Array(width - 6)];
  let largest = 0;
  for (let at = 0; at < values.length; at += stride) {
    places.forEach((place, k) => (tensor[place] = values[at + k]));
    if (!tensor.every(Number.isFinite)) continue;
    const [s1, , s3] = principalStresses(tensor);
    largest = Math.max(largest, s1, -s3);
    worst.forEach((error, k) => (worst[k] = Math.max(error, Math.abs(values[at + 6 + k] - s1))));
  }
  return worst.some((error) => error < 1e-4 * largest);
}
