// What a column of a stress table holds, told from its name. Formulas and the file import share this.
import { findSizeUnit, findUnit } from "../../units/units";

export const COMPONENTS = ["xx", "yy", "zz", "xy", "yz", "zx"] as const;
export const PRINCIPALS = ["s1", "s2", "s3"] as const;

export type StressRole = (typeof COMPONENTS)[number] | (typeof PRINCIPALS)[number] | "uniaxial";

/** Names are compared in lower case, without units or punctuation. */
const OTHER_NAMES = {
  volume: /^(vol|volumes?|ivol|dv|(ip|point|gausspoint)vol(ume)?)$/,
  /** The volume of a whole element, which its rows share. */
  elementVolume: /^(evol|volu|(elem(ent(al)?)?|cell|mesh|total)vol(ume)?)$/,
  area: /^((surface|element|face|point)?areas?|da)$/,
  element: /^((el|elem|(mesh)?element|cell)(s|id|no|nr|num|number|label)?|eid)$/,
  point: /^(ip|ipoint(id)?|intpt|integpnt|(int|integration|gauss)(point|pt))$/,
  node: /^(nodes?(id|no|nr|num|number|label)?|nid|pointid)$/,
  instance: /^(part|instance|partinstance|body)(name)?$|^block(id|number)$/,
  step: /^((load|time|sub)?step|frame|increment|time|loadcase)(name|id|no|number)?$/,
  x: /^(x(location|coord(inate)?|position)?|coordx|(coord)?coor1|(points|coordinates)0|r|radius)$/,
  y: /^(y(location|coord(inate)?|position)?|coordy|(coord)?coor2|(points|coordinates)1)$/,
  z: /^(z(location|coord(inate)?|position)?|coordz|(coord)?coor3|(points|coordinates)2)$/,
  strain: /strain|^(ep(el|to|pl|th|s|silon)?|(l|p|e|n|th)?e){1,2}([xyz]{1,2}|[123]{1,2}|(max|mid|min)prin.*)$/,
  /** A measure that has lost the sign or the direction of the stress. */
  invariant: /mises|tresca|equivalent|intensity|^s?(eqv|eq|vm|int|press(ure)?|thirdinvariant)$|max(imum)?shear|abs$/,
};

/** `otherStress` is named like a stress, but not in a way that says which. */
export type Role = StressRole | keyof typeof OTHER_NAMES | "otherStress";

export interface ColumnName {
  role?: Role;
  /** As written, such as "MPa" or "mm^3". */
  unit?: string;
  /** For a component, its axes as the name spells them: "yx" for SYX, "tt" for hoop. */
  axes?: string;
}

const UNIT = String.raw`[kMG]?Pa|[kM]?psi|ksi|(?:[kM]?N|kgf)[/_ ]?[mc]?m\^?-?2|[mcuμ]?m\^?[23]?|in\^?[23]?`;
const TRAILING_UNIT = new RegExp(String.raw`[\s_,/]+(?:in\s+)?(${UNIT})$`, "i");
const WHOLE_UNIT = new RegExp(`^(?:${UNIT})$`, "i");
const BRACKETS = /[([]([^()[\]]*)[)\]]/g;
/** Brackets hold a remark, unless it is one of these. */
const TELLING = /^(\d+|abs|[xyz]{1,2}( axis| component)?)$|mises|strain/i;
const FILLER = /^(cauchy|tensor|component|normal|shear|direction|axis|gp|avg|average|tensile|bending)$/;
const STRESS = "(?:stress(?:es)?|sigma|sig|tau|s|t(?=[xyzr]{2}$))";
const STRESS_AFFIX = new RegExp(`^${STRESS}{1,2}|stress(es)?$`, "g");

const PRINCIPAL_NAMES: [StressRole, RegExp][] = [
  ["s1", /^(p?1|i|max(imum)?|major|first|1st|maxinp(lane)?)$/],
  ["s2", /^(p?2|ii|mid(dle)?|intermediate|second|2nd|mininp(lane)?)$/],
  ["s3", /^(p?3|iii|min(imum)?|minor|third|3rd|outofpl(ane)?)$/],
];

/** Cylindrical axes stand in for x, y and z, in the order radial, hoop (t), axial. */
const AXIS_WORDS = /radial|hoop|circumferential|tangential|theta|phi|axial|longitudinal|meridional/g;
const axisOf = (word: string) => (word === "radial" ? "r" : /^(axial|long|merid)/.test(word) ? "a" : "t");
const AXES: Record<string, number> = { x: 0, y: 1, z: 2, 1: 0, 2: 1, 3: 2, r: 0, t: 1, a: 2 };

export function isUnit(text: string): boolean {
  const bare = text.normalize("NFKC").replace(/[()[\]\s]/g, "");
  // "Bar" is more often the specimen than the unit.
  return WHOLE_UNIT.test(bare) || (bare !== "Bar" && Boolean(findUnit(bare, "stress") ?? findSizeUnit(bare)));
}

export const isCylindrical = ({ axes = "" }: ColumnName): boolean => /[rta]/.test(axes);

export function readColumnName(header: unknown): ColumnName {
  if (typeof header !== "string" || header.length > 200) return {};
  let unit: string | undefined;
  const takeUnit = (text: string) => ((unit ??= text.trim()), " ");
  const bare = header
    .normalize("NFKC")
    .replace(/@.*/s, "")
    // Abaqus shortens "Max. Principal (Abs)" to "Max. Prin(a)".
    .replace(/(prin\w*) ?\(a\)/i, "$1 (abs)")
    .replace(BRACKETS, (_, inside: string) =>
      isUnit(inside) ? takeUnit(inside) : TELLING.test(inside) ? `:${inside}` : " ",
    )
    .trim()
    .replace(TRAILING_UNIT, (_, text: string) => takeUnit(text));
  const words = bare
    .toLowerCase()
    .replace(/^(\w+\.)?(solid|shell|mbrn)\d*\./, "")
    .replace(/^sgp|gp$/, (mark) => (mark === "gp" ? "" : "s"))
    .replace(/[σsτ]?[θφ]|[στε]/g, (greek) => [...greek].map((letter) => GREEK[letter] ?? letter).join(""))
    .split(/[^\p{L}\d]+/u);
  const name = words.join("");
  const other = Object.entries(OTHER_NAMES).find(([, pattern]) => pattern.test(name));
  if (other) return { role: other[0] as Role, unit };

  // "S (mm)" is the distance along a path.
  if (unit && /^[mcuμ]?m$|^in$/.test(unit)) return { unit };

  // ParaView numbers the parts of any array, so "stress:1" says nothing about directions.
  const indexed = /:\d+$/.test(bare);
  const stress = indexed ? undefined : readStressName(words.filter((word) => !FILLER.test(word)).join(""));
  const shearAsNormal = /shear|^tau/.test(name) && stress?.axes?.[0] === stress?.axes?.[1];
  if (stress && !shearAsNormal) return { ...stress, unit };
  const stressLike = /stress|sigma|^sig|^tau|shear|prin/.test(name) || /^s([xyz]{1,2}|[aht]|\d{0,2})$/.test(words[0]);
  return { role: stressLike && !/(ratio|factor)$/.test(name) ? "otherStress" : undefined, unit };
}

const GREEK: Record<string, string> = { σ: "sigma", τ: "tau", ε: "eps", θ: "theta", φ: "phi" };

function readStressName(name: string): ColumnName | undefined {
  const rest = name.startsWith("second") ? name.replace(/stress$/, "") : name.replace(STRESS_AFFIX, "");
  const marked = rest !== name;
  if (marked ? /^(uniaxial)?$/.test(rest) : rest === "uniaxial") return { role: "uniaxial" };

  const rank = rest.replace(/prin(c(ipal|iple)?)?(stress)?/, "");
  const principal = PRINCIPAL_NAMES.find(([, pattern]) => pattern.test(rank));
  if (principal && (marked || rank !== rest)) return { role: principal[0] };

  const spelled = rest.replace(AXIS_WORDS, axisOf);
  const named = marked
    ? !/^[ta]$|^(at|ta|ar)$/.test(rest)
    : /^([xyz]{2}|[a-z]{5,}|hoop)$/.test(rest) && rest !== "theta";
  if (!named || !/^([xyzrta]{1,2}|[123]{2})$/.test(spelled)) return undefined;
  const axes = spelled.padEnd(2, spelled);
  const [first, second] = [AXES[axes[0]], AXES[axes[1]]];
  return { role: COMPONENTS[first === second ? first : [3, 5, 4][first + second - 1]], axes };
}
