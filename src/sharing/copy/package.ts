import { strToU8, zipSync } from "fflate";
import { relationshipsPath } from "../../sheets/xlsx/write";
import { damaged, unpack } from "./archive";
import { editElements, type Element, type Visitor } from "./elements";

export interface Link {
  id?: string;
  /** The last word of the relationship's type, such as "worksheet". */
  kind: string;
  path: string;
}

export const CONTENT_TYPES = "[Content_Types].xml";

/** The parts of an xlsx file, and the links between them. Paths are matched in any case, as the format asks. */
export class Package {
  private readonly parts = new Map<string, { path: string; bytes: Uint8Array }>();

  constructor(file: Uint8Array) {
    for (const [path, bytes] of unpack(file)) this.parts.set(path.toLowerCase(), { path, bytes });
    this.part(CONTENT_TYPES);
  }

  get paths(): string[] {
    return [...this.parts.values()].map(({ path }) => path);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  private part(path: string) {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw damaged(`its part ${path} is missing`);
    return part;
  }

  text(path: string): string {
    const { bytes } = this.part(path);
    try {
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      throw damaged(`its part ${path} is not UTF-8 text`);
    }
  }

  /** Unlike `text`, this takes a part in any encoding. */
  includes(path: string, text: string): boolean {
    return new TextDecoder().decode(this.part(path).bytes).includes(text);
  }

  edit(path: string, kinds: string[], visit: Visitor): void {
    const before = this.text(path);
    const after = editElements(before, kinds, visit);
    if (after !== before) this.part(path).bytes = strToU8(after);
  }

  find(path: string, kind: string): Element[] {
    const found: Element[] = [];
    this.edit(path, [kind], (element) => void found.push(element));
    return found;
  }

  /** The parts that the part at `from` uses. The file's own links are those of "". */
  links(from: string, kind?: string): Link[] {
    const list = relationshipsPath(from);
    const links = this.has(list) ? this.find(list, "Relationship").map((element) => toLink(from, element)) : [];
    return links.filter((link) => link.path && (kind === undefined || link.kind === kind));
  }

  /** Deletes parts with their content types and every link to them. */
  remove(paths: string[]): void {
    if (!paths.length) return;
    const gone = new Set(paths.flatMap((path) => [path, relationshipsPath(path)]).map((path) => path.toLowerCase()));
    for (const path of gone) this.parts.delete(path);
    const removeIfGone = (element: Element, path = "") => (element.removed = gone.has(path.toLowerCase()));
    this.edit(CONTENT_TYPES, ["Override"], (element) => removeIfGone(element, element.attributes.PartName?.slice(1)));
    for (const list of this.paths.filter((path) => path.endsWith(".rels"))) {
      const from = list.replace(/_rels\/([^/]*)\.rels$/, "$1");
      this.edit(list, ["Relationship"], (element) => removeIfGone(element, toLink(from, element).path));
    }
  }

  zip(): Uint8Array {
    return zipSync(Object.fromEntries([...this.parts.values()].map(({ path, bytes }) => [path, bytes])));
  }
}

function toLink(from: string, { attributes: { Id, Type = "", Target = "", TargetMode } }: Element): Link {
  const folders = Target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of Target.split("/")) {
    if (step === "..") folders.pop();
    else if (step && step !== ".") folders.push(step);
  }
  return {
    id: Id,
    kind: Type.slice(Type.lastIndexOf("/") + 1),
    path: TargetMode === "External" ? "" : folders.join("/"),
  };
}
