import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { UniverBook } from "../host/univer/sheets";
import { plainNumbers } from "./pasted-numbers";

/** Rewrites numbers that Univer would misread, on both ways in: the keyboard's and the menu's. */
export function readPastedNumbers(book: UniverBook): void {
  const clipboard = book.getActiveSheet().getInject().get(ISheetClipboardService);
  const [byKeyboard, byMenu] = [clipboard.legacyPaste.bind(clipboard), clipboard.paste.bind(clipboard)];
  const usualMark = (1.5).toLocaleString().includes(",") ? "," : ".";

  /** Undefined where there is nothing to change, or the cells were copied within the preview. */
  function rewritten(html = "", text = ""): string | undefined {
    const plain = html.includes("data-copy-id") ? text : plainNumbers(text, usualMark);
    return plain === text ? undefined : plain;
  }

  clipboard.legacyPaste = (html, text, files, formulas, target) => {
    const plain = rewritten(html, text);
    return plain
      ? byKeyboard(undefined, plain, [], undefined, target)
      : byKeyboard(html, text, files, formulas, target);
  };
  clipboard.paste = async (item, ...rest) => {
    const content = async (type: string) => (item.types.includes(type) ? (await item.getType(type)).text() : "");
    const plain = rewritten(await content("text/html"), await content("text/plain"));
    const type = "text/plain";
    return byMenu(plain ? new ClipboardItem({ [type]: new Blob([plain], { type }) }) : item, ...rest);
  };
}
