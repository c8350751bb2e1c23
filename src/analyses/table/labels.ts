import type { Value } from "../../input/cell";
import type { Quantity } from "../../units/header";

/** A group's entry with its unit: "45°", "120 MPa" or "Lot B". */
export function describeKey(key: Value, { unit }: Quantity): string {
  return typeof key === "number" && unit ? `${key}${/^[°%]$/.test(unit) ? "" : " "}${unit}` : String(key).trim();
}

/** The same for a sentence, where a bare number would pass for a result: "Batch 2". */
export const nameKey = (key: Value, of: Quantity): string =>
  /^[-\d.]+$/.test(describeKey(key, of)) && of.name ? `${of.name} ${key}` : describeKey(key, of);
