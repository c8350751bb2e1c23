// Excel on the web frames the pane, and may deny it the clipboard. Safari allows it only within the click itself.
import { InputError } from "../../core/errors";

/** `wayOut` says what to do if it fails. */
export async function copyText(text: string, wayOut: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) throw new InputError(`This pane may not use the clipboard. ${wayOut}`);
  }
}

/** The older way, which a frame's permissions do not govern. */
function copyByCommand(text: string): boolean {
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

/** It takes the picture while it is still being drawn, so that the clipboard is claimed within the click. */
export async function copyPng(png: Promise<Uint8Array<ArrayBuffer>>, wayOut: string): Promise<void> {
  const blob = png.then((bytes) => new Blob([bytes], { type: "image/png" }));
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": blob })]);
  } catch {
    await blob;
    throw new InputError(`This pane may not copy pictures. ${wayOut}`);
  }
}
