// Numbers read straight from bytes. Making a string of each would take most of the time that a large file needs.

const POWERS = Float64Array.from({ length: 309 }, (_, i) => Number(`1e${i}`));
const [PLUS, MINUS, POINT, ZERO] = [43, 45, 46, 48];

/**
 * The number in `bytes` from `from` up to `to`, or NaN. Fortran's 1.5D+03 and 1.5-103 are read too. It is rounded
 * correctly for up to 15 digits and exponents of ordinary size, and is otherwise right to a few roundings.
 */
export function parseReal(bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && bytes[at] === 32) at++;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0 || bytes[at] === PLUS) at++;
  let mantissa = 0;
  let digits = 0;
  let beforePoint = -1;
  for (; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      digits++;
    } else if (bytes[at] === POINT && beforePoint < 0) beforePoint = digits;
    else break;
  }
  if (!digits) return NaN;
  let power = beforePoint < 0 ? 0 : beforePoint - digits;
  if (at < to) power += parseExponent(bytes, at, to, beforePoint >= 0);
  if (power >= 0) return sign * mantissa * (power > 308 ? Infinity : POWERS[power]);
  if (power < 0) return power < -308 ? 0 : (sign * mantissa) / POWERS[-power];
  return NaN;
}

function parseExponent(bytes: Uint8Array, from: number, to: number, afterPoint: boolean): number {
  let at = from;
  const letter = bytes[at] | 32;
  if (letter === 100 || letter === 101) at++;
  else if (!afterPoint || to - at !== 4 || (bytes[at] !== PLUS && bytes[at] !== MINUS)) return NaN;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0 || bytes[at] === PLUS) at++;
  if (at >= to) return NaN;
  let exponent = 0;
  for (; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    exponent = exponent * 10 + digit;
  }
  return sign * exponent;
}
