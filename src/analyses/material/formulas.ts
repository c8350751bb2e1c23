import type { Calculation } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import type { Material } from "./material";

/** A material's modulus and characteristic strength as lines with the keys `shape` and `scale`, live where it is fitted. */
export function parameterLines({ shape, scale, tests, unitOf, stressUnit, parameters }: Material): Calculation {
  const line = (key: "shape" | "scale", label: string, value: number, unit?: string) => {
    const fitted = tests && call("WEIBULL.FIT", tests.references.data, literal(key), tests.references.censored);
    const formula = parameters?.[key] ?? fitted;
    return formula ? { key, label, formula: `=${formula}`, unit } : { key, label, value, unit };
  };
  const owner = unitOf ? `a unit ${unitOf === "VOLUME" ? "volume" : "area"}` : "the coupons";
  return [
    ...(tests?.lines ?? []),
    line("shape", "Weibull modulus", shape),
    ...(scale ? [line("scale", `Characteristic strength of ${owner}`, scale, stressUnit)] : []),
  ];
}
