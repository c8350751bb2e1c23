// Times as people write and read them.
import { formatNumber, type Rounding, roundTo } from "../../core/format";
import { parseNumber } from "../../input/number-text";
import { convert, findUnit } from "../../units/units";

/** A service life as it was given: a time, or a number of cycles with their frequency. */
export type ServiceLife = { seconds: number; text: string } & (
  { amount: number; unit: string } | { cycles: number; hertz: number }
);

const NUMBER = String.raw`(10\^\d+|\d[\d.,\s']*(?:e\+?-?\d+|\s*[x×*]\s*10\^\d+)?(?:\s*(?:thousand|million|billion))?)`;
const WORDS: Record<string, number> = { thousand: 1e3, million: 1e6, billion: 1e9 };

/** NaN for "1,500", whose comma could be a decimal mark, unless `whole` numbers are meant. */
function amountOf(text: string, whole = false): number {
  const [, digits, power = "0", word = ""] =
    /^(.*?)\s*(?:[x×*]?\s*10\^(\d+))?\s*(thousand|million|billion)?$/i.exec(text.trim()) ?? [];
  const [point, comma] = [parseNumber(digits || "1", "."), parseNumber(digits || "1", ",")];
  const isOpen = digits.includes(",") && point > 0 && comma > 0;
  // No one writes three decimals that end in 0, as in "20,000 h".
  const value = isOpen && !whole && !digits.endsWith("0") ? NaN : Number.isNaN(point) ? comma : point;
  return value * 10 ** Number(power) * (WORDS[word.toLowerCase()] ?? 1);
}

function hertzOf(unit: string): number {
  const per = findUnit(/^(?:\/|per |an? |1\/)\s*(.+)$/i.exec(unit)?.[1], "time");
  return per ? 1 / per.size : ({ hz: 1, khz: 1e3, rpm: 1 / 60, cpm: 1 / 60 }[unit.toLowerCase()] ?? NaN);
}

/** "10 years", "20,000 h", "1e7 cycles at 5 Hz" or "10^6 cycles at 20 per day". Undefined for anything else. */
export function parseServiceLife(given: string): ServiceLife | undefined {
  const text = given.trim().replace(/\s+/g, " ");
  if (text.length > 60) return undefined;
  const plain = text.replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize("NFKC")}`);
  const [, count, frequency, per] =
    new RegExp(`^${NUMBER} ?cycles?,? ?(?:at|@)? ?${NUMBER} ?(.+)$`, "i").exec(plain) ?? [];
  const [, amount, name] = new RegExp(`^${NUMBER} ?(\\D+)$`, "i").exec(plain) ?? [];
  const unit = findUnit(name, "time");
  let life: ServiceLife | undefined;
  if (count) {
    const [cycles, hertz] = [amountOf(count, true), amountOf(frequency) * hertzOf(per)];
    life = { text, cycles, hertz, seconds: cycles / hertz };
  } else if (unit) life = { text, amount: amountOf(amount), unit: unit.symbol, seconds: amountOf(amount) * unit.size };
  return life && life.seconds > 1e-9 && life.seconds < 1e15 ? life : undefined;
}

const READABLE = ["years", "days", "h", "min", "s"];

/** The largest common unit in which a time is 2 or more. */
export const readableUnit = (time: number, unit: string): string =>
  READABLE.find((other) => convert(time, unit, other) >= 2) ?? "s";

/** "3.2 years" or "41 min". */
export function formatDuration(time: number, unit: string, rounding: Rounding = "nearest"): string {
  const to = readableUnit(time, unit);
  return `${formatNumber(roundTo(convert(time, unit, to), 2, rounding))} ${to}`;
}
