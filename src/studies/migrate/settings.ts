// Settings of format version 1: one set for each of four views, with cells by address. Only what the user chose was
// stored, and null stands for a field that was cleared.
import type { Area } from "../../sheets/address";

export interface Coupon {
  specimen: string;
  dimensions: number[];
}

export interface FitView {
  range?: string;
  name?: string;
  question?: "fit" | "compare" | "curve";
  distribution?: string;
  method?: string;
  [choice: string]: unknown;
}

/** What a prediction of the Size view starts from. */
export interface Basis {
  source?: "fit" | "typed";
  shape?: number;
  scale?: number;
  unit?: string;
  coupon?: Coupon;
  model?: string;
}

export interface Tests {
  range?: string;
  shape?: number;
  scale?: number;
}

export interface SizeView extends Basis {
  question?: "part" | "lengths" | "vessel";
  poisson?: number;
  partTests?: Tests;
  lengthsRange?: string;
  strand?: Basis;
  burstTests?: Tests;
  [choice: string]: unknown;
}

export interface PartView {
  source?: {
    area?: Area;
    sizeArea?: Area;
    fileName?: string;
    sizeFileName?: string;
    choices?: { stressFactor?: number; sizeFactor?: number };
  };
  flaws?: "VOLUME" | "SURFACE";
  material?: "fit" | "coupon" | "unit";
  coupon?: Coupon;
  poisson?: number;
  modelLoad?: number;
  load?: number;
  nominalStress?: number;
  measured?: string;
  [choice: string]: unknown;
}

export interface ThermalView {
  strength?: "coupons" | "fit" | "unit";
  coupon?: Coupon;
  poisson?: number;
  [choice: string]: unknown;
}

export interface Views {
  fit?: FitView;
  size?: SizeView;
  part?: PartView;
  thermal?: ThermalView;
}

/** An example filled a view. `replaced` is what the user had there; with `fields`, only those were replaced. */
export interface Loan {
  example: string;
  replaced: object;
  fields?: string[];
}

export interface Version1 extends Views {
  pane?: { view?: string };
  borrowed?: Partial<Record<keyof Views, Loan>>;
  /** Earlier selections of the Fit view. */
  visits?: { fit?: { stored: FitView; loan?: Loan }[] };
  /** By the name of an example's sheet. */
  credits?: Record<string, string>;
}

/** The named fields that hold a value. */
export function pick(from: object, ...names: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(from).filter(([name, value]) => names.includes(name) && value != null));
}

/** Every field that holds a value, but the named ones. */
export function omit(from: object, ...names: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(from).filter(([name, value]) => !names.includes(name) && value != null));
}
