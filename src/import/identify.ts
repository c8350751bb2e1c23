// Tells what a file is from its first bytes. Its name only helps to word a refusal.
import { InputError } from "../core/errors";
import { type InputFile, readBytes } from "./files/bytes";
import { decoderFor } from "./files/text";
import { foreignFormat } from "./foreign";
import { beyondLimit, MAX_FILE_BYTES } from "./limits";

/** The first three hold a mesh and its stresses, and the next two a mesh alone. */
export type FileKind = "frd" | "vtu" | "vtk" | "inp" | "cdb" | "table";

const HEAD_BYTES = 1 << 17;

const SIGNS: [FileKind, RegExp][] = [
  ["frd", /^\s{0,10}(1C|1U[A-Z]|2C {10}).*\r?\n {0,4}(1[UP]|2C|-1)/],
  ["vtu", /^\s*<[^]{0,4000}?VTKFile\s[^>]{0,500}?type\s*=\s*["']UnstructuredGrid["']/],
  ["vtk", /^\s*# vtk DataFile Version.*\r?\n.*\r?\n\s*(ASCII|BINARY)\s+DATASET\s+UNSTRUCTURED_GRID/i],
  ["cdb", /^ {0,8}([NE]BLOCK *,|\/PREP7 *(!.*)?$|\/COM, ?ANSYS RELEASE|\/wb,file,start)/im],
  ["inp", /^ {0,8}\*(heading *$|node *(,|$)|element *,|part *, *name|include *, *input)/im],
];

/** Throws for a format that is not read, with what to export instead. */
export async function identify(file: InputFile): Promise<FileKind> {
  if (file.size > MAX_FILE_BYTES) throw beyondLimit(MAX_FILE_BYTES / 1e9, "GB");
  if (!file.size) throw new InputError("It is empty. Check that the solver has finished, and export it again.");
  const bytes = await readBytes(file, 0, HEAD_BYTES);
  const head = decoderFor(bytes.subarray(0, 4096))(bytes).replace(/^ï»¿/, "");
  const [kind = "table"] = SIGNS.find(([, sign]) => sign.test(head)) ?? [];
  if (kind === "frd" || kind === "vtu" || kind === "vtk") {
    if (bytes.subarray(0, 8).includes(0))
      throw new InputError("It was saved again as UTF-16. Use the file as the solver wrote it.");
    return kind;
  }
  // A solver's listing may echo its input.
  if (kind !== "table" && /\*\*\* POST1 |^ {0,8}PRINT .{0,40} PER (ELEMENT|NODE)/m.test(head)) return "table";
  const foreign = foreignFormat(file.name, bytes, head);
  if (foreign) throw new InputError(foreign);
  const [extension] = /\.(frd|vtu|vtk)$/i.exec(file.name) ?? [];
  if (extension && kind === "table") {
    throw new InputError(`It does not start as a ${extension} file does. Use the file as the solver wrote it.`);
  }
  return kind;
}
