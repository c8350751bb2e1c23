// A stress table carries the record of how it was made in a column of its own, a line in each cell. Formulas pass over
// that column, and it goes wherever the table is copied. Workbooks keep these lines, so their form must stay readable.
import type { Severity } from "../core/caution";
import { InputError } from "../core/errors";
import { formatCount, formatList, formatNumber, formatPercent } from "../core/format";
import type { Flaws, StressField } from "../core/multiaxial/field";
import { inPlane } from "../core/multiaxial/surface";
import { powerOf } from "../units/units";
import type { MeshCaution } from "./diagnosis/cautions";
import { SHAPES } from "./elements/shapes";
import { AXES, pointText } from "./geometry/box";
import { planeText } from "./geometry/planes";
import { NODES, type CellKind } from "./mesh";
import { materialsOf, otherMaterials, type Selection } from "./selection";
import type { MeshTable } from "./tabulate";

export interface Units {
  stress?: string;
  length?: string;
}

export interface Fact {
  label: string;
  value: string;
}

export interface TableRecord {
  facts: Fact[];
  cautions: MeshCaution[];
  /** The model's surface, as `packSkin` writes it. */
  skin?: string;
}

export interface RecordedTable {
  field: StressField;
  flaws: Flaws;
  units: Units;
  record: TableRecord;
}

/** The units that a file states, or else those given. The numbers are not converted, so the two must agree. */
export function statedOr(stated: Units, given: Units): Units {
  for (const which of ["stress", "length"] as const) {
    if (!stated[which] || !given[which] || stated[which] === given[which]) continue;
    throw new InputError(`The file states its unit of ${which} as ${stated[which]}, and not ${given[which]}.`);
  }
  return { stress: stated.stress ?? given.stress, length: stated.length ?? given.length };
}

const HEADING = "record";
const ROWS = "Rows";
const PICTURE = "Picture data";
export const SOURCE = "Source";
export const LEFT_OUT = "Left out";

const fact = (label: string, value: string | undefined): Fact[] => (value ? [{ label, value }] : []);

export const unitsFact = ({ stress, length }: Units): Fact => ({
  label: "Units",
  value: `stress ${stress ? `in ${stress}` : "not stated"}, length ${length ? `in ${length}` : "not stated"}`,
});

/** A record that was read, to be written again with its units named. */
export function withUnits(record: TableRecord, units: Units): TableRecord {
  const named = unitsFact(units);
  const facts = record.facts.filter(({ label }) => label !== ROWS);
  return { ...record, facts: facts.map((each) => (each.label === named.label ? named : each)) };
}

export function recordOf(selection: Selection, table: MeshTable, units: Units): TableRecord {
  const { model, choices, omissions } = selection;
  const { source } = model.mesh;
  const materials = materialsOf(model);
  const others = otherMaterials(model, choices.materials);
  const assessed = materials.filter((name) => !others.includes(name));
  const leftOut = [
    ...(source.leftOut ?? []),
    ...(others.length ? [`the elements of ${formatList(others, "and")}`] : []),
    ...omissions.map(
      ({ region, elements, share, peak }) =>
        `the region ${region}, with ${formatCount(elements, "element")}, ${formatPercent(share, 2)} of the volume ` +
        `and tension up to ${formatNumber(peak)}${units.stress ? ` ${units.stress}` : ""}`,
    ),
  ];
  const { hotSpot } = table;
  const facts = [
    ...fact(SOURCE, `${formatList(source.files, "and")} (${source.format})`),
    ...fact("Step", source.step ?? "the file's only one"),
    ...fact("Field", source.field),
    unitsFact(units),
    ...fact("Elements", describeElements(selection)),
    ...fact("Material", formatList(assessed, "and") + (assessed.length > 1 ? ", taken as one" : "")),
    ...fact("Symmetry", describeSymmetry(selection)),
    ...(leftOut.length ? leftOut : ["nothing"]).flatMap((text) => fact(LEFT_OUT, text)),
    ...fact("Hot spot", hotSpot && `${pointText(hotSpot.point)}, in element ${hotSpot.element}`),
    ...fact(
      "Method",
      `integrated over the ${table.flaws === "VOLUME" ? "elements" : "free faces"} at ` +
        `${formatCount(table.points, "point")} and condensed, so that a row stands for many places` +
        (model.stresses.directed
          ? ""
          : "; the file gives principal stresses alone, which were interpolated as they are"),
    ),
  ];
  return { facts, cautions: table.cautions };
}

function describeElements({ model, volumes }: Selection): string {
  const counts = new Int32Array(SHAPES.length);
  for (let cell = 0; cell < volumes.length; cell++) if (volumes[cell]) counts[model.cells.kinds[cell]]++;
  const kinds = [...counts.keys()].filter((kind) => counts[kind]) as CellKind[];
  return formatList(
    kinds.map((kind) => {
      const order = NODES[kind].all > NODES[kind].corners ? "quadratic" : "linear";
      return formatCount(counts[kind], `${order} ${SHAPES[kind].name}`);
    }),
    "and",
  );
}

function describeSymmetry({ model: { mesh }, mirrors, choices: { factor = 1 }, copies }: Selection): string {
  const steps = [
    mesh.axisymmetric && `turned about the ${AXES[mesh.axisymmetric.axial]} axis`,
    mirrors.length && `mirrored in ${formatList(mirrors.map(planeText), "and")}`,
    factor !== 1 && `multiplied by ${formatNumber(factor, 7)}`,
  ].filter((step) => typeof step === "string");
  if (!steps.length) return "none";
  return steps.join(", ") + (copies === 1 ? "" : `; the sizes are those of all ${formatNumber(copies, 7)} copies`);
}

export const factLine = ({ label, value }: Fact): string => `${label}: ${value}`;

const cautionLine = ({ severity, kind, fromModulus, text }: MeshCaution) =>
  `Caution (${severity} ${kind}${fromModulus ? ` from modulus ${fromModulus}` : ""}): ${text}`;

/** The header and the rows. Rows of size 0, which count as empty, are added where the record is the longer. */
export function tableCells({ field, flaws, units, record }: RecordedTable): (string | number)[][] {
  const { s1, s2, s3, sizes } = flaws === "SURFACE" ? inPlane(field) : field;
  const stresses = flaws === "SURFACE" ? [s1, s2] : [s1, s2, s3];
  const headed = (name: string, unit?: string) => (unit ? `${name} (${unit})` : name);
  const header = [
    ...stresses.map((_, k) => headed(`S${k + 1}`, units.stress)),
    headed(flaws === "SURFACE" ? "area" : "volume", units.length && powerOf(units.length, stresses.length as 2 | 3)),
    HEADING,
  ];
  const skin = (record.skin?.match(/.{1,4000}/g) ?? []).map((value) => ({ label: PICTURE, value }));
  const facts = [...record.facts, { label: ROWS, value: String(sizes.length) }];
  const lines = [...facts.map(factLine), ...record.cautions.map(cautionLine), ...skin.map(factLine)];
  const rows = Array.from({ length: Math.max(sizes.length, lines.length) }, (_, i) => [
    ...[...stresses, sizes].map((column) => Number((column[i] ?? 0).toPrecision(8))),
    (lines[i] ?? "").replace(/\s+/g, " "),
  ]);
  return [header, ...rows];
}

/** Whether a table still has the rows that it was written with. */
export const isWhole = ({ facts }: TableRecord, { sizes }: StressField): boolean =>
  facts.some(({ label, value }) => label === ROWS && Number(value) === sizes.length);

/** The record in a table's cells, if it has one. */
export function readRecord(cells: readonly (readonly unknown[])[]): TableRecord | undefined {
  const header = cells.slice(0, 100).findIndex((row) => row.includes(HEADING));
  if (header < 0) return undefined;
  const column = cells[header].indexOf(HEADING);
  const record: TableRecord = { facts: [], cautions: [] };
  for (const { [column]: line } of cells.slice(header + 1)) {
    if (typeof line !== "string") continue;
    const caution = /^Caution \((invalid|serious|minor) ([\w-]+)(?: from modulus (\d+))?\): (.*)$/.exec(line);
    const [, label, value] = /^([A-Z][a-z ]+): (.*)$/.exec(line) ?? [];
    if (caution) {
      const [, severity, kind, from, text] = caution;
      record.cautions.push({ kind, severity: severity as Severity, text, ...(from && { fromModulus: Number(from) }) });
    } else if (label === PICTURE) record.skin = (record.skin ?? "") + value;
    else if (label) record.facts.push({ label, value });
  }
  return record.facts.some(({ label }) => label === SOURCE) ? record : undefined;
}
