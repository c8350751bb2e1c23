// Numbers in a stream, where the text that settles the decimal mark may come after a million that do not.
import { type DecimalMark, decideDecimalMark, parseNumber } from "../../../input/number-text";
import { detach } from "../../files/bytes";
import { Question } from "../../question";

/** The file proves to have decimal commas, and must be read again. */
export class DecimalCommaFound extends Error {}

/** Fortran writes 1.5D+03, and drops the letter from an exponent of three digits. */
const FORTRAN = /^\s*([-+]?\d*[.,]\d+)(?:[Dd]([-+]?\d+)|([-+]\d{3}))\s*$/;

export class NumberReader {
  private settled: boolean;
  readonly mark: DecimalMark;
  /** A text that can be read both ways, and a whole number in the hundreds that would make 1.234 doubtful. */
  private doubtful?: string;
  private hundreds?: number;

  constructor(mark?: DecimalMark) {
    this.mark = mark ?? ".";
    this.settled = mark !== undefined;
  }

  /** Undefined for a blank, and NaN for what is no finite number. */
  read(cell: unknown): number | undefined {
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : NaN;
    if (typeof cell !== "string") return cell == null ? undefined : NaN;
    if (this.settled && (this.mark === "." || !cell.includes("."))) {
      const value = Number(this.mark === "." ? cell : cell.replace(",", "."));
      // Number also reads "" and "0x1F", which give whole numbers.
      if (Number.isFinite(value) && (!Number.isInteger(value) || /^[-+\s]*\d[-+\d.,eE\s]*$/.test(cell))) return value;
    }
    if (cell.trim() === "") return undefined;
    const text = cell.length > 100 ? cell : cell.replace(FORTRAN, "$1e$2$3");
    const value = parseNumber(text, this.mark);
    if (!this.settled) this.weigh(text, value);
    return Number.isFinite(value) ? value : NaN;
  }

  private weigh(text: string, point: number): void {
    const comma = parseNumber(text, ",");
    if (Object.is(point, comma)) {
      if (Number.isInteger(point) && Math.abs(point) >= 100) this.hundreds = point;
    } else if (Number.isNaN(point)) throw new DecimalCommaFound();
    else if (Number.isNaN(comma)) this.settled = true;
    else if (!this.doubtful?.includes(",")) this.doubtful = detach(text.trim());
  }

  /** Asks where the whole file has left the mark open. */
  confirm(): void {
    if (this.settled) return;
    try {
      decideDecimalMark("", [this.doubtful, this.hundreds]);
    } catch {
      throw new Question("decimalMark", `The separator in "${this.doubtful}" could mark decimals or thousands.`);
    }
  }
}
