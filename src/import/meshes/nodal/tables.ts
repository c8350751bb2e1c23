// Finds the stresses at nodes in tables, with the readers that plain tables have.
import { InputError } from "../../../core/errors";
import { chooseStressColumns, type Column, withRole } from "../../../input/stresses/columns";
import type { InputFile, Progress } from "../../files/bytes";
import { Question } from "../../question";
import { fileInput, type Uses } from "../../source";
import { type OpenTable, openTable } from "../../tables/assemble/tables";
import { type Scan, scan, type ScanPlan, type Table } from "../../tables/scan/scan";
import { STRESS_USES, usesByName, withoutStresses } from "../../tables/scan/uses";
import type { Questions } from "../questions";

export interface NodalTable extends OpenTable {
  format: string;
}

/** A file may hold any of the components, since others may hold the rest. A lone one may not say which it is. */
function nodalUses(columns: Column[]): Uses {
  const all = usesByName(columns, "VOLUME");
  if (columns[all.point ?? -1]?.role !== "node") return {};
  const labels = { ...withoutStresses(all), size: undefined, elementSize: undefined };
  if (STRESS_USES.some((role) => all[role] !== undefined)) return { ...all, ...labels };
  const named = withRole(columns, ...STRESS_USES);
  const shears = withRole(columns, "otherStress").filter(({ title }) => /^shear stress/i.test(title));
  if (!named.length && shears.length === 1) return { ...labels, uniaxial: shears[0].index };
  const distinct = new Set(named.map(({ role }) => role)).size === named.length;
  return distinct && !withRole(named, "uniaxial").length
    ? { ...labels, ...Object.fromEntries(named.map(({ role, index }) => [role, index])) }
    : {};
}

const PLAN: ScanPlan = { usesOf: ({ columns }) => nodalUses(columns), chosen: [], keepsComponents: true };
const nodalTablesOf = ({ tables }: Scan) => tables.filter(({ layout }) => layout.gives === "stresses");

const PREVIEW_BYTES = 1 << 18;

/** Whether a file has stresses at nodes, and nothing that could be assessed without a mesh. */
export async function needsMesh(file: InputFile, onProgress: Progress): Promise<boolean> {
  async function isNodal(part: InputFile): Promise<boolean> {
    const found = await scan(fileInput(part), PLAN, onProgress);
    const standsAlone = ({ layout }: Table) =>
      withRole(layout.columns, "element", "volume", "elementVolume", "area").length > 0;
    return nodalTablesOf(found).length > 0 && !found.tables.some(standsAlone);
  }
  const size = Math.min(file.size, PREVIEW_BYTES);
  const start = file.slice(0, size);
  const preview = { name: file.name, size, slice: start.slice.bind(start), arrayBuffer: () => start.arrayBuffer() };
  // Most tables show in their first lines that they need no mesh. The start of a workbook cannot be read by itself.
  for (const part of size < file.size ? [preview, file] : [file]) {
    try {
      if (!(await isNodal(part))) return false;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (part === file) return false;
    }
  }
  return true;
}

/** The tables of one step. */
export async function readNodalTables(
  file: InputFile,
  questions: Questions,
  onProgress: Progress,
): Promise<NodalTable[]> {
  const { decimal } = questions.choices;
  const plan: ScanPlan = { ...PLAN, decimalMark: decimal === "." || decimal === "," ? decimal : undefined };
  let found = await scan(fileInput(file), plan, onProgress);
  const candidates = nodalTablesOf(found);
  if (!candidates.length) throw new InputError(describeAbsence(found));
  const sets = [
    ...new Map(candidates.map(({ set, id }) => [set, { label: set || "the first table", set, id }])).values(),
  ];
  const { set, id } = questions.pickStep(file.name, sets);
  const ofStep = () => nodalTablesOf(found).filter((table) => table.set === set);
  if (ofStep().some(({ collector }) => !collector))
    found = await scan(fileInput(file), { ...plan, chosen: [id] }, onProgress);
  try {
    return ofStep().map((table) => ({ ...openTable(found, table), format: found.format.name }));
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    const marks = [
      { id: ".", label: "The decimal mark is a point" },
      { id: ",", label: "The decimal mark is a comma" },
    ];
    questions.ask("decimal", `${error.message} Which is it?`, marks);
    throw error;
  }
}

function describeAbsence({ name, tables }: Scan): string {
  const nodal = tables.find(
    ({ layout }) => withRole(layout.columns, "node").length && !withRole(layout.columns, "point").length,
  );
  if (!nodal) {
    return (
      `${name} has no stresses at nodes, which a mesh needs. Export them with their node numbers: in Abaqus at ` +
      "Unique Nodal positions, in Ansys with PRNSOL,S,COMP. A table with volumes can be given without the mesh."
    );
  }
  const choice = chooseStressColumns(nodal.layout.columns);
  return `${name} cannot be used. ${"problem" in choice ? choice.problem : "Name its columns SX, SY, SZ, SXY, SYZ and SXZ."}`;
}
