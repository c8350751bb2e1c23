// A workbook records each add-in it has met, with that add-in's settings, and asks its next reader to install it.
import { ownCall, plainSpelling } from "../own-functions";
import { descendants, linkOf } from "./elements";
import type { Package } from "./package";

/** As in manifest.xml. It is the same on every site. */
export const ADD_IN_ID = "bb5d79ba-8010-45a7-aeca-017117f468da";

export interface Site {
  functionNames: readonly string[];
  prefix: string;
}

/** Takes Weaklink's record out of the file. Returns the functions that other add-ins claim, in capitals. */
export function removeAddIn(file: Package, { functionNames, prefix }: Site): Set<string> {
  const claimed = new Set<string>();
  const gone: string[] = [];
  const isOwn = (id: string) => ["", plainSpelling(prefix)].includes(ownCall(id, functionNames)?.prefix ?? "other");

  for (const path of file.paths.filter((name) => /webextensions\/[^/]+\.xml$/i.test(name))) {
    for (const record of file.find(path, "webextension")) {
      const ids = descendants(record, "customFunctionIds").map(({ text }) => text.trim());
      const named = descendants(record, "reference").some(({ attributes }) =>
        attributes.id?.toLowerCase().includes(ADD_IN_ID),
      );
      // A store gives an add-in an id of its own.
      if (named || (ids.length > 0 && ids.every(isOwn))) gone.push(path);
      else for (const id of ids) claimed.add(id.toUpperCase());
    }
  }

  for (const { path } of file.links("", "webextensiontaskpanes")) {
    const ownLinks = file.links(path).filter((link) => gone.includes(link.path));
    file.edit(path, ["taskpane"], (pane) => {
      const links = descendants(pane, "webextensionref").map(linkOf);
      return (pane.removed = ownLinks.some(({ id }) => links.includes(id)));
    });
    if (!file.find(path, "taskpane").length) gone.push(path);
  }
  file.remove(gone);
  return claimed;
}
