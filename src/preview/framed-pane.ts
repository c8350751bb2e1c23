// The entry of the preview's frame.
import { InputError } from "../core/errors";
import type { Workbook } from "../host/workbook";
import "./handover";

/** Errors and bytes made in the outer page would fail `instanceof` here, so they are made again. */
function adopt(workbook: Workbook): Workbook {
  function rethrow({ name, message }: Error): never {
    if (name === "AbortError") throw new DOMException(message, name);
    throw name === "InputError" ? new InputError(message) : new Error(message);
  }
  const local = (value: unknown) => (ArrayBuffer.isView(value) ? new Uint8Array(value as Uint8Array) : value);
  return new Proxy(workbook, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        const result = member.apply(target, args);
        return typeof result?.then === "function" ? Promise.resolve(result).then(local, rethrow) : result;
      };
    },
  });
}

const handover = parent.weaklinkPreview;
if (handover) {
  const { workbook, prefix, firstVisit } = handover;
  const element = document.getElementById("pane") as HTMLElement;
  const options = { prefix, example: firstVisit ? "blade" : undefined };
  void import("../taskpane/mount").then(({ mountPane }) => mountPane(element, adopt(workbook), options));
} else {
  location.replace("./");
}
