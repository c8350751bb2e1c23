// A file's bytes as lines, whatever its encoding and its line ends.
import { InputError } from "../../core/errors";
import { type Bytes, type Progress, readBytes, readChunks } from "./bytes";
import { MAX_LINE_LENGTH } from "../limits";

export interface Lines {
  lines: string[];
  /** The number of the first of them, counted from 1. */
  first: number;
  /** Set on a last line that no line break ends. */
  unterminated?: boolean;
}

export async function* readLines(file: Bytes, onProgress?: Progress): AsyncGenerator<Lines> {
  const decode = decoderFor(await readBytes(file, 0, 4096));
  let [rest, first, afterReturn] = ["", 1, false];
  for await (const chunk of readChunks(file, onProgress)) {
    let text = decode(chunk);
    if (afterReturn && text.startsWith("\n")) text = text.slice(1);
    afterReturn = text.endsWith("\r");
    const lines = (rest + text).split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw new InputError(`Line ${first} is longer than 1,000,000 characters. Export a table with a line per row.`);
    }
    if (text.includes("\0")) {
      const line = first + lines.findIndex((content) => content.includes("\0"));
      throw new InputError(`Line ${line} is not text. Export the results as a text table, CSV or xlsx.`);
    }
    rest = lines.pop() ?? "";
    yield { lines, first };
    first += lines.length;
  }
  // DOS programs end a file with Ctrl-Z.
  rest = rest.replace("\x1a", "");
  if (rest.trim()) yield { lines: [rest], first, unterminated: true };
}

export function decoderFor(head: Uint8Array): (chunk: Uint8Array) => string {
  const zeros = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  const mark = head[0] * 256 + head[1];
  if ((mark === 0xfffe && head[2] + head[3] === 0) || (mark === 0 && head[2] === 0xfe)) {
    throw new InputError("It is encoded as UTF-32. Save it as UTF-8.");
  }
  const mostlyZero = (parity: number) => zeros[parity] > head.length / 4 && zeros[1 - parity] < head.length / 16;
  const wide = mark === 0xfffe || mostlyZero(1) ? "utf-16le" : mark === 0xfeff || mostlyZero(0) ? "utf-16be" : "";
  let decoder = new TextDecoder(wide || "utf-8", { fatal: !wide });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: true });
    } catch {
      // Digits and separators are the same in every code page, so a wrong guess can only garble a label.
      decoder = new TextDecoder("windows-1252");
      return decoder.decode(chunk);
    }
  };
}
