// The options of `weaklink stresses`.
import { type CriterionName, CRITERIA, DEFAULT_CRITERION } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { formatList } from "../../core/format";
import type { MeshChoices } from "../../import/meshes/questions";
import type { Units } from "../../mesh/record";
import type { ModelChoices } from "../../mesh/selection";
import { type Dimension, findUnit, unitsOf } from "../../units/units";
import { UsageError } from "../errors";

export const STRESSES_HELP = `weaklink stresses FILE... --out TABLE.csv [options]
  Turns a solver's results into a table of at most 2,000 rows, which BATDORF.PF,
  PART.LOAD and the other formulas take. Reads .frd, .vtu and .vtk files, a mesh
  with a table of nodal stresses, and plain tables of stresses and volumes.

  --out FILE          The table to write.
  --mesh FILE         The .inp, .cdb or ds.dat that goes with nodal stresses.
  --flaws KIND        volume (the default) or surface.
  --mirror x=0,y=0    Planes of symmetry, or "none". Their faces are not free.
  --factor N          Multiplies the sizes, for any other symmetry.
  --material NAME     The material to assess, or "all". It may be repeated.
  --leave-out REGION  A ball, x=20,y=0,z=0,r=1.5, or a box, x=18..22,z=..1.
  --units MPa,mm      The model's units, for the header and the record.
  --shape M           The Weibull modulus to judge the mesh by. Default: 20.
  --risk FILE.vtu     Also writes each element's risk, for ParaView. It needs
                      --shape, and takes --criterion NAME and --poisson NU.
  --picture           Puts the model's picture in the table, for the pane.
  --step, --field, --order, --axis, --file, --decimal, --component FILE=xx
                      Answer what a file leaves open. The command says which.`;

const TEXT = { type: "string" } as const;
const TEXTS = { type: "string", multiple: true } as const;

export const STRESSES_FLAGS = {
  mesh: TEXTS,
  flaws: TEXT,
  mirror: TEXTS,
  factor: TEXT,
  material: TEXTS,
  "leave-out": TEXTS,
  units: TEXT,
  shape: TEXT,
  picture: { type: "boolean" } as const,
  risk: TEXT,
  criterion: TEXT,
  poisson: TEXT,
  step: TEXT,
  field: TEXT,
  order: TEXT,
  axis: TEXT,
  file: TEXT,
  decimal: TEXT,
  component: TEXTS,
};

type Flags = typeof STRESSES_FLAGS;
type Values = {
  [Name in keyof Flags]?: Flags[Name] extends typeof TEXTS
    ? string[]
    : Flags[Name] extends typeof TEXT
      ? string
      : boolean;
} & { out?: string };

export interface StressesOptions {
  files: string[];
  out: string;
  flaws: Flaws;
  /** For the readers. */
  answers: MeshChoices;
  choices: ModelChoices;
  units: Units;
  shape?: number;
  picture?: boolean;
  risk?: { path: string; shape: number; criterion: CriterionName; poisson?: number };
}

export function readStressesOptions(files: string[], values: Values): StressesOptions {
  const { out, step, field, order, axis, file, decimal } = values;
  if (!files.length) throw new UsageError("stresses needs the solver's file: weaklink stresses FILE --out TABLE.csv");
  if (!out) throw new UsageError("stresses needs --out, the file to write the table to.");
  const flaws = (values.flaws ?? "volume").toUpperCase();
  if (flaws !== "VOLUME" && flaws !== "SURFACE")
    throw new UsageError(`--flaws is "${values.flaws}". Use volume or surface.`);
  const components = (values.component ?? []).map((text) => {
    const [, name, component] = /^(?:.*[\\/])?(.+)=(\w+)$/.exec(text) ?? [];
    if (!name) throw new UsageError(`--component is "${text}". Write it like normal-x.txt=xx.`);
    return [`component:${name}`, component];
  });
  const shape = readNumber("shape", values.shape, "a Weibull modulus from 1 to 1,000", (m) => m >= 1 && m <= 1000);
  return {
    files: [...files, ...(values.mesh ?? [])],
    out,
    flaws,
    answers: { step, field, order, axis, file, decimal, ...Object.fromEntries(components) },
    choices: {
      materials: values.material,
      mirrors: values.mirror?.flatMap((text) => text.split(",")).filter((plane) => plane.toLowerCase() !== "none"),
      factor: readNumber("factor", values.factor, "a number above 0", (factor) => factor > 0 && factor < Infinity),
      leaveOut: values["leave-out"],
    },
    units: readUnits(values.units),
    shape,
    picture: values.picture,
    risk: readRisk(values, shape),
  };
}

function readNumber(flag: string, text: string | undefined, wanted: string, fits: (value: number) => boolean) {
  if (text === undefined) return undefined;
  if (!fits(Number(text))) throw new UsageError(`--${flag} is "${text}". Give ${wanted}.`);
  return Number(text);
}

function readUnits(text: string | undefined): Units {
  if (text === undefined) return {};
  const words = text.split(",");
  const [stress, length] = (["stress", "length"] satisfies Dimension[]).map(
    (dimension) => words.map((word) => findUnit(word, dimension)?.symbol).filter(Boolean)[0],
  );
  if (stress && length && words.length === 2) return { stress, length };
  throw new UsageError(
    `--units is "${text}". Give a unit of stress (${unitsOf("stress").join(", ")}) and one of length ` +
      `(${unitsOf("length").join(", ")}), such as MPa,mm.`,
  );
}

function readRisk(values: Values, shape: number | undefined): StressesOptions["risk"] {
  const { risk: path } = values;
  if (!path) {
    const stray = ["criterion", "poisson"].find((flag) => flag in values);
    if (stray) throw new UsageError(`--${stray} goes with --risk. The table serves every criterion.`);
    return undefined;
  }
  if (!/\.vtu$/i.test(path)) throw new UsageError(`--risk is "${path}". Give a name that ends in .vtu.`);
  if (!shape) throw new UsageError("--risk needs --shape, the Weibull modulus, on which each element's share depends.");
  const criterion = (values.criterion ?? DEFAULT_CRITERION).toUpperCase();
  if (!Object.hasOwn(CRITERIA, criterion)) {
    throw new UsageError(`--criterion is "${values.criterion}". Use ${formatList(Object.keys(CRITERIA))}.`);
  }
  const poisson = readNumber("poisson", values.poisson, "a ratio from 0 to 0.5", (nu) => nu >= 0 && nu <= 0.5);
  return { path, shape, criterion: criterion as CriterionName, poisson };
}
