/** A workbook stores dates, times and zero-padded codes as plain numbers. Only a cell's format tells them apart. */

import { EXACT_FORMAT, FINE_TIME_FORMAT } from '../../exchange/exact-spelling.js';
import type { QuantityNotation } from '../../value-types/notation-values.js';
import { amountNotation, percentNotation, timeNotation, workbookTime } from '../columns/notations.js';

const DAY_MS = 86_400_000;
/** Under a clock's format, a count of more days than this is a moment, and of fewer a duration that wraps round. */
const LONGEST_DURATION = 366;

export interface NumberFormat {
  /** Turns a cell's stored digits into its value. */
  readonly read: (digits: string) => unknown;
  /** How it shows a quantity. Equal formats share one. */
  readonly notation?: QuantityNotation;
  /** Whether text in this format spells a value that a workbook cannot hold. */
  readonly isExact?: boolean;
}

/** The built-in formats that matter, which a workbook names only by number. Those from 27 on are Asian. */
function builtInCode(id: number): string {
  const isIn = (...ranges: [number, number][]) => ranges.some(([first, last]) => id >= first && id <= last);
  if (id === 46 || id === 79) return '[h]';
  if (isIn([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return 'h';
  if (isIn([9, 10], [67, 68])) return '0%';
  return isIn([14, 22], [27, 36], [50, 58], [71, 81]) ? 'd' : '';
}

/** An integer too long for a number stays text. */
const plainNumber = (digits: string) =>
  Number.isNaN(Number(digits)) || /^-?\d{16,}$/.test(digits) ? digits : Number(digits);

export const generalFormat: NumberFormat = { read: plainNumber };

/** Makes the formats of one workbook. */
export class NumberFormats {
  readonly #notations = new Map<string, QuantityNotation>([['%', percentNotation()]]);

  constructor(private readonly startsIn1904: boolean) {}

  of(id: number, given: string | undefined): NumberFormat {
    const code = given ?? builtInCode(id);
    if (code === EXACT_FORMAT) return { read: plainNumber, isExact: true };
    const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
    // Beside digits, as in `0.0 m`, a letter is a unit that was typed without its quotes.
    const hasDigits = /[0#?]/.test(bare.split(';')[0]?.replace(/s\]?[.,]0+/i, '') ?? '');
    if (!hasDigits && /[dymhs]/i.test(bare)) return this.#ofTime(bare, code === FINE_TIME_FORMAT ? 1e9 : 1e3);
    if (/^00+$/.test(bare))
      return { read: (digits) => (/^\d+$/.test(digits) ? digits.padStart(bare.length, '0') : plainNumber(digits)) };
    return { read: plainNumber, notation: bare.includes('%') ? this.#notations.get('%') : this.#currencyOf(code) };
  }

  #ofTime(bare: string, ticksPerSecond: number): NumberFormat {
    const from = (convert: (days: number) => unknown) => (digits: string) =>
      Math.abs(Number(digits)) < 3e6 ? convert(Number(digits)) : plainNumber(digits);
    // Day 60 is 29 February 1900, which never was.
    const unixDay = (day: number) => (this.startsIn1904 ? day - 24_107 : day - (day < 60 ? 25_568 : 25_569));
    const date = (days: number) => new Date(Math.round(unixDay(days) * DAY_MS));
    const isElapsed = /\[[hms]+\]/i.test(bare);
    if (!isElapsed && (/[dy]/i.test(bare) || !/[hs]/i.test(bare))) return { read: from(date) };
    const clock = (days: number) => workbookTime(Math.round(days * 86_400 * ticksPerSecond) / ticksPerSecond);
    return {
      read: from((days) => (isElapsed || days <= LONGEST_DURATION ? clock(days) : date(days))),
      notation: timeNotation,
    };
  }

  #currencyOf(code: string): QuantityNotation | undefined {
    const [first = ''] = code.replace(/\[\$-[^\]]*\]|[_*]./g, '').split(';');
    const match = /\[\$([^\]-]+)|(\p{Sc})/u.exec(first);
    if (!match) return undefined;
    const [symbol, isBefore] = [match[1] ?? match[2] ?? '', !/[0#]/.test(first.slice(0, match.index))];
    const key = `${symbol}${isBefore}`;
    if (!this.#notations.has(key)) this.#notations.set(key, amountNotation(symbol, isBefore));
    return this.#notations.get(key);
  }
}
