// A region to leave out: all that lies within a radius of a point, a line, a plane or a box.
import { InputError } from "../../core/errors";
import { AXES, coordinateText, pointText, type Vector } from "./box";

export interface Region {
  low: Vector;
  high: Vector;
  radius: number;
}

/** Reads "x=20 y=0 z=0 r=1.5", a ball, or "x=18..22,z=..1", a box. An axis that is not named has no limit. */
export function readRegion(text: string): Region {
  const refusal = () =>
    new InputError(
      `"${text}" is not a region. Write a ball as x=20,y=0,z=0,r=1.5, or a box as x=18..22,z=..1. ` +
        "An axis that is not named has no limit.",
    );
  function number(word: string, open = NaN): number {
    const value = word ? Number(word) : open;
    if (Number.isNaN(value)) throw refusal();
    return value;
  }
  const region: Region = { low: [-Infinity, -Infinity, -Infinity], high: [Infinity, Infinity, Infinity], radius: 0 };
  const named = new Set<string>();
  for (const term of text
    .toLowerCase()
    .replace(/\s*=\s*/g, "=")
    .trim()
    .split(/[\s,;]+/)) {
    const [, name, from, to] = /^([xyzr])=(.*?)(?:\.\.(.*))?$/.exec(term) ?? [];
    if (!name || named.has(name) || (name === "r" && to !== undefined)) throw refusal();
    named.add(name);
    const axis = AXES.indexOf(name as "x");
    if (axis < 0) region.radius = number(from);
    else if (to === undefined) region.low[axis] = region.high[axis] = number(from);
    else [region.low[axis], region.high[axis]] = [number(from, -Infinity), number(to, Infinity)];
  }
  const backward = region.low.some((low, axis) => low > region.high[axis]);
  if (backward || region.radius < 0 || !AXES.some((axis) => named.has(axis))) throw refusal();
  return region;
}

export const ballText = (center: Vector, radius: number): string => `${pointText(center)} r=${coordinateText(radius)}`;

export function holds({ low, high, radius }: Region, point: Vector): boolean {
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) squared += Math.max(0, low[axis] - point[axis], point[axis] - high[axis]) ** 2;
  return squared <= radius * radius;
}
