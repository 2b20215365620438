/**
 * One spelling for each number, boolean and date, from which it comes back exactly. The writers use it where a format
 * has no way of its own to hold a value, and say so in the file; the readers then take it at its word.
 */

/** What a cell of a file can hold. `null` is an empty cell. */
export type FileValue = string | number | bigint | boolean | Date | null;

/** A number format that shows any cell as if it had none. In a workbook, it marks text as an exact spelling. */
export const EXACT_FORMAT = 'General;\\-General;General;@';
/** A duration's format. In a workbook, it says that the digits after the milliseconds are not noise. */
export const FINE_TIME_FORMAT = '[hh]:mm:ss.000;\\-[hh]:mm:ss.000';

const NUMBER = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)$/;
const DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?: (\d\d:\d\d(?::\d\d(?:\.\d{3})?)?))?$/;

export function spellExactly(value: FileValue): string {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0';
    // Written out, it would be taken for an integer that a number cannot hold.
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  }
  if (!(value instanceof Date)) return String(value ?? '');
  return value
    .toISOString()
    .replace(/(((T00:00)?:00)?\.000)?Z$/, '')
    .replace('T', ' ');
}

/** The value that `text` spells, or else the text. */
export function readExactly(text: string): FileValue {
  if (NUMBER.test(text)) {
    const value = Number(text);
    return Math.abs(value) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(text) ? BigInt(text) : value;
  }
  if (text === 'true' || text === 'false') return text === 'true';
  const [, day, time = '00:00'] = DATE.exec(text) ?? [];
  if (!day) return text;
  const date = new Date(`${day}T${time}Z`);
  // `Date` takes 30 February for a day in March.
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day) ? date : text;
}
