import { findRateUnit, findSizeUnit, findUnit } from "./units";

export interface Quantity {
  name: string;
  /** Weaklink's symbol for a unit that it knows. Any other text in brackets is kept, such as "cycles". */
  unit?: string;
}

const isUnit = (text: string) => Boolean(findUnit(text) ?? findSizeUnit(text) ?? findRateUnit(text));

/** Splits "Strength (MPa)", "Strength [MPa]", "Strength, MPa", "Strength in MPa" or "strength_MPa". */
export function splitHeader(header: string): Quantity {
  const text = header.trim();
  const named = (name: string, unit: string) => ({ name: name.trim(), unit: findUnit(unit)?.symbol ?? unit.trim() });
  const bracketed = /^(.*?)\s*[([（【]([^()[\]（）【】]+)[)\]）】]$/s.exec(text);
  if (bracketed) return named(bracketed[1], bracketed[2]);
  if (text.length > 1 && isUnit(text)) return named("", text);
  for (const { 0: separator, index } of text.matchAll(/\s+(?:in|en)\s+|\s*[,/_]\s*|\s+/g)) {
    const unit = text.slice(index + separator.length);
    // A lone letter after a space is a label or a symbol, as in "Lot N" or "Thickness h".
    const isLabel = unit.length === 1 && separator.trim() === "";
    if (index && !isLabel && isUnit(unit)) return named(text.slice(0, index), unit);
  }
  return { name: text };
}
