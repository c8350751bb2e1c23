// The few of Excel's own functions that a report's what-if block uses. A result that is not finite stands for an error.
import { logGamma, normalCdf, normalQuantile } from "../core/numeric/special";

const normalDensity = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const ifPositive = (x: number) => (x > 0 ? x : NaN);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function normal(x: number, mean: number, deviation: number, cumulative: number): number {
  const z = (x - mean) / ifPositive(deviation);
  return cumulative ? normalCdf(z) : normalDensity(z) / deviation;
}

/** Excel rounds the size of a number, as it stands in 15 digits. */
const rounder = (toWhole: (size: number) => number) => (x: number, places: number) =>
  Math.sign(x) * Number(`${toWhole(Number((Math.abs(x) * 10 ** places).toPrecision(15)))}e${-places}`);

export const power = (base: number, exponent: number): number =>
  base === 0 && exponent === 0 ? NaN : base ** exponent;

/** Functions of single numbers, each with all of its arguments. */
export const OF_NUMBERS: Record<string, (...args: number[]) => number> = {
  ABS: Math.abs,
  INT: Math.floor,
  ROUND: rounder(Math.round),
  ROUNDDOWN: rounder(Math.floor),
  ROUNDUP: rounder(Math.ceil),
  EXP: Math.exp,
  LN: Math.log,
  LOG10: Math.log10,
  SQRT: Math.sqrt,
  POWER: power,
  PI: () => Math.PI,
  GAMMALN: (x) => logGamma(ifPositive(x)),
  "NORM.S.DIST": (z, cumulative) => normal(z, 0, 1, cumulative),
  "NORM.S.INV": (probability) => normalQuantile(probability),
  "NORM.DIST": normal,
  "NORM.INV": (probability, mean, deviation) => mean + ifPositive(deviation) * normalQuantile(probability),
  "LOGNORM.DIST": (x, mean, deviation, cumulative) =>
    normal(Math.log(ifPositive(x)), mean, deviation, cumulative) / (cumulative ? 1 : x),
  "LOGNORM.INV": (probability, mean, deviation) =>
    Math.exp(mean + ifPositive(deviation) * normalQuantile(ifPositive(probability))),
  "WEIBULL.DIST": (x, shape, scale, cumulative) => {
    const risk = x < 0 ? NaN : (x / ifPositive(scale)) ** ifPositive(shape);
    return cumulative ? -Math.expm1(-risk) : (shape / x) * risk * Math.exp(-risk);
  },
};

/** Functions whose arguments may be ranges, each given as a list of its numbers. */
export const OF_LISTS: Record<string, (...lists: number[][]) => number | boolean> = {
  SUM: (...lists) => sum(lists.flat()),
  MIN: (...lists) => lists.flat().reduce((least, value) => Math.min(least, value), Infinity),
  MAX: (...lists) => lists.flat().reduce((most, value) => Math.max(most, value), -Infinity),
  SUMPRODUCT: (first, ...others) =>
    others.some(({ length }) => length !== first.length)
      ? NaN
      : sum(first.map((value, i) => others.reduce((product, list) => product * list[i], value))),
  MATCH: ([value], list, [order] = [1]) => {
    if (order === 0) return ifPositive(list.indexOf(value) + 1);
    const sorted = list.every((item, i) => i === 0 || order * (item - list[i - 1]) >= 0);
    return sorted ? ifPositive(list.filter((item) => order * (value - item) >= 0).length) : NaN;
  },
  FORECAST: ([x], ys, xs) => {
    const [meanX, meanY] = [sum(xs) / xs.length, sum(ys) / ys.length];
    const slope =
      sum(xs.map((item, i) => (item - meanX) * (ys[i] - meanY))) / sum(xs.map((item) => (item - meanX) ** 2));
    return xs.length === ys.length ? meanY + slope * (x - meanX) : NaN;
  },
};
