/** How timestamps, times, percentages and amounts are written. Each notation reads trimmed text. */

import type { Notation, QuantityNotation } from '../../value-types/notation-values.js';
import { ANY, COMMA, DAY_FIRST, digitsOf, MONTH_FIRST, POINT, toDay, waysOf, YEAR_FIRST } from './spellings.js';

const LONGEST = 64;
const CLOCK = /^(-)?(\d{1,7}):([0-5]\d)(?::([0-5]\d|60))?(?:[.,](\d+))?(?:\s?([ap])\.?m\.?)?$/i;
const TIMESTAMP =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(.+?)(?:(?:T|,? +)(\d\d?:[\d:.,]+(?:\s?[ap]\.?m\.?)?) ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?)?$/i;
const SHORT_YEAR = /^(\d\d?\/\d\d?\/|\d\d?-[a-z]{3}-)(\d\d)$/i;
const PERCENT = /^(.*\d\.?)\s?%$/;
const SYMBOL = '[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Kč|Ft|円|元';
const SYMBOL_FIRST = new RegExp(`^(?<sign>[-−+(]?)(?<symbol>${SYMBOL})\\s*(?<digits>[-−+(]?[\\d.].*)$`, 'u');
const SYMBOL_LAST = new RegExp(`^(?<digits>[-−+(]?[\\d.].*?)\\s*(?<symbol>${SYMBOL})(?<end>\\)?)$`, 'u');
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

/** A number's digits with the point moved, which multiplying by a hundred would not keep exact. */
function shifted(digits: string, places: number): number {
  const [mantissa, exponent = 0] = digits.split(/e/i);
  return Number(`${mantissa ?? ''}e${Number(exponent) + places}`);
}

const readNumber = (text: string, way: number, places = 0) =>
  waysOf(text, way) ? shifted(digitsOf(text, way), places) + 0 : NaN;

/** With an exponent where the digits alone would be taken for a code. */
const inFull = (value: number) => (Math.abs(value) >= 1e15 ? value.toExponential() : String(value));

function readClock(text: string, hasLaps = false): number {
  const [, sign = '', first, second, third, fraction = '', half] = CLOCK.exec(text) ?? [];
  // With a fraction, 1:30.5 is a lap time.
  const isLap = !third && (fraction || (hasLaps && !half));
  const [hours, minutes, seconds] = (isLap ? [0, first, second] : [first, second, third ?? 0]).map(Number);
  if (hours === undefined || minutes === undefined || (half && (hours > 12 || sign))) return NaN;
  const hour = half ? (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hours;
  return Number(`${sign}${hour * 3600 + minutes * 60 + (seconds ?? 0)}.${fraction}`) + 0;
}

function writeClock(seconds: number): string {
  const size = Math.abs(seconds);
  const [digits, fraction] = (size < 1e-6 ? size.toFixed(9).replace(/\.?0+$/, '') : String(size)).split('.');
  const whole = Number(digits);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const clock = parts.map((part) => String(part).padStart(2, '0')).join(':');
  return (seconds < 0 ? '-' : '') + clock + (fraction ? `.${fraction}` : '');
}

/** Times of day and durations, in seconds. */
export const timeNotation: QuantityNotation = {
  kind: 'time',
  read: (text) => readClock(text),
  write: writeClock,
  show: writeClock,
};

/** Times whose two parts are minutes and seconds. */
export const lapNotation: QuantityNotation = { ...timeNotation, read: (text) => readClock(text, true) };

export const isLapTime = (text: string) => /^-?\d+:\d\d[.,]\d+$/.test(text);

/** A time from a workbook, whose fractions of a second have at least three digits. */
export const workbookTime = (seconds: number) => writeClock(seconds).replace(/\.\d\d?$/, (part) => part.padEnd(4, '0'));

function writePercent(value: number): string {
  const [, sign = '', whole = '', fraction = ''] = /^(-?)(\d{1,13})(?:\.(\d+))?$/.exec(String(value)) ?? [];
  if (!whole) return `${value.toExponential().replace(/(?<=e).*/, (power) => String(Number(power) + 2))}%`;
  const rest = fraction.slice(2);
  return `${sign}${Number(whole + fraction.slice(0, 2).padEnd(2, '0'))}${rest && '.'}${rest}%`;
}

export const percentNotation = (way = POINT): QuantityNotation => ({
  kind: 'percent',
  read: (text) => readNumber(PERCENT.exec(text)?.[1] ?? '', way, -2),
  write: writePercent,
  show: (value) => writePercent(Number(value.toPrecision(12))),
});

function amountIn(text: string): { symbol: string; isBefore: boolean; number: string } | null {
  const first = SYMBOL_FIRST.exec(text);
  const { sign = '', symbol, digits = '', end = '' } = (first ?? SYMBOL_LAST.exec(text))?.groups ?? {};
  if (!symbol || (/^[A-Z]{3}$/.test(symbol) && !CURRENCY_CODES.has(symbol))) return null;
  return { symbol, isBefore: first !== null, number: sign + digits + end };
}

/** Amounts of one currency. Those of two cannot be compared. */
export function amountNotation(symbol: string, isBefore: boolean, way = POINT): QuantityNotation {
  const gap = /\p{Sc}$/u.test(symbol) && isBefore ? '' : ' ';
  const withSymbol = (value: number, digits: string) =>
    (value < 0 ? '-' : '') + (isBefore ? symbol + gap + digits : digits + gap + symbol);
  const minimumFractionDigits = /[¥₩円]|JPY|KRW/.test(symbol) ? 0 : 2;
  const shown = new Intl.NumberFormat('en', { minimumFractionDigits, maximumFractionDigits: 8 });
  return {
    kind: 'amount',
    currency: { symbol, isBefore },
    read(text) {
      const amount = amountIn(text);
      return amount?.symbol === symbol ? readNumber(amount.number, way) : NaN;
    },
    // Three decimals could be a group of digits.
    write: (value) => withSymbol(value, inFull(Math.abs(value)).replace(/\.(?:\d|\d{3})$/, '$&0')),
    show: (value) => withSymbol(value, shown.format(Math.abs(value))),
  };
}

/** Whether a timestamp's year has two digits. As in POSIX, 69 is 1969 and 68 is 2068. */
export const hasShortYear = (text: string) => SHORT_YEAR.test(TIMESTAMP.exec(text)?.[1] ?? '');

/** Milliseconds since 1970. A timestamp with no zone is on the clock of UTC, as a date is. */
function timestampNotation(way: number): Notation {
  // Rows near each other tend to share their day.
  let [lastDay, lastMidnight] = ['', NaN];
  return {
    kind: 'timestamp',
    read(text) {
      const [, day = '', clock, sign, hours = 0, minutes = 0] = (text.length <= LONGEST && TIMESTAMP.exec(text)) || [];
      if (day !== lastDay) {
        const full = day.replace(
          SHORT_YEAR,
          (_, start: string, year: string) => `${start}${+year < 69 ? 20 : 19}${year}`,
        );
        [lastDay, lastMidnight] = [day, Date.parse(toDay(full, way) ?? '')];
      }
      const seconds = clock ? readClock(clock) : 0;
      const offset = (sign === '-' ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes));
      return seconds > 86_400 ? NaN : lastMidnight + Math.floor(seconds * 1000 + 1e-7) - offset;
    },
  };
}

const TIMESTAMPS = [YEAR_FIRST, DAY_FIRST, MONTH_FIRST].map((way) => ({ way, notation: timestampNotation(way) }));
const PERCENTS = [POINT, COMMA].map((way) => ({ way, notation: percentNotation(way) }));

/** Whether text is in any notation, and if so, whether that tells a time or a size. */
export function measureOf(text: string): 'time' | 'size' | null {
  if (text.length > LONGEST || !/\d/.test(text)) return null;
  if (PERCENT.test(text)) return PERCENTS.some(({ notation }) => !Number.isNaN(notation.read(text))) ? 'size' : null;
  if (CLOCK.test(text)) return 'time';
  if (TIMESTAMP.test(text) && TIMESTAMPS.some(({ notation }) => !Number.isNaN(notation.read(text)))) return 'time';
  const amount = amountIn(text);
  return amount && waysOf(amount.number, POINT | COMMA) ? 'size' : null;
}

export interface Candidate {
  /** The decimal mark or the order of dates that it assumes. */
  readonly way: number;
  readonly notation: Notation;
}

/** The notations that a column might be in, to judge by one of its cells, likeliest first. */
export function notationsLike(text: string): readonly Candidate[] {
  if (PERCENT.test(text)) return text.includes(',') ? PERCENTS.toReversed() : PERCENTS;
  if (CLOCK.test(text)) return [{ way: ANY, notation: timeNotation }];
  const amount = amountIn(text);
  if (!amount) return TIMESTAMPS;
  // Few prices have three decimals, but those in dollars and pounds have a point for certain.
  const isGrouped = /\.\d{3}\D*$/.test(text) && !(amount.isBefore && /^(?:US)?[$£]$/.test(amount.symbol));
  const ways = isGrouped ? [COMMA, POINT] : [POINT, COMMA];
  return ways.map((way) => ({ way, notation: amountNotation(amount.symbol, amount.isBefore, way) }));
}

/** The same notation with a decimal point, in which numbers are typed and shown. */
export function withPoint(notation: QuantityNotation): QuantityNotation {
  if (notation.currency) return amountNotation(notation.currency.symbol, notation.currency.isBefore);
  return notation.kind === 'percent' ? percentNotation() : notation;
}
