import type { Calculation } from "../../sheets/calculation";
import { CHANCE } from "../../sheets/number-format";
import { percentLine } from "../lines";

interface WhatIf {
  /** The label and the first value of the load and of the size. */
  load: [string, number];
  size: [string, number];
  /** What the load is, such as "pressure". */
  noun: string;
  shape: number;
  /** The label and the value of the scale at a size of 1. */
  scale: [string, number];
  /** Formula text for the power of the size that the scale follows. */
  power?: string;
  reliability: number;
  unit?: string;
}

/** A weakest link in Excel's own functions: change the load or the size, and see the chance of failure. */
export function whatIfLines({ load, size, noun, shape, scale, power = "-1/{shape}", reliability, unit }: WhatIf) {
  const scaled = `{scale}*{size}^(${power})`;
  return [
    { key: "load", label: load[0], value: Number(load[1].toPrecision(4)), unit },
    { key: "size", label: size[0], value: size[1] },
    percentLine("reliability", "Reliability", reliability),
    {
      key: "chance",
      label: "Chance of failure, estimate",
      formula: `=WEIBULL.DIST({load},{shape},${scaled},TRUE)`,
      format: CHANCE,
    },
    { label: `Estimated ${noun} at the reliability`, formula: `=${scaled}*(-LN({reliability}))^(1/{shape})`, unit },
    { key: "shape", label: "Weibull modulus", value: shape },
    { key: "scale", label: scale[0], value: scale[1], unit },
    { note: "Best estimates by the weakest link, without confidence bounds." },
  ] satisfies Calculation;
}

/** Where the what-if block's marker stands on Weibull paper. */
export const WHAT_IF_POINT = { x: "={load}", y: "={chance}" };
