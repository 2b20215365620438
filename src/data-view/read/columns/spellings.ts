/** The ways in which a cell's text can be a value. A column is read in a way that fits every one of its cells. */

import { isCalendarDay } from '../../value-types/date-value.js';
import type { ReadTableOptions } from '../options.js';

export const TEXT = 0;
export const POINT = 1;
export const COMMA = 2;
export const BOOLEAN = 4;
export const YEAR_FIRST = 8;
export const DAY_FIRST = 16;
export const MONTH_FIRST = 32;
export const NUMBER = POINT | COMMA;
export const ANY = 63;

/** The ways that the options leave open. */
export function waysAllowed({ decimal, dateOrder }: ReadTableOptions): number {
  const marks = decimal ? (decimal === '.' ? COMMA : POINT) : 0;
  const orders = dateOrder ? (dateOrder === 'dmy' ? MONTH_FIRST : DAY_FIRST) : 0;
  return ANY & ~marks & ~orders;
}

const numberPattern = (decimal: string, group: string) =>
  new RegExp(
    `^[+−-]?(?:(?:0|[1-9]\\d*|[1-9]\\d{0,2}([${group} '’\u00a0\u202f\u2009])(?:\\d{3}\\1)*\\d{3}|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3})` +
      `(?:${decimal}\\d*)?|${decimal}\\d+)(?:[eE][+-]?\\d+)?$`,
  );
const WITH_POINT = numberPattern('\\.', ',');
const WITH_COMMA = numberPattern(',', '\\.');
const INFINITE = /^[+-]?inf(inity)?$/i;
/** More digits than a number keeps, or a telephone number. */
const IDENTIFIER = /^(?:[−-]?(?:\d\D?){16,}|\+[\d ]{7,})$/;
const BOOLEANS = /^(?:true|false)$/i;
const YEAR_FIRST_DATE = /^(\d{4})([/.-])(\d\d?)\2(\d\d?)$/;
/** The commonest dates, which are on the calendar whatever their month and year. */
const EARLY_IN_MONTH = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const NAMED_DATE = /^(?:(\d\d?)[ -]([a-z]{3,9})\.?|([a-z]{3,9})\.? (\d\d?)),?[ -](\d{4})$/i;
const YEAR_LAST_DATE = /^(\d\d?)([/.-])(\d\d?)\2(\d{4})$/;

/** Words for "no value", and the errors of a spreadsheet. They stay as they are, and do not stop a column from being numbers. */
export const MISSING = /^(?:n\/?a|nan|null|none|[?–—-]|#(?:n\/a|div\/0!|name\?|(?:value|ref|num|null)!))$/i;

/** How accounts write a negative number: (4.75) or 4.75-. */
export const ACCOUNTING = /^\((\d[\d.,' ]*)\)$|^(\d[\d.,' ]*)-$/;

/** With full-width digits and signs as plain ones, the sign of a negative number in front, and E for Fortran's D. */
const normalised = (text: string) =>
  text
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(ACCOUNTING, '-$1$2')
    .replace(/(\.\d+)d([+-]\d+)$/i, '$1e$2');

/** The ways in which the commonest numbers read, such as `-12.5`, or 0 if `text` needs a closer look. */
function plainNumberWays(text: string): number {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 && point < 0) point = at;
    else if (code < 48 || code > 57) return 0;
  }
  const whole = (point < 0 ? text.length : point) - start;
  const startsWithZero = text.charCodeAt(start) === 48;
  if (whole < 1 || whole > 15 || (startsWithZero && whole > 1)) return 0;
  return point < 0 || (text.length - point === 4 && whole <= 3 && !startsWithZero) ? NUMBER : POINT;
}

/** A finite number as `Number` reads it. */
export const digitsOf = (text: string, way: number) =>
  normalised(text)
    .replace('−', '-')
    .replace(way === POINT ? /[^\d.eE+-]/g : /[^\d,eE+-]/g, '')
    .replace(',', '.');

export function toNumber(text: string, way: number): number {
  const plain = way === POINT || !text.includes('.') ? Number(text) : NaN;
  if (!Number.isNaN(plain)) return plain;
  if (INFINITE.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return Number(digitsOf(text, way));
}

/** 1 Mar 2024, or March 1, 2024, as 2024-3-1. It is as certain as a date that begins with its year. */
function withMonthAsNumber(text: string): string {
  const [, day, name, firstName = '', laterDay = '', year] = NAMED_DATE.exec(text) ?? [];
  if (!year) return text;
  return `${year}-${MONTHS.findIndex((month) => month.startsWith((name ?? firstName).toLowerCase())) + 1}-${day ?? laterDay}`;
}

/** The date as `YYYY-MM-DD`, or `null` if it is not one when read in this way. */
export function toDay(text: string, way: number): string | null {
  const [, a = '', , b = '', c = ''] =
    (way === YEAR_FIRST
      ? (YEAR_FIRST_DATE.exec(text) ?? YEAR_FIRST_DATE.exec(withMonthAsNumber(text)))
      : YEAR_LAST_DATE.exec(text)) ?? [];
  if (a === '') return null;
  const [year, month, day] = way === YEAR_FIRST ? [a, b, c] : way === DAY_FIRST ? [c, b, a] : [c, a, b];
  return isCalendarDay(+year, +month, +day) ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : null;
}

function numberWays(text: string): number {
  if (INFINITE.test(text)) return NUMBER;
  let ways = 0;
  for (const [way, pattern, decimal] of [[POINT, WITH_POINT, '.'] as const, [COMMA, WITH_COMMA, ','] as const]) {
    if (!pattern.test(text) || (!text.includes(decimal) && !/e/i.test(text) && IDENTIFIER.test(text))) continue;
    // Beyond the range of a number, as a code such as 12E345 is.
    const value = toNumber(text, way);
    if (Number.isFinite(value) && (value !== 0 || !/^[^eE]*[1-9]/.test(text))) ways |= way;
  }
  return ways;
}

/** Which of the ways in `wanted` fit trimmed text. */
export function waysOf(text: string, wanted = ANY): number {
  if (text.length > 400) return 0;
  if (wanted === YEAR_FIRST && EARLY_IN_MONTH.test(text)) return YEAR_FIRST;
  let ways = wanted & NUMBER ? plainNumberWays(text) || numberWays(normalised(text)) : 0;
  if (ways !== 0) return ways & wanted;
  if (wanted & BOOLEAN && BOOLEANS.test(text)) return BOOLEAN;
  for (const way of [YEAR_FIRST, DAY_FIRST, MONTH_FIRST]) if (wanted & way && toDay(text, way)) ways |= way;
  return ways;
}
