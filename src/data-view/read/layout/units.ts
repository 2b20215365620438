/** Rows under the titles that say more about the columns: units, and what a logger did to each measurement. */

import { plainText } from '../../value-types/abstract-value-type.js';
import { isValue, kindOf, type Cells } from './evidence.js';

const BRACKETED = /^(?:\(.*\)|\[.*\])$/;
const SYMBOLS = /^[pnuµμmcdhkMG]?(?:[mgsAVWJNKCFTSlL]|Hz|Pa|Wh|eV|mol|bar|Ohm|Ω|rad)[23²³]?$/;
const WORDS =
  /^(?:deg.*|volts?|sec(?:ond)?s?|min(?:ute)?s?|h|hrs?|hours?|days?|y(?:ea)?rs?|pp[mbt]v?|psi|psu|rpm|db[am]?|ft|in|lbs?|mph|kt|ntu|utc|gmt|units?|percent|counts?|met(?:er|re)s?|celsius)$/i;

export const isKnownUnit = (text: string) =>
  BRACKETED.test(text) ||
  SYMBOLS.test(text) ||
  WORDS.test(text) ||
  (text.length <= 16 && /[°%‰µμ²³^$€£]|\w\/\w/.test(text));

export const unitIn = (cell: unknown) => plainText(cell).trim().replace(/^-+$/, '');

/** Whether a row has short words over values, such as "kg" or "°C", and little else. */
export function isUnitsOver(row: Cells, below: readonly Cells[]): boolean {
  const isOverValues = (index: number) => below.length > 1 && below.every((other) => isValue(other[index]));
  const texts = row.map(unitIn);
  const units = texts.filter((text, index) => kindOf(text) === 'word' && isOverValues(index));
  const fits = (text: string, index: number) =>
    text === '' || BRACKETED.test(text) || (isOverValues(index) && text.length <= 12);
  return !row.some(isValue) && texts.every(fits) && (units.length > 1 || units.some(isKnownUnit));
}

/** `Depth` over `m` is `Depth (m)`. */
export function withUnits(titles: Cells, rows: readonly Cells[]): Cells {
  if (rows.length === 0) return titles;
  const length = Math.max(titles.length, ...rows.map((row) => row.length));
  return Array.from({ length }, (_, index) => {
    const title = plainText(titles[index]).trim();
    const units = rows.map((row) => unitIn(row[index])).filter((unit) => unit !== '');
    const joined = units.join(', ');
    if (title === '' || joined === '') return title + joined;
    return `${title} ${units.length === 1 && /^[([]/.test(joined) ? joined : `(${joined})`}`;
  });
}
