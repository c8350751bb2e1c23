// `weaklink stresses`: from a solver's files to a table for the formulas.
import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { InputError } from "../../core/errors";
import { formatCount, formatNumber, formatQuantity } from "../../core/format";
import { SIZE_WORDS } from "../../input/stresses/sizes";
import { cautionsAt } from "../../mesh/diagnosis/cautions";
import { factLine, tableCells } from "../../mesh/record";
import { openPaths } from "../disk";
import { codeOf } from "../errors";
import { fromMesh, type Made } from "./from-mesh";
import { fromTable } from "./from-table";
import type { StressesOptions } from "./options";
import { unanswered } from "./questions";

/** High for a ceramic, so that a mesh that passes is fine enough for most. */
const USUAL_SHAPE = 20;

/** The option that mends each kind of caution. */
const REMEDIES: Partial<Record<string, string>> = {
  "unmarked-symmetry": "Name the planes with --mirror, or give --mirror none.",
  "cut-faces": "Name the planes with --mirror.",
  singularity: "See --leave-out.",
  "axisymmetric-slice": "See --factor.",
};

export async function writeStresses(options: StressesOptions): Promise<void> {
  const { files, out, risk, shape = USUAL_SHAPE } = options;
  for (const path of risk ? [out, risk.path] : [out]) {
    if (files.some((file) => isSameFile(file, path)))
      throw new InputError(`${path} is an input. Write to another file.`);
  }
  if (risk?.path === out) throw new InputError("--out and --risk name the same file.");
  const opened = await openPaths(files, options.answers);
  if (opened.kind === "question") throw unanswered(opened.question);
  const made = opened.kind === "mesh" ? fromMesh(opened.mesh, options) : await fromTable(opened.files, options);

  if (risk && made.risks) write(risk.path, made.risks);
  // The mark tells Excel that the text is UTF-8.
  write(
    out,
    `\uFEFF${tableCells(made)
      .map((row) => `${row.map(csvCell).join(",")}\n`)
      .join("")}`,
  );
  console.log(summary(made, options));
  for (const { kind, severity, text } of cautionsAt(made.record.cautions, shape)) {
    console.error([severity === "minor" ? "Note:" : "Warning:", text, REMEDIES[kind]].filter(Boolean).join(" "));
  }
}

function summary({ field, flaws, units, record, offered = [] }: Made, { out, risk }: StressesOptions): string {
  const size = field.sizes.reduce((sum, each) => sum + each, 0);
  return [
    `Wrote ${formatCount(field.sizes.length, "row")} to ${out}. The largest tension is ` +
      `${formatQuantity(Math.max(0, ...field.s1), units.stress)}, and the ${SIZE_WORDS[flaws]} ${formatNumber(size, 6)}.`,
    ...(risk
      ? [`Wrote each element's risk to ${risk.path}, for ${risk.criterion} at Weibull modulus ${risk.shape}.`]
      : []),
    ...record.facts.map((fact) => `  ${factLine(fact)}`),
    ...(offered.length
      ? [`If the model was cut at a plane of symmetry, give --mirror. Its flat faces: ${offered.join(", ")}`]
      : []),
  ].join("\n");
}

/** The record's text loses its commas, so that a script which splits lines at commas still finds a rectangle. */
function csvCell(cell: string | number): string {
  const text = String(cell)
    .replace(/(\d),(?=\d{3})/g, "$1")
    .replaceAll(",", ";");
  return /[";]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return Boolean(first?.ino && first.ino === second?.ino && first.dev === second.dev);
}

/** A table that is cut short would still give a result, so a file is written whole or not at all. */
function write(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(path, text);
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new InputError(
      `${path} could not be written (${codeOf(error)}). Check that its folder exists and that it is not open.`,
    );
  }
}
