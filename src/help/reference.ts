import { type Declaration, DECLARATIONS } from "./declarations";

export type { Declaration };

/** The name of every worksheet function, without a site's prefix. */
export const FUNCTION_NAMES: readonly string[] = DECLARATIONS.map(({ name }) => name);

export interface Family {
  title: string;
  functions: Declaration[];
}

/** The headings of the reference, each with the first words of its functions' names. */
const HEADINGS: Record<string, string[]> = {
  "Reading specimens": ["DATA"],
  Fitting: ["WEIBULL", "DIST"],
  "Goodness of fit": ["GOF"],
  "Comparing groups": ["GROUPS"],
  "Design allowables": ["BASIS"],
  Fatigue: ["FATIGUE"],
  "Size effect and specimens": ["SIZE", "SPECIMEN"],
  "Bundles, laminates and pressure vessels": ["MULTISTEP", "VESSEL", "COMPOSITE"],
  "Parts under multiaxial stress": ["PART", "BATDORF"],
  "Life under load": ["LIFE"],
  "Thermal shock": ["THERMAL"],
};

export const FAMILIES: readonly Family[] = Object.entries(HEADINGS).map(([title, words]) => ({
  title,
  functions: words.flatMap((word) => DECLARATIONS.filter(({ name }) => name.startsWith(`${word}.`))),
}));

/** An argument's name, in brackets if it is optional. */
export const label = ({ name, optional }: Declaration["parameters"][number]): string => (optional ? `[${name}]` : name);

/** "NAME(required, [optional])", as Excel's formula bar shows it. */
export function signature({ name, parameters }: Declaration): string {
  return `${name}(${parameters.map(label).join(", ")})`;
}

/** Maps the prose and the `code` of a help text, piece by piece. */
export function mapText<T>(text: string, prose: (text: string) => T, code: (text: string, index: number) => T): T[] {
  return text.split("`").map((piece, i) => (i % 2 ? code(piece, i) : prose(piece)));
}
