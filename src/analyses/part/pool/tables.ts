// The part's stress table for each population of a pooled material.
import { boundedCache } from "../../../core/cache";
import { InputError } from "../../../core/errors";
import type { Flaws } from "../../../core/multiaxial/field";
import { readStressField } from "../../../input/stresses/table";
import { PARTS, sourceOf, SURFACE_PART } from "../../import/source";
import { loadStresses, type Stresses } from "../../import/stresses";
import type { StudyInput } from "../../input";
import { Missing, Question } from "../../needs";
import type { Criteria } from "../../pool/choices";
import type { PartChoices } from "../choices";

/** Where a part's stresses are plain tables and both populations are fitted, its cells "surfaceStresses" are the faces. */
export interface PooledPartChoices extends PartChoices, Criteria {
  /** How many copies of those faces the part has. */
  faceSymmetry?: number;
}

export type PartInput = StudyInput<PooledPartChoices>;

export const FACES_FIELD = "Table of the faces";

/** The part's study as if the table of its faces were its only one. */
function facesOf(input: PartInput): PartInput {
  const { source, faceSymmetry } = input.choices;
  const faces = input.cells[SURFACE_PART];
  if (!faces) throw new Missing(["the table of the part's faces, for surface flaws"]);
  const { symmetry = 1 } = source.choices ?? {};
  if (symmetry !== 1 && faceSymmetry === undefined) {
    throw new Question(`The part is ${symmetry} copies of its table of volumes. And of its table of faces?`, [
      { label: `${symmetry} copies too`, choices: { faceSymmetry: symmetry } },
      { label: "The faces are the whole part's", choices: { faceSymmetry: 1 } },
    ]);
  }
  const choices = { ...input.choices, source: { choices: { symmetry: faceSymmetry } } };
  return { ...input, choices, cells: { [PARTS.table]: faces }, attached: undefined };
}

/** The importer keeps its last table only, which is that of the volumes. */
const secondTables = boundedCache<Promise<Stresses>>(1);

/** A table, and the study that has it as its own. */
export interface PopulationTable {
  input: PartInput;
  stresses: Stresses;
}

export async function readTables(input: PartInput, fitted: Flaws[]): Promise<PopulationTable[]> {
  const { model } = input.choices.source;
  if (model && fitted.includes("SURFACE") && !input.cells[SURFACE_PART]) {
    throw new InputError("The chosen elements have no free surface, so the material's surface flaws cannot be judged.");
  }
  const first = async () => ({ input, stresses: await loadStresses(input, fitted[0]) });
  if (fitted.length === 1) return [await first()];

  const own = model ? input : facesOf(input);
  const source = sourceOf(own, "SURFACE");
  const key = JSON.stringify([source?.table.id, source?.choices, model]);
  const stresses = await secondTables(key, () => loadStresses(own, "SURFACE")).catch((error: unknown) => {
    if (!(error instanceof InputError) || model) throw error;
    throw new Question(`${FACES_FIELD}: ${error.message}`, [{ label: "Choose other cells", field: FACES_FIELD }]);
  });
  return [await first(), { input: own, stresses }];
}

/**
 * Formula text for a table as PART.POOL takes it, with its own column of sizes. Undefined where no formula gives it.
 * A symmetry factor multiplies that column.
 */
export function referenceOf(
  { input, stresses: { references, field } }: PopulationTable,
  flaws: Flaws,
): string | undefined {
  if (!references?.sizes) return references?.stresses;
  const { table, sizeTable, choices } = sourceOf(input, flaws) ?? {};
  const [, column] = /^(.+)\*[^*]+$/.exec(references.sizes) ?? [];
  if (!column || sizeTable || !table || !("cells" in table) || !choices?.symmetry) return undefined;
  const total = (sizes: Float64Array) => sizes.reduce((sum, size) => sum + size, 0);
  try {
    const own = total(readStressField(table.cells, [[0]], flaws).field.sizes);
    if (Math.abs((own * choices.symmetry) / total(field.sizes) - 1) > 1e-9) return undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const range = references.stresses;
  return `IF(ISNUMBER(${range}),${range}*IF(COLUMN(${range})=COLUMN(${column}),${choices.symmetry},1),${range})`;
}
