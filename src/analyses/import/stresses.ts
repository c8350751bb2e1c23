import { boundedCache } from "../../core/cache";
import { caution } from "../../core/caution";
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import type { Flaws } from "../../core/multiaxial/field";
import type { Finding, FindingCaution, Remedy } from "../../finding/finding";
import { loadField } from "../../import/load";
import { recordIn } from "../../import/record";
import type { LoadedField } from "../../import/source";
import type { MeshCaution } from "../../mesh/diagnosis/cautions";
import { unpackSkin } from "../../mesh/picture/packing";
import { drawStill } from "../../mesh/picture/still";
import { isWhole, LEFT_OUT, SOURCE, type TableRecord } from "../../mesh/record";
import type { Picture } from "../../sheets/sheet";
import { reportProgress } from "../../worker/serve";
import type { StudyInput } from "../input";
import { Question } from "../needs";
import { type SourceChoices, sourceOf, SURFACE_PART, tableOf } from "./source";

/** A part's stresses in the model's own units, with all that a finding says of them. */
export interface Stresses extends Omit<LoadedField, "cautions">, Pick<Finding, "leftOut" | "inputs"> {
  /** Some hold only from a Weibull modulus on: see `cautionsAt`. */
  cautions: (FindingCaution & MeshCaution)[];
  /** Whether a row stands for many places of a mesh. */
  condensed?: boolean;
  /** The part, colored by its risk at a Weibull modulus. */
  picture?(shape: number): Picture | undefined;
}

type Input = StudyInput<{ source: SourceChoices }>;

/** The label of the button that opens a model's choices again. */
export const CHANGE_MODEL = "Change choices";

const REMEDIES: Partial<Record<string, Remedy>> = {
  singularity: { label: "Leave out a region", field: CHANGE_MODEL },
  "unmarked-symmetry": { label: "Mark the planes", field: CHANGE_MODEL },
  "real-risk-left-out": { label: "Put it back", field: CHANGE_MODEL },
  "turned-twice": { label: "Clear the factor", field: CHANGE_MODEL },
  "cut-faces": { label: "Mark the planes", field: CHANGE_MODEL },
};

const EDITED =
  "Rows were added to the model's table or taken from it, so it may understate the risk. Undo that, or choose the " +
  "model's file again.";

export const hasStresses = (input: Input): boolean => sourceOf(input) !== undefined;

/** The volumes or the surfaces of a study's part. */
export async function loadStresses(input: Input, flaws: Flaws): Promise<Stresses> {
  const { model } = input.choices.source;
  if (model && flaws === "SURFACE" && !input.cells[SURFACE_PART]) {
    const answer = { label: "Use volume flaws", choices: { flaws: "VOLUME" } };
    throw new Question("The chosen elements have no free surface, so they have no surface flaws.", [answer]);
  }
  const source = sourceOf(input, flaws);
  if (!source) throw new InputError("The part's stresses are missing.");
  const table = await loadField(source, flaws, reportProgress);
  const record = await recordIn(source.table);
  const edited = record ? !isWhole(record, table.field) : model !== undefined;
  const cautions = [
    ...(edited ? [caution("table-edited", "serious", EDITED)] : []),
    ...(record?.cautions ?? table.cautions).map((each) => {
      const remedy = model && REMEDIES[each.kind];
      return remedy ? { ...each, remedies: [remedy] } : each;
    }),
  ];
  if (!record) return { ...table, cautions };

  const volumes = tableOf(input, "table");
  const skin = record.skin ?? (volumes && (await recordIn(volumes)))?.skin;
  return {
    ...table,
    ...describe(record, table),
    cautions,
    condensed: true,
    picture: (shape) => pictureOf(skin, shape),
  };
}

function describe({ facts }: TableRecord, table: LoadedField): Pick<Stresses, "description" | "leftOut" | "inputs"> {
  const values = (...labels: string[]) => facts.filter(({ label }) => labels.includes(label));
  return {
    description: `${table.description} They were made from ${values(SOURCE)[0].value.replace(/\.$/, "")}.`,
    leftOut: values(LEFT_OUT)
      .filter(({ value }) => value !== "nothing")
      .map(({ value }) => ({ what: `Of the model, ${value}`, why: "not counted in the risk" })),
    inputs: values("Step", "Field", "Elements", "Material", "Symmetry", "Hot spot").map(({ label, value }) => ({
      label: `Model's ${label.toLowerCase()}`,
      value,
    })),
  };
}

const pictures = boundedCache<Picture | undefined>(4);
/** In points. It has two pixels to the point. */
const PICTURE = { width: 360, height: 200 };

function pictureOf(packed: string | undefined, shape: number): Picture | undefined {
  const power = Number(shape.toPrecision(2));
  return pictures(`${power} ${packed}`, () => {
    const skin = packed && unpackSkin(packed);
    if (!skin) return undefined;
    const { png, width, height } = drawStill(skin, power, 2 * PICTURE.width, 2 * PICTURE.height);
    const description =
      `The model, colored by its risk at Weibull modulus ${formatNumber(power)}: gray has none, and dark red the most. ` +
      "The ring marks the largest tension.";
    return { png, width: width / 2, height: height / 2, description };
  });
}
