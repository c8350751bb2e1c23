// A workbook's kind is written inside its file, and Excel will not open one whose name says otherwise.
import { InputError } from "../../core/errors";
import type { Book } from "./book";
import { CONTENT_TYPES } from "./package";

const PLAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
const WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

const hasMacroSheets = ({ file, path }: Book) => file.links(path).some(({ kind }) => /macrosheet$/i.test(kind));

const hasMacros = (book: Book): boolean => book.file.links(book.path, "vbaProject").length > 0 || hasMacroSheets(book);

export function removeMacros(book: Book): void {
  const { file, path } = book;
  if (hasMacroSheets(book)) {
    throw new InputError("The workbook has Excel 4 macro sheets. Delete them from a duplicate, and share that.");
  }
  const projects = file.links(path, "vbaProject");
  // A project brings its signatures, and the ribbon's own buttons would call macros that are gone.
  const parts = [
    ...projects,
    ...projects.flatMap((project) => file.links(project.path)),
    ...file.links("", "extensibility"),
  ];
  file.remove(parts.map((part) => part.path));
  const hasBinaryParts = file.paths.some((name) => /\.bin$/i.test(name));
  file.edit(
    CONTENT_TYPES,
    ["Default"],
    (type) => (type.removed = !hasBinaryParts && type.attributes.Extension === "bin"),
  );
}

/** Makes the file an ordinary workbook, even if it was a template, and returns the extension that it must have. */
export function settleKind(book: Book): "xlsx" | "xlsm" {
  const macros = hasMacros(book);
  const type = macros ? WITH_MACROS : PLAIN;
  book.file.edit(CONTENT_TYPES, ["Override"], ({ attributes }) => {
    if (attributes.PartName?.toLowerCase() !== `/${book.path.toLowerCase()}` || attributes.ContentType === type)
      return false;
    attributes.ContentType = type;
    return true;
  });
  return macros ? "xlsm" : "xlsx";
}
