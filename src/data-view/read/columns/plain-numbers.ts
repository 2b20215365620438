/** Numbers as programs write them, such as `-12.5`, read where they stand among the character codes of a text. */

import { COMMA, POINT } from './spellings.js';

/** All that a number holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** As many digits are exact in a number. */
const EXACT = 15;

/** The upper 26 bits of a number, whose products are exact. */
function upperOf(value: number): number {
  const scaled = value * 134_217_729;
  return scaled - (scaled - value);
}

/** What rounding takes from `a * b`, by Dekker's method. */
function lostInProduct(a: number, b: number): number {
  const aUpper = upperOf(a);
  const bUpper = upperOf(b);
  return aUpper * bUpper - a * b + aUpper * (b - bUpper) + (a - aUpper) * bUpper + (a - aUpper) * (b - bUpper);
}

/** The number nearest to `(head * scale + tail) / power`, worked out to twice the precision, or `NaN` if that is too near a tie. */
function longQuotient(head: number, scale: number, tail: number, power: number): number {
  const upper = head * scale;
  const quotient = upper / power;
  const rest =
    (upper - quotient * power - lostInProduct(quotient, power) + (lostInProduct(head, scale) + tail)) / power;
  const doubt = quotient * 1e-22;
  return quotient + (rest - doubt) === quotient + (rest + doubt) ? quotient + rest : NaN;
}

export class NumberScanner {
  /** Where the last number ended. */
  end = 0;

  /**
   * The number that begins at `start`, or `NaN` if the text there needs a closer look.
   * @param ways What it gives reads in each of these.
   */
  scan(codes: Uint8Array, start: number, ways: number): number {
    const mark = ways === POINT ? 46 : ways === COMMA ? 44 : -1;
    const first = codes[start] === 45 ? start + 1 : start;
    // The first nine digits that count and those after them, since small integers are the quickest to work with.
    let head = 0;
    let tail = 0;
    let tailLength = 0;
    let point = -1;
    let at = first;
    for (; ; at++) {
      const code = codes[at] ?? 0;
      if (code < 48 || code > 57) {
        if (code !== mark || point >= 0) break;
        point = at;
      } else if (head < 1e8) head = head * 10 + (code - 48);
      else {
        tail = (Math.imul(tail, 10) + (code - 48)) | 0;
        tailLength++;
      }
    }
    this.end = at;
    const whole = (point < 0 ? at : point) - first;
    const decimals = point < 0 ? 0 : at - point - 1;
    if (whole < 1 || whole > EXACT || decimals >= POWERS.length || tailLength > 9) return NaN;
    if (whole > 1 && codes[first] === 48) return NaN;
    const power = POWERS[decimals] ?? NaN;
    const scale = POWERS[tailLength] ?? NaN;
    const digits = head * scale + tail;
    const value = digits < 2 ** 53 ? digits / power : longQuotient(head, scale, tail, power);
    return first === start ? value : -value;
  }
}
