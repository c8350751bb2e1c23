import type { Book } from "./book";
import type { Functions } from "./constants";
import { linkOf } from "./elements";

/**
 * Removes links to other workbooks that served only to call our functions, which Excel would offer to update. Formulas
 * know a link by its place in the list, so only those at the end can go.
 */
export function removeOwnLinks({ file, path }: Book, functions: Functions): void {
  const parts = new Map(file.links(path, "externalLink").map((link) => [link.id, link.path]));
  if (parts.size === 0) return;
  const holders = file.paths.filter((name) => /\.(xml|vml)$/i.test(name) && !/sharedStrings|^customXml/i.test(name));
  const isUsed = (number: number) => holders.some((name) => file.includes(name, `[${number}]`));
  const gone: string[] = [];
  file.edit(path, ["externalReferences"], (list) => {
    for (let i = list.children.length - 1; i >= 0; i--) {
      const part = parts.get(linkOf(list.children[i]));
      const names = part ? file.find(part, "definedName") : [];
      const own = names.length > 0 && names.every(({ attributes }) => functions.nameOf(attributes.name ?? ""));
      if (!part || !own || isUsed(i + 1)) break;
      list.children[i].removed = true;
      gone.push(part);
    }
    list.removed = gone.length === list.children.length;
    return gone.length > 0;
  });
  file.remove(gone);
}
