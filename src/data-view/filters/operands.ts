/** What the value of a filter means to each kind of cell. A database's answers go by the same readings. */

import { isCalendarDay } from '../value-types/date-value.js';
import type { FilterValue } from './column-filter.js';

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** `NaN` if it is no number. */
export function numberOf(value: FilterValue): number | bigint {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  if (/^-?\d{16,}$/.test(value) && !Number.isSafeInteger(Number(value))) return BigInt(value);
  return value.trim() === '' ? NaN : Number(value);
}

export function booleanOf(value: FilterValue): boolean | null {
  return String(value) === 'true' ? true : String(value) === 'false' ? false : null;
}

/**
 * The milliseconds from `start` up to `end` that a value stands for. A date with no time is its whole day.
 * @param isLocal Whether text with no zone is on the local clock, and not UTC.
 */
export function timeSpanOf(value: FilterValue, isLocal: boolean): readonly [start: number, end: number] | null {
  if (typeof value === 'number') return [value, value + 1];
  const [, year = '', month = '', day = '', time, zone = isLocal ? '' : 'Z'] = ISO.exec(String(value)) ?? [];
  const date = new Date(`${year}-${month}-${day}T${time ?? '00:00'}${zone}`);
  const start = date.getTime();
  if (Number.isNaN(start) || !isCalendarDay(+year, +month, +day)) return null;
  if (time) return [start, start + 1];
  return [start, isLocal ? date.setDate(date.getDate() + 1) : start + 86_400_000];
}
