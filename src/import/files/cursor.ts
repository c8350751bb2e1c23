// A window that moves through a file, for formats that mix lines of text with binary data.
import { InputError } from "../../core/errors";
import { type Bytes, type Progress, readBytes } from "./bytes";

const WINDOW = 1 << 20;
/** No line, word or record may be longer than this. */
export const MARGIN = 1 << 14;

export const cutShort = (where: string): InputError =>
  new InputError(`It ends ${where}, so it was cut short. Copy or export it again.`);

const latin1 = new TextDecoder("windows-1252");
const utf8 = new TextDecoder("utf-8", { fatal: true });

export function decodeText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return latin1.decode(bytes);
  }
}

/** Before each record, `if (cursor.low) await cursor.fill()`. The record then lies whole in `bytes`, from `at` on. */
export class Cursor {
  bytes = new Uint8Array(0);
  view = new DataView(this.bytes.buffer);
  at = 0;
  private start = 0;

  constructor(
    readonly file: Bytes,
    private readonly onProgress?: Progress,
  ) {}

  get position(): number {
    return this.start + this.at;
  }

  get remaining(): number {
    return this.file.size - this.start - this.at;
  }

  /** Whether the file goes on beyond the window. */
  get hasMore(): boolean {
    return this.start + this.bytes.length < this.file.size;
  }

  get low(): boolean {
    return this.bytes.length - this.at < MARGIN && this.hasMore;
  }

  async fill(): Promise<void> {
    const length = Math.max(0, Math.min(WINDOW, this.remaining));
    this.onProgress?.(Math.min(1, this.position / this.file.size));
    this.bytes = await readBytes(this.file, this.position, length);
    if (this.bytes.length < length) throw new InputError("It changed while it was read. Choose it again.");
    [this.start, this.at, this.view] = [this.position, 0, new DataView(this.bytes.buffer)];
  }

  seek(position: number): void {
    if (position < this.start || position > this.start + this.bytes.length) {
      [this.start, this.bytes] = [position, new Uint8Array(0)];
    }
    this.at = position - this.start;
  }

  /** Moves to the next line, and returns where the text of this one ends in `bytes`. */
  passLine(): number {
    const found = this.bytes.indexOf(10, this.at);
    const end = found < 0 ? this.bytes.length : found;
    if (end - this.at >= MARGIN) {
      throw new InputError(`It is damaged: at byte ${this.position} there is no line of text. Export it again.`);
    }
    this.at = found < 0 ? end : end + 1;
    return this.bytes[end - 1] === 13 ? end - 1 : end;
  }

  /** Undefined at the end of the file. */
  async line(): Promise<string | undefined> {
    if (this.low) await this.fill();
    const from = this.at;
    return this.remaining > 0 ? decodeText(this.bytes.subarray(from, this.passLine())) : undefined;
  }

  /** Moves to the next `byte`. False if there is none. */
  async find(byte: number): Promise<boolean> {
    for (;;) {
      const found = this.bytes.indexOf(byte, this.at);
      this.at = found < 0 ? this.bytes.length : found;
      if (found >= 0 || !this.hasMore) return found >= 0;
      await this.fill();
    }
  }

  /** Moves past blanks and line ends. */
  async skipBlanks(): Promise<void> {
    for (;;) {
      while (this.at < this.bytes.length && this.bytes[this.at] <= 32) this.at++;
      if (!this.low) return;
      await this.fill();
    }
  }
}
